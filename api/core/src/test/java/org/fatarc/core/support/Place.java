package org.fatarc.core.support;

import org.fatarc.core.Box;
import org.fatarc.core.Point;

/** A point of space in double-double. */
public record Place(DoubleDouble x, DoubleDouble y, DoubleDouble z) {
    public static Place of(Point point) {
        return new Place(DoubleDouble.of(point.x()), DoubleDouble.of(point.y()), DoubleDouble.of(point.z()));
    }

    Place plus(Vec offset) {
        return new Place(x.plus(offset.x()), y.plus(offset.y()), z.plus(offset.z()));
    }

    /** The difference, rounded only after the cancellation. */
    Vec minus(Place other) {
        return new Vec(
                x.minus(other.x).high(),
                y.minus(other.y).high(),
                z.minus(other.z).high());
    }

    Vec rounded() {
        return new Vec(x.high(), y.high(), z.high());
    }

    public double distanceTo(Point point) {
        return minus(of(point)).length();
    }

    double distanceTo(Box box) {
        Vec below = of(box.min()).minus(this);
        Vec above = minus(of(box.max()));
        return new Vec(excess(below.x(), above.x()), excess(below.y(), above.y()), excess(below.z(), above.z()))
                .length();
    }

    private static double excess(double below, double above) {
        return Math.max(0, Math.max(below, above));
    }

    @Override
    public String toString() {
        return rounded().point().toString();
    }
}
