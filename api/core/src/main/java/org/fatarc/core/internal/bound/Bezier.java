package org.fatarc.core.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;

/** A polynomial piece of a loop in a chart. */
final class Bezier {
    /** The Bernstein coefficients of u, and those of v. */
    private final double[][] coefficients;

    Bezier(double[] u, double[] v) {
        coefficients = new double[][] {u, v};
    }

    static Bezier line(double fromU, double fromV, double toU, double toV) {
        return new Bezier(new double[] {fromU, toU}, new double[] {fromV, toV});
    }

    int degree() {
        return coefficients[0].length - 1;
    }

    double at(int axis, double s) {
        double[] rest = coefficients[axis].clone();
        split(rest, s);
        return rest[0];
    }

    double least(int axis) {
        double least = Double.POSITIVE_INFINITY;
        for (double coefficient : coefficients[axis]) {
            least = Math.min(least, coefficient);
        }
        return least;
    }

    double most(int axis) {
        double most = Double.NEGATIVE_INFINITY;
        for (double coefficient : coefficients[axis]) {
            most = Math.max(most, coefficient);
        }
        return most;
    }

    /** The parts before and after a parameter. */
    List<Bezier> split(double s) {
        double[] u = coefficients[0].clone();
        double[] v = coefficients[1].clone();
        return List.of(new Bezier(split(u, s), split(v, s)), new Bezier(u, v));
    }

    /** De Casteljau's scheme: leaves the part after s, and returns the part before. */
    private static double[] split(double[] values, double s) {
        double[] before = new double[values.length];
        for (int level = 0; level < values.length; level++) {
            before[level] = values[0];
            for (int i = 0; i + 1 < values.length - level; i++) {
                values[i] += s * (values[i + 1] - values[i]);
            }
        }
        return before;
    }

    /** Moved by whole periods. Ends that are on a border but for rounding come onto it. */
    Bezier shifted(double byU, double byV) {
        double[][] moved = new double[2][degree() + 1];
        for (int axis = 0; axis < 2; axis++) {
            for (int i = 0; i <= degree(); i++) {
                double value = coefficients[axis][i] + (axis == 0 ? byU : byV);
                boolean end = i == 0 || i == degree();
                moved[axis][i] = end && value < 1e-13 ? 0 : end && value > 1 - 1e-13 ? 1 : value;
            }
        }
        return new Bezier(moved[0], moved[1]);
    }

    /** Whether the two make one spline. */
    boolean continues(Bezier before) {
        return degree() == before.degree()
                && coefficients[0][0] == before.coefficients[0][degree()]
                && coefficients[1][0] == before.coefficients[1][degree()];
    }

    /** Pieces that continue each other, as a curve in the surface's own parameters. */
    static NurbsCurve joined(List<Bezier> pieces, Chart chart) {
        int degree = pieces.get(0).degree();
        double[] points = new double[3 * (degree * pieces.size() + 1)];
        for (int k = 0; k < pieces.size(); k++) {
            for (int i = 0; i <= degree; i++) {
                for (int axis = 0; axis < 2; axis++) {
                    points[3 * (degree * k + i) + axis] = chart.parameter(axis, pieces.get(k).coefficients[axis][i]);
                }
            }
        }
        double[] knots = new double[points.length / 3 + degree + 1];
        Arrays.setAll(knots, i -> Math.min(pieces.size(), Math.max(0, i - 1) / degree));
        return NurbsCurve.of(Knots.of(degree, knots), points);
    }
}
