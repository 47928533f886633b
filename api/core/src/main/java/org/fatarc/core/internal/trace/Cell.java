package org.fatarc.core.internal.trace;

/** A box of a {@link CurveSystem}'s unknowns, and what the problem can prove about it. */
public interface Cell {
    /** The box of unknowns. Not to be changed. */
    double[] domain();

    /** A box of the frame that holds the image of every solution in the cell. */
    double[] box();

    /** About how large the cell is in space. */
    double size();

    /** True only if the inputs stay more than a distance apart in the cell. At 0, that it holds no solution. */
    boolean isEmpty(double distance);

    /** Whether the inputs seem to lie within a distance of each other all over the cell. */
    boolean isFlush(double distance);

    /**
     * Writes the sign of each of the Jacobian's signed minors, where it is proven for every secant from a solution in the
     * cell to one in the widened cell, and otherwise 0.
     *
     * @param beyond for each unknown, by how many of its widths the cell is widened on both sides
     */
    void tangentSigns(double[] beyond, int[] signs);

    /**
     * True only if, in the widened cell, the solutions are the zeros of a function of the first two unknowns, one
     * solution for each, and that function's second derivative along one of them, 0 or 1, does not vanish.
     */
    default boolean isBentAlong(int unknown, double[] beyond) {
        return false;
    }

    /** One of the two halves, 0 or 1. */
    Cell half(int which);
}
