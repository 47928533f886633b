package org.fatarc.core.internal.measure;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Relief;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;

/**
 * The extremes of a spline's coordinates by branch and bound. A Bézier piece reaches its corner points and stays below
 * its highest control point, so only pieces that might beat the best corner so far are halved.
 */
public final class TightBox {
    /** In the frame's units, in which the hull is from a third to two across. */
    static final double SLACK = 5e-10;

    /** A ridge of constant height across the parameter lines takes some 1e5 halvings; this stops worse cases. */
    private static final int MAX_HALVINGS = 2_000_000;

    private TightBox() {}

    public static Box of(NurbsCurve curve) {
        return of(Chords.asSurface(curve));
    }

    public static Box of(NurbsSurface surface) {
        Frame frame = frameOf(surface.hull());
        List<Span> spans = new SpanTree(List.of(surface), 0, frame).spans();
        Job job = Job.builder().threads(1).start();
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double least = -new Climb(axis, -1).summit(spans, job);
            double most = new Climb(axis, 1).summit(spans, job);
            // Rounding may cross the two ends of a flat shape. Adding zero turns -0 into 0.
            low[axis] = Math.min(least, most) + 0.0;
            high[axis] = Math.max(least, most) + 0.0;
        }
        return new Box(frame.toModel(low), frame.toModel(high));
    }

    /** A model near the origin stays there, so that round coordinates come back round. */
    static Frame frameOf(Box hull) {
        double[] low = hull.min().toArray();
        double[] high = hull.max().toArray();
        double size = Vectors.magnitude(Vectors.minus(high, low));
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(low[axis] + high[axis]) <= 2 * size) {
                high[axis] = Math.max(-low[axis], high[axis]);
                low[axis] = -high[axis];
            }
        }
        return new Frame(new Box(Point.of(low), Point.of(high)));
    }

    /** The search for the greatest height, which is a coordinate times a sign. */
    private static final class Climb implements Subdivision.Search<Relief> {
        private final int axis;
        private final int sign;
        private double best = Double.NEGATIVE_INFINITY;
        private int halvings;

        Climb(int axis, int sign) {
            this.axis = axis;
            this.sign = sign;
        }

        /** Starts with the likeliest span, after which few others need cutting out. */
        double summit(List<Span> spans, Job job) {
            Span likeliest = spans.get(0);
            for (Span span : spans) {
                likeliest = ceiling(span) > ceiling(likeliest) ? span : likeliest;
            }
            climb(likeliest, job);
            for (Span span : spans) {
                if (!span.equals(likeliest) && ceiling(span) > best + SLACK) {
                    climb(span, job);
                }
            }
            return best;
        }

        private double ceiling(Span span) {
            return sign * span.hull()[2 * axis + (sign > 0 ? 1 : 0)];
        }

        private void climb(Span span, Job job) {
            Subdivision.run(new Relief(span.patch().net(), axis, sign), this, job);
        }

        @Override
        public boolean settle(Relief part) {
            best = Math.max(best, part.highestCorner());
            return part.ceiling() <= best + SLACK;
        }

        @Override
        public Relief half(Relief part, int which) {
            halvings += which;
            return part.half(which);
        }

        @Override
        public Optional<Reason> exhausted() {
            return halvings < MAX_HALVINGS ? Optional.empty() : Optional.of(Reason.LIMIT);
        }

        @Override
        public void abandon(Relief part, Reason reason) {
            best = Math.max(best, part.highestCorner());
        }
    }
}
