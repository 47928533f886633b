package org.fatarc.core.internal.numeric;

/** B-spline basis functions, by the recurrence of Cox and de Boor. */
public final class BSplines {
    private BSplines() {}

    /** The values (row 0) and derivatives (row 1) at t of the degree + 1 functions that live on a span. */
    public static double[][] basis(double[] knots, int degree, int span, double t) {
        double[] value = new double[degree + 1];
        double[] slope = new double[degree + 1];
        value[0] = 1;
        for (int level = 1; level <= degree; level++) {
            double carried = 0;
            double carriedSlope = 0;
            for (int i = 0; i < level; i++) {
                double from = knots[span + 1 + i - level];
                double to = knots[span + 1 + i];
                double share = value[i] / (to - from);
                value[i] = carried + (to - t) * share;
                slope[i] = carriedSlope - level * share;
                carried = (t - from) * share;
                carriedSlope = level * share;
            }
            value[level] = carried;
            slope[level] = carriedSlope;
        }
        return new double[][] {value, slope};
    }
}
