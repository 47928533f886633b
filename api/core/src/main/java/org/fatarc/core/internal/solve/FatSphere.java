package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Multipliers;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Rounding;

/** Shells |value + gradient . u + bend |u|^2| &lt;= thickness that hold every root in the cube. */
final class FatSphere {
    private FatSphere() {}

    /**
     * One shell for each of n equations g_j = c_j + u_j + r_j with small rests r_j. If u'Hu is an equation's quadratic
     * part and W is H less its mean eigenvalue, taking (Wu)_j g_j away for every j leaves a sphere's equation. What is
     * left over, the higher terms and the (Wu)_j r_j, is of third order in the cell's size.
     */
    static List<Fence> around(List<Taylor> aligned) {
        double[] rests = new double[aligned.size()];
        for (int j = 0; j < rests.length; j++) {
            Taylor g = aligned.get(j);
            rests[j] = Cell.curvedPart(g) + g.error();
            for (int axis = 0; axis < rests.length; axis++) {
                rests[j] += Math.abs(g.slope(axis) - (axis == j ? 1 : 0));
            }
        }
        Fence[] shells = new Fence[rests.length];
        Arrays.setAll(shells, i -> shell(aligned.get(i), aligned, rests));
        return List.of(shells);
    }

    private static Fence shell(Taylor g, List<Taylor> aligned, double[] rests) {
        int n = rests.length;
        Multipliers multipliers = Multipliers.alongAxes(g);
        double thickness = g.error() + multipliers.higherTerms;
        double[] gradient = new double[n];
        for (int axis = 0; axis < n; axis++) {
            gradient[axis] = g.slope(axis);
        }
        double sizes = g.magnitude();
        for (int j = 0; j < n; j++) {
            double value = aligned.get(j).coefficient(0);
            for (int axis = 0; axis < n; axis++) {
                double multiplier = multipliers.slopes[j][axis];
                gradient[axis] += multiplier * value;
                thickness += Math.abs(multiplier) * rests[j];
                sizes += Math.abs(multiplier) * (1 + Math.abs(value));
            }
        }
        double[] bends = new double[n];
        Arrays.fill(bends, multipliers.bend);
        thickness = (thickness + (n + 2) * Rounding.UNIT * sizes) * Rounding.UP;
        return Fence.around(g.coefficient(0), gradient, bends, thickness);
    }
}
