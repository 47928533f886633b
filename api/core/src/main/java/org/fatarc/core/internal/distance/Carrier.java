package org.fatarc.core.internal.distance;

import org.jspecify.annotations.Nullable;

/** A whole patch or implicit surface, whose points are named by a few unknowns. */
interface Carrier {
    /** The least and the greatest value of each unknown in turn. Not to be changed. */
    double[] limits();

    Motion motionAt(double[] unknowns);

    /** The unknowns from which to seek the point nearest to a target. */
    default double[] aimedAt(double[] unknowns, double[] target) {
        return unknowns;
    }

    /** A true point near these unknowns, which are within their limits; or null if none is proven. */
    @Nullable
    Spot spotAt(double[] unknowns);
}
