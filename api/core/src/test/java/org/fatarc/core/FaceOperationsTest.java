package org.fatarc.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.fatarc.core.support.Plates;
import org.fatarc.core.support.Solids;
import org.junit.jupiter.api.Test;

/** Curves, distances, projections and the rest, on the square [-2, 2]² of z = 0 without the unit disc. */
class FaceOperationsTest {
    private static final Face RING = Plates.flat(0, new double[] {0, 0, 1});

    private static Job job() {
        return Job.builder().tolerance(1e-6).start();
    }

    private static Result meet(Shape other) {
        Result result = Intersections.of(List.of(other), List.of(RING), job());
        assertThat(result.unresolved()).isEmpty();
        return result;
    }

    private static NurbsCurve upright(double x, double y) {
        return Primitives.segment(Point.of(x, y, -1), Point.of(x, y, 2));
    }

    private static double length(Result result) {
        assertThat(result.unresolved()).isEmpty();
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    private static void assertDistance(Result result, double expected) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(number(result, "distance_lower")).isBetween(expected - 1e-6, expected);
        assertThat(number(result, "distance_upper")).isBetween(expected, expected + 1e-6);
    }

    private static double number(Result result, String name) {
        return ((Value.Real) result.values().get(name)).number();
    }

    @Test
    void aRootCountsOnTheFaceOnly() {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            double x = random.nextDouble(-2.5, 2.5);
            double y = random.nextDouble(-2.5, 2.5);
            assertThat(meet(upright(x, y)).points())
                    .hasSize(Math.max(Math.abs(x), Math.abs(y)) < 2 && Math.hypot(x, y) > 1 ? 1 : 0);
        }
    }

    @Test
    void aRootOnALoopIsKept() {
        assertThat(meet(upright(0.6, 0.8)).points()).hasSize(1);
        assertThat(meet(upright(2, 2)).points()).hasSize(1);
        assertThat(meet(upright(0.6, 0.8 - 1e-6)).points()).isEmpty();
    }

    @Test
    void aCurveInTheFaceIsCutAtItsLoops() {
        Result across = meet(Primitives.segment(Point.of(-2.5, 0.6, 0), Point.of(2.7, 0.6, 0)));
        assertThat(across.curves()).hasSize(2);
        assertThat(length(across)).isCloseTo(2.4, within(1e-6));
        assertThat(length(meet(Solids.circle(0, 0, 1)))).isCloseTo(2 * PI, within(1e-5));
        assertThat(meet(Solids.circle(0, 0, 0.9)).curves()).isEmpty();
    }

    @Test
    void aTouchInAHoleIsNothing() {
        for (double x : new double[] {0.3, 1.5}) {
            NurbsCurve hoop = Primitives.arc(Point.of(x, 0, 0.01), Point.of(0.01, 0, 0), Point.of(0, 0, 0.01), 0.1, 6);
            assertThat(meet(hoop).points()).hasSize(x > 1 ? 1 : 0);
        }
    }

    @Test
    void meshesAndEquationsAreCutAtTheLoops() {
        Mesh triangle = Mesh.of(new double[] {-9, 0.6, -1, 9, 0.6, -1, 0, 0.6, 9}, new int[] {0, 1, 2});
        assertThat(length(meet(triangle))).isCloseTo(2.4, within(1e-5));
        assertThat(length(meet(Equation.parse("(x-1)^2 + y^2 + z^2 = 0.25"))))
                .isCloseTo(Math.acos(-0.25), within(1e-5));
    }

    @Test
    void theDistanceFromAPointIsToTheTrimmedPart() {
        Random random = new Random(4);
        for (int i = 0; i < 40; i++) {
            double x = i == 0 ? 0 : random.nextDouble(-3, 3);
            double y = i == 0 ? 0 : random.nextDouble(-3, 3);
            double z = random.nextDouble(-1, 1);
            double beside = Math.max(
                    1 - Math.hypot(x, y), Math.hypot(Math.max(0, Math.abs(x) - 2), Math.max(0, Math.abs(y) - 2)));
            assertDistance(Distances.toPoint(List.of(RING), Point.of(x, y, z), job()), Math.hypot(beside, z));
        }
    }

    @Test
    void aPinHasClearanceInItsHole() {
        List<Face> plate = Plates.plate(new double[] {0, 0, 1});
        assertDistance(Distances.between(plate, Plates.pin(0.75, -1, 2), job()), 0.25);
        assertDistance(Distances.between(plate, Plates.placed(Plates.pin(0.5, 0.5, 2), 1, 0.15, 0.2, 0), job()), 0.25);
        assertDistance(Distances.between(List.of(RING), List.of(Plates.disc(0, 0, 0.4, 0.7)), job()), 0.5);
        assertDistance(Distances.between(List.of(RING), List.of(Plates.disc(0.5, 0, 0.4, 0.7)), job()), 0.4);
    }

    @Test
    void aProjectionFallsThroughAHole() {
        List<NurbsCurve> line = List.of(Primitives.segment(Point.of(-2.5, 0.6, 1), Point.of(2.7, 0.6, 1)));
        List<Face> faces = List.of(RING, Plates.flat(-1));
        Point down = Point.of(0, 0, -1);
        for (Projections.Feet feet : Projections.Feet.values()) {
            double expected = feet == Projections.Feet.ALL ? 6.4 : 4;
            assertThat(length(Projections.along(line, faces, down, feet, job())))
                    .isCloseTo(expected, within(1e-5));
            assertThat(length(Projections.alongNormals(line, faces, feet, job())))
                    .isCloseTo(expected, within(1e-5));
        }
    }

    /** A roof of two flat spans with its ridge at u = 1, trimmed to a disc about (u, 0). */
    private static Face roof(double u, double radius) {
        NurbsSurface surface = NurbsSurface.of(
                Knots.of(1, -1, -1, 1, 3, 3),
                Knots.of(1, -1, -1, 1, 1),
                -1,
                -1,
                0,
                1,
                -1,
                0,
                3,
                -1,
                -2,
                -1,
                1,
                0,
                1,
                1,
                0,
                3,
                1,
                -2);
        return Face.of(surface, List.of(List.of(Solids.circle(u, 0, radius))));
    }

    @Test
    void anEquationIsFittedToTheSpansThatAFaceUses() {
        Result one = Implicitization.of(List.of(roof(0, 0.5))).run(job());
        Result both = Implicitization.of(List.of(roof(1, 0.5))).run(job());
        assertThat(((Equation) one.shapes().get(0)).polynomial().degree()).isEqualTo(1);
        assertThat(((Equation) both.shapes().get(0)).polynomial().degree()).isGreaterThan(1);
        assertThatThrownBy(() -> Implicitization.of(List.of(RING)).throughBoundary())
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void anIsophoteThatEndsOnAFreeLoopIsNoJump() {
        NurbsSurface pipe = Primitives.cylinder(Point.of(0, 0, 0), Point.of(0, 0, 1), 1);
        double from = pipe.knotsU().start();
        double to = pipe.knotsU().end();
        List<Face> bands = List.of(0.1, 0.6).stream()
                .map(v -> Face.of(
                        pipe,
                        List.of(List.of(
                                Primitives.segment(Point.of(from, v, 0), Point.of(to, v, 0)),
                                Primitives.segment(Point.of(to, v + 0.3, 0), Point.of(from, v + 0.3, 0))))))
                .toList();
        Result result = Contours.isophotes(bands, Point.of(1, 0, 0), List.of(0.5), job());
        assertThat(length(result)).isCloseTo(1.2, within(1e-5));
        assertThat(result.marks()).isEmpty();
    }
}
