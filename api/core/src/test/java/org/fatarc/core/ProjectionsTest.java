package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.core.Projections.Feet.ALL;
import static org.fatarc.core.Projections.Feet.NEAREST;
import static org.fatarc.core.support.KnownCurves.assertCovers;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fatarc.core.Projections.Feet;
import org.fatarc.core.support.KnownCurves;
import org.fatarc.core.support.Rewrites;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;

/** Projections whose answers are known in closed form. */
class ProjectionsTest {
    private static final Point DOWN = Point.of(0, 0, -1);
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final NurbsSurface SPHERE = Primitives.sphere(ORIGIN, 1);

    private static Job job() {
        return Job.builder().tolerance(1e-6).start();
    }

    private static Result cast(NurbsCurve curve, Point direction, Feet feet, Shape... surfaces) {
        return Projections.along(List.of(curve), List.of(surfaces), direction, feet, job());
    }

    private static Result drop(NurbsCurve curve, Feet feet, Shape... surfaces) {
        return Projections.alongNormals(List.of(curve), List.of(surfaces), feet, job());
    }

    private static NurbsCurve polyline(double... xyz) {
        return NurbsCurve.of(Knots.uniform(1, xyz.length / 3), xyz);
    }

    private static NurbsCurve circle(double x, double y, double z, double radius) {
        return Primitives.arc(Point.of(x, y, z), Point.of(radius, 0, 0), Point.of(0, radius, 0), 0, 2 * Math.PI);
    }

    private static NurbsSurface floor(double half, double z) {
        return Primitives.parallelogram(Point.of(-half, -half, z), Point.of(2 * half, 0, 0), Point.of(0, 2 * half, 0));
    }

    private static DoubleFunction<Point> along(NurbsCurve curve) {
        return t -> curve.pointAt(RandomSplines.along(curve.knots(), t));
    }

    private static DoubleFunction<Point> radially(NurbsCurve curve, double radius) {
        return t -> {
            Point point = along(curve).apply(t);
            return Vec.of(point).times(radius / point.distanceTo(ORIGIN)).point();
        };
    }

    private static DoubleFunction<Point> halfCircle(double y, int side) {
        double radius = Math.sqrt(1 - y * y);
        return t -> Point.of(radius * Math.cos(Math.PI * t), y, side * radius * Math.sin(Math.PI * t));
    }

    @Test
    void theFirstHitOnASphereEndsAtItsSilhouette() {
        for (double y : new double[] {0.3, 0, 1e-4, -0.9}) {
            NurbsCurve line = polyline(-2, y, 3, 2, y, 2);
            assertMatches(cast(line, DOWN, NEAREST, SPHERE), halfCircle(y, 1));
            Result all = cast(line, DOWN, ALL, SPHERE);
            assertThat(all.curves()).singleElement().matches(ArcCurve::isClosed);
            assertCovers(all, halfCircle(y, -1));
        }
    }

    @Test
    void aSilhouetteInsideAPatchIsFoundToo() {
        NurbsSurface turned = SPHERE.transformed(Transform.rotation(Point.of(1, 2, 0.5), 0.7));
        assertMatches(cast(polyline(-2, 0.3, 3, 2, 0.3, 2), DOWN, NEAREST, turned), halfCircle(0.3, 1));
    }

    @Test
    void theNearSideOfASphereWinsOverSeamsAndPoles() {
        for (NurbsCurve curve : List.of(
                circle(0.2, 0.1, 1.5, 1),
                circle(0, 0, 0, 2),
                circle(0.1, 0, 0.3, 0.4),
                polyline(-1, -0.5, 2, 1, 0.5, 2),
                polyline(-1, 0, 2, 1, 0, 2),
                polyline(2, 0, 0, 0, 0, 2, 0, 2, 0.5))) {
            assertMatches(drop(curve, NEAREST, SPHERE), radially(curve, 1));
        }
    }

    @Test
    void allFeetAreOnBothSidesButNotAtThePoles() {
        NurbsCurve curve = circle(0.2, 0.1, 1.5, 1);
        Result all = drop(curve, ALL, SPHERE);
        assertMatches(all, radially(curve, 1), radially(curve, -1));
        assertThat(all.points()).isEmpty();
    }

    @Test
    void furtherFeetThatEndAtTheSameKnotLeaveNoCrumbs() {
        NurbsSurface torus = Primitives.torus(ORIGIN, Point.of(0, 0, 1), 2, 0.5);
        assertMatches(drop(circle(0, 0, 1, 2), NEAREST, torus), along(circle(0, 0, 0.5, 2)));
    }

    @Test
    void manySmallSpansGiveOneCurve() {
        int count = 100;
        double[] sheet = new double[3 * count * count];
        double[] spiral = new double[3 * count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double[] point = {i / 99.0, j / 99.0, 0.005 * Math.sin(0.7 * i) * Math.cos(0.5 * j)};
                System.arraycopy(point, 0, sheet, 3 * (j * count + i), 3);
            }
            double radius = 0.1 + 0.003 * i;
            double[] point = {0.5 + radius * Math.cos(0.1 * i), 0.5 + radius * Math.sin(0.1 * i), 0.01};
            System.arraycopy(point, 0, spiral, 3 * i, 3);
        }
        Knots knots = Knots.uniform(3, count);
        Result result = drop(NurbsCurve.of(knots, spiral), NEAREST, NurbsSurface.of(knots, knots, sheet));
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).hasSize(1);
    }

    @Test
    void aCurveOnTheSurfaceStaysPut() {
        NurbsCurve curve = circle(0, 0, 0.6, 0.8);
        assertMatches(drop(curve, NEAREST, SPHERE), along(curve));
        assertMatches(cast(curve, DOWN, NEAREST, SPHERE), along(curve));
        assertMatches(cast(curve, Point.of(0.1, 0.2, 1), NEAREST, SPHERE), along(curve));
    }

    @Test
    void hitsBehindTheCurveDoNotCount() {
        NurbsCurve through = polyline(-1, 0, 1, 1, 0, -1);
        assertMatches(cast(through, DOWN, ALL, floor(2, 0)), along(polyline(-1, 0, 0, 0, 0, 0)));
        assertMatches(
                cast(through, DOWN, NEAREST, floor(2, 0), floor(2, -3)),
                along(polyline(-1, 0, 0, 0, 0, 0)),
                along(polyline(0, 0, -3, 1, 0, -3)));
        assertMatches(cast(through, DOWN, NEAREST, floor(2, 5)));
    }

    @Test
    void aShadowJumpsAtABorder() {
        NurbsCurve line = polyline(-3, 0.2, 2, 3, 0.2, 2);
        assertMatches(
                cast(line, DOWN, NEAREST, floor(2, 0), floor(1, 1), floor(1, 0.5)),
                along(polyline(-2, 0.2, 0, -1, 0.2, 0)),
                along(polyline(-1, 0.2, 1, 1, 0.2, 1)),
                along(polyline(1, 0.2, 0, 2, 0.2, 0)));
    }

    @Test
    void theNearestFootJumpsHalfWay() {
        for (NurbsCurve line : List.of(polyline(-1, 0, 0.4, 1, 0, 0.6), polyline(-1, 0, 0.4, 0, 0, 0.5, 1, 0, 0.6))) {
            assertMatches(
                    drop(line, NEAREST, floor(2, 0), floor(2, 1)),
                    along(polyline(-1, 0, 0, 0, 0, 0)),
                    along(polyline(0, 0, 1, 1, 0, 1)));
        }
    }

    @Test
    void cornersAndKnotLinesKeepACurveWhole() {
        NurbsSurface split = Rewrites.withKnot(floor(2, 0), 0.5, 1);
        NurbsCurve square = polyline(0, 0, 1, 0, 1, 1, 1, 1, 2, 1, 0, 1, 0, 0, 1);
        for (Result result : List.of(cast(square, DOWN, NEAREST, split), drop(square, NEAREST, split))) {
            assertMatches(result, along(polyline(0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0)));
            assertThat(result.curves().get(0).isClosed()).isTrue();
            assertThat(result.curves().get(0).length()).isCloseTo(4, within(1e-5));
        }
    }

    @Test
    void wallsAlongTheDirectionAreNotHitFirst() {
        double[] corners = {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, -1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1, 1};
        Mesh block = Mesh.of(corners, new int[] {
            0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7
        });
        assertMatches(
                cast(polyline(-3, 0.2, 2, 3, 0.2, 2), DOWN, NEAREST, block), along(polyline(-1, 0.2, 1, 1, 0.2, 1)));
        assertMatches(cast(circle(0, 0, 2, 0.5), DOWN, NEAREST, block), along(circle(0, 0, 1, 0.5)));
    }

    @Test
    void aCurveAlongTheDirectionCastsAPoint() {
        Result result = cast(polyline(0.3, 0.4, 3, 0.3, 0.4, 2), DOWN, NEAREST, SPHERE);
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).hasSize(1);
        assertCovers(result, t -> Point.of(0.3, 0.4, Math.sqrt(0.75)));
    }

    @Test
    void theCentreOfASphereHasEveryFoot() {
        Result result = drop(polyline(-0.3, -0.2, -0.1, 0.6, 0.4, 0.2), NEAREST, SPHERE);
        assertThat(result.unresolved()).extracting(Unresolved::reason).contains(Unresolved.Reason.NOT_ISOLATED);
        assertCovers(result, halfCircle(0.5, 1));
    }

    @Test
    void aSegmentThatStopsShortOfASpheresCentreHasOneFoot() {
        Result result = drop(polyline(0.1, 0.2, 0.2, 0.2, 0.4, 0.4), NEAREST, SPHERE);
        assertThat(result.unresolved()).extracting(Unresolved::reason).doesNotContain(Unresolved.Reason.NOT_ISOLATED);
        assertCovers(result, t -> Point.of(1 / 3.0, 2 / 3.0, 2 / 3.0));
    }

    @Test
    void feetThatAreEquallyNearAreNeverLost() {
        Result result = drop(polyline(-1, 0, 0.5, 1, 0, 0.5), NEAREST, floor(2, 0), floor(2, 1));
        assertCovers(result, along(polyline(-1, 0, 0, 1, 0, 0)));
        assertCovers(result, along(polyline(-1, 0, 1, 1, 0, 1)));
    }

    @Test
    void sizeAndPlaceDoNotMatter() {
        for (double size : new double[] {1e-6, 1e6}) {
            Transform move = Transform.translation(Point.of(1000, -2000, 500)).then(Transform.scaling(size));
            Result result = Projections.along(
                    List.of(polyline(-2, 0.6, 3, 2, 0.6, 2).transformed(move)),
                    List.of(SPHERE.transformed(move)),
                    Point.of(0, 0, -1e-200),
                    NEAREST,
                    Job.builder().start());
            assertThat(result.unresolved()).isEmpty();
            assertThat(result.curves()).hasSize(1);
            assertThat(result.curves().get(0).length() / size).isCloseTo(0.8 * Math.PI, within(1e-4));
        }
    }

    @Test
    void arcsCarryTheirParametersOnTheSurface() {
        List<FatArc> arcs = KnownCurves.arcs(drop(circle(0.2, 0.1, 1.5, 1), NEAREST, floor(2, -5), SPHERE));
        assertThat(arcs).isNotEmpty().allSatisfy(arc -> {
            Footprint on = arc.footprints().get(0);
            assertThat(List.of(on.input(), on.object())).containsExactly(1, 1);
            assertThat(SPHERE.pointAt(on.mid().x(), on.mid().y()).distanceTo(arc.mid()))
                    .isLessThan(2e-6);
        });
    }

    @Test
    void threadsChangeNothingAndAStoppedJobLosesNothing() {
        List<NurbsCurve> curves = List.of(circle(0.5, 0.1, 1.5, 1));
        List<Shape> sphere = List.of(SPHERE);
        assertThat(Projections.along(
                        curves, sphere, DOWN, NEAREST, Job.builder().threads(4).start()))
                .isEqualTo(Projections.along(
                        curves, sphere, DOWN, NEAREST, Job.builder().threads(1).start()));
        Job stopped = job();
        stopped.cancel();
        Result result = Projections.alongNormals(curves, sphere, NEAREST, stopped);
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(Unresolved.Reason.CANCELLED);
        assertCovers(result, radially(curves.get(0), 1));
    }

    @Test
    void whatCannotBeProjectedIsRefused() {
        NurbsCurve curve = circle(0, 0, 2, 1);
        assertThatThrownBy(() -> cast(curve, ORIGIN, NEAREST, SPHERE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not zero");
        Mesh triangle = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        assertThatThrownBy(() -> drop(curve, NEAREST, triangle)).hasMessageContaining("a mesh needs a direction");
        assertThatThrownBy(() -> cast(curve, DOWN, NEAREST, curve)).isInstanceOf(InvalidInputException.class);
    }
}
