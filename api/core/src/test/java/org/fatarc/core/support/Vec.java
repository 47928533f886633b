package org.fatarc.core.support;

import java.util.random.RandomGenerator;
import org.fatarc.core.Point;

/** A vector of space. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);
    public static final Vec X = new Vec(1, 0, 0);
    public static final Vec Y = new Vec(0, 1, 0);
    public static final Vec Z = new Vec(0, 0, 1);

    public static Vec of(Point point) {
        return new Vec(point.x(), point.y(), point.z());
    }

    static Vec direction(RandomGenerator random) {
        return new Vec(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    static Vec onGlobe(double longitude, double latitude) {
        double radius = StrictMath.cos(latitude);
        return new Vec(
                radius * StrictMath.cos(longitude), radius * StrictMath.sin(longitude), StrictMath.sin(latitude));
    }

    public Point point() {
        return Point.of(x, y, z);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec unit() {
        return times(1 / length());
    }

    Vec perpendicular() {
        return cross(Math.abs(x) < 0.7 * length() ? X : Y).unit();
    }
}
