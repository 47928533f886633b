package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import org.fatarc.core.Plane;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/** A plane normal . p = offset in the frame. The normal is exact, with coordinates up to 1. */
public final class Level {
    public final double[] normal;
    public final double normalLength;
    public final double offset;
    public final double offsetError;

    public Level(Plane plane, Frame frame) {
        double scale =
                Rounding.unitScale(Math.max(Math.abs(plane.a()), Math.max(Math.abs(plane.b()), Math.abs(plane.c()))));
        normal = new double[] {plane.a() * scale, plane.b() * scale, plane.c() * scale};
        normalLength = Vectors.length(normal) * UP;
        BigDecimal height = new BigDecimal(plane.d()).multiply(new BigDecimal(scale));
        for (int axis = 0; axis < 3; axis++) {
            height = height.subtract(new BigDecimal(normal[axis]).multiply(new BigDecimal(frame.origin(axis))));
        }
        // A plane well clear of the frame's cube stays clear of it when brought nearer.
        offset = Math.max(
                -8, Math.min(8, height.multiply(new BigDecimal(frame.scale())).doubleValue()));
        offsetError = 2 * UNIT * (1 + Math.abs(offset));
    }

    /** Where normal . p - offset exceeds this, the point is more than a distance from the plane. */
    public double margin(double distance) {
        return (distance * normalLength + offsetError) * UP;
    }

    /** False only if the box is more than a distance away. */
    public boolean meets(double[] box, double distance) {
        double height = -offset;
        double reach = margin(distance) + 64 * UNIT;
        for (int axis = 0; axis < 3; axis++) {
            height += normal[axis] * Boxes.middle(box, axis);
            reach += 0.5 * Math.abs(normal[axis]) * Boxes.width(box, axis);
        }
        return !(Math.abs(height) > reach * UP);
    }
}
