package org.fatarc.core.internal.deviation;

import java.util.List;
import org.fatarc.core.internal.numeric.Bisection;
import org.fatarc.core.internal.numeric.Vectors;

/** Looks along lines from one point for the nearest place where the polynomial is proven to have a given sign. */
final class Probe {
    /** In units of the frame, in which the input is at most 2 wide. */
    private static final double FURTHEST = 64;

    private static final double NEAREST = 0x1p-50;
    /** The share of its last stride to which a march is narrowed. */
    private static final double SHARPNESS = 1.0 / 48;

    private final Chart chart;
    private final double[] start;
    private final int sign;
    private double[] found;
    private double distance = Double.POSITIVE_INFINITY;

    Probe(Chart chart, double[] start, int sign) {
        this.chart = chart;
        this.start = start;
        this.sign = sign;
        found = start;
        if (hasSign(start)) {
            distance = 0;
            return;
        }
        double[] gradient = chart.gradient(start);
        double value = Math.abs(chart.value(start));
        double newton = value / Vectors.length(gradient);
        march(Vectors.times(sign, Vectors.unit(gradient)), 0.6 * newton);
        if (!(distance <= 1.5 * newton)) {
            List<Chart.Bend> bends = chart.bends(start);
            for (Chart.Bend bend : bends) {
                double first = 0.3 * Math.min(newton, Math.sqrt(value / Math.abs(bend.size)));
                march(bend.direction, first);
                march(Vectors.times(-1, bend.direction), first);
            }
            marchBetween(bends);
        }
    }

    /** About how far the place is; infinite if none was found. */
    double distance() {
        return distance;
    }

    /** The place, if the distance is finite. */
    double[] place() {
        return found;
    }

    /** Far from a sheet, the nearest zero need not lie along the gradient or a direction of extreme bend. */
    private void marchBetween(List<Chart.Bend> bends) {
        for (int i = 0; i < bends.size() && Double.isFinite(distance); i++) {
            for (int quadrant = 0; quadrant < 4; quadrant++) {
                double[] first = Vectors.times(quadrant < 2 ? 1 : -1, bends.get(i).direction);
                double[] sum = Vectors.plus(first, quadrant % 2 == 0 ? 1 : -1, bends.get((i + 1) % 3).direction);
                march(Vectors.unit(sum), 0.45 * distance);
            }
        }
    }

    private void march(double[] direction, double first) {
        double near = 0;
        double far = first > NEAREST ? Math.min(first, 1) : NEAREST;
        while (!hasSign(Vectors.plus(start, far, direction))) {
            near = far;
            far *= 2;
            if (near > Math.min(distance, FURTHEST)) {
                return;
            }
        }
        far = Bisection.firstPassing(
                at -> hasSign(Vectors.plus(start, at, direction)), near, far, SHARPNESS * (far - near));
        if (far < distance) {
            distance = far;
            found = Vectors.plus(start, far, direction);
        }
    }

    private boolean hasSign(double[] point) {
        return sign * chart.significance(point) > 1;
    }
}
