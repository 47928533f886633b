package org.fatarc.core.internal.patch;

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
        return rational ? Piece.projected(coefficients) : coefficients;
    }

    public double pointError() {
        return Slab.pointError(this);
    }

    /** The distance in the array between neighbours along an axis. */
    int stride(int axis) {
        return axis == 0 ? 4 : 4 * (degreeU + 1);
    }

    /** The two halves along an axis, by de Casteljau's algorithm. */
    Net[] halves(int axis) {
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
