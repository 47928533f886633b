package org.fatarc.core.internal.bound;

/** The spot under an edge's point, with the edge's parameter there. */
record Foot(double t, Spot spot) {
    double get(int axis) {
        return spot.get(axis);
    }
}
