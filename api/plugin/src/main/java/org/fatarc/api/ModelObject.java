package org.fatarc.api;

import java.util.List;
import java.util.OptionalInt;
import org.fatarc.core.Shape;

/** A shape with the number and name by which the user knows it. */
public final class ModelObject<S extends Shape> {
    private final int number;
    private final String name;
    private final S shape;
    private final List<String> path;
    private final OptionalInt colour;

    private ModelObject(int number, String name, S shape, List<String> path, OptionalInt colour) {
        this.path = path;
        this.colour = colour;
        this.number = number;
        this.name = name;
        this.shape = shape;
    }

    public static <S extends Shape> ModelObject<S> of(int number, String name, S shape) {
        return new ModelObject<>(number, name, shape, List.of(), OptionalInt.empty());
    }

    /** The same object at another {@link #path}. */
    public ModelObject<S> withPath(List<String> groups) {
        return new ModelObject<>(number, name, shape, List.copyOf(groups), colour);
    }

    /** The same object with a {@link #colour}. */
    public ModelObject<S> withColour(int rgb) {
        return new ModelObject<>(number, name, shape, path, OptionalInt.of(rgb & 0xffffff));
    }

    /** Another shape with this object's number, name, path and colour. */
    public <T extends Shape> ModelObject<T> withShape(T other) {
        return new ModelObject<>(number, name, other, path, colour);
    }

    /** The names of the assemblies and the part that hold it, outermost first. Objects with equal paths are one group. */
    public List<String> path() {
        return path;
    }

    /** The colour that its file gives it, as 0xRRGGBB. */
    public OptionalInt colour() {
        return colour;
    }

    /** The position in its file, counted from 1. */
    public int number() {
        return number;
    }

    /** The name. It may be any text, and need not be unique. */
    public String name() {
        return name;
    }

    public S shape() {
        return shape;
    }

    @Override
    public String toString() {
        return "#" + number + " " + name + ": " + shape;
    }
}
