package org.fatarc.core.internal.numeric;

/** Binomial coefficients, exact as doubles. */
public final class Binomials {
    public static final int MAX_ROW = 56;

    private static final double[][] PASCAL = new double[MAX_ROW + 1][];

    static {
        for (int n = 0; n <= MAX_ROW; n++) {
            PASCAL[n] = new double[n + 1];
            for (int k = 0; k <= n; k++) {
                PASCAL[n][k] = k == 0 || k == n ? 1 : PASCAL[n - 1][k - 1] + PASCAL[n - 1][k];
            }
        }
    }

    private Binomials() {}

    public static double of(int n, int k) {
        return PASCAL[n][k];
    }
}
