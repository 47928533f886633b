package org.fatarc.core.internal.trace;

import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** Which rectangle of which input surface two neighbouring unknowns stand for, and its loops if it is a face. */
public record Placement(
        int input,
        int object,
        Range u,
        Range v,
        @Nullable Chart chart,
        @Nullable Trim trim) {
    /** For unknowns that are not the rectangle's own coordinates. */
    public interface Chart {
        /** The share of the way along an axis of the rectangle. */
        double share(double[] unknowns, int axis);
    }

    public Placement(int input, int object, Range u, Range v) {
        this(input, object, u, v, null, null);
    }

    public Placement through(Chart other) {
        return new Placement(input, object, u, v, other, trim);
    }

    /** The lower (0) or upper (1) half along an axis. */
    public Placement half(int axis, int which) {
        return new Placement(input, object, axis == 0 ? u.half(which) : u, axis == 0 ? v : v.half(which), null, trim);
    }

    /** Where the whole rectangle lies on a trimmed face. Without loops, all is inside. */
    public Trim.Side side() {
        return trim == null ? Trim.Side.INSIDE : trim.side(new double[] {u.start, u.end, v.start, v.end});
    }

    /** The same for the two unknowns of a box from an index on, widened by a share of their widths. */
    public Trim.Side side(double[] box, int at, double widening) {
        if (trim == null || chart != null) {
            return side();
        }
        double[] parameters = new double[4];
        for (int axis = 0; axis < 2; axis++) {
            Range range = axis == 0 ? u : v;
            double width = range.end - range.start;
            double pad = widening * Boxes.width(box, at + axis) * width
                    + 4 * Rounding.UNIT * (Math.abs(range.start) + Math.abs(range.end));
            parameters[2 * axis] = range.start + box[2 * (at + axis)] * width - pad;
            parameters[2 * axis + 1] = range.start + box[2 * (at + axis) + 1] * width + pad;
        }
        return trim.side(parameters);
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
