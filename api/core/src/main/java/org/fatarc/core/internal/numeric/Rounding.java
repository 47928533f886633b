package org.fatarc.core.internal.numeric;

/** The constants of every rounding bound. See "Rounding" in docs/guarantee.md. */
public final class Rounding {
    /** The relative error of one operation, enlarged to cover the second-order terms of a million in a row. */
    public static final double UNIT = 0x1.00001p-53;

    /** Makes an upper bound of a value that was computed from upper bounds without cancellation. */
    public static final double UP = 1 + 0x1p-30;

    /** An upper bound on the length of a space vector whose coordinates are at most 1. */
    public static final double ROOT_3 = 1.7321;

    private Rounding() {}

    /** A small power by repeated multiplication, so that it is the same on every machine. */
    public static double power(double base, int exponent) {
        double product = 1;
        for (int i = 0; i < exponent; i++) {
            product *= base;
        }
        return product;
    }

    /** The power of two that takes a positive number into (1/2, 1]. Multiplying by it is exact. */
    public static double unitScale(double magnitude) {
        return Math.scalb(1.0, -Math.getExponent(Math.nextDown(magnitude)) - 1);
    }
}
