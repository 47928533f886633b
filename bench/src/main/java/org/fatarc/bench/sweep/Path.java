package org.fatarc.bench.sweep;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Point;

/** A curve on [-1, 1]. Any sharp bend is at 0 or at an end. */
@FunctionalInterface
interface Path {
    int SAMPLES = 32;

    Point at(double t);

    /** Points all along it, which crowd towards the places where it may bend sharply. */
    default List<Point> witnesses() {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            points.add(at(2.0 * i / SAMPLES - 1));
        }
        for (double t = 0.03; t > 1e-8; t /= 4) {
            points.addAll(List.of(at(t), at(-t), at(1 - t), at(t - 1)));
        }
        return points;
    }

    /** The distance to the nearest point found, so never less than the true distance. */
    default double distanceTo(Point point) {
        double step = 2.0 / SAMPLES;
        double[] sampled = new double[SAMPLES + 1];
        for (int i = 0; i <= SAMPLES; i++) {
            sampled[i] = at(i * step - 1).distanceTo(point);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= SAMPLES; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(SAMPLES, i + 1);
            if (sampled[i] <= sampled[before] && sampled[i] <= sampled[after]) {
                least = Math.min(least, leastBetween(before * step - 1, after * step - 1, point));
            }
        }
        return least;
    }

    private double leastBetween(double low, double high, Point point) {
        while (high - low > 1e-13) {
            double left = low + 0.45 * (high - low);
            double right = low + 0.55 * (high - low);
            if (at(left).distanceTo(point) < at(right).distanceTo(point)) {
                high = right;
            } else {
                low = left;
            }
        }
        return at(low).distanceTo(point);
    }
}
