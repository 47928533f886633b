package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.KnownCurves.arcs;
import static org.fatarc.core.support.KnownCurves.assertCovers;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.util.List;
import java.util.SplittableRandom;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Isolated touch and branch points, for each kind of problem. */
class ContactPointsTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final double TOLERANCE = 1e-6;

    private static Job job() {
        return Job.builder().tolerance(TOLERANCE).start();
    }

    private static Result meet(Shape first, Shape second) {
        return Intersections.of(List.of(first), List.of(second), job());
    }

    private static Equation boxed(String formula) {
        return Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges("-1.3:1.4")));
    }

    private static Vec direction(SplittableRandom random) {
        return new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).unit();
    }

    /** The result has a point of a kind near a place, and that many curves end exactly there, to within its bound. */
    static void assertPoint(Result result, FatPoint.Kind kind, Point at, double within, int arms) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(arcs(result)).allMatch(arc -> arc.bound() <= result.tolerance());
        FatPoint point = result.points().stream()
                .filter(each -> each.at().distanceTo(at) <= within)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no point at " + at + " in " + result.points()));
        assertThat(point.kind()).isEqualTo(kind);
        assertThat(point.bound()).isLessThanOrEqualTo(result.tolerance());
        assertThat(result.curves().stream()
                        .flatMap(curve ->
                                List.of(
                                        curve.arcs().get(0).start(),
                                        curve.arcs()
                                                .get(curve.arcs().size() - 1)
                                                .end())
                                        .stream())
                        .filter(end -> end.distanceTo(point.at()) <= 1e-12))
                .hasSize(arms);
    }

    @ParameterizedTest
    @CsvSource({"(x - 1) (x - 1 - 2y), 1, 0", "(y - 1) (y - 1 - 2x), 0, 1", "(x - 1) (x + 1 - y^3 - y), 1, 1"})
    void aNodeOnABranchAlongAnAxis(String curve, double x, double y) {
        Equation equation =
                Equation.parse(curve + " = 0").within(Domain.everywhere().withRanges(Domain.parseRanges("-2:2")));
        assertPoint(Traces.of(List.of(equation), job()), FatPoint.Kind.BRANCH, Point.of(x, y), 1e-6, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "u^2 + v^2 + u^3, TOUCH, 0, 1e-6",
        "u^2 - v^2 + u^3, BRANCH, 4, 1e-6",
        "v^2 - u^3, BRANCH, 2, 1e-4",
        "u^3 - 3u v^2 + v^4, BRANCH, 6, 1e-6"
    })
    void singularPointsOfPlanarCurves(String shape, FatPoint.Kind kind, int arms, double within) {
        String turned = shape.replace("u", "(0.6(x - 0.1) + 0.8y)").replace("v", "(0.6y - 0.8(x - 0.1))");
        assertPoint(Traces.of(List.of(boxed(turned + " = 0")), job()), kind, Point.of(0.1, 0), within, arms);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void equalTubesCrossAtTwoBranchPoints(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Vec a = direction(random);
        Vec across = a.cross(direction(random)).unit();
        Vec b = a.cross(across);
        Result result = meet(
                Primitives.cylinder(a.times(-2).point(), a.times(2).point(), 0.5),
                Primitives.cylinder(b.times(-2).point(), b.times(2).point(), 0.5));
        assertThat(result.curves()).hasSize(4);
        for (int side = -1; side <= 1; side += 2) {
            assertPoint(result, FatPoint.Kind.BRANCH, across.times(0.5 * side).point(), TOLERANCE, 4);
            Vec diagonal = a.plus(b.times(side));
            assertCovers(
                    result,
                    t -> across.times(0.5 * Math.cos(7 * t))
                            .plus(diagonal.times(0.5 * Math.sin(7 * t)))
                            .point());
        }
    }

    /** From a loop through a touch to nothing. A gap of the size of the contact distance may go either way. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e-2, -1e-6, -1e-9, -1e-14, 0, 1e-14, 1e-13, 1e-10, 1e-4})
    void twoBallsAtAGap(double gap) {
        SplittableRandom random = new SplittableRandom(Double.hashCode(gap));
        for (int pose = 0; pose < 4; pose++) {
            Vec towards = direction(random);
            Result result = meet(
                    Primitives.sphere(ORIGIN, 1),
                    Primitives.sphere(towards.times(2 + gap).point(), 1));
            assertThat(result.unresolved()).isEmpty();
            if (Math.abs(gap) < 1e-12) {
                assertPoint(result, FatPoint.Kind.TOUCH, towards.point(), 2e-6, 0);
            } else {
                assertThat(result.points()).isEmpty();
            }
            assertThat(result.curves()).hasSize(gap < -1e-12 ? 1 : 0);
        }
    }

    @Test
    void aGapWithinAStatedContactDistanceIsATouch() {
        List<Shape> ball = List.of(Primitives.sphere(Point.of(0.1, 0.2, 0.3), 1));
        Plane plane = new Plane(0.6, 0, 0.8, 1.3 + 5e-9);
        Result result = Intersections.sections(
                ball,
                List.of(plane),
                Job.builder().tolerance(TOLERANCE).contact(1e-8).start());
        assertPoint(result, FatPoint.Kind.TOUCH, Point.of(0.7, 0.2, 1.1), 2e-4, 0);
        assertThat(Intersections.sections(ball, List.of(plane), job()).points()).isEmpty();
    }

    /** The bowl z = x^2 + y^2 - 2^-26 has exact control points, and dips through z = 0 in a circle of radius 2^-13. */
    @Test
    void aShallowLoopIsTracedBelowOrdinaryRounding() {
        double[] xyz = new double[27];
        for (int i = 0; i < 9; i++) {
            xyz[3 * i] = i % 3 - 1;
            xyz[3 * i + 1] = i / 3 - 1;
            xyz[3 * i + 2] = (i % 3 == 1 ? -1 : 1) + (i / 3 == 1 ? -1 : 1) - 0x1p-26;
        }
        Shape floor = Primitives.parallelogram(Point.of(-0.75, -1, 0), Point.of(2, 0, 0), Point.of(0.25, 1.5, 0));
        Result result = Intersections.of(
                List.of(NurbsSurface.of(Knots.bezier(2), Knots.bezier(2), xyz)),
                List.of(floor),
                Job.builder().tolerance(1e-10).start());
        assertMatches(
                result, t -> Point.of(0x1p-13 * Math.cos(2 * Math.PI * t), 0x1p-13 * Math.sin(2 * Math.PI * t), 0));
    }

    @Test
    void aSurfaceTouchesAnEquation() {
        Result result = meet(Primitives.sphere(ORIGIN, 1), Equation.parse("(x - 1.2)^2 + y^2 + (z - 1.6)^2 = 1"));
        assertPoint(result, FatPoint.Kind.TOUCH, Point.of(0.6, 0, 0.8), TOLERANCE, 0);
    }

    @Test
    void aTouchLiesInTheEquationsBox() {
        Domain beside = Domain.everywhere().withRanges(Domain.parseRanges("0.60001:2,-2:2,-2:2"));
        Result result = Intersections.of(
                List.of(Primitives.sphere(ORIGIN, 1)),
                List.of(Equation.parse("0.6x + 0.8z = 1.000000001").within(beside)),
                Job.builder().tolerance(TOLERANCE).contact(1e-8).start());
        assertThat(result.points()).isNotEmpty().allMatch(point -> point.at().get(0) >= 0.60001 - point.bound() - 1e-8);
    }

    @Test
    void theBrightestPlaceIsAPoint() {
        for (Shape ball : List.of(Primitives.sphere(ORIGIN, 1), boxed("x^2 + y^2 + z^2 = 1"))) {
            Result result = Contours.isophotes(
                    List.of(ball),
                    Point.of(1, 2, 2),
                    List.of(1.0),
                    Job.builder().start());
            assertPoint(result, FatPoint.Kind.TOUCH, Point.of(1 / 3.0, 2 / 3.0, 2 / 3.0), result.tolerance(), 0);
        }
    }
}
