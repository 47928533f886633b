package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.support.KnownCurves.arcs;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.fatarc.core.support.Oracle;
import org.fatarc.core.support.Problem;
import org.fatarc.core.support.Surfaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntersectionsImplicitTest {
    private static final Shape BALL = Primitives.sphere(Point.of(0, 0, 0), 1);

    private static Equation boxed(String formula, String box) {
        return Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box)));
    }

    private static Job job() {
        return Job.builder().tolerance(1e-7).start();
    }

    private static Result meet(Shape first, Shape second) {
        return Intersections.of(List.of(first), List.of(second), job());
    }

    private static DoubleFunction<Point> circle(double radius, double z, double from, double to) {
        return t -> {
            double angle = Math.PI * (from + t * (to - from));
            return Point.of(radius * Math.cos(angle), radius * Math.sin(angle), z);
        };
    }

    @Test
    void meetsAParametricSurfaceInEitherOrder() {
        Equation cylinder = Equation.parse("x^2 + y^2 = 0.36");
        assertMatches(meet(BALL, cylinder), circle(0.6, 0.8, 0, 2), circle(0.6, -0.8, 0, 2));
        assertThat(arcs(meet(cylinder, BALL)))
                .isNotEmpty()
                .allMatch(arc ->
                        arc.footprints().size() == 1 && arc.footprints().get(0).input() == 1);
    }

    @Test
    void passesThroughPolesAndAlongSeams() {
        assertMatches(
                meet(BALL, Equation.parse("y (x^2 + 1) = 0")),
                t -> Point.of(Math.cos(2 * Math.PI * t), 0, Math.sin(2 * Math.PI * t)));
    }

    @Test
    void endsAtTheEquationsBox() {
        assertMatches(meet(BALL, boxed("x^2 + y^2 = 0.36", "0.3:5,-5:5,0:5")), circle(0.6, 0.8, -1.0 / 3, 1.0 / 3));
    }

    @Test
    void keepsACurveInAFaceOfTheBox() {
        assertMatches(meet(BALL, boxed("x^2 + y^2 = 0.36", "-1:1,-1:1,0:0.8")), circle(0.6, 0.8, 0, 2));
    }

    @Test
    void meetsAMeshAcrossItsEdges() {
        Mesh square =
                Mesh.of(new double[] {-1, -1, 0.5, 1, -1, 0.5, 1, 1, 0.5, -1, 1, 0.5}, new int[] {0, 1, 2, 0, 2, 3});
        assertMatches(meet(Equation.parse("z = 2x^2 + 2y^2"), square), circle(0.5, 0.5, 0, 2));
    }

    @Test
    void meetsAnotherEquationInTheirCommonBox() {
        assertMatches(
                meet(boxed("x^2 + y^2 + z^2 = 1", "-2:2,0:2,-2:2"), boxed("z^2 = 0.64", "-1:1,-1:1,0:1")),
                circle(0.6, 0.8, 0, 1));
    }

    @Test
    void isCutByPlanes() {
        Result cuts = Intersections.sections(
                List.of(boxed("x^2 + y^2 = z", "-2:2")),
                List.of(new Plane(0, 0, 1, 0.25), new Plane(0, 0, 2, 2)),
                job());
        assertMatches(cuts, circle(0.5, 0.25, 0, 2), circle(1, 1, 0, 2));
        assertThat(cuts.curves())
                .extracting(curve -> curve.level().orElseThrow())
                .containsExactly(0.25, 2.0);
    }

    @Test
    void theSameSphereTwiceIsAnOverlap() {
        Result result = meet(BALL, Equation.parse("x^2 + y^2 + z^2 = 1"));
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.overlaps()).hasSize(1);
    }

    @Test
    void twoEquationsNeedABox() {
        assertThatThrownBy(() -> meet(Equation.parse("x = 0"), Equation.parse("y = 0")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("box");
    }

    /** A plane times a positive quadric has the plane's section, which the oracle knows. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void agreesWithTheOracleOnRandomSurfaces(int seed) {
        NurbsSurface surface = Surfaces.any(new SplittableRandom(seed));
        Problem section = new Problem(List.of(surface), List.of(), List.of(new Plane(1, 0.5, 0.25, 0.125)), 1e-7);
        Result result = meet(surface, Equation.parse("(x + y/2 + z/4 - 1/8) (x^2 + y z + y^2 + z^2 + 1) = 0"));
        List<ArcCurve> levelled =
                result.curves().stream().map(curve -> curve.withLevel(0.125)).toList();
        assertThat(levelled).isNotEmpty();
        assertThat(result.unresolved()).isEmpty();
        assertThat(new Oracle(section).faults(Result.of(1e-7, levelled, result.points(), List.of())))
                .isEmpty();
    }
}
