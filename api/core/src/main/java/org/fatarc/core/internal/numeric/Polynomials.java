package org.fatarc.core.internal.numeric;

/**
 * Polynomials of one variable on [-1, 1] in power form, of degree 8 at most. Each is a run of {@code degree + 1}
 * coefficients in a flat array, the constant first.
 */
public final class Polynomials {
    public static final int MAX_DEGREE = 8;

    /** Times the sum of the coefficients' sizes, this bounds the error of {@link #value} and {@link #restrict}. */
    public static final double ROUNDING = 64 * Rounding.UNIT;

    private Polynomials() {}

    public static double value(double[] c, int at, int degree, double t) {
        double sum = c[at + degree];
        for (int k = degree - 1; k >= 0; k--) {
            sum = sum * t + c[at + k];
        }
        return sum;
    }

    public static double slope(double[] c, int at, int degree, double t) {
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

    /** Writes the polynomial that runs over [from, to] as its argument runs over [-1, 1]. */
    public static void restrict(double[] c, int at, int degree, double from, double to, double[] out, int outAt) {
        double middle = 0.5 * (from + to);
        double half = 0.5 * (to - from);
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
}
