package org.fatarc.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Validated homogeneous control points (wx, wy, wz, w) with positive weights, shared by curves and surfaces. */
final class ControlPoints {
    static final double MAX_MAGNITUDE = 1e100;

    private final double[] values;
    private final boolean rational;

    private ControlPoints(double[] values) {
        this.values = values;
        boolean weighted = false;
        for (int i = 0; i < values.length; i += 4) {
            check(i);
            weighted |= values[i + 3] != 1;
        }
        this.rational = weighted;
    }

    static ControlPoints cartesian(double[] xyz, long count) {
        checkCount(xyz, 3, count);
        double[] values = new double[xyz.length / 3 * 4];
        Arrays.setAll(values, i -> i % 4 == 3 ? 1 : xyz[i / 4 * 3 + i % 4]);
        return new ControlPoints(values);
    }

    static ControlPoints homogeneous(double[] xyzw, long count) {
        checkCount(xyzw, 4, count);
        double sign = xyzw[3] < 0 ? -1 : 1;
        double[] values = new double[xyzw.length];
        Arrays.setAll(values, i -> sign * xyzw[i]);
        return new ControlPoints(values);
    }

    private static void checkCount(double[] numbers, int each, long count) {
        if (numbers.length != each * count) {
            throw new InvalidInputException("the knots call for " + count + " control points of " + each
                    + " numbers, but there are " + numbers.length + " numbers");
        }
    }

    private void check(int at) {
        double weight = values[at + 3];
        if (weight <= 0) {
            throw faultAt(at, weight == 0 ? "has weight zero" : "has a weight of the opposite sign to the first");
        }
        if (!(weight >= 1 / MAX_MAGNITUDE && weight <= MAX_MAGNITUDE)) {
            throw faultAt(at, "has a weight outside the limit of 1e-100 to 1e100");
        }
        for (int axis = 0; axis < 3; axis++) {
            if (!(Math.abs(values[at + axis]) <= MAX_MAGNITUDE * weight)) {
                throw faultAt(at, "has a coordinate that is not a number within the limit of 1e100");
            }
        }
    }

    private static InvalidInputException faultAt(int at, String fault) {
        return new InvalidInputException("control point " + (at / 4 + 1) + " " + fault);
    }

    boolean isRational() {
        return rational;
    }

    double[] toArray() {
        return values.clone();
    }

    ControlPoints transformed(Transform transform) {
        return new ControlPoints(transform.applyInPlace(values.clone(), 4));
    }

    Point point(int index) {
        double weight = weight(index);
        return Point.of(values[4 * index] / weight, values[4 * index + 1] / weight, values[4 * index + 2] / weight);
    }

    double weight(int index) {
        return values[4 * index + 3];
    }

    /** Adds a multiple of one homogeneous point to a sum. */
    void accumulate(int index, double factor, double[] sum) {
        for (int axis = 0; axis < 4; axis++) {
            sum[axis] += factor * values[4 * index + axis];
        }
    }

    static Point project(double[] sum) {
        return Point.of(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
    }

    /** The derivative of the projected point, from a homogeneous point and its derivative. */
    static Point projectSlope(double[] sum, double[] slope) {
        double rate = slope[3] / sum[3];
        return Point.of(
                (slope[0] - rate * sum[0]) / sum[3],
                (slope[1] - rate * sum[1]) / sum[3],
                (slope[2] - rate * sum[2]) / sum[3]);
    }

    Box hull() {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < values.length; i += 4) {
                double coordinate = values[i + axis] / values[i + 3];
                least = coordinate < least ? coordinate : least;
                most = coordinate > most ? coordinate : most;
            }
            low[axis] = rational ? Math.nextDown(least) : least;
            high[axis] = rational ? Math.nextUp(most) : most;
        }
        return new Box(Point.of(low), Point.of(high));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ControlPoints points && Arrays.equals(values, points.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
