package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Monomials;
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
        double[] multipliers = new double[n * n];
        double thickness = g.error() + readQuadraticPart(g, multipliers);
        double bend = 0;
        double[] gradient = new double[n];
        for (int axis = 0; axis < n; axis++) {
            bend += multipliers[axis * n + axis] / n;
            gradient[axis] = g.slope(axis);
        }
        double sizes = g.magnitude();
        for (int j = 0; j < n; j++) {
            multipliers[j * n + j] -= bend;
            double value = aligned.get(j).coefficient(0);
            for (int axis = 0; axis < n; axis++) {
                double multiplier = multipliers[j * n + axis];
                gradient[axis] -= multiplier * value;
                thickness += Math.abs(multiplier) * rests[j];
                sizes += Math.abs(multiplier) * (1 + Math.abs(value));
            }
        }
        double[] bends = new double[n];
        Arrays.fill(bends, bend);
        thickness = (thickness + (n + 2) * Rounding.UNIT * sizes) * Rounding.UP;
        return Fence.around(g.coefficient(0), gradient, bends, thickness);
    }

    /** Writes the symmetric matrix of the quadratic terms, and returns the sum of the sizes of the higher ones. */
    private static double readQuadraticPart(Taylor g, double[] matrix) {
        Monomials monomials = g.monomials();
        int n = monomials.variables();
        int m = n + 1;
        for (; m < monomials.size(); m++) {
            int first = -1;
            int last = -1;
            int degree = 0;
            for (int axis = 0; axis < n; axis++) {
                if (monomials.exponent(m, axis) > 0) {
                    first = first < 0 ? axis : first;
                    last = axis;
                    degree += monomials.exponent(m, axis);
                }
            }
            if (degree > 2) {
                break;
            }
            matrix[first * n + last] += g.coefficient(m) / 2;
            matrix[last * n + first] += g.coefficient(m) / 2;
        }
        double higher = 0;
        for (; m < monomials.size(); m++) {
            higher += Math.abs(g.coefficient(m));
        }
        return higher;
    }
}
