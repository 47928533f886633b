package org.fatarc.core.internal.numeric;

import java.math.BigDecimal;
import org.fatarc.core.Box;
import org.fatarc.core.Point;

/** The kernel's coordinates: centred on the model, and scaled by a power of two so that it fits in [-1, 1]. */
public final class Frame {
    private final double[] origin;
    private final double scale;
    private final double largestCoordinate;

    public Frame(Box model) {
        origin = new double[model.min().dimension()];
        double reach = 0;
        double largest = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            double low = model.min().get(axis);
            double high = model.max().get(axis);
            origin[axis] = 0.5 * (low + high);
            reach = Math.max(reach, Math.max(high - origin[axis], origin[axis] - low));
            largest = Math.max(largest, Math.max(-low, high));
        }
        // A model that is one point still needs a unit.
        largestCoordinate = largest > 0 ? Math.max(largest, 1e-150) : 1;
        scale = Rounding.unitScale(Math.max(reach, 0x1p-60 * largestCoordinate) * Rounding.UP);
    }

    public int dimension() {
        return origin.length;
    }

    public double origin(int axis) {
        return origin[axis];
    }

    /** Frame units in one model unit. */
    public double scale() {
        return scale;
    }

    /** The model's largest coordinate, in frame units. */
    public double largestCoordinate() {
        return largestCoordinate * scale;
    }

    /** A bound, in frame units, on how far {@link #toModel} moves a point of the model by rounding. */
    public double rounding() {
        return Math.sqrt(origin.length) * Rounding.UNIT * (largestCoordinate() + 1);
    }

    /** An exact coordinate in the frame, rounded once. One well clear of the frame's cube is brought nearer. */
    public double place(int axis, BigDecimal coordinate) {
        double offset = coordinate.subtract(new BigDecimal(origin[axis])).doubleValue();
        return Math.max(-2, Math.min(2, offset * scale));
    }

    public double[] fromModel(Point point) {
        double[] coordinates = point.toArray();
        for (int axis = 0; axis < coordinates.length; axis++) {
            coordinates[axis] = (coordinates[axis] - origin[axis]) * scale;
        }
        return coordinates;
    }

    public Point toModel(double[] point) {
        if (point.length == 3) {
            return Point.of(toModel(0, point[0]), toModel(1, point[1]), toModel(2, point[2]));
        }
        double[] model = new double[point.length];
        for (int axis = 0; axis < model.length; axis++) {
            model[axis] = toModel(axis, point[axis]);
        }
        return Point.of(model);
    }

    private double toModel(int axis, double coordinate) {
        return origin[axis] + coordinate / scale;
    }

    /** A box of model space that holds one of the frame. */
    public Box enclose(double[] box) {
        double[] low = new double[origin.length];
        double[] high = new double[origin.length];
        for (int axis = 0; axis < origin.length; axis++) {
            low[axis] = Math.nextDown(toModel(axis, box[2 * axis]));
            high[axis] = Math.nextUp(toModel(axis, box[2 * axis + 1]));
        }
        return new Box(Point.of(low), Point.of(high));
    }
}
