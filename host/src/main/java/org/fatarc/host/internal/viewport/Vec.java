package org.fatarc.host.internal.viewport;

import org.fatarc.core.Point;

/** A point or a direction in space. */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);
    static final Vec X = new Vec(1, 0, 0);
    static final Vec Y = new Vec(0, 1, 0);
    static final Vec Z = new Vec(0, 0, 1);

    /** A point of fewer dimensions lies in z = 0; one of more is seen along the others. */
    static Vec of(Point point) {
        int n = point.dimension();
        return new Vec(point.x(), n > 1 ? point.y() : 0, n > 2 ? point.z() : 0);
    }

    static Vec at(double[] xyz, int vertex) {
        return new Vec(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    Point toPoint() {
        return Point.of(x, y, z);
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vec plus(Vec other) {
        return plus(1, other);
    }

    Vec plus(double factor, Vec other) {
        return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vec minus(Vec other) {
        return plus(-1, other);
    }

    Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    Vec towards(Vec other, double share) {
        return plus(share, other.minus(this));
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distanceTo(Vec other) {
        return minus(other).length();
    }

    /** How far from a to b the segment's nearest point lies, from 0 to 1. */
    double shareAlong(Vec a, Vec b) {
        Vec way = b.minus(a);
        double squared = way.dot(way);
        return squared == 0 ? 0 : Math.max(0, Math.min(1, minus(a).dot(way) / squared));
    }

    double distanceTo(Vec a, Vec b) {
        return minus(a).distanceTo(b.minus(a).times(shareAlong(a, b)));
    }

    /** The largest coordinate, regardless of sign. */
    double magnitude() {
        return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    }

    /** Zero has no direction, and stays zero. */
    Vec unit() {
        double magnitude = magnitude();
        if (magnitude == 0) {
            return this;
        }
        Vec scaled = times(1 / magnitude);
        return scaled.times(1 / scaled.length());
    }

    /** Some unit vector at right angles. */
    Vec perpendicular() {
        return cross(Math.abs(x) < Math.abs(z) ? X : Z).unit();
    }
}
