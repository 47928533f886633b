package org.fatarc.core.internal.fractions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.internal.fractions.Systems.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Roots;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.junit.jupiter.api.Test;

class ContinuedFractionsTest {
    private static final MathContext DIGITS = new MathContext(80);

    /** Mixtures of a(x - ky) and b(y), whose roots are a sheared grid of fractions and square roots. */
    @Test
    void findsEachPlantedRootOnceWithinItsBound() {
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            int shear = random.nextInt(5) - 2;
            List<BigDecimal> across = new ArrayList<>();
            List<BigDecimal> along = new ArrayList<>();
            String first = planted("(x - (" + shear + ")*y)", across, random);
            String second = planted("y", along, random);
            boolean boxed = trial % 2 == 0;
            Result result = solve(
                    boxed ? "-2:1.5" : "",
                    first + " + " + second + " = 0",
                    first + " = " + random.nextInt(9) + "*" + second);
            int expected = 0;
            for (BigDecimal u : across) {
                for (BigDecimal y : along) {
                    BigDecimal x = u.add(y.multiply(BigDecimal.valueOf(shear)));
                    if (!boxed || (isInBox(x) && isInBox(y))) {
                        expected++;
                        assertThat(result.points())
                                .as("%s, %s at %s, %s", first, second, x, y)
                                .filteredOn(point -> holds(point, x, y))
                                .hasSize(1);
                    }
                }
            }
            assertThat(result.unresolved()).isEmpty();
            assertThat(result.points()).hasSize(expected).allMatch(FatPoint::isCertified);
        }
    }

    private static String planted(String variable, List<BigDecimal> roots, Random random) {
        List<String> factors = new ArrayList<>();
        random.ints(-5, 6).distinct().limit(1 + random.nextInt(3)).forEach(halves -> {
            factors.add("(2*" + variable + " - (" + halves + "))");
            roots.add(BigDecimal.valueOf(5L * halves, 1));
        });
        if (random.nextBoolean()) {
            int square = 2 + random.nextInt(2);
            factors.add("(" + variable + "^2 - " + square + ")");
            roots.add(BigDecimal.valueOf(square).sqrt(DIGITS));
            roots.add(BigDecimal.valueOf(square).sqrt(DIGITS).negate());
        }
        return String.join("*", factors);
    }

    private static boolean isInBox(BigDecimal value) {
        return value.compareTo(BigDecimal.valueOf(-2)) >= 0 && value.compareTo(new BigDecimal("1.5")) <= 0;
    }

    private static boolean holds(FatPoint point, BigDecimal... root) {
        BigDecimal squared = BigDecimal.ZERO;
        for (int axis = 0; axis < root.length; axis++) {
            squared = squared.add(
                    root[axis].subtract(new BigDecimal(point.at().get(axis))).pow(2));
        }
        return squared.compareTo(new BigDecimal(point.bound()).pow(2)) <= 0;
    }

    @Test
    void boundsRationalRootsByTheirRoundingAlone() {
        List<FatPoint> roots = solve("", "(4*x - 1)*(113*x - 355) = 0", "y = 0").points();
        assertThat(roots.get(0)).isEqualTo(FatPoint.root(Point.of(0.25, 0), 0, true));
        BigDecimal exact = BigDecimal.valueOf(355).divide(BigDecimal.valueOf(113), DIGITS);
        double rounding = exact.subtract(new BigDecimal(355.0 / 113)).abs().doubleValue();
        assertThat(roots.get(1).at()).isEqualTo(Point.of(355.0 / 113, 0));
        assertThat(roots.get(1).bound()).isBetween(rounding, Math.nextUp(rounding));
    }

    @Test
    void doesNotTakeANearFractionForTheRoot() {
        assertThat(solve("0:2", "x^2 = 1 + 1e-60").points())
                .singleElement()
                .matches(point -> point.at().get(0) == 1 && point.bound() > 4e-61 && point.bound() < 6e-61);
    }

    /** The thesis's closed excluded range would lose x = 1. */
    @Test
    void keepsARootAtItsOwnLowerBound() {
        assertThat(solve("", "(x - 1)*(1 + y) = 0", "y = 2").points())
                .containsExactly(FatPoint.root(Point.of(1, 2), 0, true));
    }

    @Test
    void reportsTheOriginOnceForAllOrthants() {
        assertThat(solve("", "x + y^3 = 0", "y + z = 0", "z - x = 0").points())
                .extracting(FatPoint::at)
                .containsExactly(Point.of(-1, 1, -1), Point.of(0, 0, 0), Point.of(1, -1, 1));
    }

    @Test
    void tellsIrrationalRootsOnTheBorderFromThoseBesideIt() {
        String line = "(10*x - 1)*(x + 7) + y^2 - 2";
        for (String offset : List.of("0", "1e-300")) {
            Result result = solve("0.1:3,-2:2", line + " = " + offset, "y^2 = 2");
            assertThat(result.points()).hasSize(2);
            assertThat(result.isComplete()).isTrue();
        }
        Result outside = solve("0.1:3,-2:2", line + " = -1e-300", "y^2 = 2");
        assertThat(outside.points()).isEmpty();
        assertThat(outside.isComplete()).isTrue();
    }

    @Test
    void finishesDespiteSolutionsAtInfinity() {
        assertComplete(solve("", "x = y", "x = y + 1"), 0);
        assertComplete(solve("", "x*y = 1", "x*y = 2"), 0);
        assertComplete(solve("", "(x - y)*(x + y) = -1", "(x - y)*(x + 2*y) = -2"), 2);
        Result far = solve("", "x*y = 1", "x = 1e-30");
        assertComplete(far, 1);
        assertThat(far.points().get(0).at()).isEqualTo(Point.of(1e-30, 1e30));
    }

    @Test
    void findsFarRootsOfNearlyParallelLines() {
        Result result = solve("", "y = x + 1", "y = (1 + 1e-25)*x");
        assertComplete(result, 1);
        assertThat(result.points().get(0).at()).isEqualTo(Point.of(1e25, 1e25));
    }

    @Test
    void solvesVariablesOfVeryDifferentSizes() {
        List<Equation> equations = List.of(Equation.parse("1e60*x^2 + y^2 = 5"), Equation.parse("1e30*x*y = 2"));
        Result result = Roots.byContinuedFractions(equations, Job.builder().start());
        assertComplete(result, 4);
        assertThat(result.points())
                .extracting(FatPoint::at)
                .containsExactly(Point.of(-2e-30, -1), Point.of(-1e-30, -2), Point.of(1e-30, 2), Point.of(2e-30, 1));
    }

    @Test
    void separatesRootsThatDoublesCannot() {
        Result result = solve("", "(x - 1)^2 = 2e-80", "y = x^2");
        assertComplete(result, 2);
        assertThat(result.points()).allMatch(point -> point.at().equals(Point.of(1, 1)) && point.bound() > 1e-40);
        assertComplete(solve("", "(x - 1)^2 = -2e-80", "y = x^2"), 0);
    }

    @Test
    void leavesRootsThatDoublesCannotHoldUnresolved() {
        Result beyond = solve("", "(x^2 - 2*(10^35)^20)*(x - 1) = 0");
        assertThat(beyond.points()).extracting(FatPoint::at).containsExactly(Point.of(1));
        assertThat(beyond.unresolved())
                .extracting(part -> part.box().max().get(0))
                .containsExactlyInAnyOrder(-Double.MAX_VALUE, Double.MAX_VALUE);

        Result coarse = ContinuedFractions.solve(
                Systems.of("", "x^2 = 2e40"), Job.builder().tolerance(1e-6).start());
        assertThat(coarse.points()).isEmpty();
        assertThat(coarse.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.UNDECIDABLE);
    }

    @Test
    void findsAMultipleRootWithoutABox() {
        assertThat(solve("", "y = x^2", "y = x^2 + x^8*(x - 1)").points())
                .containsExactly(
                        FatPoint.root(Point.of(0, 0), 0, true).withMultiplicity(8),
                        FatPoint.root(Point.of(1, 1), 0, true));
    }

    @Test
    void namesACurveOfRootsAndKeepsTheRootBesideIt() {
        for (String box : List.of("", "-4:4")) {
            Result result = solve(box, "(x^2 + y^2 - 1)*(x - 3) = 0", "(x^2 + y^2 - 1)*(y - 2) = 0");
            assertThat(result.points()).extracting(FatPoint::at).containsExactly(Point.of(3, 2));
            assertThat(result.unresolved())
                    .singleElement()
                    .matches(part -> part.reason() == Reason.NOT_ISOLATED
                            && part.box().contains(Point.of(-1, -1))
                            && part.box().contains(Point.of(1, 1))
                            && part.box().diagonal() < 3);
        }
        assertThat(solve("", "x = y", "2*x = 2*y").unresolved())
                .extracting(Unresolved::reason)
                .containsOnly(Reason.NOT_ISOLATED);
    }

    @Test
    void ignoresACommonFactorWithoutRealZeros() {
        assertComplete(solve("", "(x^2 + y^2 + 1)*(x - 3) = 0", "(x^2 + y^2 + 1)*(y - 2) = 0"), 1);
    }

    @Test
    void losesNothingWhenCancelledFromTheCellListener() {
        List<Box> seen = new ArrayList<>();
        Job[] job = new Job[1];
        job[0] = Job.builder()
                .onCell(cell -> {
                    seen.add(cell);
                    job[0].cancel();
                })
                .start();
        Result result = ContinuedFractions.solve(Systems.of("-9:9", "x^2 + y^2 = 25", "x*y = 12"), job[0]);
        assertThat(seen).hasSize(1);
        for (Point root : List.of(Point.of(3, 4), Point.of(4, 3), Point.of(-3, -4), Point.of(-4, -3))) {
            assertThat(result.unresolved())
                    .anyMatch(part ->
                            part.reason() == Reason.CANCELLED && part.box().contains(root));
        }
    }

    @Test
    void refusesOnlyAToleranceThatTheRootsCannotMeet() {
        Job.Builder fine = Job.builder().tolerance(1e-12);
        assertComplete(ContinuedFractions.solve(Systems.of("-1e30:1e30", "x^2 = 2"), fine.start()), 2);
        assertThatThrownBy(() -> ContinuedFractions.solve(Systems.of("-1e30:1e30", "x^2 = 2e20"), fine.start()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("tolerance");
    }

    @Test
    void refusesATensorTooLargeToHold() {
        String[] equations =
                IntStream.rangeClosed(1, 6).mapToObj(i -> "x" + i + "^9 = 2").toArray(String[]::new);
        assertThatThrownBy(() -> solve("", equations))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("coefficients");
    }

    /** Prints the counts that docs/continued-fractions.md quotes. */
    @Test
    void solvesTheThesisSystems() {
        assertComplete(counted("Sigma 1", "x^2 + y^2 - x*y = 1", "10*x*y = 4"), 4);
        assertComplete(
                counted(
                        "Sigma 2",
                        "x^4 + 2*x^2*y^2 - 2*x^2 + y^4 - 2*y^2 - x^3*y - x*y^3 + x*y + 1 = 0",
                        "20*x^3*y - 10*x^2*y^2 - 10*x*y^3 - 8*x^2 + 4*x*y + 4*y^2 = 0"),
                16);
        Result third = counted(
                "Sigma 3",
                "(x + y - y^2)*(x - y + y^2)*(x^2 + x - y)*(x^2 - x - y) = 0",
                "(x^2 + y^2)^2 + 3*x^2*y - y^3 = 0");
        assertComplete(third, 8);
        assertThat(third.points())
                .filteredOn(point -> point.multiplicity().isPresent())
                .containsExactly(
                        FatPoint.root(Point.of(0, 0), 0, true).withMultiplicity(12),
                        FatPoint.root(Point.of(0, 1), 0, true).withMultiplicity(2));
    }

    private static Result counted(String name, String... equations) {
        ContinuedFractions search = new ContinuedFractions(
                Systems.of("-2:3", equations), Job.builder().tolerance(1e-3).start());
        Result result = search.run();
        System.out.println(name + ": " + search.counts() + ", " + result);
        return result;
    }

    private static void assertComplete(Result result, int roots) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).hasSize(roots).allMatch(point -> point.bound() <= result.tolerance());
    }
}
