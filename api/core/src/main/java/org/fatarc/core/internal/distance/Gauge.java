package org.fatarc.core.internal.distance;

/** A simple shape that hugs one part, and from which the distance of others can be bounded. */
interface Gauge {
    /** A lower bound on the distance from the gauge's part to another. It is sharpest near the distance expected. */
    double separation(Smooth other, double expected);
}
