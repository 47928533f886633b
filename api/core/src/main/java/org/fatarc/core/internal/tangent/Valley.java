package org.fatarc.core.internal.tangent;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/**
 * One connected curve of contact, as stretches in order, and the test that it accounts for a cell.
 *
 * @param fades whether it ends within the unit box, where the sheets draw apart
 */
record Valley(List<Stretch> stretches, boolean closed, boolean fades) {
    private static final int MOST_HOPS = 12;

    /** About how far a point of the unknowns is from it. */
    double distanceTo(double[] point) {
        return distance(stretches.get(nearest(point)), point);
    }

    /** Whether it seems to share a stretch with another, as when both were started beside a pole. */
    boolean repeats(Valley other) {
        return stretches.stream()
                .anyMatch(each ->
                        other.distanceTo(each.point(0)) < 0x1p-24 && other.distanceTo(each.point(0.5)) < 0x1p-24);
    }

    private int nearest(double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stretches.size(); i++) {
            double distance = distance(stretches.get(i), point);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private static double distance(Stretch stretch, double[] point) {
        return Vectors.distance(stretch.point(clamped(stretch.section(point))), point);
    }

    private static double clamped(double t) {
        return Math.max(-1, Math.min(1, t));
    }

    /**
     * Proves that every common point of a cell lies within a width of the valley, and widens the stretches to hold them.
     * The valley must pass through every cross-section of the cell, within one trough that holds the cell too.
     */
    boolean covers(double[] cell, Trough trough, Precision precision) {
        double[] centre = Boxes.centre(cell);
        int start = nearest(centre);
        Stretch stretch = stretches.get(start);
        int running = stretch.running;
        double t = clamped(stretch.section(centre));
        double[] hull = cell.clone();
        List<Stretch> passed = new ArrayList<>();
        int rising = stretch.slope(running, t) > 0 ? 1 : -1;
        if (!walk(start, t, -rising, cell[2 * running], -1, hull, passed)
                || !walk(start, t, rising, cell[2 * running + 1], 1, hull, passed)
                || !trough.holds(hull, running)) {
            return false;
        }
        boolean liftable = passed.stream().allMatch(each -> each.canLift(trough, running, precision.contact));
        // On rough input a wide tube would only blur the ends that neighbours must agree on.
        double widest = liftable && precision.contact > Follower.ROUGH ? precision.snap / 16 : precision.tolerance / 4;
        if (passed.stream().allMatch(each -> trough.width * each.tilt[running] <= widest)) {
            passed.forEach(each -> each.cover(trough, running));
            return true;
        }
        return liftable;
    }

    /** Walks one way until the first stretch's running unknown is below a level (side -1) or above it (side 1). */
    private boolean walk(
            int start, double from, int sense, double level, int side, double[] hull, List<Stretch> passed) {
        int running = stretches.get(start).running;
        int index = start;
        double t = from;
        for (int hop = 0; hop < MOST_HOPS; hop++) {
            Stretch stretch = stretches.get(index);
            double missing = Math.max(0, side * (level - stretch.value(running, t)));
            double next = clamped(t + sense * (1.01 * missing + 0x1p-40) / Math.abs(stretch.slope(running, t)));
            if (Double.isNaN(next)) {
                return false;
            }
            Boxes.include(hull, stretch.box(t, next));
            passed.add(stretch);
            if (side * (stretch.value(running, next) - level) > 4 * Polynomials.ROUNDING) {
                return true;
            }
            t = next;
            if (next == sense) {
                index += sense;
                if (!closed && (index < 0 || index == stretches.size())) {
                    return false;
                }
                index = Math.floorMod(index, stretches.size());
                t = -sense;
            }
        }
        return false;
    }
}
