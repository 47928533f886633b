package org.fatarc.core;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An isolated point of a result, and a bound on its distance from the true set. */
public final class FatPoint {
    /** What happens at a point. Later releases may add kinds. */
    public enum Kind {
        /** The inputs meet there, or come within the contact distance, and no curve runs through it. */
        TOUCH,
        /** Curves meet there, from three or more sides, or a double curve ends in a pinch point. */
        BRANCH,
        /** Equations have a solution there, or a curve crosses something. */
        ROOT,
        /** One of a closest pair. */
        NEAREST
    }

    private final Kind kind;
    private final Point at;
    private final double bound;
    private final boolean certified;
    private final OptionalInt multiplicity;

    private FatPoint(Kind kind, Point at, double bound, boolean certified, OptionalInt multiplicity) {
        this.certified = certified;
        this.multiplicity = multiplicity;
        this.kind = kind;
        this.at = at;
        this.bound = bound;
    }

    /** A point with a bound for which the caller vouches. It is not certified. */
    public static FatPoint of(Kind kind, Point at, double bound) {
        return new FatPoint(kind, at, bound, false, OptionalInt.empty());
    }

    /** A root; certified if exactly one is proven to lie within the bound. */
    public static FatPoint root(Point at, double bound, boolean certified) {
        return new FatPoint(Kind.ROOT, at, bound, certified, OptionalInt.empty());
    }

    /** The same point, where so many roots coincide: at least 1. */
    public FatPoint withMultiplicity(int multiplicity) {
        if (multiplicity < 1) {
            throw new InvalidInputException("a multiplicity must be at least 1, not " + multiplicity);
        }
        return new FatPoint(kind, at, bound, certified, OptionalInt.of(multiplicity));
    }

    /** Whether this is a root whose existence and uniqueness are proven for the input itself. */
    public boolean isCertified() {
        return certified;
    }

    /** How many roots coincide here, where that is known. */
    public OptionalInt multiplicity() {
        return multiplicity;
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
        return other instanceof FatPoint p
                && kind == p.kind
                && at.equals(p.at)
                && Double.compare(bound, p.bound) == 0
                && certified == p.certified
                && multiplicity.equals(p.multiplicity);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, at, bound, certified, multiplicity);
    }

    @Override
    public String toString() {
        return kind + " at " + at + " within " + bound;
    }
}
