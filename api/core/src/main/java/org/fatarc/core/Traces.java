package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.cells.CellMethod;
import org.fatarc.core.internal.implicit.ImplicitCurves;

/**
 * The curve on which n - 1 equations in n variables hold, for n from 2 to 6, within their box. The result's coordinates
 * are the variables, in their stated or default order.
 *
 * <p>Each method throws {@link InvalidInputException} if the counts do not fit, if there is no box, or if the job's
 * tolerance is finer than double precision can prove.
 */
public final class Traces {
    /** Which circle {@link #byCells} lays through a cell. Later releases may add kinds. */
    public enum Median {
        /** Where the quadratic Taylor polynomials of spherical combinations of the equations vanish. */
        TAYLOR,
        /** In the plane only: the circle through three points of the curve. */
        INTERPOLATING,
        /** In the plane only: the circle whose equation best fits a linear multiple of the curve's. */
        LEAST_SQUARES
    }

    private Traces() {}

    /** Every branch, in arcs as long as the tolerance allows. */
    public static Result of(List<Equation> equations, Job job) {
        return ImplicitCurves.of(equations, ImplicitCurves::trace, job);
    }

    /**
     * The same curve by the fat-arc papers' method: the box is subdivided until each cell holds one arc. The promise is
     * the same, but the arcs are many more. The job's listeners get the cells and their fat spheres.
     */
    public static Result byCells(List<Equation> equations, Median median, Job job) {
        return ImplicitCurves.of(equations, new CellMethod(median), job);
    }
}
