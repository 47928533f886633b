package org.fatarc.core.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Overlap;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.support.MeshOracle;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;

/** Seeded meshes full of coincidences. A longer hunt: -Dmesh.cases=20000. */
class MeshPropertiesTest {
    private static final int CASES = Integer.getInteger("mesh.cases", 250);
    private static final Job JOB = Job.builder().tolerance(1e-10).threads(1).start();

    private interface Property {
        void check(Mesh first, Mesh second, Random random);
    }

    private static void forAll(Property property) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(7919L * seed);
            Mesh first = Meshes.crowded(random, seed % 5);
            Mesh second = Meshes.crowded(random, seed % 3 == 0 ? random.nextInt(5) : seed % 5);
            try {
                property.check(first, second, random);
            } catch (AssertionError | RuntimeException fault) {
                throw new AssertionError("seed " + seed + ": " + fault.getMessage(), fault);
            }
        }
    }

    private static Result of(Mesh first, Mesh second) {
        return Intersections.of(List.of(first), List.of(second), JOB);
    }

    @Test
    void twoMeshesAgreeWithTheOracle() {
        forAll((first, second, random) -> new MeshOracle(first, second).check(of(first, second)));
    }

    @Test
    void selfIntersectionsAgreeWithTheOracle() {
        forAll((first, second, random) -> {
            List<Vec> corners = new ArrayList<>(Meshes.corners(first));
            corners.addAll(Meshes.corners(second));
            new MeshOracle(Meshes.soup(corners)).check(Intersections.self(List.of(first, second), JOB));
        });
    }

    @Test
    void aPlaneCutsAsAVastTriangleDoes() {
        Box model = new Box(Point.of(-4, -4, -4), Point.of(4, 4, 4));
        Precision precision = new Precision(model, () -> model, JOB);
        forAll((mesh, unused, random) -> {
            int a = random.nextInt(-1, 2);
            int b = random.nextBoolean() ? -a : random.nextInt(-2, 3);
            int d = random.nextInt(3);
            double scale = random.nextBoolean() ? 3 : -0.5;
            Mesh vast = Meshes.moved(
                    Meshes.soup(-50, -50, 0, 90, -50, 0, -50, 90, 0),
                    at -> new Vec(at.x(), at.y(), d - a * at.x() - b * at.y()));
            Plane plane = new Plane(scale * a, scale * b, scale, scale * d);
            Result expected = MeshIntersections.of(List.of(mesh), List.of(vast), precision, JOB);
            Result section = MeshIntersections.sections(List.of(mesh), List.of(plane), precision, JOB);
            assertThat(section.curves())
                    .isEqualTo(expected.curves().stream()
                            .map(curve -> curve.withLevel(plane.d()))
                            .toList());
            assertSamePointsAndOverlaps(section, expected);
        });
    }

    @Test
    void theAnswerDependsOnThePointsAloneNotOnHowTheyAreWritten() {
        forAll((first, second, random) -> {
            Result expected = of(first, second);
            List<Mesh> one = Meshes.shuffled(Meshes.remeshed(first, random), random);
            List<Mesh> other = Meshes.shuffled(Meshes.remeshed(second, random), random);
            Result rewritten = Intersections.of(other, one, JOB);
            assertThat(rewritten.curves()).isEqualTo(expected.curves());
            assertSamePointsAndOverlaps(rewritten, expected);
        });
    }

    private static void assertSamePointsAndOverlaps(Result found, Result expected) {
        assertThat(found.points()).isEqualTo(expected.points());
        assertThat(found.overlaps().stream().map(Overlap::box))
                .containsExactlyInAnyOrderElementsOf(
                        expected.overlaps().stream().map(Overlap::box).toList());
        assertThat(area(found)).isCloseTo(area(expected), within(1e-12));
    }

    @Test
    void exactMotionsKeepTheMeasures() {
        forAll((first, second, random) -> {
            double scale = Math.scalb(1.0, random.nextInt(-300, 300));
            UnaryOperator<Vec> motion = at -> new Vec(-at.z() + 512, at.x() - 77, at.y() + 0.25).times(scale);
            Result expected = of(first, second);
            Result moved = Intersections.of(
                    List.of(Meshes.moved(first, motion)),
                    List.of(Meshes.moved(second, motion)),
                    Job.builder().tolerance(1e-9 * scale).start());
            assertThat(shape(moved)).isEqualTo(shape(expected));
            assertThat(length(moved) / scale).isCloseTo(length(expected), within(1e-8));
            assertThat(area(moved) / scale / scale).isCloseTo(area(expected), within(1e-12));
        });
    }

    /** The products of these coordinates no longer fit a double, so every coincidence is left to exact arithmetic. */
    @Test
    void exactAffineMapsKeepTheTopology() {
        forAll((first, second, random) -> {
            Vec[] axes = new Vec[3];
            for (int i = 0; i < 3; i++) {
                axes[i] = new Vec(digits(random), digits(random), digits(random));
            }
            UnaryOperator<Vec> map =
                    at -> axes[0].times(at.x()).plus(axes[1].times(at.y())).plus(axes[2].times(at.z()));
            List<Mesh> both = List.of(Meshes.moved(first, map), Meshes.moved(second, map));
            assertThat(shape(of(both.get(0), both.get(1)))).isEqualTo(shape(of(first, second)));
            assertThat(shape(Intersections.self(both, JOB)))
                    .isEqualTo(shape(Intersections.self(List.of(first, second), JOB)));
        });
    }

    private static double digits(Random random) {
        return (random.nextLong() >> 16) * 0x1p-47;
    }

    private static List<Object> shape(Result result) {
        return List.of(
                result.curves().stream()
                        .map(curve -> curve.kind() + " " + curve.isClosed())
                        .sorted()
                        .toList(),
                result.points().stream().map(FatPoint::kind).sorted().toList(),
                result.overlaps().size());
    }

    private static double length(Result result) {
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    private static double area(Result result) {
        return result.overlaps().stream().mapToDouble(Overlap::area).sum();
    }
}
