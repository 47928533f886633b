package org.fatarc.core.internal.cells;

import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Step;

/** The true curve between two stations that a tube holds, in the tube's direction. */
record Piece(Tube tube, Station start, Station end) {
    double from() {
        return tube.position(start);
    }

    double to() {
        return tube.position(end);
    }

    double[] box() {
        return tube.box(start, end);
    }

    /** The piece as a step. A sliver needs no tube: the curve keeps within 30 degrees of one direction. */
    Step step(double sliver, double slack) {
        double length = Vectors.distance(start.point, end.point);
        double doubt = Math.max(start.radius, end.radius);
        return length <= sliver
                ? Step.straight(start.point, end.point, 0.6 * length + 3 * doubt + slack)
                : tube.step(start, end, slack);
    }

    /** Proves that a station's true point lies between the ends. */
    boolean holds(Station station) {
        double t = tube.position(station);
        double doubt = tube.doubt(station);
        return tube.holds(station) && from() + tube.doubt(start) <= t - doubt && t + doubt <= to() - tube.doubt(end);
    }
}
