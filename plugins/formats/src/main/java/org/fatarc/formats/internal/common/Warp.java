package org.fatarc.formats.internal.common;

import org.fatarc.core.Knots;

/** The rising map from a parameter as a file means it to that of the NURBS with the same points. */
public interface Warp {
    Warp NONE = t -> t;

    double at(double t);

    /** From an angle to the parameter of a circular arc that has these knots and equals the angle at them. */
    static Warp ofAngle(Knots arc) {
        double start = arc.start();
        int pieces = arc.breakpoints().length - 1;
        double half = (arc.end() - start) / pieces / 2;
        return angle -> {
            double piece = Math.max(0, Math.min(pieces - 1, Math.floor((angle - start) / (2 * half))));
            double middle = start + (2 * piece + 1) * half;
            // A rational quadratic arc is linear in the tangent of half the angle from its middle.
            return Math.abs(angle - middle) >= half
                    ? angle
                    : middle + half * StrictMath.tan((angle - middle) / 2) / StrictMath.tan(half / 2);
        };
    }

    /** This map, after a stretch of one range onto another. */
    default Warp after(Range from, Range onto) {
        return t -> at(onto.from() + (t - from.from()) / (from.to() - from.from()) * (onto.to() - onto.from()));
    }
}
