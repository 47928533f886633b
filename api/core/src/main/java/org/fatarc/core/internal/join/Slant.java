package org.fatarc.core.internal.join;

/** A direction to sort points along. It slants, since designed parts line up with the axes. */
public final class Slant {
    private Slant() {}

    /** It rises with every coordinate, and changes by no more than the distance. */
    static double of(double[] point) {
        return along(point, 0, 1);
    }

    /** The least (side 0) or greatest (side 1) value on a box. */
    public static double ofBox(double[] box, int side) {
        return along(box, side, 2);
    }

    private static double along(double[] coordinates, int first, int stride) {
        double sum = 0;
        double weight = 0.5;
        for (int at = first; at < coordinates.length; at += stride) {
            sum += weight * coordinates[at];
            weight *= 0.6180339887;
        }
        return sum;
    }
}
