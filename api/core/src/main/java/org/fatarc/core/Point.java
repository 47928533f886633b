package org.fatarc.core;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A point of model space or of a parameter domain, in any dimension. Equality is exact. */
public final class Point {
    private final double[] coordinates;

    private Point(double[] coordinates) {
        this.coordinates = coordinates;
    }

    public static Point of(double x, double y) {
        return new Point(new double[] {x, y});
    }

    public static Point of(double x, double y, double z) {
        return new Point(new double[] {x, y, z});
    }

    public static Point of(double... coordinates) {
        return new Point(coordinates.clone());
    }

    public int dimension() {
        return coordinates.length;
    }

    /** The coordinate on an axis, counted from 0. */
    public double get(int axis) {
        return coordinates[axis];
    }

    public double x() {
        return coordinates[0];
    }

    public double y() {
        return coordinates[1];
    }

    public double z() {
        return coordinates[2];
    }

    public double[] toArray() {
        return coordinates.clone();
    }

    public double distanceTo(Point other) {
        double sum = 0;
        for (int axis = 0; axis < coordinates.length; axis++) {
            double difference = coordinates[axis] - other.coordinates[axis];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && Arrays.equals(coordinates, point.coordinates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coordinates);
    }

    @Override
    public String toString() {
        return Arrays.stream(coordinates).mapToObj(Double::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
