package org.fatarc.host.internal.extension;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fatarc.api.Operation;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.jspecify.annotations.Nullable;

/** An operation as read from its record: all that a command line, a form or a script needs in order to call it. */
public final class Declaration<P extends Record> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final Operation<P> operation;
    private final String name;
    private final String help;
    private final List<Parameter> parameters;
    private final Constructor<P> constructor;
    private final boolean makesShapes;
    private Guard guard = Guard.NONE;

    Declaration(Operation<P> operation) {
        this.operation = operation;
        name = Objects.requireNonNull(operation.name(), "name");
        makesShapes = operation.makesShapes();
        help = Objects.requireNonNull(operation.help(), "help");
        if (!NAME.matcher(name).matches()) {
            throw new DeclarationException("the name '" + name + "' is not lower-case words joined by hyphens");
        }
        Class<P> record = operation.parameters();
        RecordComponent[] components = record.getRecordComponents();
        parameters = operation instanceof ListedOperation script
                ? script.listed()
                : Arrays.stream(components).map(Parameter::of).toList();
        List<Parameter.Input> inputs = inputs();
        if (inputs.stream().limit(Math.max(0, inputs.size() - 1)).anyMatch(Parameter.Input::many)) {
            throw new DeclarationException("only the last input may take many arguments");
        }
        if (inputs.stream().limit(Math.max(0, inputs.size() - 1)).anyMatch(Parameter.Input::optional)) {
            throw new DeclarationException("only the last input may be left out");
        }
        try {
            constructor = record.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
    }

    void guardWith(Guard guard) {
        this.guard = guard;
    }

    /** Lays a fault at the door of the operation's plugin. */
    public Guard guard() {
        return guard;
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public boolean makesShapes() {
        return makesShapes;
    }

    /** An operation on equations alone answers in their variables, and any other in space. */
    public List<String> variables(List<Selection<?>> inputs) {
        if (inputs.isEmpty() || !inputs().stream().allMatch(input -> input.kind() == Equation.class)) {
            return List.of();
        }
        return Equation.variablesOf(inputs.stream()
                .flatMap(input -> input.shapes().stream())
                .map(Equation.class::cast)
                .toList());
    }

    public List<Parameter.Input> inputs() {
        return parametersOf(Parameter.Input.class);
    }

    public List<Parameter.Option> options() {
        return parametersOf(Parameter.Option.class);
    }

    private <T extends Parameter> List<T> parametersOf(Class<T> type) {
        return parameters.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /**
     * The operation, ready to run.
     *
     * @param values the value of every parameter, by name
     * @throws InvalidInputException if the operation refuses them
     */
    public Function<Job, Result> bind(Map<String, Object> values) {
        P bound = recordOf(values);
        List<Selection<?>> given = new ArrayList<>();
        for (Parameter.Input input : inputs()) {
            Object value = values.get(input.name());
            if ((value instanceof Optional<?> optional ? optional.orElse(null) : value) instanceof Selection<?> one) {
                given.add(one);
            }
        }
        return job -> {
            Result result = guard.call(() -> operation.run(bound, job));
            return guard.call(() -> Omissions.owned(Kinds.held(Footprints.onFirst(given.size(), result)), given));
        };
    }

    public Class<P> record() {
        return constructor.getDeclaringClass();
    }

    /** The record that {@link #bind} would give the operation. */
    public P recordOf(Map<String, Object> values) {
        return guard.call(() -> construct(values));
    }

    private P construct(Map<String, Object> values) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Object value = values.get(parameter.name());
            given.put(parameter.name(), parameter instanceof Parameter.Input input ? input.given(value) : value);
        }
        try {
            return operation instanceof ListedOperation
                    ? constructor.newInstance(given)
                    : constructor.newInstance(given.values().toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
