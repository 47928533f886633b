package org.fatarc.api;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Shape;

/**
 * One input of an operation: objects that are taken together.
 *
 * @param <S> the kind of shape that all of them are
 */
public final class Selection<S extends Shape> {
    private final String name;
    private final List<ModelObject<S>> objects;
    private final List<S> shapes;
    private final Optional<Unit> unit;
    private final List<String> skipped;

    private Selection(String name, List<ModelObject<S>> objects, Optional<Unit> unit, List<String> skipped) {
        this.skipped = List.copyOf(skipped);
        this.name = name;
        this.objects = List.copyOf(objects);
        this.shapes = objects.stream().map(ModelObject::shape).toList();
        this.unit = unit;
    }

    /** Objects whose unit of length is not known. */
    public static <S extends Shape> Selection<S> of(String name, List<ModelObject<S>> objects) {
        return new Selection<>(name, objects, Optional.empty(), List.of());
    }

    /** Objects whose coordinates are in this unit. */
    public static <S extends Shape> Selection<S> of(String name, List<ModelObject<S>> objects, Unit unit) {
        return new Selection<>(name, objects, Optional.of(unit), List.of());
    }

    /** The same objects, from which this geometry is {@link #skipped}. */
    public Selection<S> withSkipped(List<String> what) {
        return new Selection<>(name, objects, unit, what);
    }

    /** What {@link Model#skipped} says of their files. The host marks any result on such an input as incomplete. */
    public List<String> skipped() {
        return skipped;
    }

    /** What the user calls this input, such as {@code teapot.bpt#13-16}. */
    public String name() {
        return name;
    }

    public List<ModelObject<S>> objects() {
        return objects;
    }

    /** The objects' shapes, in the same order. */
    public List<S> shapes() {
        return shapes;
    }

    /** The unit of length, if it is known. */
    public Optional<Unit> unit() {
        return unit;
    }

    @Override
    public String toString() {
        return name;
    }
}
