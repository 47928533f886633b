package org.fatarc.core.internal.fractions;

import java.util.List;
import org.fatarc.core.internal.algebra.Ratio;

/** Estimates along which axes the equations vary in a cell. It only guides the choice of a split. */
final class Influence {
    /** The share of an equation's greatest variation below which an axis does not matter to it. */
    private static final double NEGLIGIBLE = 1.0 / 16;

    private static final int KEPT_BITS = 900;

    private Influence() {}

    /** For each axis of a bounded cell, whether it matters to some equation. Splitting another only doubles the work. */
    static boolean[] of(List<Homography> axes, List<Form> equations) {
        int n = axes.size();
        double[] weights = bernsteinWeights(axes, equations.get(0));
        boolean[] matters = new boolean[n];
        for (Form equation : equations) {
            double[] variation = variation(equation, weights, n);
            double greatest = 0;
            for (double own : variation) {
                greatest = Math.max(greatest, own);
            }
            for (int axis = 0; axis < n; axis++) {
                matters[axis] |= equation.degree(axis) == 0 || !(variation[axis] < NEGLIGIBLE * greatest);
            }
        }
        return matters;
    }

    /** The steepest step between neighbouring Bernstein coefficients along each axis, times the degree. */
    private static double[] variation(Form equation, double[] weights, int n) {
        int longest = 0;
        for (int index = 0; index < weights.length; index++) {
            longest = Math.max(longest, equation.coefficient(index).bitLength());
        }
        int dropped = Math.max(0, longest - KEPT_BITS);
        double[] values = new double[weights.length];
        for (int index = 0; index < weights.length; index++) {
            values[index] = equation.coefficient(index).shiftRight(dropped).doubleValue() / weights[index];
        }
        double[] variation = new double[n];
        for (int axis = 0, stride = 1; axis < n; stride *= equation.degree(axis++) + 1) {
            for (int index = stride; index < values.length; index++) {
                if (equation.exponent(index, axis) > 0) {
                    double step = Math.abs(values[index] - values[index - stride]);
                    variation[axis] = Math.max(variation[axis], step * equation.degree(axis));
                }
            }
        }
        return variation;
    }

    /** A form's coefficient is the Bernstein coefficient times C(d, i) γ^i δ^(d - i) on each axis. */
    private static double[] bernsteinWeights(List<Homography> axes, Form shape) {
        double[] weights = new double[shape.size()];
        weights[0] = 1;
        for (int axis = 0, stride = 1; axis < axes.size(); stride *= shape.degree(axis++) + 1) {
            double ratio = StrictMath.pow(
                    2, new Ratio(axes.get(axis).gamma(), axes.get(axis).delta()).log2());
            int degree = shape.degree(axis);
            for (int index = stride; index < stride * (degree + 1); index++) {
                int exponent = index / stride;
                weights[index] = weights[index - stride] * ratio * (degree + 1 - exponent) / exponent;
            }
        }
        return weights;
    }
}
