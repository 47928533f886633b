package org.fatarc.core.internal.solve;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Newton;

/** Looks for a curve across a cell along which the equations are lost in rounding. It is a reason to stop, no proof. */
final class Valley {
    private Valley() {}

    static boolean crosses(Linearisation system) {
        double noise =
                16 * system.equations.stream().mapToDouble(Bernstein::error).sum();
        for (int dimension = 1; dimension <= system.n; dimension++) {
            if (meetsSlice(system, dimension, -0.25, noise) && meetsSlice(system, dimension, 0.25, noise)) {
                return true;
            }
        }
        return false;
    }

    /** Holds as many weak directions as the set of roots is thought to have, the weakest at an offset. */
    private static boolean meetsSlice(Linearisation system, int dimension, double offset, double noise) {
        Newton newton = new Newton(system);
        double[] unknowns = new double[system.unknowns()];
        unknowns[1] = offset;
        double residual = 1;
        double previous;
        // On a repeated factor the iteration is only linear, so it goes on while it gains.
        do {
            previous = residual;
            residual = newton.leastResidual(unknowns, 1 + dimension);
        } while (residual > noise && residual < previous / 256);
        return residual <= noise && Arrays.stream(unknowns).allMatch(u -> Math.abs(u) <= 1);
    }
}
