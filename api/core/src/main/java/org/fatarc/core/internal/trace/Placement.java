package org.fatarc.core.internal.trace;

import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/** Which rectangle of which input surface two neighbouring unknowns stand for. */
public record Placement(
        int input, int object, Range u, Range v, @Nullable Chart chart) {
    /** For unknowns that are not the rectangle's own coordinates. */
    public interface Chart {
        /** The share of the way along an axis of the rectangle. */
        double share(double[] unknowns, int axis);
    }

    public Placement(int input, int object, Range u, Range v) {
        this(input, object, u, v, null);
    }

    public Placement through(Chart other) {
        return new Placement(input, object, u, v, other);
    }

    /** The lower (0) or upper (1) half along an axis. */
    public Placement half(int axis, int which) {
        return new Placement(input, object, axis == 0 ? u.half(which) : u, axis == 0 ? v : v.half(which));
    }

    private double share(double[] unknowns, int at, int axis) {
        return chart == null ? unknowns[at + axis] : chart.share(unknowns, axis);
    }

    /** One knot span. */
    public record Range(double start, double end) {
        double at(double share) {
            return share >= 1 ? end : share <= 0 ? start : Math.min(end, start + share * (end - start));
        }

        Range half(int which) {
            return which == 0 ? new Range(start, at(0.5)) : new Range(at(0.5), end);
        }

        boolean continuesInto(double share, Range next, double nextShare) {
            double width = Math.min(end - start, next.end - next.start);
            return Math.abs(at(share) - next.at(nextShare)) <= 0x1p-20 * width;
        }
    }

    /** The surface's own parameters for the two unknowns from an index on. */
    public Point parameters(double[] unknowns, int at) {
        return Point.of(u.at(share(unknowns, at, 0)), v.at(share(unknowns, at, 1)));
    }

    /** Whether the parameters run on into another placement: not so at a seam, a pole or another object. */
    public boolean continuesInto(double[] unknowns, Placement next, double[] nextUnknowns, int at) {
        return object == next.object
                && u.continuesInto(share(unknowns, at, 0), next.u, next.share(nextUnknowns, at, 0))
                && v.continuesInto(share(unknowns, at, 1), next.v, next.share(nextUnknowns, at, 1));
    }
}
