package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.Plane;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/** A plane normal . p = offset in the frame. The normal is exact, with coordinates up to 1. */
final class Level {
    final double[] normal;
    final double normalLength;
    final double offset;
    final double offsetError;

    /** Where normal . p - offset exceeds this, the point is beyond the contact distance. */
    final double margin;

    Level(Plane plane, Precision precision) {
        Frame frame = precision.frame;
        double scale =
                Rounding.unitScale(Math.max(Math.abs(plane.a()), Math.max(Math.abs(plane.b()), Math.abs(plane.c()))));
        normal = new double[] {plane.a() * scale, plane.b() * scale, plane.c() * scale};
        normalLength = Vectors.length(normal) * UP;
        double origin = Vectors.dot(normal, 0, frame.origin(0), frame.origin(1), frame.origin(2));
        // A plane well clear of the frame's cube stays clear of it when brought nearer.
        offset = Math.max(-8, Math.min(8, (plane.d() * scale - origin) * frame.scale()));
        offsetError = UNIT * (6 * normalLength * frame.largestCoordinate() + Math.abs(offset));
        margin = (precision.contact * normalLength + offsetError) * UP;
    }

    /** False only if the box is beyond the contact distance. */
    boolean meets(double[] box) {
        double height = -offset;
        double reach = margin + 64 * UNIT;
        for (int axis = 0; axis < 3; axis++) {
            height += normal[axis] * Boxes.middle(box, axis);
            reach += 0.5 * Math.abs(normal[axis]) * Boxes.width(box, axis);
        }
        return !(Math.abs(height) > reach * UP);
    }
}
