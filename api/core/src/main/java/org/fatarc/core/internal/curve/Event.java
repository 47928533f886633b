package org.fatarc.core.internal.curve;

import java.util.List;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.CurveSpan;
import org.jspecify.annotations.Nullable;

/** What was found between two shares of the way along a span of the curve. */
final class Event {
    enum Type {
        /** A simple root. */
        ROOT,
        /** Every point is within the reach of the other input. */
        NEAR,
        /** Nothing is known. */
        OPEN
    }

    final Type type;
    final CurveSpan span;
    final PowerCurve curve;
    final double from;
    final double to;

    /** Holds the curve's points. */
    final double[] box;

    /** For a root, how far it may be from the other input; for a near stretch, how far any point may be. */
    final Obstacle.Gap gap;

    final Reason reason;
    final @Nullable Certificate certificate;

    private Event(
            Type type,
            Part part,
            double from,
            double to,
            double[] box,
            Obstacle.Gap gap,
            Reason reason,
            @Nullable Certificate certificate) {
        this.type = type;
        span = part.span;
        curve = part.whole;
        this.from = from;
        this.to = to;
        this.box = box;
        this.gap = gap;
        this.reason = reason;
        this.certificate = certificate;
    }

    static Event near(Part part, Obstacle.Gap gap) {
        return new Event(Type.NEAR, part, part.from, part.to, part.box, gap, Reason.UNDECIDABLE, null);
    }

    static Event open(Part part, Reason reason) {
        return new Event(Type.OPEN, part, part.from, part.to, part.box, Obstacle.Gap.UNKNOWN, reason, null);
    }

    /** The event of a root, unless it lies beyond an end of the span by more than about the reach. */
    static List<Event> root(Part part, Certificate certificate, double gap, double reach) {
        double low = certificate.enclosure[0];
        double high = certificate.enclosure[1];
        PowerCurve.Ball ball =
                part.whole.between(Math.min(low, 1), Math.max(high, 0)).ball();
        if ((high < 0 || low > 1) && !(ball.radius <= reach)) {
            return List.of();
        }
        double from = Math.max(0, Math.min(1, low));
        double to = Math.max(0, Math.min(1, high));
        double[] box = Boxes.common(ball.box(), Boxes.around(new double[3], 2));
        return List.of(
                new Event(Type.ROOT, part, from, to, box, Obstacle.Gap.of(gap), Reason.UNDECIDABLE, certificate));
    }

    /** Whether this is a true common point, and the other event is proven to be the same one. */
    boolean certifies(Event other) {
        return span == other.span
                && certificate != null
                && other.certificate != null
                && certificate.covers(other.certificate);
    }
}
