package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.support.Systems.assertRoots;
import static org.fatarc.core.support.Systems.equations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Multiple roots, by both methods. */
class RootsMultipleTest {
    private static final MathContext DIGITS = new MathContext(60);

    enum Method {
        SPHERES,
        FRACTIONS;

        Result solve(String range, String... texts) {
            return solve(1e-10, range, texts);
        }

        Result solve(double tolerance, String range, String... texts) {
            Job job = Job.builder().tolerance(tolerance).threads(1).start();
            List<Equation> system = equations(range, texts);
            return this == SPHERES ? Roots.of(system, job) : Roots.byContinuedFractions(system, job);
        }
    }

    /** With its decimals rounded to doubles, this system of the fat-sphere paper has no real root. */
    @ParameterizedTest
    @EnumSource
    void anIrrationalDoubleRootIsOnePoint(Method method) {
        Result result = method.solve("0:1", "x^2 + y^2 + 0.2*x + 0.4*y = 0.95", "0.2*x + 0.1*y + x*y = 0.48");
        BigDecimal root = new BigDecimal("0.5").sqrt(DIGITS);
        assertThat(multiplicities(result)).containsExactly(2);
        assertHolds(result, 2, root.subtract(new BigDecimal("0.1")), root.subtract(new BigDecimal("0.2")));
    }

    /** Mixtures of a(x - ky) and b(y): the multiplicities of a's and b's roots multiply. */
    @ParameterizedTest
    @EnumSource
    void plantedRootsHaveTheirMultiplicitiesWithinTheirBounds(Method method) {
        Random random = new Random(7);
        for (int trial = 0; trial < 8; trial++) {
            int shear = random.nextInt(5) - 2;
            int square = 2 + random.nextInt(2);
            int across = 1 + random.nextInt(3);
            int along = 2 + random.nextInt(2);
            String first = "((x - (" + shear + ")*y)^2 - " + square + ")^" + across;
            String second = "(y - 0.3)^" + along + "*(y + 1)";
            Result result = method.solve("-5:5", first + " + " + second + " = 0", first + " = 3*" + second);
            assertThat(multiplicities(result)).hasSize(4);
            BigDecimal root = BigDecimal.valueOf(square).sqrt(DIGITS);
            for (BigDecimal u : List.of(root, root.negate())) {
                BigDecimal y = new BigDecimal("0.3");
                assertHolds(result, across * along, u.add(y.multiply(BigDecimal.valueOf(shear))), y);
                assertHolds(result, across, u.subtract(BigDecimal.valueOf(shear)), BigDecimal.ONE.negate());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void rootsThatShareCoordinatesAreToldApart(Method method) {
        assertThat(multiplicities(method.solve("-3:3", "x^2 + y + z = 1", "x + y^2 + z = 1", "x + y + z^2 = 1")))
                .containsExactly(1, 2, 2, 1, 2);
        assertThat(multiplicities(method.solve("-2:2", "x^4 = 0", "x^2*y + y^4 = 0", "z + z^2 = 7*x^3 + 8*x^2")))
                .containsExactly(16, 16);
    }

    @ParameterizedTest
    @EnumSource
    void aClusterIsNoMultipleRoot(Method method) {
        assertThat(multiplicities(method.solve("0:1", "(x - 0.3)^2 = 1e-300", "y = x")))
                .containsExactly(1, 1);
        assertRoots(method.solve("0:1", "(x - 0.3)^2 = -1e-300", "y = x"));
        assertRoots(method.solve("0:1", "((x - 0.3)^2 + 1e-300)^2 = 0", "y = x"));
        assertThat(multiplicities(method.solve("0:1", "(x - 0.3)^2*(x - 0.3 - 1e-40) = 0", "y = x")))
                .containsExactlyInAnyOrder(1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void theBorderIsDecidedExactly(Method method) {
        String touching = "(y^2 - 0.005)^2 = 0";
        assertThat(multiplicities(method.solve("0:0.1", "x = 20*y^2", touching)))
                .containsExactly(2);
        assertThat(multiplicities(method.solve("0:0.1", "x = 20*y^2 - 1e-60", touching)))
                .containsExactly(2);
        assertRoots(method.solve("0:0.1", "x = 20*y^2 + 1e-60", touching));
    }

    @ParameterizedTest
    @EnumSource
    void aMultipleRootBesideACommonFactorIsFound(Method method) {
        Result result = method.solve("-1:1", "(x^2 + y^2 + 1)*(y - x^2) = 0", "(x^2 + y^2 + 1)*y*(y - 0.25) = 0");
        assertThat(multiplicities(result)).containsExactly(1, 2, 1);
    }

    @ParameterizedTest
    @EnumSource
    void aRootOnACommonFactorGetsNoMultiplicity(Method method) {
        Result result = method.solve(1e-4, "-1:1", "(x^2 + y^2)*(y - x^2) = 0", "(x^2 + y^2)*y = 0");
        assertThat(result.points()).isEmpty();
        assertThat(result.unresolved()).anyMatch(part -> part.box().contains(Point.of(0, 0)));
    }

    @ParameterizedTest
    @EnumSource
    void aToleranceThatDoublesCannotHoldIsRefused(Method method) {
        assertThatThrownBy(() -> method.solve(1e-18, "0:2", "(x^2 - 2)^2 = 0"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("tolerance");
    }

    private static List<Integer> multiplicities(Result result) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).allMatch(root -> root.isCertified() && root.bound() < 1e-13);
        return result.points().stream()
                .map(root -> root.multiplicity().orElse(1))
                .toList();
    }

    private static void assertHolds(Result result, int multiplicity, BigDecimal x, BigDecimal y) {
        assertThat(result.points())
                .filteredOn(root -> {
                    BigDecimal across = new BigDecimal(root.at().get(0)).subtract(x);
                    BigDecimal along = new BigDecimal(root.at().get(1)).subtract(y);
                    return across.pow(2).add(along.pow(2)).compareTo(new BigDecimal(root.bound()).pow(2)) <= 0;
                })
                .singleElement()
                .matches(root -> root.multiplicity().orElse(1) == multiplicity);
    }
}
