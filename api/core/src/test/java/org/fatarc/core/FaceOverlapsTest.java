package org.fatarc.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fatarc.core.support.Plates;
import org.fatarc.core.support.Solids;
import org.junit.jupiter.api.Test;

class FaceOverlapsTest {
    private static final double[] HOLE = {0, 0, 1};

    private static Job job() {
        return Job.builder().tolerance(1e-6).start();
    }

    private static Result cut(List<Face> faces, double z) {
        return Intersections.sections(faces, List.of(new Plane(0, 0, 1, z)), job());
    }

    private static double length(Result result, boolean outline) {
        return result.curves().stream()
                .filter(curve -> (curve.kind() == ArcCurve.Kind.OVERLAP) == outline)
                .mapToDouble(ArcCurve::length)
                .sum();
    }

    private static void assertOverlap(Result result, double area, int contours, double outline, double others) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.overlaps().stream().mapToDouble(Overlap::area).sum()).isCloseTo(area, within(1e-6));
        assertThat(result.curves().stream().filter(curve -> curve.kind() == ArcCurve.Kind.OVERLAP))
                .hasSize(contours)
                .allMatch(ArcCurve::isClosed);
        assertThat(length(result, true)).isCloseTo(outline, within(1e-4));
        assertThat(length(result, false)).isCloseTo(others, within(1e-4));
    }

    /** The area that two unit discs share. */
    private static double lens(double distance) {
        return 2 * Math.acos(distance / 2) - distance / 2 * Math.sqrt(4 - distance * distance);
    }

    @Test
    void aPlaneAtTheBottomOfAPlateGivesItsFaceWithoutTheHoles() {
        double[][] holes = new double[9][];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = new double[] {i % 3 * 0.5 - 1.5, Math.floorDiv(i, 3) * 0.5 - 1.5, 0.125};
        }
        Result result = cut(Plates.plate(holes), 0);
        assertOverlap(result, 16 - 9 * PI / 64, 10, 16 + 9 * PI / 4, 0);
        assertThat(result.overlaps()).hasSize(1);
        assertThat(result.overlaps().get(0).hatching().stream().flatMap(List::stream))
                .isNotEmpty()
                .allMatch(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) < 2.001);
    }

    @Test
    void theOutlineIsWithinItsBoundsOfTheLoop() {
        for (FatArc arc :
                cut(List.of(Plates.disc(0.3, 0, 0, 1)), 0).curves().get(0).arcs()) {
            for (double t = 0; t <= 1; t += 0.125) {
                assertThat(arc.pointAt(t).distanceTo(Point.of(0.3, 0, 0))).isCloseTo(1, within(arc.bound()));
            }
        }
    }

    @Test
    void tangentFilletsAddNothing() {
        assertOverlap(cut(Plates.puck(), 0), PI, 1, 2 * PI, 0);
    }

    @Test
    void aWallThatRunsOnBeyondTheOutlineIsACurveOnlyThere() {
        Face wall = Face.of(
                Solids.sheet(Point.of(2, 0, 0), Point.of(0, 1, 0), Point.of(0, 0, 1)), List.of(Solids.square(2.5)));
        assertOverlap(cut(List.of(Plates.flat(0, HOLE), wall), 0), 16 - PI, 2, 16 + 2 * PI, 1);
    }

    @Test
    void facesSideBySideAreOneOverlap() {
        Result result = cut(List.of(Plates.flat(0, HOLE), Plates.disc(0, 0, 0, 1)), 0);
        assertOverlap(result, 16, 1, 16, 0);
        assertThat(result.overlaps()).hasSize(1);
    }

    @Test
    void aFaceThatIsThereTwiceHasNoArea() {
        Result result = cut(List.of(Plates.flat(0), Plates.flat(0)), 0);
        assertThat(result.overlaps()).isEmpty();
        assertThat(result.unresolved()).anyMatch(left -> left.reason() == Unresolved.Reason.NOT_ISOLATED);
    }

    @Test
    void loopsAreFollowedAcrossKnotLinesAndCutAtTheDomain() {
        Knots knots = Knots.of(1, -3, -3, 0, 0.5, 0.5);
        double[] points = new double[27];
        for (int i = 0; i < 9; i++) {
            points[3 * i] = knots.toArray()[1 + i % 3];
            points[3 * i + 1] = knots.toArray()[1 + i / 3];
        }
        Face face = Face.of(NurbsSurface.of(knots, knots, points), List.of(List.of(Solids.circle(0.5, -0.6, 1))));
        assertOverlap(cut(List.of(face), 0), PI / 2, 1, PI + 2, 0);
    }

    @Test
    void aFaceOnAnImplicitSurfaceIsTrimmed() {
        assertOverlap(
                Intersections.of(Plates.plate(HOLE), List.of(Equation.parse("z = 1")), job()),
                16 - PI,
                2,
                16 + 2 * PI,
                0);
    }

    @Test
    void discsShareALens() {
        Random random = new Random(8);
        for (int i = 0; i < 5; i++) {
            double distance = i == 0 ? 1.9999 : random.nextDouble(0.01, 1.99);
            double angle = random.nextDouble(7);
            List<Face> other = Plates.placed(
                    Plates.pin(1, 1, 2),
                    random.nextDouble(7),
                    distance * Math.cos(angle),
                    distance * Math.sin(angle),
                    0);
            assertOverlap(
                    Intersections.of(Plates.pin(1, 0, 1), other, job()),
                    lens(distance),
                    1,
                    4 * Math.acos(distance / 2),
                    0);
        }
    }

    @Test
    void stackedPlatesShareAFace() {
        List<Face> plate = Plates.plate(HOLE);
        assertOverlap(Intersections.of(plate, Plates.placed(plate, 0, 0, 0, 1), job()), 16 - PI, 2, 16 + 2 * PI, 0);
        assertOverlap(
                Intersections.of(plate, Plates.placed(plate, 0, 0.5, 0, 1), job()),
                14 - 2 * PI + lens(0.5),
                2,
                15 + 4 * PI - 4 * Math.acos(0.25),
                0);
    }

    @Test
    void aBoltFillsItsHole() {
        for (double angle : new double[] {0, 0.7}) {
            List<Face> bolt = Plates.placed(Plates.pin(1, -1, 2), angle, 0, 0, 0);
            assertOverlap(Intersections.of(Plates.plate(HOLE), bolt, job()), 2 * PI, 2, 4 * PI, 0);
        }
    }

    @Test
    void aSolidOnItselfIsOneOverlapWithoutOutline() {
        assertOverlap(Intersections.of(Plates.plate(HOLE), Plates.plate(HOLE), job()), 48, 0, 0, 0);
    }

    @Test
    void coplanarFacesThatOnlyAbutShareACurveOrAPoint() {
        List<Face> ring = List.of(Plates.flat(0, HOLE));
        assertOverlap(Intersections.of(ring, List.of(Plates.disc(0, 0, 0, 0.9)), job()), 0, 0, 0, 0);
        assertOverlap(Intersections.of(ring, List.of(Plates.disc(0, 0, 0, 1)), job()), 0, 0, 0, 2 * PI);
        Result touch = Intersections.of(ring, List.of(Plates.disc(0.3, 0.4, 0, 0.5)), job());
        assertThat(touch.isComplete()).isTrue();
        assertThat(touch.points()).hasSize(1);
        assertThat(touch.points().get(0).at().distanceTo(Point.of(0.6, 0.8, 0))).isLessThan(1e-6);
    }

    @Test
    void soundSolidsDoNotMeetThemselves() {
        List<Face> loose =
                Solids.cube(-2e-5).stream().map(face -> face.withAccuracy(4e-5)).toList();
        for (List<Face> solid : List.of(
                Solids.cube(0),
                loose,
                Plates.plate(HOLE),
                Plates.puck(),
                List.of(Plates.flat(0, HOLE), Plates.disc(0, 0, 0, 1)))) {
            assertThat(Intersections.self(solid, job())).isEqualTo(Result.of(1e-6, List.of(), List.of(), List.of()));
        }
    }

    @Test
    void neighboursInOnePlaneMayOverlapByTheirAccuracy() {
        List<Face> faces = List.of(Plates.flat(0, HOLE), Plates.disc(0, 0, 0, 1 + 1e-5));
        Result stated = Intersections.self(
                faces.stream().map(face -> face.withAccuracy(1e-5)).toList(), job());
        assertThat(stated).isEqualTo(Result.of(1e-6, List.of(), List.of(), List.of()));
        assertThat(Intersections.self(faces, job())).isEqualTo(stated);
        List<Face> wide = List.of(Plates.flat(0, HOLE), Plates.disc(0, 0, 0, 1.01));
        assertOverlap(Intersections.self(wide, job()), 0.0201 * PI, 2, 4.02 * PI, 0);
    }

    @Test
    void facesMayCrossWithinTheGapOfTheirCommonEdge() {
        assertOverlap(Intersections.self(Solids.cube(-1e-4), job()), 0, 0, 0, 0);
    }

    @Test
    void aGenerousStatedAccuracyHidesNoWiderCrossing() {
        List<Face> faces =
                Solids.cube(-0.1).stream().map(face -> face.withAccuracy(0.005)).toList();
        assertThat(length(Intersections.self(faces, job()), false)).isGreaterThan(12 * 2.0);
    }

    /** The disc is tilted, so that it cuts the rim flatly along an edge that the two do not quite share. */
    @Test
    void roughlyTangentNeighboursDoNotMeet() {
        List<Face> faces = new ArrayList<>(Plates.puck());
        faces.set(0, Plates.disc(0, 0, 1e-6, 1 + 2e-5).transformed(Transform.rotation(Point.of(1, 2, 0), 1e-5)));
        assertOverlap(Intersections.self(faces, job()), 0, 0, 0, 0);
    }

    /** Each wall leaves the floor's edge tangentially. The second curls back, and through the floor. */
    @Test
    void aTangentNeighbourThatComesBackThroughAFaceIsFound() {
        for (double end : new double[] {0.5, -1}) {
            double[] profile = {2, 0, 4, 0, 1, 3, 0, end};
            double[] points = new double[24];
            for (int i = 0; i < 8; i++) {
                points[3 * i] = profile[2 * (i % 4)];
                points[3 * i + 1] = i < 4 ? -2 : 2;
                points[3 * i + 2] = profile[2 * (i % 4) + 1];
            }
            Face wall = Face.of(NurbsSurface.of(Knots.uniform(3, 4), Knots.uniform(1, 2), points));
            assertOverlap(Intersections.self(List.of(Plates.flat(0), wall), job()), 0, 0, 0, end < 0 ? 4 : 0);
        }
    }

    @Test
    void stackedPlatesShareTheirHoles() {
        double[][] holes = new double[10][];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = new double[] {i % 4 * 0.75 - 1.5, Math.floorDiv(i, 4) - 1.5, 0.25};
        }
        List<Face> upper = Plates.placed(Plates.plate(holes), 0, 0, 0, 1);
        assertOverlap(Intersections.of(Plates.plate(holes), upper, job()), 16 - 10 * PI / 16, 11, 16 + 5 * PI, 0);
    }

    /** The hole's loop drifts away from its wall and from the head's loop, by about the length of a probe. */
    @Test
    void aHeadedBoltFitsAHoleWhoseFacesMissEachOther() {
        Face head = Face.of(
                Solids.sheet(Point.of(0, 0, 1), Point.of(1, 0, 0), Point.of(0, 1, 0)),
                List.of(List.of(Solids.circle(0, 0, 1.5)), List.of(Solids.circle(0, 0, 1))));
        List<Face> bolt = List.of(head, Plates.pin(1, -1, 1).get(2));
        for (double drift : new double[] {2e-8, 4e-8, 7e-8, 1.5e-7}) {
            List<Face> plate = new ArrayList<>(Plates.plate(HOLE));
            plate.set(1, Plates.flat(1, new double[] {0.6 * drift, 0.8 * drift, 1 + drift}));
            Result result = Intersections.of(plate, bolt, job());
            assertThat(result.unresolved()).as("drift %s", drift).isEmpty();
            assertThat(result.overlaps().stream().mapToDouble(Overlap::area).sum())
                    .isCloseTo(3.25 * PI, within(1e-5));
            assertThat(result.curves()).allMatch(ArcCurve::isClosed);
        }
    }

    @Test
    void facesThatCrossAreFound() {
        List<Face> pierced = new ArrayList<>(Plates.plate());
        pierced.addAll(Plates.pin(1, 0.5, 2));
        assertOverlap(Intersections.self(pierced, job()), 0, 0, 0, 2 * PI);
        assertThat(length(Intersections.self(Solids.cube(-0.1), job()), false)).isCloseTo(12 * 2.2, within(1e-4));
    }

    @Test
    void bodiesThatCrossOrRestOnEachOtherAreFound() {
        for (double z : new double[] {0.5, 1}) {
            List<Face> both = Stream.concat(
                            Plates.plate().stream(), Plates.placed(Plates.pin(1, 0, 1), 0, 0, 0, z).stream())
                    .toList();
            Result result = Intersections.self(both, job());
            if (z < 1) {
                assertOverlap(result, 0, 0, 0, 2 * PI);
            } else {
                assertOverlap(result, PI, 1, 2 * PI, 0);
            }
        }
    }
}
