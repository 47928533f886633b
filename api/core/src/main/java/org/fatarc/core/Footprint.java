package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where an arc lies on a parametric input, in the surface's own knot ranges, to within twice the tolerance in space. */
public final class Footprint {
    private final int input;
    private final int object;
    private final Point start;
    private final Point mid;
    private final Point end;

    private Footprint(int input, int object, Point start, Point mid, Point end) {
        this.input = input;
        this.object = object;
        this.start = start;
        this.mid = mid;
        this.end = end;
    }

    public static Footprint of(int input, int object, Point start, Point mid, Point end) {
        return new Footprint(input, object, start, mid, end);
    }

    /** The position of the input among the operation's inputs, counted from 0. */
    public int input() {
        return input;
    }

    /** The position of the surface in that input's list, counted from 0. */
    public int object() {
        return object;
    }

    /** The parameters of the arc's start. */
    public Point start() {
        return start;
    }

    /** The parameters of the arc's mid point. */
    public Point mid() {
        return mid;
    }

    /** The parameters of the arc's end. */
    public Point end() {
        return end;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Footprint that
                && input == that.input
                && object == that.object
                && start.equals(that.start)
                && mid.equals(that.mid)
                && end.equals(that.end);
    }

    @Override
    public int hashCode() {
        return Objects.hash(input, object, start, mid, end);
    }

    @Override
    public String toString() {
        return start + " " + mid + " " + end + " on object " + object + " of input " + input;
    }
}
