package org.fatarc.formats.internal.common;

import org.fatarc.core.Knots;

/** The rising map from a parameter as a file means it to that of the NURBS with the same points. */
public interface Warp {
    Warp NONE = t -> t;

    double at(double t);

    /** From a parameter that grows as the angle does to that of a circular arc that has these knots and turns through the sweep. */
    static Warp ofAngle(Knots arc, double sweep) {
        double start = arc.start();
        int pieces = arc.breakpoints().length - 1;
        double half = (arc.end() - start) / pieces / 2;
        double quarter = sweep / pieces / 4;
        return angle -> {
            double piece = Math.max(0, Math.min(pieces - 1, Math.floor((angle - start) / (2 * half))));
            double middle = start + (2 * piece + 1) * half;
            // A rational quadratic arc is linear in the tangent of half the angle from its middle.
            return Math.abs(angle - middle) >= half
                    ? angle
                    : middle + half * StrictMath.tan(quarter * (angle - middle) / half) / StrictMath.tan(quarter);
        };
    }

    /** This map, after a stretch of one range onto another. */
    default Warp after(Range from, Range onto) {
        return t -> at(onto.from() + (t - from.from()) / (from.to() - from.from()) * (onto.to() - onto.from()));
    }
}
