package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A connected area that the inputs have in common. Its outline is among the result's curves, as {@link
 * ArcCurve.Kind#OVERLAP}; an overlap that is a closed surface has none.
 */
public final class Overlap {
    private final double area;
    private final Box box;

    private Overlap(double area, Box box) {
        this.area = area;
        this.box = box;
    }

    public static Overlap of(double area, Box box) {
        return new Overlap(area, box);
    }

    /** Each place counts once, however many objects cover it. */
    public double area() {
        return area;
    }

    /** A box that holds the whole overlap. */
    public Box box() {
        return box;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Overlap o && Double.compare(area, o.area) == 0 && box.equals(o.box);
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, box);
    }

    @Override
    public String toString() {
        return "overlap of area " + area + " in " + box;
    }
}
