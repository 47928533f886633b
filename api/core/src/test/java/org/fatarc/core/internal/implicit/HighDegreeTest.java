package org.fatarc.core.internal.implicit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.junit.jupiter.api.Test;

class HighDegreeTest {
    private static List<Equation> equation(String formula, String box) {
        return List.of(Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box))));
    }

    @Test
    void tracesPowersThatLeaveTheDoublesOverTheBox() {
        assertSuperellipse(256, "-2:2");
        assertSuperellipse(100, "-100:100");
    }

    private static void assertSuperellipse(int degree, String box) {
        Result result = Traces.of(
                equation("x^" + degree + " + y^" + degree + " = 1", box),
                Job.builder().tolerance(1e-5).start());
        assertThat(result.isComplete()).isTrue();
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).length()).isBetween(8 - 5.0 / degree, 8 - 4.0 / degree);
        assertThat(result.curves().get(0).arcs()).allSatisfy(arc -> {
            // This norm changes no faster than the distance.
            double sum = Math.pow(arc.mid().x(), degree) + Math.pow(arc.mid().y(), degree);
            assertThat(Math.abs(Math.pow(sum, 1.0 / degree) - 1)).isLessThanOrEqualTo(arc.bound() + 1e-15);
        });
    }

    @Test
    void dominanceExcludesNoBoxWithASignChange() {
        PolynomialSystem system = PolynomialSystem.of(equation("3x^13*y^2 - y^15 + 2x^4*y = 1", "-2:2"));
        Dominance dominance = new Dominance(system.polynomials(), system.requireRanges());
        Random random = new Random(4);
        int excluded = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double side = 0.3 * random.nextDouble();
            double u = 0.7 * random.nextDouble();
            double v = 0.7 * random.nextDouble();
            if (dominance.excludes(new double[] {u, u + side, v, v + side}, new double[2])) {
                excluded++;
                for (int k = 0; k < 25; k++) {
                    assertThat(sign(u + side * (k % 5) / 4, v + side * Math.floorDiv(k, 5) / 4))
                            .isEqualTo(sign(u, v));
                }
            }
        }
        assertThat(excluded).isGreaterThan(400);
    }

    private static double sign(double u, double v) {
        double x = 4 * u - 2;
        double y = 4 * v - 2;
        return Math.signum(3 * Math.pow(x, 13) * y * y - Math.pow(y, 15) + 2 * Math.pow(x, 4) * y - 1);
    }
}
