package org.fatarc.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/** Checks both directions of the promise against true curves that are known as maps of [0, 1], in any dimension. */
public final class KnownCurves {
    private static final int SAMPLES = 97;

    private KnownCurves() {}

    @SafeVarargs
    public static void assertMatches(Result result, DoubleFunction<Point>... truth) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).hasSize(truth.length);
        for (DoubleFunction<Point> curve : truth) {
            assertCovers(result, curve);
        }
        for (FatArc arc : arcs(result)) {
            assertThat(arc.bound()).isLessThanOrEqualTo(result.tolerance());
            for (double share : new double[] {0, 0.21, 0.79, 1}) {
                Point point = arc.pointAt(share);
                double least = Double.POSITIVE_INFINITY;
                for (DoubleFunction<Point> curve : truth) {
                    least = Math.min(least, minimum(t -> curve.apply(t).distanceTo(point), 400));
                }
                assertThat(least).as("from %s to the truth", point).isLessThanOrEqualTo(arc.bound() + noise(point));
            }
        }
    }

    /** Every sample of a true curve is within the bound of an arc or a point, or in an unresolved box. */
    public static void assertCovers(Result result, DoubleFunction<Point> curve) {
        assertCovers(result, curve, SAMPLES);
    }

    public static void assertCovers(Result result, DoubleFunction<Point> curve, int lastSample) {
        for (int i = 0; i <= lastSample; i++) {
            Point point = curve.apply(i / (double) SAMPLES);
            assertThat(covers(result, point)).as("%s is covered", point).isTrue();
        }
    }

    public static boolean covers(Result result, Point point) {
        return result.unresolved().stream().anyMatch(part -> part.box().contains(point))
                || result.points().stream().anyMatch(fat -> fat.at().distanceTo(point) <= fat.bound())
                || arcs(result).stream()
                        .filter(arc -> arc.mid().distanceTo(point) <= arc.length() + arc.bound())
                        .anyMatch(
                                arc -> minimum(t -> arc.pointAt(t).distanceTo(point), 8) <= arc.bound() + noise(point));
    }

    public static List<FatArc> arcs(Result result) {
        return result.curves().stream().flatMap(curve -> curve.arcs().stream()).toList();
    }

    /** The rounding of the check itself. */
    private static double noise(Point point) {
        return 4e-15 * (1 + point.distanceTo(Point.of(new double[point.dimension()])));
    }

    /** Refines every local minimum of a grid by trisection. */
    private static double minimum(DoubleUnaryOperator f, int grid) {
        double[] values = new double[grid + 1];
        for (int i = 0; i <= grid; i++) {
            values[i] = f.applyAsDouble(i / (double) grid);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= grid; i++) {
            if (values[i] <= values[Math.max(0, i - 1)] && values[i] <= values[Math.min(grid, i + 1)]) {
                double low = Math.max(0, i - 1) / (double) grid;
                double high = Math.min(grid, i + 1) / (double) grid;
                for (int round = 0; round < 52; round++) {
                    double middle = 0.5 * (low + high);
                    double step = (high - low) / 64;
                    if (f.applyAsDouble(middle - step) < f.applyAsDouble(middle + step)) {
                        high = middle + step;
                    } else {
                        low = middle - step;
                    }
                }
                least = Math.min(least, f.applyAsDouble(low));
            }
        }
        return least;
    }
}
