package org.fatarc.core.internal.distance;

import org.fatarc.core.internal.numeric.Vectors;

/** Puts a part on one side of a cone or torus, and another beyond its offset. Parallel ones need no subdivision. */
final class CanalGauge implements Gauge {
    private final Smooth part;
    private final Canal canal;
    private final double slack;

    CanalGauge(Smooth part, Canal canal, double slack) {
        this.part = part;
        this.canal = canal;
        this.slack = slack;
    }

    @Override
    public double separation(Smooth other, double expected) {
        int side = valueAtCorner(other, 0) > canal.level() ? 1 : -1;
        double near = canal.level() + side * slack / 4;
        double far = canal.level() + side * (expected - slack / 2);
        // A single point needs no equation: the blur covers the rounding of its value.
        boolean isPoint = other instanceof PatchPart && other.points().length == 4;
        boolean proven = side * (valueAtCorner(other, 0) - far) > 0
                && side * (valueAtCorner(other, other.points().length - 4) - far) > 0
                && (isPoint || canal.clears(other, far, side))
                && canal.clears(part, near, -side);
        double blur = part.blur(canal.axes()) + 2 * other.blur(canal.axes());
        return proven ? (side * (far - near) - blur) / (Axes.STRETCH * Axes.STRETCH) : 0;
    }

    private double valueAtCorner(Smooth other, int at) {
        Axes axes = canal.axes();
        double[] points = other.points();
        double radius = Vectors.length(axes.coordinate(0, points, at), axes.coordinate(1, points, at), 0);
        return canal.value(radius, axes.coordinate(2, points, at));
    }
}
