package org.fatarc.core.internal.distance;

import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The distance from a point or a line, which changes no faster than a point moves. Its square is a quadric, constant on
 * spheres or cylinders, so those need no subdivision.
 */
final class RoundGauge implements Gauge {
    /** A centre further away than this costs more by rounding than the gauge gains. */
    private static final double FURTHEST = 1e6;

    private final Quadric square;
    private final double[] own;

    private RoundGauge(Smooth part, Quadric square) {
        this.square = square;
        own = radii(part);
    }

    /** One gauge, or none if the part is thicker in it than stated. */
    static List<Gauge> aboutPoint(Smooth part, double[] centre, double thickness) {
        return fitted(part, new Quadric(Axes.upright(centre), 0, 1, 1, 1), thickness);
    }

    static List<Gauge> aboutLine(Smooth part, double[] onLine, double[] direction, double thickness) {
        return fitted(part, new Quadric(Axes.around(onLine, direction), 0, 1, 1, 0), thickness);
    }

    private static List<Gauge> fitted(Smooth part, Quadric square, double thickness) {
        if (!(Vectors.length(square.axes().origin) < FURTHEST)) {
            return List.of();
        }
        RoundGauge gauge = new RoundGauge(part, square);
        return gauge.own[1] - gauge.own[0] <= thickness ? List.of(gauge) : List.of();
    }

    private double[] radii(Smooth part) {
        double[] range = part.range(square);
        double blur = part.blur(square.axes());
        return new double[] {
            Math.sqrt(Math.max(0, range[0])) * (1 - 4 * Rounding.UNIT) - blur,
            Math.sqrt(Math.max(0, range[1])) * (1 + 4 * Rounding.UNIT) + blur
        };
    }

    @Override
    public double separation(Smooth other, double expected) {
        double[] theirs = radii(other);
        return Math.max(theirs[0] - own[1], own[0] - theirs[1]) / Axes.STRETCH;
    }
}
