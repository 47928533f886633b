package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Curves against everything, in places where the answer is known. */
class IntersectionsCurvesTest {
    private static final Point O = Point.of(0, 0, 0);
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);
    private static final Point Z = Point.of(0, 0, 1);
    private static final NurbsCurve CIRCLE = Primitives.arc(O, X, Y, 0, 2 * Math.PI);
    private static final NurbsSurface SPHERE = Primitives.sphere(O, 1);
    private static final Mesh OCTAHEDRON = Mesh.of(
            new double[] {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1},
            new int[] {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5});
    private static final Transform TILT =
            Transform.rotation(Point.of(1, 2, 3), 0.7).then(Transform.translation(Point.of(0.3, -2, 1)));

    private static Job job() {
        return Job.builder().tolerance(1e-5).start();
    }

    private static NurbsCurve polyline(double... xyz) {
        return NurbsCurve.of(Knots.uniform(1, xyz.length / 3), xyz);
    }

    private static Result meet(Shape a, Shape b) {
        return Intersections.of(List.of(a), List.of(b), job());
    }

    private static Result cut(Shape shape, Plane plane) {
        return Intersections.sections(List.of(shape), List.of(plane), job());
    }

    private static Shape tilted(Shape shape) {
        if (shape instanceof NurbsCurve curve) {
            return curve.transformed(TILT);
        }
        return shape instanceof Mesh mesh ? mesh.transformed(TILT) : ((NurbsSurface) shape).transformed(TILT);
    }

    private static void assertPoints(Result result, FatPoint.Kind kind, Point... expected) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).hasSize(expected.length).allMatch(point -> point.kind() == kind);
        for (Point at : expected) {
            assertThat(result.points()).anyMatch(point -> point.at().distanceTo(at) <= point.bound() + 4e-15);
        }
    }

    private static void assertLengths(Result result, double... expected) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.curves()).allMatch(curve -> curve.bound() <= result.tolerance());
        assertThat(result.curves().stream()
                        .mapToDouble(ArcCurve::length)
                        .sorted()
                        .toArray())
                .containsExactly(expected, within(1e-4));
    }

    /** In either order, and with every coordinate rounded by a rigid motion. */
    private static void assertMeet(Shape a, Shape b, FatPoint.Kind kind, Point... expected) {
        assertPoints(meet(a, b), kind, expected);
        assertPoints(
                meet(tilted(b), tilted(a)),
                kind,
                Arrays.stream(expected).map(TILT::apply).toArray(Point[]::new));
    }

    private static void assertRoots(Shape a, Shape b, Point... expected) {
        assertMeet(a, b, FatPoint.Kind.ROOT, expected);
    }

    private static void assertAlong(Shape a, Shape b, double... lengths) {
        assertLengths(meet(a, b), lengths);
        assertLengths(meet(tilted(b), tilted(a)), lengths);
    }

    @Test
    void crossesPolesAndSeamsOnce() {
        assertRoots(polyline(-2, 0, 0, 2, 0, 0), SPHERE, X, Point.of(-1, 0, 0));
        assertRoots(polyline(0, 0, -2, 0, 0, 2), SPHERE, Z, Point.of(0, 0, -1));
        assertRoots(polyline(-0.1, -0.2, 0.5, 0.1, 0.2, 1.5), SPHERE, Z);
    }

    @Test
    void crossesMeshEdgesAndVerticesOnce() {
        assertRoots(polyline(0, 0, -2, 0, 0, 2), OCTAHEDRON, Z, Point.of(0, 0, -1));
        assertRoots(polyline(-1, -1, 0, 0, 0, 0, 1, 1, 0), OCTAHEDRON, Point.of(0.5, 0.5, 0), Point.of(-0.5, -0.5, 0));
        assertRoots(CIRCLE, OCTAHEDRON, X, Y, Point.of(-1, 0, 0), Point.of(0, -1, 0));
    }

    @Test
    void reportsKnotsEndsAndJointsOnce() {
        assertPoints(cut(CIRCLE, new Plane(0, 1, 0, 0)), FatPoint.Kind.ROOT, X, Point.of(-1, 0, 0));
        assertRoots(polyline(0, 0, 0, 0.6, 0, 0.8), SPHERE, Point.of(0.6, 0, 0.8));
        assertRoots(polyline(0, 0, 0, 1, 0, 0), polyline(1, 0, 0, 1, 1, 1), X);
    }

    @Test
    void certifiesOnlyWhatIsProven() {
        assertThat(meet(polyline(0, 0, 0, 1, 2, 3), SPHERE).points())
                .singleElement()
                .matches(FatPoint::isCertified);
        NurbsCurve bar = polyline(-1, 0, 0, 1, 0, 0);
        assertThat(meet(bar, polyline(0, -1, -1, 0, 1, 1)).points())
                .singleElement()
                .matches(FatPoint::isCertified);
        assertThat(meet(bar, polyline(0, -1, 1e-13, 0, 1, 1e-13)).points())
                .singleElement()
                .matches(p -> !p.isCertified());
        assertPoints(meet(bar, polyline(0, -1, 1e-11, 0, 1, 1e-11)), FatPoint.Kind.ROOT);
        assertThat(cut(polyline(0, 0, 1e-17, 0, 0, 1), new Plane(0, 0, 1, 0)).points())
                .singleElement()
                .matches(p -> !p.isCertified());
    }

    @Test
    void skewCurvesMeetWithinTheContactDistance() {
        Job job = Job.builder().tolerance(1e-3).contact(1e-4).start();
        Result result = Intersections.of(List.of(CIRCLE), List.of(polyline(0, 0, 5e-5, 3, 4, 5e-5)), job);
        assertPoints(result, FatPoint.Kind.ROOT, Point.of(0.6, 0.8, 0));
    }

    @Test
    void aTangencyIsOneTouch() {
        Point at = Point.of(0.6, 0.8, 0);
        NurbsCurve tangent = polyline(1.4, 0.2, 0, -0.6, 1.7, 0);
        assertMeet(tangent, SPHERE, FatPoint.Kind.TOUCH, at);
        assertMeet(tangent, CIRCLE, FatPoint.Kind.TOUCH, at);
        assertMeet(polyline(-1, -0.3, 1, 1, 0.3, 1), SPHERE, FatPoint.Kind.TOUCH, Z);
        assertPoints(cut(CIRCLE, new Plane(0.6, 0.8, 0, 1)), FatPoint.Kind.TOUCH, at);
        assertPoints(cut(CIRCLE, new Plane(1, 0, 0, 1)), FatPoint.Kind.TOUCH, X);
        assertPoints(cut(CIRCLE, new Plane(0.6, 0.8, 0, 1 - 3e-13)), FatPoint.Kind.TOUCH, at);
        assertThat(cut(CIRCLE, new Plane(0.6, 0.8, 0, 1 - 1e-10)).points())
                .hasSize(2)
                .allMatch(FatPoint::isCertified);
    }

    @Test
    void aTangencyWiderThanTheToleranceIsOneSmallBox() {
        Job fine = Job.builder().tolerance(1e-9).start();
        Result result = Intersections.of(List.of(polyline(1.4, 0.2, 0, -0.6, 1.7, 0)), List.of(SPHERE), fine);
        assertThat(result.points()).isEmpty();
        assertThat(result.unresolved())
                .singleElement()
                .matches(left ->
                        left.box().contains(Point.of(0.6, 0.8, 0)) && left.box().diagonal() < 1e-4);
    }

    @Test
    void followsACurveInAPlaneOrAFace() {
        Result section = cut(CIRCLE, new Plane(0, 0, 1, 0));
        assertLengths(section, 2 * Math.PI);
        assertThat(section.curves().get(0).isClosed()).isTrue();
        assertAlong(
                CIRCLE,
                Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0)),
                2 * Math.PI);
        assertAlong(
                CIRCLE,
                Primitives.parallelogram(Point.of(0.5, -2, 0), Point.of(2, 0, 0), Point.of(0, 4, 0)),
                2 * Math.PI / 3);
        Mesh square = Mesh.of(new double[] {0.5, -2, 0, 2, -2, 0, 2, 3, 0, 0.5, 3, 0}, new int[] {0, 1, 2, 0, 2, 3});
        assertAlong(CIRCLE, square, 2 * Math.PI / 3);
        assertAlong(polyline(2, -1, 0, -1, 2, 0), OCTAHEDRON, Math.sqrt(2));
    }

    @Test
    void followsACircleOnASphere() {
        assertAlong(CIRCLE, SPHERE, 2 * Math.PI);
        assertAlong(CIRCLE.transformed(Transform.rotation(Point.of(1, 2, 0), 0.5)), SPHERE, 2 * Math.PI);
    }

    @Test
    void partsACurveFromASurfaceJustBesideIt() {
        NurbsCurve slanted = CIRCLE.transformed(Transform.rotation(Point.of(1, 2, 0), 0.5));
        assertRoots(slanted, Primitives.sphere(O, 1 + 1e-8));
        double side = Math.sqrt(1 - 0.25e-8);
        Shape moved = Primitives.sphere(Point.of(0.6e-4, 0.8e-4, 0), 1);
        assertRoots(
                CIRCLE,
                moved,
                Point.of(-0.8 * side + 0.3e-4, 0.6 * side + 0.4e-4, 0),
                Point.of(0.8 * side + 0.3e-4, -0.6 * side + 0.4e-4, 0));
    }

    @Test
    void followsACurveOfHighDegreeInAFace() {
        double[] xyz = new double[3 * 25];
        Arrays.setAll(xyz, i -> i % 3 == 0 ? i * i / 5184.0 : 0);
        assertAlong(NurbsCurve.of(Knots.bezier(24), xyz), Primitives.parallelogram(Point.of(0, -0.5, 0), X, Y), 1);
    }

    @Test
    void meetsTrianglesWithoutArea() {
        for (double height : new double[] {0, 1e-14, 1e-7}) {
            Mesh sliver = Mesh.of(new double[] {-1, 0, 0, 2, 0, 0, 0.3, height, 0}, new int[] {0, 1, 2});
            assertRoots(polyline(0, 0, -1, 1, 0, 1), sliver, Point.of(0.5, 0, 0));
            assertRoots(polyline(0, -1e-9, -1, 1, -1e-9, 1), sliver);
            assertAlong(polyline(1, 0, 0, 4, 0, 0), sliver, 1);
        }
    }

    @Test
    void followsAMeridianOverThePoles() {
        assertAlong(Primitives.arc(O, X, Z, 0.3, 0.3 + 2 * Math.PI), SPHERE, 2 * Math.PI);
    }

    @Test
    void followsCurvesThatOverlap() {
        assertAlong(CIRCLE, CIRCLE, 2 * Math.PI);
        assertAlong(CIRCLE, Primitives.arc(O, X, Y, -0.4, 2), 2.4);
        assertAlong(polyline(0, 0, 0, 2, 0, 0, 2, 1, 0), polyline(1, 0, 0, 2, 0, 0, 2, 3, 0), 2);
        assertAlong(polyline(0, 0, 0, 1, 0, 0), polyline(0.999, 0, 0, 2, 0, 0), 0.001);
    }

    @Test
    void takesCurvesFromBothLists() {
        Result result = Intersections.of(
                List.of(polyline(0, 0, 0, 3, 4, 0), OCTAHEDRON.transformed(Transform.translation(Point.of(0, 0, 9)))),
                List.of(SPHERE, polyline(0, 0, 7, 0, 0, 9), CIRCLE),
                job());
        assertPoints(result, FatPoint.Kind.ROOT, Point.of(0.6, 0.8, 0), Point.of(0, 0, 8));
    }

    @Test
    void survivesRepeatedPointsAndBreaks() {
        assertRoots(polyline(0, 0, 0, 0.6, 0, 0.8, 0.6, 0, 0.8, 1, 1, 1), SPHERE, Point.of(0.6, 0, 0.8));
        NurbsCurve broken = NurbsCurve.of(Knots.of(1, 0, 0, 1, 1, 2, 2), 0, 0, -2, 0, 0, -1, 0, 0, 1, 0, 0, 2);
        assertPoints(cut(broken, new Plane(0, 0, 1, 0)), FatPoint.Kind.ROOT);
    }

    @Test
    void threadsDoNotChangeTheResultOfALongCurve() {
        double[] xyz = new double[3 * 2001];
        Arrays.setAll(
                xyz,
                i -> (i / 3 % 2 == 0 ? 0.5 : 2)
                        * (i % 3 == 0 ? Math.cos(i / 300.0) : i % 3 == 1 ? Math.sin(i / 300.0) : 0.3));
        List<Result> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            results.add(Intersections.of(
                    List.of(polyline(xyz)),
                    List.of(SPHERE),
                    Job.builder().threads(threads).start()));
        }
        assertThat(results.get(0).points()).hasSize(2000);
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aStoppedJobEnclosesWhatItLeft() {
        Job late = Job.builder().timeout(Duration.ZERO).start();
        Result result = Intersections.of(List.of(polyline(0, 0, 0, 3, 4, 0)), List.of(SPHERE), late);
        assertThat(result.unresolved())
                .anyMatch(left ->
                        left.reason() == Unresolved.Reason.TIMEOUT && left.box().contains(Point.of(0.6, 0.8, 0)));
    }

    @Test
    void meetsEquations() {
        Equation ball = Equation.parse("x^2 + y^2 + z^2 = 1");
        NurbsCurve bar = polyline(-3, -4, 0, 3, 4, 0);
        assertPoints(meet(ball, bar), FatPoint.Kind.ROOT, Point.of(0.6, 0.8, 0), Point.of(-0.6, -0.8, 0));
        Equation octant =
                ball.within(Domain.everywhere().withRanges(List.of(new Domain.Range(BigDecimal.ZERO, BigDecimal.TEN))));
        assertPoints(meet(bar, octant), FatPoint.Kind.ROOT, Point.of(0.6, 0.8, 0));
        assertPoints(meet(polyline(1.4, 0.2, 0, -0.6, 1.7, 0), ball), FatPoint.Kind.TOUCH, Point.of(0.6, 0.8, 0));
        assertLengths(meet(CIRCLE.transformed(Transform.rotation(Point.of(1, 2, 0), 0.5)), ball), 2 * Math.PI);
        assertLengths(meet(CIRCLE, octant), Math.PI / 2);
    }

    @Test
    void endsAtSingularPointsOfEquations() {
        assertLengths(meet(polyline(-3, -4, -5, 6, 8, 10), Equation.parse("x^2 + y^2 = z^2")), 3 * Math.sqrt(50));
        assertLengths(meet(CIRCLE, Equation.parse("z^2 = 0")), 2 * Math.PI);
        assertThat(meet(polyline(-1, 0, 0, 2, 0, 0), Equation.parse("y^2 + z^2 = 0"))
                        .unresolved())
                .isNotEmpty()
                .allMatch(left -> left.reason() == Unresolved.Reason.NOT_ISOLATED);
        assertThat(meet(polyline(0, 0, -1, 0, 0, 2), Equation.parse("x^2 + y^2 = z^2"))
                        .unresolved())
                .singleElement()
                .matches(left -> left.box().contains(O) && left.box().diagonal() < 1e-6);
    }
}
