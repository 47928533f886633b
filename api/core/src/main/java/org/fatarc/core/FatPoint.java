package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An isolated point of a result, and a bound on its distance from the true set. */
public final class FatPoint {
    /** What happens at a point. Later releases may add kinds. */
    public enum Kind {
        /** The inputs meet there, or come within the contact distance, and no curve runs through it. */
        TOUCH,
        /** Curves meet there, from three or more sides. */
        BRANCH
    }

    private final Kind kind;
    private final Point at;
    private final double bound;

    private FatPoint(Kind kind, Point at, double bound) {
        this.kind = kind;
        this.at = at;
        this.bound = bound;
    }

    public static FatPoint of(Kind kind, Point at, double bound) {
        return new FatPoint(kind, at, bound);
    }

    public Kind kind() {
        return kind;
    }

    public Point at() {
        return at;
    }

    public double bound() {
        return bound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FatPoint p && kind == p.kind && at.equals(p.at) && Double.compare(bound, p.bound) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, at, bound);
    }

    @Override
    public String toString() {
        return kind + " at " + at + " within " + bound;
    }
}
