package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.cross;
import static org.fatarc.bench.soak.Vectors.minus;
import static org.fatarc.bench.soak.Vectors.plus;
import static org.fatarc.bench.soak.Vectors.times;
import static org.fatarc.bench.soak.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.fatarc.bench.soak.Piece.Seed;
import org.fatarc.bench.soak.Span.Spot;
import org.fatarc.core.Intersections;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/** Places two random surfaces against each other, and then both at some scale and distance from the origin. */
final class RandomPairs {
    private static final double[] UP = {0, 0, 1};
    private static final Chart PLAIN = new Chart(Point.of(0, 0, 0), 1);

    /** A point of a surface, as the index of a span and shares of its widths. */
    private record Site(int span, double u, double v) {
        Spot on(List<Span> spans, double offsetU, double offsetV) {
            return spans.get(span).atShares(u + offsetU, v + offsetV);
        }
    }

    private final Random random;
    private final double scale;

    /** From the origin, in the model's own sizes. */
    private final double remoteness;

    private final Chart chart;
    private final double[][] turn;
    private final OptionalDouble tolerance;

    private RandomPairs(Random random) {
        this.random = random;
        scale = power(-6, 6);
        remoteness = random.nextInt(3) == 0 ? power(0, 6) : 0;
        chart = new Chart(
                Point.of(Vectors.scaled(scale * remoteness, direction())),
                Math.scalb(1.0, Math.getExponent(scale) + 1));
        turn = frame(direction());
        tolerance = random.nextBoolean()
                ? OptionalDouble.empty()
                : OptionalDouble.of(scale * Math.max(power(-7, -2), 1e-11 * remoteness));
    }

    static Problem next(Random random) {
        RandomPairs pairs = new RandomPairs(random);
        NurbsSurface first = RandomSurfaces.next(random);
        NurbsSurface second = RandomSurfaces.next(random);
        int draw = random.nextInt(25);
        return draw == 0 ? pairs.touching(first, second) : pairs.general(first, second, draw <= 5);
    }

    /** Sheets that are stacked meet at shallow angles and in small loops. */
    private Problem general(NurbsSurface first, NurbsSurface second, boolean stacked) {
        double[][] axes = frame(stacked ? UP : direction());
        double[] shift = random.doubles(3, -0.3, 0.3).toArray();
        NurbsSurface a = placed(first);
        NurbsSurface b = placed(moved(second, point -> plus(times(axes, point), 1, shift)));
        return problem("pairs in general position", stacked ? "stacked" : "crossed", a, b, List.of());
    }

    /** Lays a point of the second surface on one of the first with a common normal, and lifts it by a small gap. */
    private Problem touching(NurbsSurface first, NurbsSurface second) {
        List<Span> firstSpans = Span.allOf(first, PLAIN);
        List<Span> secondSpans = Span.allOf(second, PLAIN);
        boolean onEdge = random.nextInt(8) == 0;
        Site onFirst = new Site(random.nextInt(firstSpans.size()), onEdge ? 0 : share(), share());
        Site onSecond = new Site(random.nextInt(secondSpans.size()), share(), share());
        Spot to = onFirst.on(firstSpans, 0, 0);
        Spot from = onSecond.on(secondSpans, 0, 0);
        double[][] toAxes = frame(unit(cross(to.alongU(), to.alongV())));
        double[][] fromAxes = frame(unit(cross(from.alongU(), from.alongV())));
        double gap = (random.nextBoolean() ? 1 : -1) * power(-15, -3);
        NurbsSurface a = placed(first);
        NurbsSurface b = placed(moved(second, point -> {
            double[] local = plus(times(fromAxes, minus(point, from.place())), gap, UP);
            return plus(plus(plus(to.place(), local[0], toAxes[0]), local[1], toAxes[1]), local[2], toAxes[2]);
        }));
        String label = String.format(Locale.ROOT, "gap %.1e%s", gap, onEdge ? " on a span's edge" : "");
        return problem("pairs nearly touching", label, a, b, rings(a, onFirst, b, onSecond, gap));
    }

    /** Seeds for a loop that no grid would find: its radius is about the root of its depth. */
    private List<Seed> rings(NurbsSurface a, Site onA, NurbsSurface b, Site onB, double gap) {
        List<Span> spans = Span.allOf(a, chart);
        Spot centre = onB.on(Span.allOf(b, chart), 0, 0);
        List<Seed> seeds = new ArrayList<>();
        for (int k = 0; k < 24; k++) {
            double radius = Math.min(0.1, Math.sqrt(Math.abs(gap)) * StrictMath.pow(1.25, k - 8));
            Spot spot = onA.on(spans, radius * StrictMath.cos(2.4 * k), radius * StrictMath.sin(2.4 * k));
            seeds.add(SpanPair.seed(spot, centre.span().foot(centre, spot.place())));
        }
        return seeds;
    }

    private Problem problem(String group, String detail, NurbsSurface a, NurbsSurface b, List<Seed> planted) {
        String label = String.format(
                Locale.ROOT, "%s, scale %.1e, %.1e sizes away, %s and %s", detail, scale, remoteness, a, b);
        return new Problem(
                group,
                label,
                tolerance,
                1e-12 * Math.max(largestCoordinate(a), largestCoordinate(b)),
                job -> Intersections.of(List.of(a), List.of(b), job),
                new SurfacePair(chart, Span.allOf(a, chart), Span.allOf(b, chart), planted));
    }

    private static double largestCoordinate(NurbsSurface surface) {
        double[] net = surface.homogeneous();
        double largest = 0;
        for (int k = 0; k < net.length; k++) {
            largest = k % 4 == 3 ? largest : Math.max(largest, Math.abs(net[k] / net[k | 3]));
        }
        return largest;
    }

    private NurbsSurface placed(NurbsSurface surface) {
        return moved(surface, point -> plus(chart.origin().toArray(), scale, times(turn, point)));
    }

    private static NurbsSurface moved(NurbsSurface surface, UnaryOperator<double[]> motion) {
        double[] net = surface.homogeneous();
        for (int k = 0; k < net.length; k += 4) {
            double weight = net[k + 3];
            double[] point = motion.apply(new double[] {net[k] / weight, net[k + 1] / weight, net[k + 2] / weight});
            System.arraycopy(Vectors.scaled(weight, point), 0, net, k, 3);
        }
        return NurbsSurface.rational(surface.knotsU(), surface.knotsV(), net);
    }

    /** Orthonormal rows, the last one given. */
    private double[][] frame(double[] normal) {
        double[] x = unit(cross(direction(), normal));
        return new double[][] {x, cross(normal, x), normal};
    }

    private double[] direction() {
        return unit(new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()});
    }

    private double share() {
        return random.nextDouble(0.05, 0.95);
    }

    private double power(int least, int greatest) {
        return StrictMath.pow(10, random.nextDouble(least, greatest));
    }
}
