package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingularitiesTest {
    private static Point point(String numbers) {
        return Point.of(Arrays.stream(numbers.split(","))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    private static Result near(String formulas, String point, Job job) {
        return Singularities.near(
                Arrays.stream(formulas.split(";")).map(Equation::parse).toList(), point(point), job);
    }

    private static Result near(String formulas, String point) {
        return near(formulas, point, Job.builder().start());
    }

    private static FatPoint only(Result result) {
        assertThat(result.unresolved()).as("%s", result.notes()).isEmpty();
        assertThat(result.points()).hasSize(1);
        return result.points().get(0);
    }

    private static List<Integer> structure(FatPoint root) {
        return List.of(
                root.multiplicity().orElseThrow(),
                root.depth().orElseThrow(),
                root.breadth().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x - y + x^2 = 0; x - y + y^2 = 0 | 0.0004,0.0007 | 0,0 | 3 | 2 | 1
            x^3 = y*z; y^3 = x*z; z^3 = x*y | 0.0001,-0.0002,0.0001 | 0,0,0 | 11 | 4 | 3
            x^3 + x*y^2 = 0; x*y^2 + y^3 = 0; x^2*y + x*y^2 = 0 | 0.001,0.002 | 0,0 | 7 | 3 | 2
            29/16*x^3 = 2*x*y; y = x^2 | 0.001,0.002 | 0,0 | 3 | 2 | 1
            x^60 = 0 | 0.001 | 0 | 60 | 59 | 1
            (x - 1e20)^2 = 0 | 1.00001e20 | 1e20 | 2 | 1 | 1
            x^30 = 0; y = 0 | 0.001,0.001 | 0,0 | 30 | 29 | 1
            (x - 1000000)^2 = y; y = 0 | 1000000.1,0.001 | 1000000,0 | 2 | 1 | 1
            x^2*(x - 1e-9) = 0; y = x | 1e-12,1e-12 | 0,0 | 2 | 1 | 1
            (x + y)^4 = y*z*w; y^4 = (x + y)*z*w; z^4 = (x + y)*y*w; w^4 = (x + y)*y*z | 1e-6,1e-6,1e-6,2e-6 | 0,0,0,0 | 131 | 10 | 4
            """)
    void aRationalRootHasItsStructureExactly(
            String formulas, String start, String at, int multiplicity, int depth, int breadth) {
        FatPoint root = only(near(formulas, start));
        assertThat(root.at()).isEqualTo(point(at));
        assertThat(structure(root)).containsExactly(multiplicity, depth, breadth);
        assertThat(root.perturbation()).hasValue(0);
        assertThat(root.isCertified()).isFalse();
    }

    @Test
    void productsOfPowersKeepTheirStructureInAnyPose() {
        Random random = new Random(7);
        for (int round = 0; round < 8; round++) {
            int a = 2 + random.nextInt(3);
            int b = 1 + random.nextInt(3);
            // The first factor makes every other root irrational.
            String u = round % 2 == 0 ? "(x^2 - 2)" : "(x - 1.4142)";
            String v = "(y - " + (1 + random.nextInt(9)) + "/7*" + u + " - x)";
            String w = "(" + u + " - " + v + "/3)";
            Result result =
                    near(w + "^" + a + " = 0; " + v + "^" + b + " + x*" + w + "^" + a + " = 0", "1.41423,1.41418");
            FatPoint root = only(result);
            double x = round % 2 == 0 ? Math.sqrt(2) : 1.4142;
            assertThat(root.at()).isEqualTo(Point.of(x, x));
            assertThat(structure(root)).containsExactly(a * b, a + b - 2, b > 1 ? 2 : 1);
            assertThat(root.perturbation().orElseThrow()).isLessThan(1e-20);
            assertThat(root.perturbation().orElseThrow() > 0).isEqualTo(round % 2 == 0);
        }
    }

    @Test
    void aSimpleRootIsCertifiedWithinItsBound() {
        FatPoint root = only(near("x^2 = 2", "1.4"));
        assertThat(root.isCertified()).isTrue();
        assertThat(structure(root)).containsExactly(1, 0, 0);
        BigDecimal at = new BigDecimal(root.at().get(0));
        BigDecimal bound = new BigDecimal(root.bound());
        assertThat(at.subtract(bound).pow(2)).isLessThan(BigDecimal.valueOf(2));
        assertThat(at.add(bound).pow(2)).isGreaterThan(BigDecimal.valueOf(2));
        assertThat(only(near("x^2*(x - 0.01) = 0", "0.0101")).multiplicity()).hasValue(1);
    }

    @Test
    void aClusterIsOneRootOnlyWithinTheContactDistance() {
        String cluster = "y = x^3 - 1e-6*x; y = 0";
        assertThat(only(near(cluster, "0.0001,0")).multiplicity()).hasValue(1);
        assertThat(only(near(cluster, "0.0001,0", Job.builder().contact(1e-11).start()))
                        .multiplicity())
                .hasValue(1);
        // The cubic turns 2e-9 / 27^(1/2) from the axis.
        FatPoint twofold =
                only(near(cluster, "0.0001,0", Job.builder().contact(1e-8).start()));
        assertThat(twofold.multiplicity()).hasValue(2);
        assertThat(twofold.perturbation().orElseThrow()).isBetween(1.9e-10, 3.9e-10);
        FatPoint triple =
                only(near(cluster, "0.0001,0", Job.builder().contact(1e-5).start()));
        assertThat(structure(triple)).containsExactly(3, 2, 1);
        assertThat(triple.perturbation().orElseThrow()).isBetween(5e-7, 2e-6);
        assertThat(triple.isCertified()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*y = 0 | 0.001,0.002 | 4
            y^2 = x^3 | 0.001,0.002 | 2
            x^2 + y^2 = 0 | 0.01,0.01 | 0
            (x^2 + y^2)^2 + 3*x^2*y = y^3 | 0.0001,0.0002 | 6
            (2*y - x - (2*x + y)^2)^2 + (2*x + y)^6 = 0 | 0.00004,0.000002 | 0
            (x^2 - 2)^3 = (y - x^3)^2 | 1.414,2.828 | 2
            (x^2 - 2)^4 = (y - x^3)^2 | 1.414,2.828 | 4
            (x^2 - 2)*(y - x)*(y - x^3 + x)*(y^2 - 2) = 0 | 1.414,1.4141 | 8
            x^2 + y^2 + z^2 = 4; (x - 1)^2 + y^2 = 1 | 2.001,0.001,0.001 | 4
            z = x^2 + y^2; z = 0 | 0.001,0.001,0.001 | 0
            x*y = 0; z^2 = x^2 + y^2 | 0.001,0.001,0.001 | 8
            z = x^3; (x^2 - 2)^3 = (y - x^3)^2 | 1.414,2.828,2.828 | 2
            """)
    void halfBranchesAreCounted(String formulas, String start, int count) {
        FatPoint point = only(near(formulas, start));
        assertThat(point.halfBranches()).hasValue(count);
        assertThat(point.kind()).isEqualTo(count == 0 ? FatPoint.Kind.TOUCH : FatPoint.Kind.BRANCH);
        assertThat(point.perturbation().orElseThrow()).isLessThan(1e-20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*(y - x) = 0; (y - x)*(y + 2) = 0 | 0.5,0.5001 | NOT_ISOLATED
            (x^2 + y^2 - 1)^2*x = 0; (x^2 + y^2 - 1)^2*(y - 3) = 0 | 0.61,0.8 | NOT_ISOLATED
            x*y = 0; x*z = 0; y*z = 0 | 0.001,0.001,0.001 | NOT_ISOLATED
            x^2 + y^2 = 0; (x^2 + y^2)*(x + 1) = 0 | 0.001,0.001 | NOT_ISOLATED
            (x^2 + y^2 - 2)^2 = 0 | 1.1,0.9 | NOT_ISOLATED
            x^2 + 0.000001 = 0 | 0.001 | UNDECIDABLE
            1e-20*(x^2 + 0.000001) = 0 | 0.001 | UNDECIDABLE
            """)
    void whatIsNotAnIsolatedRootIsUnresolved(String formulas, String start, Unresolved.Reason reason) {
        Result result = near(formulas, start);
        assertThat(result.points()).isEmpty();
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsExactly(reason);
        assertThat(result.notes()).hasSize(1);
    }

    @Test
    void noRootNearIsProvenWhereOneEquationKeepsItsSign() {
        Map.of("x^2 + y^2 + 1 = 0; x = y", "There is no root", "x^2 + y^2 = 1", "There is no singular point")
                .forEach((formulas, note) -> {
                    Result result = near(formulas, "0.6,0.8");
                    assertThat(result.isComplete()).isTrue();
                    assertThat(result.points()).isEmpty();
                    assertThat(result.notes().get(0)).startsWith(note);
                });
    }

    @Test
    void aCancelledJobStops() {
        Job job = Job.builder().start();
        job.cancel();
        assertThat(near("x^2 = 0", "0.1", job).unresolved())
                .extracting(Unresolved::reason)
                .containsExactly(Unresolved.Reason.CANCELLED);
    }

    @Test
    void badInputIsRefused() {
        assertThatThrownBy(() -> near("x*y*z = 0", "0,0,0")).hasMessageContaining("1 equation needs 2 variables");
        assertThatThrownBy(() -> near("x*y = 0", "0,0,0")).hasMessageContaining("one number for each of x, y");
        assertThatThrownBy(() -> near("x*y = 0", "0,1e300")).hasMessageContaining("at most 1e30");
        assertThatThrownBy(() ->
                        near("x^2 = 2", "1.4", Job.builder().tolerance(1e-20).start()))
                .hasMessageContaining("doubles cannot hold");
    }
}
