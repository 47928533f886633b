package org.fatarc.core.internal.singular;

import java.util.Comparator;

/** When to stop building a dual space, which has no end at a root that is not isolated. */
final class Growth {
    private Growth() {}

    /** No isolated root has a higher multiplicity than the product of the n highest degrees. */
    static double bezout(DualSpace<?> dual) {
        return dual.equations().stream()
                .map(equation -> (double) Math.max(1, equation.degree()))
                .sorted(Comparator.reverseOrder())
                .limit(dual.variables())
                .reduce(1.0, (a, b) -> a * b);
    }

    /** Grows the space to its end. False if it passes a multiplicity first, or if the rule contradicts itself. */
    static <T> boolean completes(DualSpace<T> dual, DualSpace.Rule<T> rule, double most) {
        while (!dual.isComplete()) {
            if (dual.multiplicity() > most || !dual.grow(rule)) {
                return false;
            }
        }
        return true;
    }
}
