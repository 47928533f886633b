package org.fatarc.host.internal.extension;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Optional;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.jspecify.annotations.Nullable;

/** One component of an operation's record. */
public sealed interface Parameter {
    String name();

    String help();

    /** A selection of objects, all of one kind. If it is for many arguments, it takes all that are left. */
    record Input(String name, String help, Class<? extends Shape> kind, boolean many, boolean optional)
            implements Parameter {
        public Input(String name, String help, Class<? extends Shape> kind) {
            this(name, help, kind, false, false);
        }

        /** What the operation's record holds for this input. */
        public Object value(Optional<Selection<?>> given) {
            return optional ? given : given.orElseThrow();
        }

        /** A {@link #value} with the shapes of plugins' kinds in the form that this input asks for. */
        @Nullable
        Object given(@Nullable Object value) {
            if (value instanceof Optional<?> maybe) {
                return maybe.map(this::given);
            }
            return value instanceof Selection<?> selection
                            && selection.shapes().stream().anyMatch(PluginShape.class::isInstance)
                    ? Kinds.given(selection, kind)
                    : value;
        }

        public boolean takesEquations() {
            return kind.isAssignableFrom(Equation.class) || kind == PlanarSet.class;
        }
    }

    /** A named value. Without a default it is required, unless its type lets it be left out. */
    record Option(String name, String help, ValueType type, Optional<String> orElse, double min, double max)
            implements Parameter {
        public boolean isFlag() {
            return type.isFlag();
        }

        /** The value in force when none is given; empty if the option is required. */
        public Optional<Object> fallback() {
            return orElse.map(this::parse).or(type::whenAbsent);
        }

        public boolean mayBeBlank() {
            return orElse.isEmpty() && type.whenAbsent().isPresent();
        }

        public Object parse(String text) {
            Object value = type.parser().apply(text);
            ValueType.numbersIn(value)
                    .filter(number -> number < min || number > max)
                    .findFirst()
                    .ifPresent(number -> {
                        throw new InvalidInputException("must be " + range().orElseThrow() + ", not "
                                + (type.isList() ? ValueType.format(number) : text));
                    });
            return value;
        }

        /** The allowed numbers in words, if they are limited. */
        public Optional<String> range() {
            if (Double.isInfinite(max)) {
                return Double.isInfinite(min) ? Optional.empty() : Optional.of("at least " + ValueType.format(min));
            }
            String from = Double.isInfinite(min) ? "at most " : "from " + ValueType.format(min) + " to ";
            return Optional.of(from + ValueType.format(max));
        }
    }

    static Parameter of(RecordComponent component) {
        Param param = component.getAnnotation(Param.class);
        if (param == null) {
            throw new DeclarationException("the component '" + component.getName() + "' is not marked @Param");
        }
        String name = Names.of(component.getName());
        Type type = component.getGenericType();
        boolean optional = component.getType() == Optional.class;
        Type content =
                optional && type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : type;
        if ((content instanceof ParameterizedType generic ? generic.getRawType() : content) == Selection.class) {
            return new Input(name, param.help(), kindOf(content), param.many(), optional);
        }
        ValueType value = ValueType.of(type);
        return option(
                name, param, param.label().isEmpty() || type == boolean.class ? value : value.labelled(param.label()));
    }

    private static Class<? extends Shape> kindOf(Type selection) {
        Type kind = selection instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Shape.class;
        Type bound = kind instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : kind;
        return bound instanceof Class<?> type && type != Object.class ? type.asSubclass(Shape.class) : Shape.class;
    }

    private static Option option(String name, Param param, ValueType type) {
        if (param.many()) {
            throw new DeclarationException("'" + name + "' is an option, and only an input may take many arguments");
        }
        boolean flag = type.isFlag();
        if (param.orElse().length > (flag ? 0 : 1)) {
            throw new DeclarationException("'" + name + "' may have " + (flag ? "no default" : "only one default"));
        }
        Optional<String> orElse = param.orElse().length == 0 ? Optional.empty() : Optional.of(param.orElse()[0]);
        Option option =
                new Option(name, param.help(), type, flag ? Optional.of("false") : orElse, param.min(), param.max());
        try {
            orElse.ifPresent(option::parse);
        } catch (InvalidInputException e) {
            throw new DeclarationException("the default of '" + name + "' is wrong: " + e.getMessage());
        }
        return option;
    }
}
