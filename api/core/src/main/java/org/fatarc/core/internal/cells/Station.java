package org.fatarc.core.internal.cells;

/** One point of the true curve, known to lie within a radius of a point of the frame. */
final class Station {
    final double[] point;
    final double radius;

    Station(double[] point, double radius) {
        this.point = point;
        this.radius = radius;
    }
}
