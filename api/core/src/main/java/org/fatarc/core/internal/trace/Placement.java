package org.fatarc.core.internal.trace;

import org.fatarc.core.Point;

/** Which rectangle of which input surface two neighbouring unknowns stand for. */
public record Placement(int input, int object, Range u, Range v) {
    /** One knot span. */
    public record Range(double start, double end) {
        double at(double share) {
            return share >= 1 ? end : share <= 0 ? start : Math.min(end, start + share * (end - start));
        }

        boolean continuesInto(double share, Range next, double nextShare) {
            double width = Math.min(end - start, next.end - next.start);
            return Math.abs(at(share) - next.at(nextShare)) <= 0x1p-20 * width;
        }
    }

    /** The surface's own parameters for the two unknowns from an index on. */
    public Point parameters(double[] unknowns, int at) {
        return Point.of(u.at(unknowns[at]), v.at(unknowns[at + 1]));
    }

    /** Whether the parameters run on into another placement: not so at a seam, a pole or another object. */
    public boolean continuesInto(double[] unknowns, Placement next, double[] nextUnknowns, int at) {
        return object == next.object
                && u.continuesInto(unknowns[at], next.u, nextUnknowns[at])
                && v.continuesInto(unknowns[at + 1], next.v, nextUnknowns[at + 1]);
    }
}
