package org.fatarc.core.internal.self;

import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** Knows a crease whose two sides have different control points, as at a T-junction, once it has been traced. */
final class Seams {
    private Seams() {}

    /** Whether the whole edge lies on an outer border of both surfaces. */
    static boolean isSeam(Edge edge, Tile a, Tile b, Precision precision) {
        return isOnOuterBorder(edge, a, 0, precision) && isOnOuterBorder(edge, b, 2, precision);
    }

    private static boolean isOnOuterBorder(Edge edge, Tile tile, int firstUnknown, Precision precision) {
        for (int border = 0; border < 4; border++) {
            int unknown = firstUnknown + border / 2;
            int level = border % 2;
            if (tile.isOuter(border)
                    && edge.segments().stream().allMatch(segment -> stray(segment, unknown, level) <= precision.snap)) {
                return true;
            }
        }
        return false;
    }

    /** How far, in space, the true points may be from where an unknown has a value. */
    private static double stray(Segment segment, int unknown, double level) {
        Step step = segment.step();
        double[] part = new double[step.degree() + 1];
        step.restrict(unknown, segment.from(), segment.to(), part, 0);
        double offset = Math.abs(part[0] - level) + Polynomials.swing(part, 0, step.degree()) + step.radius(unknown);
        return offset * step.speed(unknown);
    }
}
