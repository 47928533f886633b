package org.fatarc.host.internal.document;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.ValueType;

/** A recipe matched with the declaration of its operation. */
final class Binding {
    private final Recipe recipe;
    private final Declaration<?> operation;
    private final Map<String, Object> options = new HashMap<>();
    private final Job.Builder settings = Job.builder();

    /** Reads the options, and refuses a bad one by name. */
    Binding(Recipe recipe, Extensions extensions) {
        this.recipe = recipe;
        Declaration<?> declared = extensions.operations().get(recipe.operation());
        if (declared == null) {
            throw new InvalidInputException(
                    "no installed plugin has the operation '" + recipe.operation() + "'. Install or enable its plugin");
        }
        operation = declared;
        Map<String, String> unread = new TreeMap<>(recipe.options());
        for (Parameter.Option option : operation.options()) {
            option.fallback().ifPresent(value -> options.put(option.name(), value));
            read(unread, option.name(), text -> options.put(option.name(), option.parse(text)));
            if (!options.containsKey(option.name())) {
                throw new InvalidInputException(option.name() + ": a value is needed");
            }
        }
        read(unread, Recipe.TOLERANCE, text -> settings.tolerance(ValueType.number(text)));
        read(unread, Recipe.CONTACT, text -> settings.contact(ValueType.number(text)));
        read(unread, Recipe.TIMEOUT, text -> settings.timeout(Duration.ofNanos((long) (ValueType.number(text) * 1e9))));
        if (!unread.isEmpty()) {
            throw new InvalidInputException(
                    recipe.operation() + " has no option " + String.join(", ", unread.keySet()));
        }
    }

    private static void read(Map<String, String> unread, String name, Consumer<String> use) {
        String text = unread.remove(name);
        try {
            if (text != null && !text.isBlank()) {
                use.accept(text);
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
    }

    Job.Builder settings() {
        return settings;
    }

    /** The operation on the state's shapes, ready to run. */
    Function<Job, Result> work(DocumentState state) {
        return operation.bind(values(state));
    }

    /** For each input, the items that the result's footprints count. */
    List<List<ItemId>> members(DocumentState state) {
        return IntStream.range(0, recipe.inputs().size())
                .mapToObj(i -> state.operands()
                        .membersOf(
                                recipe.inputs().get(i),
                                operation.inputs().get(i).kind()))
                .toList();
    }

    Record parameters(DocumentState state) {
        return operation.recordOf(values(state));
    }

    private Map<String, Object> values(DocumentState state) {
        List<Parameter.Input> inputs = operation.inputs();
        boolean lastLeftOut = inputs.size() == recipe.inputs().size() + 1
                && inputs.get(inputs.size() - 1).optional();
        if (inputs.size() != recipe.inputs().size() && !lastLeftOut) {
            throw new InvalidInputException(
                    recipe.operation() + " takes " + inputs.size() + (inputs.size() == 1 ? " input" : " inputs")
                            + ", not " + recipe.inputs().size());
        }
        Map<String, Object> values = new HashMap<>(options);
        for (int i = 0; i < inputs.size(); i++) {
            Parameter.Input input = inputs.get(i);
            values.put(
                    input.name(),
                    input.value(
                            i < recipe.inputs().size()
                                    ? Optional.of(state.operands()
                                            .selection(recipe.inputs().get(i), input.kind()))
                                    : Optional.empty()));
        }
        return values;
    }
}
