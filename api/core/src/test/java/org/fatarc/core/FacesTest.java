package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fatarc.core.support.KnownCurves;
import org.fatarc.core.support.Solids;
import org.junit.jupiter.api.Test;

class FacesTest {
    private static final Point Z = Point.of(0, 0, 1);

    /** The square [-2, 2]² of z = 0 without the unit disc. */
    private static final Face PLATE = Face.of(
            Solids.sheet(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0)),
            List.of(Solids.square(2), List.of(Solids.circle(0, 0, 1))));

    private static Job job(double tolerance) {
        return Job.builder().tolerance(tolerance).start();
    }

    private static Result cut(List<? extends Shape> shapes, double a, double b, double c, double d) {
        return Intersections.sections(shapes, List.of(new Plane(a, b, c, d)), job(1e-6));
    }

    private static double length(Result result) {
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    @Test
    void containsWhatAnOddNumberOfLoopsEnclose() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            // Whole numbers put the ray through the loops' corners and joints.
            double u = random.nextDouble(-3, 3);
            double v = i % 2 == 0 ? random.nextDouble(-3, 3) : random.nextInt(-1, 2);
            assertThat(PLATE.contains(u, v)).isEqualTo(Math.abs(u) < 2 && Math.abs(v) < 2 && u * u + v * v > 1);
        }
    }

    @Test
    void aFaceNeedsALoop() {
        assertThatThrownBy(() -> Face.of(PLATE.surface(), List.of())).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aSectionStopsAtTheHoleAndAtTheRim() {
        for (double x : new double[] {0, 0.3, 0.99, 1 - 1e-4}) {
            double y = Math.sqrt(1 - x * x);
            KnownCurves.assertMatches(
                    cut(List.of(PLATE), 1, 0, 0, x),
                    t -> Point.of(x, y + t * (2 - y), 0),
                    t -> Point.of(x, -y - t * (2 - y), 0));
        }
    }

    @Test
    void aGrazingSectionEndsWithinTheTolerance() {
        double x = 1 - 1e-6;
        assertThat(length(cut(List.of(PLATE), 1, 0, 0, x))).isCloseTo(4 - 2 * Math.sqrt(1 - x * x), within(2e-6));
    }

    @Test
    void theSurfaceBeyondTheLoopsDoesNotCount() {
        Result result = cut(List.of(PLATE), 1, 0, 0, 2.001);
        assertThat(result.isComplete()).isTrue();
        assertThat(result.curves()).isEmpty();
    }

    @Test
    void aTangencyInAHoleIsNothing() {
        Result result =
                Intersections.of(List.of(PLATE), List.of(Primitives.sphere(Point.of(0.1, 0.2, 1), 1)), job(1e-9));
        assertThat(result).isEqualTo(Result.of(1e-9, List.of(), List.of(), List.of()));
    }

    @Test
    void aCurveAlongACurvedLoopIsKeptWhole() {
        NurbsSurface pin = Primitives.cylinder(Point.of(0, 0, -1), Z, 1);
        KnownCurves.assertMatches(
                Intersections.of(List.of(PLATE), List.of(pin), job(1e-6)),
                t -> Point.of(Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t), 0));
    }

    @Test
    void aCircleIsCutWhereItEntersTheHole() {
        NurbsSurface pin = Primitives.cylinder(Point.of(0.5, 0, -1), Point.of(0.5, 0, 1), 1);
        double reach = Math.acos(-0.25);
        for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
            KnownCurves.assertMatches(
                    Intersections.of(List.of(pin), List.of(PLATE), job(tolerance)),
                    t -> Point.of(0.5 + Math.cos(reach * (2 * t - 1)), Math.sin(reach * (2 * t - 1)), 0));
        }
    }

    @Test
    void everySectionOfABlockIsOneClosedContour() {
        Random random = new Random(2);
        for (int i = 0; i < 60; i++) {
            Result result = cut(
                    Solids.cube(0),
                    random.nextGaussian(),
                    random.nextGaussian(),
                    1 + random.nextDouble(),
                    random.nextDouble(-1, 1));
            assertThat(result.isComplete()).isTrue();
            assertThat(result.points()).isEmpty();
            assertThat(result.curves()).singleElement().matches(curve -> curve.isClosed() && curve.gap() == 0);
        }
    }

    @Test
    void aPlaneAlongEdgesOrThroughCornersGivesEachPieceOnce() {
        Result alongEdges = cut(Solids.cube(0), 1, 1, 0, 0);
        assertThat(alongEdges.curves()).singleElement().matches(ArcCurve::isClosed);
        assertThat(length(alongEdges)).isCloseTo(4 + 4 * Math.sqrt(2), within(1e-5));
        Result throughCorners = cut(Solids.cube(0), 1, 1, 1, 1);
        assertThat(throughCorners.curves()).singleElement().matches(ArcCurve::isClosed);
        assertThat(length(throughCorners)).isCloseTo(6 * Math.sqrt(2), within(1e-5));
        assertThat(throughCorners.points()).isEmpty();
        assertThat(alongEdges.isComplete() && throughCorners.isComplete()).isTrue();
    }

    @Test
    void gapsBetweenFacesAreBridgedAndMarked() {
        Result result = cut(Solids.cube(1e-4), 0, 0, 1, 0.3);
        ArcCurve contour = result.curves().get(0);
        assertThat(result.curves()).hasSize(1);
        assertThat(contour.isClosed()).isTrue();
        assertThat(contour.gap()).isCloseTo(Math.sqrt(2) * 1e-4, within(1e-7));
        assertThat(contour.arcs().stream().filter(FatArc::isBridge)).hasSize(4).allMatch(arc -> arc.bound() == 0);
    }

    @Test
    void wideGapsStayOpen() {
        assertThat(cut(Solids.cube(0.05), 0, 0, 1, 0.3).curves()).hasSize(4);
    }

    @Test
    void solidsInContactKeepAContourEach() {
        List<Face> faces = new ArrayList<>(Solids.cube(0));
        Solids.cube(0)
                .forEach(face -> faces.add(face.transformed(Transform.translation(Point.of(2, 0, 0)))
                        .withBody(1)));
        assertThat(cut(faces, 0, 0, 1, 0.3).curves())
                .hasSize(2)
                .allMatch(curve -> curve.isClosed() && Math.abs(curve.length() - 8) < 1e-5);
    }

    @Test
    void aReversedFaceHasTheOppositeNormal() {
        Face ball = Face.of(Primitives.sphere(Point.of(0, 0, 0), 1));
        double height = Contours.isophotes(List.of(ball.surface()), Z, List.of(0.5), job(1e-6))
                .curves()
                .get(0)
                .arcs()
                .get(0)
                .mid()
                .z();
        KnownCurves.assertMatches(
                Contours.isophotes(List.of(ball.reversed()), Z, List.of(0.5), job(1e-6)),
                t -> Point.of(
                        Math.sqrt(0.75) * Math.cos(2 * Math.PI * t),
                        Math.sqrt(0.75) * Math.sin(2 * Math.PI * t),
                        -0.5 * Math.signum(height)));
    }
}
