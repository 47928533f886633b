package org.fatarc.api;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Result;

/**
 * What an {@link Exporter} is given: objects and, after an operation, its result. A geometry format writes the result if
 * there is one and the objects otherwise; a picture shows both.
 */
public final class Scene {
    private final List<Selection<?>> inputs;
    private final Optional<Result> result;

    private Scene(List<? extends Selection<?>> inputs, Optional<Result> result) {
        this.inputs = List.copyOf(inputs);
        this.result = result;
    }

    /** Objects alone, as when converting a file. */
    public static Scene of(List<? extends Selection<?>> inputs) {
        return new Scene(inputs, Optional.empty());
    }

    /** An operation's inputs and its result. */
    public static Scene of(List<? extends Selection<?>> inputs, Result result) {
        return new Scene(inputs, Optional.of(result));
    }

    /** The inputs, in the order that the result's footprints count them. */
    public List<Selection<?>> inputs() {
        return inputs;
    }

    public Optional<Result> result() {
        return result;
    }
}
