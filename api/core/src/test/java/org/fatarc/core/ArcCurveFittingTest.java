package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;

class ArcCurveFittingTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final NurbsSurface PIPE = Primitives.cylinder(Point.of(0, 0, -3), Point.of(0, 0, 3), 1);

    private static Job job(double tolerance) {
        return Job.builder().tolerance(tolerance).start();
    }

    private static ArcCurve section(List<? extends Shape> shapes, Plane plane, double tolerance) {
        List<ArcCurve> curves =
                Intersections.sections(shapes, List.of(plane), job(tolerance)).curves();
        assertThat(curves).hasSize(1);
        return curves.get(0);
    }

    private static ArcCurve ellipse(double tolerance) {
        return section(List.of(PIPE), new Plane(1, 0, 1, 0), tolerance);
    }

    /** The distance from the ellipse, to first order. */
    private static double offEllipse(Point p) {
        double along = (p.x() - p.z()) * ROOT_HALF;
        double inPlane = (along * along / 2 + p.y() * p.y() - 1) / Math.hypot(along, 2 * p.y());
        return Math.hypot(inPlane, (p.x() + p.z()) * ROOT_HALF);
    }

    private static ArcCurve saddle(double tolerance) {
        NurbsSurface main = Primitives.cylinder(Point.of(-3, 0, -3), Point.of(3, 0, -3), 1.5);
        return Intersections.of(List.of(PIPE), List.of(main), job(tolerance))
                .curves()
                .get(0);
    }

    /** No more than the distance from the saddle. */
    private static double offSaddle(Point p) {
        return Math.max(Math.abs(Math.hypot(p.x(), p.y()) - 1), Math.abs(Math.hypot(p.y(), p.z() + 3) - 1.5));
    }

    private static ArcCurve withoutSpine(ArcCurve curve) {
        return ArcCurve.of(curve.kind(), new ArrayList<>(curve.arcs()));
    }

    private static double worst(NurbsCurve spline, ToDoubleFunction<Point> distance) {
        return IntStream.rangeClosed(0, 4000)
                .mapToObj(i -> spline.pointAt(spline.knots().end() * (i / 4000.0)))
                .mapToDouble(distance)
                .max()
                .orElseThrow();
    }

    private static void assertBoundsHold(ArcCurve curve, double tolerance, ToDoubleFunction<Point> distance) {
        assertThat(curve.bound()).isLessThanOrEqualTo(tolerance);
        for (FatArc arc : curve.arcs()) {
            double worst = IntStream.rangeClosed(0, 16)
                    .mapToDouble(i -> distance.applyAsDouble(arc.pointAt(i / 16.0)))
                    .max()
                    .orElseThrow();
            assertThat(worst).isLessThanOrEqualTo(1.001 * arc.bound());
        }
    }

    /** Inversion about a point of a circle makes it a line along its tangent there. */
    private static double[] departure(FatArc arc) {
        double[] mid = Vectors.minus(arc.mid().toArray(), arc.start().toArray());
        double[] end = Vectors.minus(arc.end().toArray(), arc.start().toArray());
        return Vectors.unit(
                Vectors.plus(Vectors.times(1 / Vectors.dot(mid, mid), mid), -1 / Vectors.dot(end, end), end));
    }

    private static long kinks(ArcCurve closed) {
        List<FatArc> arcs = closed.arcs();
        assertThat(closed.isClosed()).isTrue();
        return IntStream.range(0, arcs.size())
                .filter(i -> Vectors.length(Vectors.plus(
                                departure(arcs.get(i).reversed()), 1, departure(arcs.get((i + 1) % arcs.size()))))
                        > 1e-6)
                .count();
    }

    @Test
    void aSplineIsCompactSmoothAndWithinTheTolerance() {
        for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
            ArcCurve curve = saddle(tolerance);
            for (ArcCurve way : List.of(curve, curve.reversed().withLevel(1))) {
                NurbsCurve spline = way.spline(tolerance);
                assertThat(spline.knots().degree()).isEqualTo(3);
                assertThat(worst(spline, ArcCurveFittingTest::offSaddle)).isLessThan(tolerance);
                int pieces = spline.knots().breakpoints().length - 1;
                assertThat((double) pieces).isLessThan(3 * Math.pow(tolerance, -0.2));
                assertThat(spline.knots().count()).isEqualTo(2 * pieces + 2);
                assertThat(spline.controlPoint(0))
                        .isEqualTo(way.arcs().get(0).start())
                        .isEqualTo(spline.controlPoint(2 * pieces + 1));
            }
            assertThat(worst(ellipse(tolerance).spline(tolerance), ArcCurveFittingTest::offEllipse))
                    .isBetween(tolerance / 4, tolerance);
        }
    }

    @Test
    void biarcsShareTheirTangentsAndKeepTheirBounds() {
        for (double tolerance : new double[] {1e-2, 1e-4, 1e-7}) {
            ArcCurve curve = saddle(tolerance);
            ArcCurve smooth = curve.smoothed(tolerance);
            assertThat(kinks(curve)).isPositive();
            assertThat(kinks(smooth)).isZero();
            assertThat(smooth.arcs().size()).isLessThan(2 * curve.arcs().size() + 8);
            assertBoundsHold(smooth, tolerance, ArcCurveFittingTest::offSaddle);
            for (FatArc arc : smooth.arcs()) {
                Footprint on = arc.footprints().get(0);
                assertThat(PIPE.pointAt(on.start().x(), on.start().y()).distanceTo(arc.start()))
                        .isLessThan(2 * tolerance);
                assertThat(PIPE.pointAt(on.mid().x(), on.mid().y()).distanceTo(arc.mid()))
                        .isLessThan(2 * tolerance);
                assertThat(PIPE.pointAt(on.end().x(), on.end().y()).distanceTo(arc.end()))
                        .isLessThan(2 * tolerance);
            }
        }
    }

    @Test
    void biarcsStayInTheirPlaneAndAreNotMergedAgain() {
        ArcCurve smooth = ellipse(1e-4).smoothed(1e-4);
        assertBoundsHold(smooth, 1e-4, ArcCurveFittingTest::offEllipse);
        assertThat(smooth.arcs())
                .allSatisfy(arc -> assertThat(arc.mid().x() + arc.mid().z()).isCloseTo(0, within(1e-12)));
        assertThat(kinks(joined(smooth.stretches(1e-4)))).isZero();
    }

    private static ArcCurve joined(List<ArcCurve> stretches) {
        return ArcCurve.of(
                ArcCurve.Kind.TRANSVERSAL,
                stretches.stream().flatMap(stretch -> stretch.arcs().stream()).toList());
    }

    @Test
    void aCircleStaysOne() {
        ArcCurve traced = section(List.of(Primitives.sphere(ORIGIN, 2)), new Plane(1, 2, 2, 3), 1e-6);
        for (ArcCurve curve : List.of(traced, withoutSpine(traced), traced.smoothed(1e-6))) {
            assertThat(curve.stretches(1e-6)).singleElement().satisfies(circle -> {
                assertThat(circle.arcs()).hasSize(2);
                assertThat(circle.length()).isCloseTo(2 * Math.PI * Math.sqrt(3), within(1e-6));
            });
            assertThat(curve.spline(1e-6).knots().count()).isEqualTo(9);
            assertThat(worst(curve.spline(1e-6), p -> Math.abs(p.distanceTo(ORIGIN) - 2)))
                    .isLessThan(1e-6);
            assertThat(kinks(curve.smoothed(1e-6))).isZero();
        }
    }

    /** A keyway's outline as one surface, which starts in the middle of a side: two lines, two corners, a half circle. */
    private static NurbsSurface arch() {
        double[][] outline = {
            {0, -2, 1},
            {0.5, -2, 1},
            {1, -2, 1},
            {1, -1, 1},
            {1, 0, 1},
            {1, 1, ROOT_HALF},
            {0, 1, 1},
            {-1, 1, ROOT_HALF},
            {-1, 0, 1},
            {-1, -1, 1},
            {-1, -2, 1},
            {-0.5, -2, 1},
            {0, -2, 1}
        };
        double[] xyzw = DoubleStream.of(-1, 1)
                .flatMap(z -> Arrays.stream(outline)
                        .flatMapToDouble(p -> DoubleStream.of(p[0] * p[2], p[1] * p[2], z * p[2], p[2])))
                .toArray();
        return NurbsSurface.rational(
                Knots.of(2, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 6), Knots.bezier(1), xyzw);
    }

    private static double offArch(Point p) {
        return p.y() > 0
                ? Math.abs(Math.hypot(p.x(), p.y()) - 1)
                : Math.min(Math.abs(Math.abs(p.x()) - 1), Math.abs(p.y() + 2));
    }

    @Test
    void linesAndCirclesAreMaximalAndCornersAreKept() {
        for (double tolerance : new double[] {1e-3, 1e-7}) {
            ArcCurve curve = section(List.of(arch()), new Plane(0, 0, 1, 0.25), tolerance);
            List<ArcCurve> stretches = curve.stretches(tolerance);
            assertThat(stretches).hasSize(4).allMatch(stretch -> stretch.arcs().size() == 1);
            assertThat(stretches)
                    .filteredOn(stretch -> stretch.arcs().get(0).turn() == 0)
                    .hasSize(3);
            assertThat(joined(stretches).length()).isCloseTo(6 + Math.PI, within(tolerance));
            assertBoundsHold(joined(stretches), tolerance, ArcCurveFittingTest::offArch);
            assertThat(kinks(curve.smoothed(tolerance))).isEqualTo(2);
            assertThat(curve.smoothed(tolerance).arcs()).hasSizeLessThan(7);
            NurbsCurve spline = curve.spline(tolerance);
            assertThat(worst(spline, ArcCurveFittingTest::offArch)).isLessThan(tolerance);
            assertThat(IntStream.range(0, spline.knots().count()).mapToObj(spline::controlPoint))
                    .anyMatch(point -> point.distanceTo(Point.of(1, -2, 0.25)) < tolerance / 100);
        }
    }

    @Test
    void aSlantedCutHasLinesAndAFreeStretch() {
        List<ArcCurve> stretches =
                section(List.of(arch()), new Plane(0, 0.4, 1, 0), 1e-5).stretches(1e-5);
        assertThat(stretches.stream()
                        .map(stretch -> stretch.spline(1e-5).knots().degree()))
                .containsExactlyInAnyOrder(1, 1, 1, 3);
        assertBoundsHold(joined(stretches), 1e-5, ArcCurveFittingTest::offArch);
    }

    @Test
    void withoutASpineOnlyTheRoomUnderTheToleranceIsUsed() {
        ArcCurve curve = withoutSpine(ellipse(1e-6));
        assertThat(curve.spline(1e-5).knots().count()).isLessThan(curve.arcs().size());
        assertThat(worst(curve.spline(1e-5), ArcCurveFittingTest::offEllipse)).isLessThan(1e-5);
        assertThat(kinks(curve.smoothed(1e-5))).isZero();
        assertBoundsHold(curve.smoothed(1e-5), 1e-5, ArcCurveFittingTest::offEllipse);
        assertThat(curve.spline(curve.bound()).isRational()).isTrue();
        assertThat(curve.smoothed(curve.bound()).bound()).isLessThanOrEqualTo(curve.bound());
        assertThatThrownBy(() -> curve.spline(1e-8))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not known");
    }

    @Test
    void aSpineIsKeptAcrossBridges() {
        NurbsCurve side = Primitives.segment(Point.of(1, 0, -3), Point.of(1, 0, 3));
        Point axis = Point.of(0, 0, 1);
        List<Face> halves = List.of(
                Face.of(Primitives.revolve(side, ORIGIN, axis, 0, 3)),
                Face.of(Primitives.revolve(side, ORIGIN, axis, 3.001, 2 * Math.PI)));
        ArcCurve curve = section(halves, new Plane(1, 0, 1, 0), 1e-6);
        assertThat(curve.gap()).isPositive();
        for (ArcCurve way : List.of(curve, curve.reversed())) {
            assertThat(way.spline(1e-6).knots().count()).isLessThan(curve.arcs().size() / 2);
            assertThat(worst(way.spline(1e-6), ArcCurveFittingTest::offEllipse)).isLessThan(1e-6);
            assertThat(way.smoothed(1e-6).gap()).isEqualTo(curve.gap());
            assertThat(kinks(way.smoothed(1e-6))).isLessThanOrEqualTo(2);
        }
    }
}
