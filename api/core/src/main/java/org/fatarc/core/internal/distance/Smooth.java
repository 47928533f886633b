package org.fatarc.core.internal.distance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of one carrier. It can offer true points, and bound a quadratic function over itself. */
abstract class Smooth extends Part {
    private @Nullable List<Gauge> gauges;

    abstract Carrier carrier();

    /** The carrier's unknowns near a convex combination of the {@link #points}. */
    abstract double[] unknownsAt(double[] weights);

    /** Bounds, least and greatest, on a quadric over a set that passes within {@link #blur} of each point of the part. */
    abstract double[] range(Quadric quadric);

    /** See {@link #range}. It holds for quadrics on these axes. */
    abstract double blur(Axes axes);

    /** Gauges that follow the part's own shape; a round one only if the part is at most that thick in it. */
    abstract List<Gauge> fitGauges(double thickness);

    /** Whether the part is a point, a segment or a triangle. */
    boolean isPolygon() {
        return false;
    }

    final List<Gauge> gauges(double thickness) {
        if (gauges == null) {
            gauges = fitGauges(thickness);
        }
        return gauges;
    }
}
