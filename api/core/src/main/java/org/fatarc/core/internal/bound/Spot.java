package org.fatarc.core.internal.bound;

import org.fatarc.core.internal.numeric.Vectors;

/** A place in a {@link Chart}, with the surface's point and its two derivatives there. */
final class Spot {
    private final double u;
    private final double v;
    private final double[] jet;

    Spot(double u, double v, double[] jet) {
        this.u = u;
        this.v = v;
        this.jet = jet;
    }

    double get(int axis) {
        return axis == 0 ? u : v;
    }

    double[] point() {
        return Vectors.at(jet, 0);
    }

    double[] slope(int axis) {
        return Vectors.at(jet, 3 + 3 * axis);
    }

    double speed(int axis) {
        return Vectors.length(jet[3 + 3 * axis], jet[4 + 3 * axis], jet[5 + 3 * axis]);
    }

    double distanceTo(double[] point) {
        return Vectors.length(jet[0] - point[0], jet[1] - point[1], jet[2] - point[2]);
    }

    double distanceTo(Spot other) {
        return distanceTo(other.jet);
    }

    /** The same point under other parameters, as a period further on. */
    Spot renamed(double otherU, double otherV) {
        return new Spot(otherU, otherV, jet);
    }
}
