package org.fatarc.core.internal.trim;

import org.fatarc.core.internal.trim.Track.Stretch;

/** A rectangle along a stroke's chord that holds the stroke, in a track's weighted coordinates. */
final class Strip {
    /** A spine within this sine of a stroke's direction runs along it. */
    private static final double PARALLEL = 0x1p-7;

    final Stroke stroke;
    private final double[] weight;

    /** The unit vectors along and across, and the range of the stroke on each. */
    private final double[][] axes;

    private final double[][] ranges = new double[2][2];
    private final double error;

    Strip(Stroke stroke, double[] weight) {
        this.stroke = stroke;
        this.weight = weight;
        double x = (stroke.end[0] - stroke.start[0]) * weight[0];
        double y = (stroke.end[1] - stroke.start[1]) * weight[1];
        double length = Math.sqrt(x * x + y * y);
        axes = length > 1e-100 && !stroke.isCompound()
                ? new double[][] {{x / length, y / length}, {-y / length, x / length}}
                : new double[][] {{1, 0}, {0, 1}};
        error = 2 * stroke.error * (weight[0] + weight[1]);
        for (int i = 0; i < 2; i++) {
            stroke.range(axes[i][0] * weight[0], axes[i][1] * weight[1], ranges[i]);
        }
    }

    double length() {
        return Math.max(ranges[0][1] - ranges[0][0], thickness());
    }

    private double thickness() {
        return ranges[1][1] - ranges[1][0];
    }

    boolean isThinnerThan(double width) {
        return !stroke.isCompound() && (thickness() <= Math.max(width, error) || stroke.isSpent());
    }

    /** True only if the stroke stays further than a distance from the stretch. */
    boolean misses(Stretch stretch, double distance) {
        for (int i = 0; i < 2; i++) {
            if (apart(stretch, axes[i][0], axes[i][1], ranges[i], distance)) {
                return true;
            }
        }
        double length = Math.sqrt(stretch.half[0] * stretch.half[0] + stretch.half[1] * stretch.half[1]);
        if (!(length > 1e-100)) {
            return false;
        }
        double a = -stretch.half[1] / length;
        double b = stretch.half[0] / length;
        double[] range = new double[2];
        stroke.range(a * weight[0], b * weight[1], range);
        return apart(stretch, a, b, range, distance);
    }

    private boolean apart(Stretch stretch, double a, double b, double[] range, double distance) {
        double centre = a * stretch.middle[0] + b * stretch.middle[1];
        double reach = stretch.swing(a, b) + distance + error;
        return centre - reach > range[1] || centre + reach < range[0];
    }

    boolean isParallelTo(Stretch stretch) {
        return Math.abs(along(1, stretch.half)) <= PARALLEL * Math.abs(along(0, stretch.half));
    }

    /** Whether all of a stretch lies in the rectangle, widened by a distance. */
    boolean holds(Stretch stretch, double distance) {
        for (int i = 0; i < 2; i++) {
            double centre = along(i, stretch.middle);
            double reach = stretch.swing(axes[i][0], axes[i][1]) - i * distance;
            if (!(centre - reach >= ranges[i][0] && centre + reach <= ranges[i][1])) {
                return false;
            }
        }
        return true;
    }

    /** The arguments at which a stretch may be in the rectangle, grown along and across. Empty if the first is greater. */
    double[] crossing(Stretch stretch, double lengthen, double widen) {
        double[] arguments = {-1, 1};
        for (int i = 0; i < 2; i++) {
            double grown = (i == 0 ? lengthen : widen) + stretch.sag + error;
            double low = ranges[i][0] - grown - along(i, stretch.middle);
            double high = ranges[i][1] + grown - along(i, stretch.middle);
            double rate = along(i, stretch.half);
            if (rate != 0) {
                arguments[0] = Math.max(arguments[0], (rate > 0 ? low : high) / rate);
                arguments[1] = Math.min(arguments[1], (rate > 0 ? high : low) / rate);
            } else if (low > 0 || high < 0) {
                return new double[] {1, -1};
            }
        }
        return arguments;
    }

    private double along(int axis, double[] vector) {
        return axes[axis][0] * vector[0] + axes[axis][1] * vector[1];
    }
}
