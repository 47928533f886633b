package org.fatarc.core.internal.numeric;

import java.util.function.DoublePredicate;

/** Where a condition on one variable begins to hold. It only ever proposes. */
public final class Bisection {
    private Bisection() {}

    /**
     * From a value that fails and one that passes, in either order: one that passes, within a width of one that fails
     * or next to it.
     */
    public static double firstPassing(DoublePredicate test, double failing, double passing, double width) {
        double no = failing;
        double yes = passing;
        for (double middle = 0.5 * (no + yes);
                Math.abs(yes - no) > width && middle != no && middle != yes;
                middle = 0.5 * (no + yes)) {
            if (test.test(middle)) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }
}
