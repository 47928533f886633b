package org.fatarc.core.internal.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class DeviationTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Knots CUBIC = Knots.of(3, 0, 0, 0, 0, 1, 1, 1, 1);

    private static double bound(Shape shape, String formula) {
        return Deviation.within(List.of(shape), Polynomial.parse(formula), Double.MAX_VALUE, job())
                .orElseThrow();
    }

    private static Job job() {
        return Job.builder().start();
    }

    @Test
    void bumpySpheresAreBoundedTightlyAtAnyPlaceAndScale() {
        Random random = new Random(5);
        for (int trial = 0; trial < 16; trial++) {
            double radius = Math.pow(10, random.nextInt(13) - 6);
            double away = radius * Math.pow(10, random.nextInt(6));
            Point centre = Point.of(away * random.nextGaussian(), away * random.nextGaussian(), away);
            NurbsSurface sphere = Primitives.sphere(centre, radius);
            double[] net = sphere.homogeneous();
            double bump = radius * Math.pow(10, -1 - random.nextInt(6));
            for (int i = 0; i < net.length; i++) {
                net[i] += i % 4 == 3 ? 0 : bump * random.nextGaussian();
            }
            NurbsSurface bumpy = NurbsSurface.rational(sphere.knotsU(), sphere.knotsV(), net);
            double sampled = 0;
            for (int i = 0; i <= 120; i++) {
                for (int j = 0; j <= 120; j++) {
                    Point point = bumpy.pointAt(along(bumpy.knotsU(), i / 120.0), along(bumpy.knotsV(), j / 120.0));
                    sampled = Math.max(sampled, Math.abs(point.distanceTo(centre) - radius));
                }
            }
            Polynomial q = Polynomial.parse("(x-a)^2 + (y-b)^2 + (z-c)^2 - r^2")
                    .substitute(Map.of(
                            "a", exact(centre.x()),
                            "b", exact(centre.y()),
                            "c", exact(centre.z()),
                            "r", exact(radius)));
            // A factor without zeros changes the gradient and the bend, and not the distance.
            Polynomial factor =
                    trial % 2 == 0 ? exact(-3) : q.plus(exact(radius).power(2).times(exact(1.5)));
            List<Shape> input = List.of(bumpy);
            assertThat(Deviation.within(input, q.times(factor), Double.MAX_VALUE, job())
                            .orElseThrow())
                    .isBetween(sampled, 1.2 * sampled);
            assertThat(Deviation.within(input, q, 1.05 * sampled, job())).isPresent();
            assertThat(Deviation.within(input, q, 0.99 * sampled, job())).isEmpty();
        }
    }

    @Test
    void everyPointOfARandomCurveSeesBothSignsOfARandomQuarticWithinTheBound() {
        Random random = new Random(6);
        int tight = 0;
        for (int trial = 0; trial < 40; trial++) {
            Map<List<Integer>, BigDecimal> terms = new HashMap<>();
            double[][] coefficients = new double[5][5];
            for (int i = 0; i <= 4; i++) {
                for (int j = 0; i + j <= 4; j++) {
                    // Small low terms put a near node or a small oval beside the curve.
                    coefficients[i][j] = random.nextGaussian() * (i + j < 2 ? 0.02 : 1);
                    terms.put(List.of(i, j), new BigDecimal(coefficients[i][j]));
                }
            }
            double[] net = new double[16];
            for (int at = 0; at < 16; at += 4) {
                net[at] = 0.2 * random.nextGaussian();
                net[at + 1] = 0.2 * random.nextGaussian();
                net[at + 3] = 0.5 + random.nextDouble();
            }
            NurbsCurve curve = NurbsCurve.rational(CUBIC, net);
            double bound = Deviation.within(
                            List.of(curve), Polynomial.of(List.of("x", "y"), terms), Double.MAX_VALUE, job())
                    .orElseThrow();
            List<Point> points = IntStream.rangeClosed(0, 50)
                    .mapToObj(i -> curve.pointAt(i / 50.0))
                    .toList();
            assertThat(points).allMatch(point -> changesSign(coefficients, point, 1.001 * bound));
            tight += points.stream().allMatch(point -> changesSign(coefficients, point, bound / 1.5)) ? 0 : 1;
        }
        assertThat(tight).isGreaterThanOrEqualTo(32);
    }

    private static boolean changesSign(double[][] coefficients, Point centre, double radius) {
        double own = value(coefficients, centre.x(), centre.y());
        for (int ring = 40; ring > 0; ring--) {
            for (int degrees = 0; degrees < 360; degrees++) {
                double x = centre.x() + radius * ring / 40 * Math.cos(Math.toRadians(degrees));
                double y = centre.y() + radius * ring / 40 * Math.sin(Math.toRadians(degrees));
                if (own * value(coefficients, x, y) <= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double value(double[][] coefficients, double x, double y) {
        double sum = 0;
        for (int i = 4; i >= 0; i--) {
            double row = 0;
            for (int j = 4; j >= 0; j--) {
                row = row * y + coefficients[i][j];
            }
            sum = sum * x + row;
        }
        return sum;
    }

    @Test
    void exactFitsAreAtRoundingLevelPolesIncluded() {
        assertThat(bound(Primitives.sphere(ORIGIN, 1), "x^2+y^2+z^2-1")).isLessThan(1e-13);
        assertThat(bound(Primitives.torus(ORIGIN, Point.of(0, 0, 1), 3, 1), "(x^2+y^2+z^2+8)^2-36(x^2+y^2)"))
                .isLessThan(1e-12);
    }

    @Test
    void aSmallGradientCostsLittle() {
        assertThat(bound(Primitives.sphere(ORIGIN, 1), "(x^2+y^2+z^2-1)(x^2+y^2+z^2-1.01)"))
                .isLessThan(1e-9);
    }

    @Test
    void nodesCuspsAndApexesOnTheInputAreBounded() {
        NurbsCurve nodal = NurbsCurve.of(CUBIC, 8, -24, 0, -4, 28, 0, -4, -28, 0, 8, 24, 0);
        assertThat(bound(nodal, "y^2 - x^2(x+1)")).isLessThan(1e-9);
        NurbsCurve cusp = NurbsCurve.of(CUBIC, 9, -27, 0, -3, 27, 0, -3, -27, 0, 9, 27, 0);
        assertThat(bound(cusp, "y^2 - x^3")).isLessThan(1e-9);
        assertThat(bound(Primitives.cone(ORIGIN, Point.of(0, 0, 1), 1, 0), "x^2+y^2-(z-1)^2"))
                .isLessThan(1e-10);
    }

    @Test
    void aDoubleLineAcrossAPatchIsBounded() {
        NurbsSurface sheet = Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(2, 0.5, 0), Point.of(0.25, 2, 0));
        assertThat(bound(sheet, "z(x + y/3 + z - 0.1)")).isLessThan(1e-6);
    }

    @Test
    void theGapOfAnOpenedNodeIsSeen() {
        NurbsCurve axis = Primitives.segment(Point.of(-1, 0, 0), Point.of(2, 0, 0));
        double gap = Math.sqrt(2e-6);
        assertThat(bound(axis, "x y - 0.000001")).isBetween(gap, 1.3 * gap);
    }

    @Test
    void aPoorFitStillHasABound() {
        assertThat(bound(Primitives.sphere(ORIGIN, 1), "(x-0.5)^2+y^2+z^2-9")).isBetween(2.5, 3.0);
        assertThat(bound(Primitives.sphere(ORIGIN, 1), "x - 1000")).isBetween(1001.0, 1200.0);
    }

    @Test
    void thereIsNoBoundWithoutAZeroOrAfterCancelling() {
        List<Shape> sphere = List.of(Primitives.sphere(ORIGIN, 1));
        assertThat(Deviation.within(sphere, Polynomial.parse("(x^2+y^2+z^2-1)^2 + 1/10^20"), Double.MAX_VALUE, job()))
                .isEmpty();
        assertThat(Deviation.within(sphere, Polynomial.parse("x^2+1"), Double.MAX_VALUE, job()))
                .isEmpty();
        Job cancelled = job();
        cancelled.cancel();
        assertThat(Deviation.within(sphere, Polynomial.parse("x"), Double.MAX_VALUE, cancelled))
                .isEmpty();
    }

    private static Polynomial exact(double value) {
        return Polynomial.constant(new BigDecimal(value));
    }

    private static double along(Knots knots, double share) {
        return knots.start() + share * (knots.end() - knots.start());
    }
}
