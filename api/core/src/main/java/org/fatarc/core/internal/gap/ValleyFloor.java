package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Bounds a gap that is convex in x by its values along a curve x = p(y) near the floor of its valley: where its second
 * derivative is at least m, it is nowhere below g - g_x^2 / 2m at that curve. A ridge is a valley upside down.
 */
final class ValleyFloor {
    private static final int CURVE_DEGREE = 3;

    /** A floor further from the cell's centre than this many half widths is no help. */
    private static final double FURTHEST = 4;

    private ValleyFloor() {}

    /** True only if the gap exceeds a margin in size all over its cell. */
    static boolean clears(Excerpt gap, double margin) {
        int axis = acrossAxis(gap);
        double side = Math.signum(gap.term(axis, 2, 0));
        if (!(side * gap.term(axis, 0, 0) > margin && gap.leastBend(axis, 1, 1) > 0)) {
            return false;
        }
        double[] curve = floor(gap, axis, CURVE_DEGREE + 1);
        double reach = Math.max(1, sizeOf(curve));
        double least = gap.leastBend(axis, reach, 1);
        if (!(reach <= FURTHEST && least > 0)) {
            return false;
        }
        int length = CURVE_DEGREE * gap.degree() + 1;
        double[] height = along(gap, axis, curve, false, length);
        double rounding = (CURVE_DEGREE + 2) * (gap.degree() + 1) * UNIT * majorant(gap, axis, reach);
        double steepest = sizeOf(along(gap, axis, curve, true, length)) + 2 * gap.degree() * rounding;
        double drop = gap.error() + rounding + steepest * steepest / (2 * least);
        for (int k = 1; k < length; k++) {
            drop += k % 2 == 0 && side * height[k] > 0 ? 0 : Math.abs(height[k]);
        }
        return side * height[0] > (drop + margin) * UP;
    }

    /** Whether a valley seems to cross the cell at a height that is lost in the model's error. */
    static boolean isLost(Excerpt gap) {
        int axis = acrossAxis(gap);
        return Math.abs(gap.term(axis, 1, 0)) < 4 * Math.abs(gap.term(axis, 2, 0))
                && Math.abs(along(gap, axis, floor(gap, axis, 1), false, 1)[0]) < 4 * gap.error();
    }

    private static int acrossAxis(Excerpt gap) {
        return Math.abs(gap.term(0, 2, 0)) >= Math.abs(gap.term(1, 2, 0)) ? 0 : 1;
    }

    /** A guess at so many terms of p. */
    private static double[] floor(Excerpt gap, int axis, int terms) {
        double[] curve = new double[CURVE_DEGREE + 1];
        for (int round = 0; round <= CURVE_DEGREE; round++) {
            Vectors.add(
                    curve,
                    -0.5 / gap.term(axis, 2, 0),
                    Arrays.copyOf(along(gap, axis, curve, true, terms), curve.length));
        }
        return curve;
    }

    /** So many of the lowest terms, in y, of the polynomial or its derivative by x along a curve. */
    private static double[] along(Excerpt gap, int axis, double[] curve, boolean derivative, int length) {
        double[] sum = new double[length];
        for (int i = gap.degree(); i >= (derivative ? 1 : 0); i--) {
            for (int k = Math.min(length - 1, CURVE_DEGREE * (gap.degree() - i)); k >= 0; k--) {
                double term = (derivative ? i : 1) * gap.term(axis, i, k);
                for (int l = 0; l <= Math.min(k, CURVE_DEGREE); l++) {
                    term += curve[l] * sum[k - l];
                }
                sum[k] = term;
            }
        }
        return sum;
    }

    private static double majorant(Excerpt gap, int axis, double reach) {
        double sum = 0;
        for (int i = gap.degree(); i >= 0; i--) {
            sum *= reach;
            for (int j = 0; i + j <= gap.degree(); j++) {
                sum += Math.abs(gap.term(axis, i, j));
            }
        }
        return sum * UP;
    }

    private static double sizeOf(double[] polynomial) {
        double sum = 0;
        for (double term : polynomial) {
            sum += Math.abs(term);
        }
        return sum * UP;
    }
}
