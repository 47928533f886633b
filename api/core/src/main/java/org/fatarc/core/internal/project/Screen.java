package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * A patch P/w made ready to receive curves Q/z. For each of the casting's vectors T, the equation T . (Q w - P z) = 0 is
 * linear in (Q, z), and its four factors depend on the patch alone.
 */
final class Screen {
    final Patch patch;
    final double[] box;

    private final ScalarNet[][] across;
    private ScalarNet[][] factors = new ScalarNet[0][];

    Screen(Patch patch, Casting casting, double contact) {
        this.patch = patch;
        box = patch.net().box();
        across = new ScalarNet[][] {casting.across(patch.net(), 0, contact), casting.across(patch.net(), 1, contact)};
    }

    /** True only if every offset in a box is more than a distance from being at right angles to one of the vectors. */
    boolean excludes(double[] offsets, double distance) {
        for (ScalarNet[] vector : across) {
            double low = 0;
            double high = 0;
            double margin = 0;
            for (int axis = 0; axis < 3; axis++) {
                double a = vector[axis].lower() * offsets[2 * axis];
                double b = vector[axis].lower() * offsets[2 * axis + 1];
                double c = vector[axis].upper() * offsets[2 * axis];
                double d = vector[axis].upper() * offsets[2 * axis + 1];
                low += Math.min(Math.min(a, b), Math.min(c, d));
                high += Math.max(Math.max(a, b), Math.max(c, d));
                margin += vector[axis].magnitude() * (distance + 16 * UNIT);
            }
            if (low > margin || high < -margin) {
                return true;
            }
        }
        return false;
    }

    /** For each equation its four factors, all of the same degrees. The first three are at most 1 in size. */
    ScalarNet[][] factors() {
        if (factors.length == 0) {
            factors = new ScalarNet[][] {factors(across[0]), factors(across[1])};
            ScalarNet widest = factors[0][3].plus(0, factors[1][3]);
            for (ScalarNet[] equation : factors) {
                for (int k = 0; k < 4; k++) {
                    equation[k] = equation[k].plus(0, widest);
                }
            }
        }
        return factors;
    }

    private ScalarNet[] factors(ScalarNet[] vector) {
        Net net = patch.net();
        double size = Math.max(vector[0].magnitude(), Math.max(vector[1].magnitude(), vector[2].magnitude()));
        ScalarNet[] row = new ScalarNet[4];
        row[3] = ScalarNet.constant(0);
        for (int axis = 0; axis < 3; axis++) {
            ScalarNet part = vector[axis].times(Rounding.unitScale(size));
            row[axis] = net.isRational() ? part.times(net.weight()) : part;
            row[3] = row[3].plus(-1, part.times(net.coordinate(axis)));
        }
        return row;
    }
}
