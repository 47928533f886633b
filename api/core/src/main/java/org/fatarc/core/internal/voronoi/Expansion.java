package org.fatarc.core.internal.voronoi;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trace.Majorant;

/** A distance, or a combination of distances, about a point of the frame. Every bound includes rounding. For one thread. */
interface Expansion {
    double value();

    double slope(int axis);

    /** How far the function can be from the plane of {@link #value} and {@link #slope}, for offsets up to two sizes. */
    double remainder(double rx, double ry);

    /** How far a derivative can be from {@link #slope} there. */
    double slopeSwing(int axis, double rx, double ry);

    /** This less a multiple of another of the same metric, about the same point. */
    Expansion minus(double factor, Expansion other);

    /** Writes the value and the two derivatives at an offset. */
    void evaluate(double x, double y, double[] out);

    /** Writes bounds for offsets up to two sizes. The noise covers what {@link #evaluate} has written so far. */
    void majorise(double rx, double ry, Majorant out);

    /** How far the function can be from {@link #value}. */
    default double swing(double rx, double ry) {
        return (Math.abs(slope(0)) * rx + Math.abs(slope(1)) * ry + remainder(rx, ry)) * Rounding.UP;
    }

    /** The sum of the sizes of the two slopes. */
    default double steepness() {
        return Math.abs(slope(0)) + Math.abs(slope(1));
    }
}
