package org.fatarc.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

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

    /** The shapes that the result holds, as objects in the inputs' unit; none if there is no result. */
    public Selection<Shape> madeShapes() {
        List<Shape> shapes = result.map(Result::shapes).orElse(List.of());
        List<ModelObject<Shape>> objects = IntStream.range(0, shapes.size())
                .mapToObj(i -> ModelObject.of(i + 1, "shape " + (i + 1), shapes.get(i)))
                .toList();
        return inputs.stream()
                .flatMap(input -> input.unit().stream())
                .findFirst()
                .map(unit -> Selection.of("result", objects, unit))
                .orElseGet(() -> Selection.of("result", objects));
    }

    /** For a format that holds only objects: those that the result made, if it has no other geometry; or else this scene. */
    public Scene asObjectsIfPossible() {
        boolean shapesAlone = result.filter(found -> !found.shapes().isEmpty()
                        && found.curves().isEmpty()
                        && found.points().isEmpty()
                        && found.overlaps().isEmpty()
                        && found.regions().isEmpty())
                .isPresent();
        return shapesAlone ? of(List.of(madeShapes())) : this;
    }
}
