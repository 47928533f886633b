package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.implicit.ImplicitCurves;

/**
 * The curve on which n - 1 equations in n variables hold, for n from 2 to 6, within their box. The result's coordinates
 * are the variables, in their stated or default order.
 *
 * <p>Each method throws {@link InvalidInputException} if the counts do not fit, if there is no box, or if the job's
 * tolerance is finer than double precision can prove.
 */
public final class Traces {
    private Traces() {}

    /** Every branch, in arcs as long as the tolerance allows. */
    public static Result of(List<Equation> equations, Job job) {
        return ImplicitCurves.of(equations, job);
    }
}
