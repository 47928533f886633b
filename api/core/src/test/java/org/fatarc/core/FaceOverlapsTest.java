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
        assertOverlap(Intersections.self(faces, job()), 2e-5 * PI, 2, 4 * PI + 2e-5 * PI, 0);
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
