package org.fatarc.core;

import java.util.Objects;
import java.util.OptionalDouble;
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
        NEAREST,
        /** The borders of planar regions meet there, or one has a cusp. */
        VERTEX
    }

    private record Structure(
            OptionalInt depth, OptionalInt breadth, OptionalInt halfBranches, OptionalDouble perturbation) {
        static final Structure UNKNOWN =
                new Structure(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty());
    }

    private final Kind kind;
    private final Point at;
    private final double bound;
    private final boolean certified;
    private final OptionalInt multiplicity;
    private final Structure structure;

    private FatPoint(
            Kind kind, Point at, double bound, boolean certified, OptionalInt multiplicity, Structure structure) {
        this.structure = structure;
        this.certified = certified;
        this.multiplicity = multiplicity;
        this.kind = kind;
        this.at = at;
        this.bound = bound;
    }

    /** A point with a bound for which the caller vouches. It is not certified. */
    public static FatPoint of(Kind kind, Point at, double bound) {
        return new FatPoint(kind, at, bound, false, OptionalInt.empty(), Structure.UNKNOWN);
    }

    /** A root; certified if exactly one is proven to lie within the bound. */
    public static FatPoint root(Point at, double bound, boolean certified) {
        return new FatPoint(Kind.ROOT, at, bound, certified, OptionalInt.empty(), Structure.UNKNOWN);
    }

    /** The same point, where so many roots coincide: at least 1. */
    public FatPoint withMultiplicity(int multiplicity) {
        if (multiplicity < 1) {
            throw new InvalidInputException("a multiplicity must be at least 1, not " + multiplicity);
        }
        return new FatPoint(kind, at, bound, certified, OptionalInt.of(multiplicity), structure);
    }

    /** The same point, with a root's {@link #depth} and {@link #breadth}. */
    public FatPoint withStructure(int depth, int breadth) {
        return with(new Structure(count("depth", depth), count("breadth", breadth), halfBranches(), perturbation()));
    }

    /** The same point, with its {@link #halfBranches}. */
    public FatPoint withHalfBranches(int halfBranches) {
        return with(new Structure(depth(), breadth(), count("number of half-branches", halfBranches), perturbation()));
    }

    /** The same point, with a {@link #perturbation} for which the caller vouches. */
    public FatPoint withPerturbation(double perturbation) {
        if (!(perturbation >= 0)) {
            throw new InvalidInputException("a perturbation must be zero or more, not " + perturbation);
        }
        return with(new Structure(depth(), breadth(), halfBranches(), OptionalDouble.of(perturbation)));
    }

    private FatPoint with(Structure changed) {
        return new FatPoint(kind, at, bound, certified, multiplicity, changed);
    }

    private static OptionalInt count(String name, int value) {
        if (value < 0) {
            throw new InvalidInputException("a " + name + " must be zero or more, not " + value);
        }
        return OptionalInt.of(value);
    }

    /** The highest order of a differential condition that all the equations meet at this root, where that is known. */
    public OptionalInt depth() {
        return structure.depth();
    }

    /** By how much the Jacobian matrix falls short of full rank at this root, where that is known. */
    public OptionalInt breadth() {
        return structure.breadth();
    }

    /** How many real pieces of a curve end here, where that is known: 4 at a node, 2 at a cusp, 0 at a lone point. */
    public OptionalInt halfBranches() {
        return structure.halfBranches();
    }

    /**
     * The proven distance to equations that have exactly this structure within the bound: the largest change to a
     * coefficient, in powers of the offsets from their root. It is 0 if the input itself has it.
     */
    public OptionalDouble perturbation() {
        return structure.perturbation();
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
                && multiplicity.equals(p.multiplicity)
                && structure.equals(p.structure);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, at, bound, certified, multiplicity, structure);
    }

    @Override
    public String toString() {
        return kind + " at " + at + " within " + bound;
    }
}
