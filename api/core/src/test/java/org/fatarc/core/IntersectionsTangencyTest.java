package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.support.Stage;
import org.fatarc.core.support.TangentCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surfaces that touch along a curve give that curve, once. */
class IntersectionsTangencyTest {
    private static final NurbsSurface PLATE =
            Primitives.parallelogram(Point.of(-2, -1.5, 0), Point.of(4, 1, 0), Point.of(-0.5, 4, 0));

    @Test
    void acrossPatchesAndSeams() {
        assertThat(faults(TangentCases::acrossPatches, 2)).isEmpty();
    }

    @Test
    void alongKnotLines() {
        assertThat(faults(TangentCases::alongKnotLines, 1)).isEmpty();
    }

    @Test
    void alongBorders() {
        assertThat(faults(TangentCases::alongBorders, 3)).isEmpty();
    }

    @Test
    void onFreeFormPatches() {
        assertThat(faults(TangentCases::freeForm, 5)).isEmpty();
    }

    @Test
    void aNearMissIsNoContact() {
        assertThat(faults(TangentCases::nearMisses, 2)).isEmpty();
    }

    @Test
    void aDepthWithinTheContactDistanceIsOneCurve() {
        NurbsSurface ball = Primitives.sphere(Point.of(0, 0, 0), 1 + 3e-8);
        NurbsSurface tube = Primitives.cylinder(Point.of(-0.6, 0, -0.8), Point.of(0.6, 0, 0.8), 1);
        Job job = Job.builder().tolerance(1e-5).contact(1e-7).start();
        assertTouches(Intersections.of(List.of(ball), List.of(tube), job), 2 * Math.PI);
    }

    @Test
    void againstAnImplicitSurface() {
        List<NurbsSurface> ball = List.of(Primitives.sphere(Point.of(0, 0, 0), 1));
        Equation tube = Equation.parse("x^2 + y^2 + z^2 - (2*x + y + 2*z)^2/9 = 1");
        assertTouches(Intersections.of(ball, List.of(tube), Job.builder().start()), 2 * Math.PI);
    }

    @Test
    void aCurveEndsAtTheBoxOfItsEquation() {
        List<NurbsSurface> tube = List.of(Primitives.cylinder(Point.of(0, 0, -2), Point.of(0, 0, 2), 1));
        Equation plane = Equation.parse("3*x + 4*y = 5")
                .within(Domain.everywhere().withRanges(Domain.parseRanges("-1.25:1.25")));
        assertTouches(Intersections.of(tube, List.of(plane), Job.builder().start()), 2.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void throughAndNearAPole(double tilt) {
        NurbsSurface ball = Primitives.sphere(Point.of(0, 0, 0), 1);
        NurbsSurface tube = Primitives.cylinder(Point.of(-0.6, -0.8, -tilt), Point.of(0.6, 0.8, tilt), 1);
        assertTouchesEitherWay(ball, tube, Job.builder().tolerance(1e-5), 2 * Math.PI);
    }

    /** The seam is within the contact distance too, so one neighbour follows it and the other the valley beside it. */
    @Test
    void besideASeamAndAPoleItIsGivenOnce() {
        NurbsSurface ball = Primitives.sphere(Point.of(0, 0, 0), 1);
        NurbsSurface tube = Primitives.cylinder(Point.of(-1, 0, -1e-6), Point.of(1.3, 0, 1.3e-6), 1);
        Job job = Job.builder().tolerance(1e-4).start();
        assertTouches(Intersections.of(List.of(ball), List.of(tube), job), 2 * Math.PI);
    }

    @Test
    void aBallAtTheEndOfAFillet() {
        NurbsCurve arc = Primitives.arc(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 0, 1), 0, Math.PI / 2);
        NurbsSurface corner = Primitives.revolve(arc, Point.of(0, 0, 0), Point.of(0, 0, 1), 0, Math.PI / 2);
        NurbsSurface fillet = Primitives.cylinder(Point.of(0, 0, 0), Point.of(0, -5, 0), 1);
        assertTouchesEitherWay(corner, fillet, Job.builder().tolerance(1e-5), Math.PI / 2);
    }

    @Test
    void aRingTenThousandTimesAsWideAsItIsThick() {
        NurbsSurface ring = Primitives.torus(Point.of(0, 0.3, 1e-4), Point.of(0, 0, 1), 1, 1e-4);
        assertTouchesEitherWay(ring, PLATE, Job.builder(), 2 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource({"1e-7, 1.2", "1e-7, 10", "1e-5, 1.2", "1e-5, 5"})
    void aFilletWithNoiseJustBelowTheContactDistance(double noise, double tolerance) {
        for (int seed = 0; seed < 4; seed++) {
            Job.Builder job = Job.builder().contact(1.2 * noise).tolerance(tolerance * noise);
            assertTouchesEitherWay(noisyFillet(noise, new SplittableRandom(seed)), PLATE, job, 1);
        }
    }

    @Test
    void aContactEndsWhereTheGapOutgrowsTheContactDistance() {
        NurbsSurface rod = Primitives.cylinder(Point.of(0, 0, 0.1), Point.of(1, 0, 0.1 + 4e-6), 0.1);
        Result result = Intersections.of(
                List.of(rod),
                List.of(PLATE),
                Job.builder().tolerance(1e-5).contact(1e-6).start());
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).singleElement().satisfies(curve -> {
            assertThat(curve.kind()).isEqualTo(ArcCurve.Kind.TANGENTIAL);
            assertThat(curve.length()).isBetween(0.24, 0.25);
        });
    }

    /** A quarter of a tube of length 1 along the plate, with noise in the heights of its control points. */
    private static NurbsSurface noisyFillet(double noise, SplittableRandom random) {
        double[][] section = {{0.1, 0, 1}, {0, 0, Math.sqrt(0.5)}, {0, 0.1, 1}};
        DoubleStream.Builder net = DoubleStream.builder();
        for (int row = 0; row < 8; row++) {
            for (double[] point : section) {
                double height = point[1] + random.nextDouble(-noise, noise);
                net.add(point[2] * point[0])
                        .add(point[2] * row / 7)
                        .add(point[2] * height)
                        .add(point[2]);
            }
        }
        return NurbsSurface.rational(
                Knots.bezier(2), Knots.uniform(3, 8), net.build().toArray());
    }

    private static void assertTouchesEitherWay(NurbsSurface a, NurbsSurface b, Job.Builder job, double length) {
        assertTouches(Intersections.of(List.of(a), List.of(b), job.start()), length);
        assertTouches(Intersections.of(List.of(b), List.of(a), job.start()), length);
    }

    private static void assertTouches(Result result, double length) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.curves()).singleElement().satisfies(curve -> {
            assertThat(curve.kind()).isEqualTo(ArcCurve.Kind.TANGENTIAL);
            assertThat(curve.length()).isCloseTo(length, within(1e-4));
        });
    }

    /** Rounding splits or removes a tangency, so the answer is held against the curve that was meant. */
    private static List<String> faults(Consumer<Stage> family, int seeds) {
        return IntStream.range(0, seeds)
                .boxed()
                .flatMap(seed -> Stage.scenarios(family, seed).stream())
                .flatMap(scenario -> scenario
                        .expectation()
                        .faults(scenario.problem().solve(), scenario.pose())
                        .stream()
                        .map(fault -> scenario.name() + ": " + fault))
                .toList();
    }
}
