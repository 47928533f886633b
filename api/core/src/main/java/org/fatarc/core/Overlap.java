package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A connected area that the inputs have in common. Its outline is among the result's curves, as {@link
 * ArcCurve.Kind#OVERLAP}; an overlap that is a closed surface has none.
 */
public final class Overlap {
    private final double area;
    private final Box box;
    private final List<List<Point>> hatching;

    private Overlap(double area, Box box, List<List<Point>> hatching) {
        this.hatching = hatching;
        this.area = area;
        this.box = box;
    }

    public static Overlap of(double area, Box box) {
        return new Overlap(area, box, List.of());
    }

    /** The same overlap, with polylines that shade it. */
    public Overlap withHatching(List<List<Point>> lines) {
        return new Overlap(area, box, lines.stream().map(List::copyOf).toList());
    }

    /** Polylines across the overlap, for drawing it; there may be none. They have no bound and no part in equality. */
    public List<List<Point>> hatching() {
        return hatching;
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
