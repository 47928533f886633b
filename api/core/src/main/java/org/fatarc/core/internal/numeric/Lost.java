package org.fatarc.core.internal.numeric;

/** Exactly what rounding took from one operation: the low half of double-double arithmetic. */
public final class Lost {
    private Lost() {}

    public static double inSum(double a, double b, double sum) {
        double seen = sum - a;
        return (a - (sum - seen)) + (b - seen);
    }

    /** By Dekker's splitting: not every processor has a fused multiply. */
    public static double inProduct(double a, double b, double product) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
    }

    private static double upperHalf(double value) {
        double spread = (0x1p27 + 1) * value;
        return spread - (spread - value);
    }
}
