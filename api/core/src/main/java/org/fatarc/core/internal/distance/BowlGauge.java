package org.fatarc.core.internal.distance;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The paraboloid that osculates a part, against the one that osculates its offset. The bound is sharp to third order,
 * also between parallel surfaces. See "Bowls" in docs/distance.md.
 */
final class BowlGauge implements Gauge {
    /** An offset that shrinks lengths by more than this is too near a centre of curvature. */
    private static final double LEAST_SHRINK = 0x1p-10;

    /** Covers the rounding of an offset's coefficient, which the shrinking magnifies. */
    private static final double SHRINK_ROUNDING = 16 * Rounding.UNIT / LEAST_SHRINK;

    private final Axes axes;
    private final double xx;
    private final double yy;
    private final double[] own;
    private final double blur;

    BowlGauge(Smooth part, Axes axes, double xx, double yy) {
        this.axes = axes;
        this.xx = xx;
        this.yy = yy;
        own = part.range(new Quadric(axes, 1, -xx, -yy, 0));
        blur = part.blur(axes);
    }

    @Override
    public double separation(Smooth other, double expected) {
        double side = axes.coordinate(2, Boxes.centre(other.box()), 0) >= 0 ? 1 : -1;
        double offsetXx = offset(side * xx, expected);
        double offsetYy = offset(side * yy, expected);
        if (Double.isNaN(offsetXx + offsetYy)) {
            return 0;
        }
        double floor = other.range(new Quadric(axes, side, -offsetXx, -offsetYy, 0))[0];
        double rise = Math.nextDown(floor - (side > 0 ? own[1] : -own[0]));
        double root = Math.sqrt(Math.max(0, expected * (2 * rise - expected))) * (1 - 8 * Rounding.UNIT);
        return (root - blur - other.blur(axes)) / Axes.STRETCH;
    }

    /** At least c / (1 - 2 distance c), or NaN. */
    private static double offset(double c, double distance) {
        double shrink = 1 - 2 * distance * c;
        return shrink > LEAST_SHRINK ? (c + SHRINK_ROUNDING * Math.abs(c)) / shrink : Double.NaN;
    }
}
