package org.fatarc.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.core.support.Systems.equations;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Equation;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.junit.jupiter.api.Test;

class SquareFreeTest {
    private static final List<String> SPACE = List.of("x", "y", "z");

    @Test
    void takesEachPlantedFactorOnce() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            Polynomial once = Polynomial.constant(BigDecimal.ONE);
            Polynomial repeated = once;
            for (String shape : List.of("x^2 + %d*y*z - 0.%d", "%d*y - 1.%d", "x + %d*z + 2.%d")) {
                Polynomial factor = Polynomial.parse(shape.replaceFirst("%d", "" + (1 + random.nextInt(99)))
                        .replace("%d", "" + (1 + random.nextInt(999))));
                once = once.times(factor);
                repeated = repeated.times(factor.power(1 + random.nextInt(3)));
            }
            Map<List<Integer>, BigInteger> found =
                    SquareFree.of(Equation.of(repeated)).polynomial().numerators(SPACE);
            Map<List<Integer>, BigInteger> expected = once.numerators(SPACE);
            List<Integer> lead = List.of(3, 1, 0);
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            expected.forEach((exponents, value) -> assertThat(value.multiply(found.get(lead)))
                    .isEqualTo(found.get(exponents).multiply(expected.get(lead))));
        }
    }

    @Test
    void leavesAnEquationWithoutARepeatedFactor() {
        for (String text : List.of("x - x = 0", "x*y = 0", "(x^2 + y^2 - 1)^2 = 1e-60", "x^2 = 2147483647*y")) {
            Equation equation = Equation.parse(text);
            assertThat(SquareFree.of(equation)).isSameAs(equation);
        }
    }

    @Test
    void aRepeatedFactorIsTracedOnce() {
        List<Equation> curve = equations("-2:2", "(x^2 + y^2 - 1)^2 (y - 1.5)^3 = 0");
        assertCurves(Traces.of(curve, job()), 2, 2 * Math.PI + 4);
        assertCurves(Traces.byCells(curve, Traces.Median.TAYLOR, job()), 2, 2 * Math.PI + 4);
    }

    @Test
    void aSquaredSurfaceIsCutLikeThePlainOne() {
        List<Equation> ball = equations("-2:2", "(x^2 + y^2 + z^2 - 1)^2 = 0");
        List<Equation> level = List.of(Equation.parse("(z - 0.6)^2 = 0"));
        assertCurves(Intersections.of(ball, level, job()), 1, 1.6 * Math.PI);
        assertCurves(
                Intersections.of(List.of(Primitives.sphere(Point.of(0, 0, 0), 1)), level, job()), 1, 1.6 * Math.PI);
        assertCurves(Intersections.sections(ball, List.of(new Plane(0, 0, 1, 0.6)), job()), 1, 1.6 * Math.PI);
    }

    private static Job job() {
        return Job.builder().tolerance(1e-5).threads(1).start();
    }

    private static void assertCurves(Result result, int count, double length) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).hasSize(count);
        assertThat(result.curves().stream().mapToDouble(ArcCurve::length).sum()).isCloseTo(length, within(1e-3));
    }
}
