package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fatarc.core.support.Stage;
import org.fatarc.core.support.TangentCases;
import org.junit.jupiter.api.Test;

/** Surfaces that touch along a curve give that curve, once. */
class IntersectionsTangencyTest {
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
