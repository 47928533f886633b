package org.fatarc.bench.soak;

import org.fatarc.core.Point;

/** The oracle's coordinates, in which a model is about 1 across. The unit is a power of two, so it rounds nothing. */
record Chart(Point origin, double unit) {
    double[] local(Point point) {
        return Vectors.scaled(1 / unit, Vectors.minus(point.toArray(), origin.toArray()));
    }
}
