package org.fatarc.core.internal.numeric;

/** Binomial coefficients: exact up to row 56, and rounded once beyond. */
public final class Binomials {
    public static final int MAX_ROW = 108;

    private static final double[][] PASCAL = new double[MAX_ROW + 1][];

    static {
        // Each entry is kept whole, as a multiple of 2^53 and a rest, until it is rounded.
        long[] high = new long[MAX_ROW + 1];
        long[] low = new long[MAX_ROW + 1];
        low[0] = 1;
        for (int n = 0; n <= MAX_ROW; n++) {
            PASCAL[n] = new double[n + 1];
            PASCAL[n][0] = 1;
            for (int k = n; k > 0; k--) {
                long sum = low[k] + low[k - 1];
                high[k] += high[k - 1] + (sum >> 53);
                low[k] = sum & ((1L << 53) - 1);
                PASCAL[n][k] = 0x1p53 * (double) high[k] + (double) low[k];
            }
        }
    }

    private Binomials() {}

    public static double of(int n, int k) {
        return PASCAL[n][k];
    }
}
