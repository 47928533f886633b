package org.fatarc.core.internal.bound;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** Where a function of one variable changes sign. */
final class Zeros {
    private Zeros() {}

    /** To a share of the interval. If rounding has taken the change of sign away, the end with the smaller value. */
    static double between(UnivariateFunction function, double low, double high, double share) {
        try {
            return new BrentSolver(1e-15, share * (high - low), 0).solve(200, function, low, high);
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            return Math.abs(function.value(low)) < Math.abs(function.value(high)) ? low : high;
        }
    }
}
