package org.fatarc.core.internal.patch;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The Bernstein coefficients of a rational patch on the unit square: (wx, wy, wz, w) in the frame, u running fastest.
 * None exceeds 1 in size, and none is further than {@link #error} from the exact one. Axis 0 is u and axis 1 is v.
 */
public final class Net {
    final int degreeU;
    final int degreeV;
    final double[] coefficients;
    final double error;

    /** If false, every weight is exactly 1. */
    final boolean rational;

    Net(int degreeU, int degreeV, double[] coefficients, double error, boolean rational) {
        this.degreeU = degreeU;
        this.degreeV = degreeV;
        this.coefficients = coefficients;
        this.error = error;
        this.rational = rational;
    }

    /** A curve that is within a distance of the first rows of three polynomials. */
    public static Net ofCurve(List<ScalarNet> coordinates, double distance) {
        ScalarNet all = coordinates.stream()
                .reduce((a, b) -> a.plus(1, b))
                .orElseThrow()
                .times(0);
        int degree = all.degree(0);
        double[] coefficients = new double[4 * (degree + 1)];
        Arrays.fill(coefficients, 1);
        double error = 0;
        for (int axis = 0; axis < 3; axis++) {
            ScalarNet raised = coordinates.get(axis).plus(1, all);
            error = Math.max(error, raised.error());
            for (int i = 0; i <= degree; i++) {
                coefficients[4 * i + axis] = raised.coefficient(i);
            }
        }
        return new Net(degree, 0, coefficients, (error + distance) * Rounding.UP, false);
    }

    public int degree(int axis) {
        return axis == 0 ? degreeU : degreeV;
    }

    /** A copy of the coefficients. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    public double error() {
        return error;
    }

    public boolean isRational() {
        return rational;
    }

    /** The control points, four numbers apart, each within {@link #pointError} of the exact one. Not to be changed. */
    public double[] points() {
        if (!rational) {
            return coefficients;
        }
        double[] points = new double[coefficients.length];
        for (int at = 0; at < points.length; at += 4) {
            double inverse = coefficients[at + 3] > 0 ? 1 / coefficients[at + 3] : 0;
            for (int i = at; i < at + 3; i++) {
                points[i] = coefficients[i] * inverse;
            }
        }
        return points;
    }

    /** A bound on the distance of a projected control point from the exact one. */
    public double pointError() {
        if (!rational) {
            return Rounding.ROOT_3 * error;
        }
        double lightest = 1;
        for (int at = 3; at < coefficients.length; at += 4) {
            lightest = Math.min(lightest, coefficients[at]);
        }
        // Where rounding may have swamped a weight, the patch is only known to lie in the frame's cube.
        return lightest > 4 * error ? Rounding.ROOT_3 * (2 * error / lightest + 3 * Rounding.UNIT) : 8;
    }

    /** The distance in the array between neighbours along an axis. */
    int stride(int axis) {
        return axis == 0 ? 4 : 4 * (degreeU + 1);
    }

    /** One of wx, wy and wz. */
    public ScalarNet coordinate(int axis) {
        double[] picked = new double[coefficients.length / 4];
        Arrays.setAll(picked, i -> coefficients[4 * i + axis]);
        return new ScalarNet(degreeU, degreeV, picked, error);
    }

    public ScalarNet weight() {
        return rational ? coordinate(3) : ScalarNet.constant(1);
    }

    /** A box of the frame around the control points, and so around the patch. */
    public double[] box() {
        return Boxes.ofPoints(points(), pointError() + 2 * Rounding.UNIT);
    }

    /** About how long the patch is along an axis: the chords of its two borders, added up. */
    public double length(int axis) {
        int along = degree(axis) * stride(axis);
        int across = degree(1 - axis) * stride(1 - axis);
        return chord(0, along) + chord(across, across + along);
    }

    private double chord(int from, int to) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += Math.abs(
                    coefficients[to + i] / coefficients[to + 3] - coefficients[from + i] / coefficients[from + 3]);
        }
        return sum;
    }

    /** The two halves along an axis, by de Casteljau's algorithm. */
    public Net[] halves(int axis) {
        int degree = degree(axis);
        int stride = stride(axis);
        double[] lower = new double[coefficients.length];
        double[] upper = coefficients.clone();
        for (int row = 0; row <= degree(1 - axis); row++) {
            int first = row * stride(1 - axis);
            for (int level = 0; level <= degree; level++) {
                copy(upper, first, lower, first + level * stride);
                for (int i = 0, at = first; i < degree - level; i++, at += stride) {
                    upper[at] = 0.5 * (upper[at] + upper[at + stride]);
                    upper[at + 1] = 0.5 * (upper[at + 1] + upper[at + stride + 1]);
                    upper[at + 2] = 0.5 * (upper[at + 2] + upper[at + stride + 2]);
                    upper[at + 3] = 0.5 * (upper[at + 3] + upper[at + stride + 3]);
                }
            }
        }
        double grown = error + degree * Rounding.UNIT;
        return new Net[] {
            new Net(degreeU, degreeV, lower, grown, rational), new Net(degreeU, degreeV, upper, grown, rational)
        };
    }

    private static void copy(double[] from, int at, double[] to, int toAt) {
        to[toAt] = from[at];
        to[toAt + 1] = from[at + 1];
        to[toAt + 2] = from[at + 2];
        to[toAt + 3] = from[at + 3];
    }

    /** Moves the point at one index a share of the way to the point at another. Equal weights stay exact. */
    static void blend(double[] c, int at, int toward, double share) {
        c[at] += share * (c[toward] - c[at]);
        c[at + 1] += share * (c[toward + 1] - c[at + 1]);
        c[at + 2] += share * (c[toward + 2] - c[at + 2]);
        c[at + 3] += share * (c[toward + 3] - c[at + 3]);
    }
}
