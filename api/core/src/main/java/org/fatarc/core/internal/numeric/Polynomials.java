package org.fatarc.core.internal.numeric;

/**
 * Polynomials of one variable on [-1, 1] in power form, of degree 8 at most. Each is a run of {@code degree + 1}
 * coefficients in a flat array, the constant first. Most have the full degree, for which the loops are written out.
 */
public final class Polynomials {
    public static final int MAX_DEGREE = 8;

    /** Times the sum of the coefficients' sizes, this bounds the error of every method here. */
    public static final double ROUNDING = 64 * Rounding.UNIT;

    private Polynomials() {}

    public static double value(double[] c, int at, int degree, double t) {
        if (degree == MAX_DEGREE) {
            double square = t * t;
            double even = c[at + 2] + square * (c[at + 4] + square * (c[at + 6] + square * c[at + 8]));
            double odd = c[at + 1] + square * (c[at + 3] + square * (c[at + 5] + square * c[at + 7]));
            return c[at] + (t * odd + square * even);
        }
        double sum = c[at + degree];
        for (int k = degree - 1; k >= 0; k--) {
            sum = sum * t + c[at + k];
        }
        return sum;
    }

    public static double slope(double[] c, int at, int degree, double t) {
        if (degree == MAX_DEGREE) {
            double square = t * t;
            double even = 2 * c[at + 2] + square * (4 * c[at + 4] + square * (6 * c[at + 6] + square * 8 * c[at + 8]));
            double odd = c[at + 1] + square * (3 * c[at + 3] + square * (5 * c[at + 5] + square * 7 * c[at + 7]));
            return odd + t * even;
        }
        double sum = degree * c[at + degree];
        for (int k = degree - 1; k >= 1; k--) {
            sum = sum * t + k * c[at + k];
        }
        return sum;
    }

    /** A bound on the size at any complex argument within the radius. */
    public static double majorant(double[] c, int at, int degree, double radius) {
        double sum = 0;
        for (int k = degree; k >= 0; k--) {
            sum = sum * radius + Math.abs(c[at + k]);
        }
        return sum;
    }

    /** A bound on the distance of the value from the constant term. */
    public static double swing(double[] c, int at, int degree) {
        return majorant(c, at + 1, degree - 1, 1);
    }

    /** A bound on the distance of the slope from the linear coefficient. */
    public static double slopeSwing(double[] c, int at, int degree) {
        double sum = 0;
        for (int k = 2; k <= degree; k++) {
            sum += k * Math.abs(c[at + k]);
        }
        return sum;
    }

    /** A bound on the size of the second derivative. */
    public static double bend(double[] c, int at, int degree) {
        double sum = 0;
        for (int k = 2; k <= degree; k++) {
            sum += k * (k - 1) * Math.abs(c[at + k]);
        }
        return sum;
    }

    /** The largest Bernstein coefficient in size: slower than {@link #swing}, but exact where they are monotone. */
    public static double largest(double[] c, int at, int degree) {
        double[] b = new double[degree + 1];
        b[0] = c[at + degree];
        for (int n = 1; n <= degree; n++) {
            // Horner's rule, with the product by t taken in the Bernstein basis of [-1, 1].
            for (int i = n; i >= 0; i--) {
                b[i] = (i * b[Math.max(0, i - 1)] - (n - i) * b[i]) / n + c[at + degree - n];
            }
        }
        double most = 0;
        for (double coefficient : b) {
            most = Math.max(most, Math.abs(coefficient));
        }
        return most;
    }

    /** Writes the polynomial that runs over [from, to] as its argument runs over [-1, 1]. */
    public static void restrict(double[] c, int at, int degree, double from, double to, double[] out, int outAt) {
        double middle = 0.5 * (from + to);
        double half = 0.5 * (to - from);
        if (degree == MAX_DEGREE) {
            restrictFull(c, at, middle, half, out, outAt);
            return;
        }
        System.arraycopy(c, at, out, outAt, degree + 1);
        double scale = 1;
        for (int k = 0; k <= degree; k++) {
            double carried = out[outAt + degree];
            for (int i = degree - 1; i >= k; i--) {
                carried = carried * middle + out[outAt + i];
                out[outAt + i] = carried;
            }
            out[outAt + k] *= scale;
            scale *= half;
        }
    }

    /** Horner's rule for the value and all derivatives at once. */
    private static void restrictFull(double[] c, int at, double middle, double half, double[] out, int outAt) {
        double d0 = 0, d1 = 0, d2 = 0, d3 = 0, d4 = 0, d5 = 0, d6 = 0, d7 = 0, d8 = 0;
        for (int k = MAX_DEGREE; k >= 0; k--) {
            d8 = d7 * half;
            d7 = d7 * middle + d6 * half;
            d6 = d6 * middle + d5 * half;
            d5 = d5 * middle + d4 * half;
            d4 = d4 * middle + d3 * half;
            d3 = d3 * middle + d2 * half;
            d2 = d2 * middle + d1 * half;
            d1 = d1 * middle + d0 * half;
            d0 = d0 * middle + c[at + k];
        }
        out[outAt] = d0;
        out[outAt + 1] = d1;
        out[outAt + 2] = d2;
        out[outAt + 3] = d3;
        out[outAt + 4] = d4;
        out[outAt + 5] = d5;
        out[outAt + 6] = d6;
        out[outAt + 7] = d7;
        out[outAt + 8] = d8;
    }
}
