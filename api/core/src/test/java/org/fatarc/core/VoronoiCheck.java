package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Sites in [-2, 2]², each with its distance by the plain definition, and the properties that every diagram has. */
final class VoronoiCheck {
    static final List<Domain.Range> BOX = Domain.parseRanges("-2:2,-2:2");

    final List<Site> sites = new ArrayList<>();
    private final List<DoubleBinaryOperator> distances = new ArrayList<>();

    VoronoiCheck add(Site site, DoubleBinaryOperator distance) {
        sites.add(site);
        distances.add(distance);
        return this;
    }

    /** The size is a radius or a weight's root, and the angle is in degrees. Each metric uses what it needs. */
    VoronoiCheck add(String metric, double x, double y, double size, double stretch, double angle) {
        double c = Math.cos(Math.toRadians(angle));
        double s = Math.sin(Math.toRadians(angle));
        double m11 = stretch * c * c + s * s;
        double m12 = (stretch - 1) * c * s;
        double m22 = stretch * s * s + c * c;
        double w = size * size;
        return switch (metric) {
            case "euclidean" -> add(Site.euclidean(x, y), (u, v) -> Math.hypot(u - x, v - y));
            case "power" -> add(Site.power(x, y, size), (u, v) -> square(u - x) + square(v - y) - w);
            case "apollonius" -> add(Site.apollonius(x, y, size), (u, v) -> Math.hypot(u - x, v - y) - size);
            case "moebius" ->
                add(Site.moebius(x, y, stretch, w), (u, v) -> stretch * (square(u - x) + square(v - y)) - w);
            case "anisotropic" ->
                add(
                        Site.anisotropic(x, y, m11, m12, m22, w),
                        (u, v) -> m11 * square(u - x) + 2 * m12 * (u - x) * (v - y) + m22 * square(v - y) - w);
            case "ellipse" ->
                add(
                        Site.ellipse(x, y, size, size / stretch, angle),
                        (u, v) ->
                                toEllipse(c * (u - x) + s * (v - y), c * (v - y) - s * (u - x), size, size / stretch));
            default -> {
                int p = Integer.parseInt(metric.substring(1));
                yield add(Site.lp(x, y, p), (u, v) -> Math.pow(Math.pow(u - x, p) + Math.pow(v - y, p), 1.0 / p));
            }
        };
    }

    VoronoiCheck add(String formula) {
        Polynomial distance = Polynomial.parse(formula);
        var terms = distance.numerators(List.of("x", "y")).entrySet();
        return add(
                Site.polynomial(distance),
                (u, v) -> terms.stream()
                                .mapToDouble(term -> term.getValue().doubleValue()
                                        * Math.pow(u, term.getKey().get(0))
                                        * Math.pow(v, term.getKey().get(1)))
                                .sum()
                        / distance.denominator().doubleValue());
    }

    private static double square(double value) {
        return value * value;
    }

    /** In a quadrant, the way from the ellipse to the point turns from forward to backward once. */
    private static double toEllipse(double u, double v, double a, double b) {
        double t = 0;
        for (double step = Math.PI / 4; step > 1e-13; step /= 2) {
            double cos = Math.cos(t + step);
            double sin = Math.sin(t + step);
            t += (Math.abs(v) - b * sin) * b * cos > (Math.abs(u) - a * cos) * a * sin ? step : 0;
        }
        return Math.hypot(Math.abs(u) - a * Math.cos(t), Math.abs(v) - b * Math.sin(t));
    }

    Result diagram(double tolerance) {
        Result result =
                Voronoi.of(sites, BOX, Job.builder().tolerance(tolerance).start());
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.regions().stream().mapToDouble(Region::area).sum()).isCloseTo(16, within(1e-9));
        checkEuler(result);
        checkCells(result);
        result.curves().forEach(curve -> curve.arcs().forEach(arc -> checkArc(arc, tolerance)));
        return result;
    }

    /** The box is one component and each hole another, so vertices - edges + faces = 1 + holes. */
    private static void checkEuler(Result result) {
        Set<Point> vertices = new HashSet<>();
        for (ArcCurve curve : result.curves()) {
            vertices.add(curve.arcs().get(0).start());
            vertices.add(curve.arcs().get(curve.arcs().size() - 1).end());
        }
        long onBox = vertices.stream()
                .filter(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) == 2)
                .count();
        int holes = result.regions().stream().mapToInt(Region::holes).sum();
        assertThat(vertices.size()
                        - result.curves().size()
                        - onBox
                        + result.regions().size())
                .isEqualTo(1 + holes);
    }

    private void checkCells(Result result) {
        List<Path2D> shapes =
                result.regions().stream().map(VoronoiCheck::polygon).toList();
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double x = 4 * random.nextDouble() - 2;
            double y = 4 * random.nextDouble() - 2;
            int[] order = byDistance(x, y);
            if (order.length == 1 || !isTied(order[0], order[1], x, y, 0.002)) {
                assertThat(IntStream.range(0, shapes.size())
                                .filter(k -> shapes.get(k).contains(x, y))
                                .map(k -> result.regions().get(k).site().orElseThrow())
                                .toArray())
                        .containsExactly(order[0]);
            }
        }
    }

    private void checkArc(FatArc arc, double tolerance) {
        assertThat(arc.bound()).isLessThanOrEqualTo(tolerance);
        Point at = arc.pointAt(0.21);
        int[] order = byDistance(at.x(), at.y());
        assertThat(IntStream.range(1, order.length)
                        .anyMatch(k -> isTied(order[0], order[k], at.x(), at.y(), 1.01 * arc.bound() + 1e-11)))
                .as("a border within the bound of %s", arc)
                .isTrue();
    }

    private int[] byDistance(double x, double y) {
        double[] values = distances.stream()
                .mapToDouble(distance -> distance.applyAsDouble(x, y))
                .toArray();
        Integer[] order = IntStream.range(0, values.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> Double.compare(values[a], values[b]));
        return Arrays.stream(order).mapToInt(Integer::intValue).toArray();
    }

    /** Whether the second site catches up with the first somewhere on a circle. */
    private boolean isTied(int first, int second, double x, double y, double radius) {
        return IntStream.range(0, 32).anyMatch(k -> {
            double u = x + radius * Math.cos(k * Math.PI / 16);
            double v = y + radius * Math.sin(k * Math.PI / 16);
            return distances.get(second).applyAsDouble(u, v)
                    <= distances.get(first).applyAsDouble(u, v);
        });
    }

    private static Path2D polygon(Region region) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (ArcCurve outline : region.outlines()) {
            path.moveTo(
                    outline.arcs().get(0).start().x(),
                    outline.arcs().get(0).start().y());
            for (FatArc arc : outline.arcs()) {
                int chords = 1 + (int) (30 * arc.turn());
                for (int k = 1; k <= chords; k++) {
                    Point point = arc.pointAt((double) k / chords);
                    path.lineTo(point.x(), point.y());
                }
            }
        }
        return path;
    }
}
