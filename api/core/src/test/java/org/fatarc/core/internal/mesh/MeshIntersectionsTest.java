package org.fatarc.core.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Intersections;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.support.ArcBounds;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;

class MeshIntersectionsTest {
    private static final Job JOB = Job.builder().start();
    private static final Mesh CUBE = Meshes.box(0, 0, 0, 1, 1, 1);
    private static final Mesh FLOOR = Meshes.soup(-9, -9, 0, 19, -9, 0, -9, 19, 0);
    private static final List<Plane> GROUND = List.of(new Plane(0, 0, 1, 0));

    private static Result of(Mesh first, Mesh second) {
        return Intersections.of(List.of(first), List.of(second), JOB);
    }

    private static Result self(Mesh... meshes) {
        return Intersections.self(List.of(meshes), JOB);
    }

    private static void assertEmpty(Result result) {
        assertThat(result).isEqualTo(Result.of(result.tolerance(), List.of(), List.of(), List.of()));
    }

    private static List<Vec> loop(int sides, double noise, double offset) {
        Random random = new Random(sides);
        List<Vec> path = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / sides;
            double radius = 1 + 0.2 * Math.sin(3 * angle) + noise * random.nextGaussian();
            path.add(new Vec(offset + radius * Math.cos(angle), radius * Math.sin(angle), 0));
        }
        path.add(path.get(0));
        return path;
    }

    @Test
    void aSectionOfACubeIsFourSegmentsWithExactCorners() {
        Result result = Intersections.sections(List.of(CUBE), List.of(new Plane(0, 0, 1, 0.3)), JOB);
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).level()).hasValue(0.3);
        assertThat(result.curves().get(0).arcs())
                .extracting(FatArc::end)
                .containsExactly(Point.of(0, 1, 0.3), Point.of(1, 1, 0.3), Point.of(1, 0, 0.3), Point.of(0, 0, 0.3));
    }

    @Test
    void equalClosedMeshesAreOneOverlapWithNoOutline() {
        Result result = of(CUBE, Meshes.remeshed(CUBE, new Random(1)));
        assertThat(result.curves()).isEmpty();
        assertThat(result.overlaps()).hasSize(1);
        assertThat(result.overlaps().get(0).area()).isCloseTo(6, within(1e-14));
        assertThat(result.overlaps().get(0).box()).isEqualTo(CUBE.hull());
    }

    @Test
    void overlapsThatShareOnlyACornerAreTwo() {
        Result result = Intersections.sections(List.of(CUBE, Meshes.box(1, 1, 0, 3, 2, 1)), GROUND, JOB);
        assertThat(result.overlaps()).extracting(overlap -> overlap.area()).containsExactly(1.0, 2.0);
        assertThat(result.curves())
                .hasSize(2)
                .allMatch(curve -> curve.isClosed() && curve.kind() == ArcCurve.Kind.OVERLAP);
        assertThat(result.points()).extracting(FatPoint::kind).containsExactly(FatPoint.Kind.BRANCH);
    }

    @Test
    void oneUnitInTheLastPlaceDecidesBetweenGapTouchAndCrossing() {
        assertEmpty(of(CUBE, Meshes.box(Math.nextUp(1.0), 1, 1, 2, 2, 2)));
        assertThat(of(CUBE, Meshes.box(1, 1, 1, 2, 2, 2)).points())
                .extracting(FatPoint::at)
                .containsExactly(Point.of(1, 1, 1));
        assertThat(of(CUBE, Meshes.box(Math.nextDown(1.0), 1, 1, 2, 2, 2)).curves())
                .hasSize(1);
    }

    @Test
    void aLoopOfRoundingSizeIsAPoint() {
        Mesh tip = Meshes.fence(List.of(new Vec(0, 0, 0), new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 0)));
        Mesh poking = Meshes.moved(tip, at -> at.z() < 0 ? new Vec(0.3, 0.3, -1e-17) : at);
        Result result = of(poking, FLOOR);
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).hasSize(1);
        assertThat(result.points().get(0).at().distanceTo(Point.of(0.3, 0.3, 0)))
                .isLessThan(result.points().get(0).bound());
    }

    @Test
    void neighboursDoNotIntersectHoweverTheyAreWritten() {
        assertEmpty(self(CUBE));
        assertEmpty(Intersections.self(Meshes.shuffled(CUBE, new Random(2)), JOB));
        Mesh big = Meshes.soup(0, 0, 0, 4, 0, 0, 0, -4, 0);
        Mesh fanAtTJunction =
                Meshes.soup(0, 0, 0, 2, 0, 0, 1, 1, 1, 2, 0, 0, 3, 1, 1, 1, 1, 1, 2, 0, 0, 4, 0, 0, 3, 1, 1);
        Mesh filler = Meshes.soup(0, 0, 0, 2, 0, 0, 4, 0, 0);
        assertEmpty(self(big, fanAtTJunction, filler));
    }

    @Test
    void neighboursThatFoldThroughEachOtherDo() {
        Mesh base = Meshes.soup(0, 0, 0, 4, 0, 0, 0, 4, 0);
        Result fromSharedVertex = self(base, Meshes.soup(0, 0, 0, 1, 1, 1, 1, 1, -1));
        assertThat(fromSharedVertex.curves()).hasSize(1);
        assertThat(fromSharedVertex.curves().get(0).length()).isCloseTo(Math.sqrt(2), within(1e-15));
        Result overSharedEdge = self(base, Meshes.soup(0, 0, 0, 4, 0, 0, 1, 1, 0));
        assertThat(overSharedEdge.overlaps())
                .extracting(overlap -> overlap.area())
                .containsExactly(2.0);
    }

    @Test
    void boundsHoldBothWaysAtEveryTolerance() {
        for (double offset : new double[] {0, 1000}) {
            for (double tolerance : new double[] {0.3, 1e-2, 1e-4, 1e-9}) {
                List<Vec> path = loop(300, offset == 0 ? tolerance / 2 : 0, offset);
                Job job = Job.builder().tolerance(tolerance).start();
                Result result = Intersections.sections(List.of(Meshes.fence(path)), GROUND, job);
                ArcBounds.holdBothWays(
                        result,
                        IntStream.range(1, path.size())
                                .mapToObj(i -> path.subList(i - 1, i + 1))
                                .toList());
            }
        }
    }

    @Test
    void theNumberOfArcsFollowsTheToleranceNotTheMesh() {
        Job job = Job.builder().tolerance(1e-3).start();
        Result result = Intersections.sections(List.of(Meshes.fence(loop(3000, 0, 0))), GROUND, job);
        assertThat(result.curves()).hasSize(1).allMatch(ArcCurve::isClosed);
        assertThat(result.curves().get(0).arcs()).hasSizeBetween(12, 36);
    }

    @Test
    void threadsChangeNothingAndAFarTriangleHidesNothing() {
        List<Mesh> fence = List.of(Meshes.fence(loop(3000, 0, 0)), Meshes.soup(1e6, 0, 5, 1e6, 1, 5, 1e6, 0, 6));
        Job serial = Job.builder().tolerance(1e-5).threads(1).start();
        Result result = Intersections.of(fence, List.of(FLOOR), serial);
        assertThat(result.curves()).hasSize(1).allMatch(ArcCurve::isClosed);
        assertThat(serial.progress()).isEqualTo(1);
        assertThat(Intersections.of(
                        fence,
                        List.of(FLOOR),
                        Job.builder().tolerance(1e-5).threads(4).start()))
                .isEqualTo(result);
    }

    @Test
    void aJobWithNoTimeLeavesBoxesAroundEverything() {
        List<Vec> path = loop(3000, 0, 0);
        List<Mesh> fence = List.of(Meshes.fence(path));
        Job late = Job.builder().timeout(Duration.ZERO).start();
        for (Result result : List.of(
                Intersections.of(fence, List.of(FLOOR), late),
                Intersections.self(List.of(fence.get(0), FLOOR), late),
                Intersections.sections(fence, GROUND, late))) {
            assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(Unresolved.Reason.TIMEOUT);
            assertThat(path)
                    .allMatch(at -> result.unresolved().stream()
                            .anyMatch(part -> part.box().contains(at.point())));
        }
    }

    @Test
    void aJobCancelledHalfWayKeepsWhatItFound() {
        List<Vec> path = loop(3000, 0, 0);
        List<Job> running = new ArrayList<>();
        List<Box> cells = new ArrayList<>();
        running.add(Job.builder()
                .tolerance(1e-9)
                .threads(1)
                .onCell(cell -> {
                    cells.add(cell);
                    running.get(0).cancel();
                })
                .start());
        Result result = Intersections.of(List.of(Meshes.fence(path)), List.of(FLOOR), running.get(0));
        assertThat(cells).isNotEmpty();
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(Unresolved.Reason.CANCELLED);
        List<Box> known = new ArrayList<>(
                result.unresolved().stream().map(Unresolved::box).toList());
        result.curves()
                .forEach(curve -> curve.arcs()
                        .forEach(arc ->
                                known.add(new Box(arc.start(), arc.start()).union(new Box(arc.end(), arc.end())))));
        assertThat(path).allMatch(at -> known.stream().anyMatch(box -> box.contains(at.point())));
    }

    @Test
    void aPointCloudIsRefused() {
        Mesh cloud = Mesh.of(new double[] {0.5, 0.5, 0}, new int[0]);
        assertThatThrownBy(() -> of(CUBE, cloud))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no triangles");
    }
}
