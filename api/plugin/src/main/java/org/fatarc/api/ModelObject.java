package org.fatarc.api;

import org.fatarc.core.Shape;

/** A shape with the number and name by which the user knows it. */
public final class ModelObject<S extends Shape> {
    private final int number;
    private final String name;
    private final S shape;

    private ModelObject(int number, String name, S shape) {
        this.number = number;
        this.name = name;
        this.shape = shape;
    }

    public static <S extends Shape> ModelObject<S> of(int number, String name, S shape) {
        return new ModelObject<>(number, name, shape);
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
