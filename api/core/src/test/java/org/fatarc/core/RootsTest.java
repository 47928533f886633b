package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.support.Systems.assertRoots;
import static org.fatarc.core.support.Systems.equations;
import static org.fatarc.core.support.Systems.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simple roots: each once and certified, wherever it lies. */
class RootsTest {
    private static final String CIRCLE = "x^2 + y^2 = 1";

    @Test
    void wilkinsonsPolynomialHasItsThirtyRoots() {
        String product =
                IntStream.rangeClosed(1, 30).mapToObj(k -> "(x - " + k + ")").collect(Collectors.joining("*"));
        assertRoots(
                solve("0:30", product + " = 0"),
                IntStream.rangeClosed(1, 30).mapToObj(k -> Point.of(k)).toArray(Point[]::new));
    }

    /**
     * Products with known zeros, in sheared coordinates and mixed with each other, so that the roots are a skewed grid.
     * Its points are tenths, like the sides of the box: many lie on the border, and many outside.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomGridsOfRootsAreFound(int n) {
        Random random = new Random(n);
        int found = 0;
        for (int trial = 0; trial < 12; trial++) {
            String[] system = new String[n];
            List<int[]> grid = List.of(new int[n]);
            String previous = "0";
            for (int i = 0; i < n; i++) {
                int shear = i == 0 ? 0 : random.nextInt(-1, 2);
                int from = i == 0 ? 0 : random.nextInt(i);
                int[] zeros = random.ints(-7, 8).distinct().limit(n < 3 ? 5 : 2).toArray();
                String product = "1";
                List<int[]> longer = new ArrayList<>();
                for (int zero : zeros) {
                    product += "*(10*x%d - (%d)*10*x%d - (%d))".formatted(i, shear, from, zero);
                    for (int[] point : grid) {
                        longer.add(point.clone());
                        longer.get(longer.size() - 1)[i] = zero + shear * point[from];
                    }
                }
                system[i] = "%s + (%d + x%d)*%s = 0".formatted(product, random.nextInt(-3, 4), i, previous);
                previous = product;
                grid = longer;
            }
            Point[] inside = grid.stream()
                    .filter(point -> IntStream.of(point).allMatch(tenths -> tenths >= -6 && tenths <= 7))
                    .map(point -> Point.of(
                            IntStream.of(point).mapToDouble(t -> t / 10.0).toArray()))
                    .toArray(Point[]::new);
            assertRoots(solve("-0.6:0.7", system), inside);
            found += inside.length;
        }
        assertThat(found).isGreaterThan(30);
    }

    @Test
    void rootsAtTheCentreOnTheSidesAndInTheCornersAreReportedOnce() {
        assertRoots(
                solve("-1:1", "x^3 = x", "y^3 = y"),
                IntStream.range(0, 9)
                        .mapToObj(i -> Point.of(i % 3 - 1, Math.floorDiv(i, 3) - 1))
                        .toArray(Point[]::new));
    }

    @Test
    void aRootOnTheFirstSplitIsReportedOnce() {
        assertRoots(
                solve("0:1", "(x - 0.4871)*(x - 0.0871)*(x - 0.8871) = 0"),
                Point.of(0.0871),
                Point.of(0.4871),
                Point.of(0.8871));
    }

    @Test
    void theBorderIsTheExactDecimal() {
        assertRoots(solve("0:0.1", "x = 0.1 + 1e-60", "y^2 = 0.005"));
        assertRoots(solve("0:0.1", "x = 0.1 - 1e-60", "y^2 = 0.005"), Point.of(0.1, Math.sqrt(0.005)));
        assertRoots(solve("0.1:1", "x^2 + y^2 = 0.51", "x^3 + y^2 = 0.501"), Point.of(0.1, Math.sqrt(0.5)));
        assertRoots(solve("0.1:1", "x^2 + y^2 = 0.51 - 1e-70", "x^3 + y^2 = 0.501"));
        assertRoots(solve("0:1.41421356237309504880168872420969", "x^2 = 2"));
        assertRoots(solve("0:1.41421356237309504880168872420970", "x^2 = 2"), Point.of(Math.sqrt(2)));
    }

    @Test
    void rootsCloserThanDoublesCanTellAreCountedRightly() {
        assertThat(solve("0:0.5", "x^20 = 2*(100*x - 1)^2").points())
                .hasSize(2)
                .allMatch(root -> root.isCertified() && Math.abs(root.at().get(0) - 0.01) < 1e-16);
        Result crossing = solve("-2:2", CIRCLE, "0.6*x + 0.8*y = 1 - 1e-40");
        assertThat(crossing.unresolved()).isEmpty();
        assertThat(crossing.points()).hasSize(2).allMatch(FatPoint::isCertified);
        assertRoots(solve("-2:2", CIRCLE, "0.6*x + 0.8*y = 1 + 1e-40"));
    }

    @Test
    void curvesThatRunCloseTogetherAreToldApart() {
        assertRoots(solve("-2:2", CIRCLE, "(x^2 + y^2 - 1)*(x + 3) + 1e-12*y = 0"), Point.of(-1, 0), Point.of(1, 0));
        assertRoots(solve("-2:2", CIRCLE, "x^2 + y^2 + 1e-30*x*y^2 = 1 + 1e-29"));
    }

    @Test
    void scaleDoesNotMatter() {
        double height = Math.sqrt(0.75);
        assertRoots(
                solve("-1e100:1e100", CIRCLE, "(x - 1)^2 + y^2 = 1"), Point.of(0.5, -height), Point.of(0.5, height));
        assertRoots(solve("-1e30:1e30", "x = y", "x = y + 1"));
        assertRoots(solve("0:1", "1e200*(x^2 - y) = 0", "1e-200*(y - 0.25) = 0"), Point.of(0.5, 0.25));
        Result far = Roots.of(
                equations("0:1e40", "1e60*x^2 = 1", "x*y = 1"), Job.builder().start());
        assertThat(far.unresolved()).isEmpty();
        assertThat(far.points()).singleElement().matches(root -> root.at().distanceTo(Point.of(1e-30, 1e30)) < 1e16);
    }

    @Test
    void badProblemsAreRefused() {
        assertThatThrownBy(() -> solve("0:1", CIRCLE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("equation");
        assertThatThrownBy(() ->
                        Roots.of(List.of(Equation.parse("x = 1")), Job.builder().start()))
                .hasMessageContaining("box");
        assertThatThrownBy(() -> Roots.of(
                        equations("0:2", "x^2 = 2"),
                        Job.builder().tolerance(1e-20).start()))
                .hasMessageContaining("finer than double precision");
    }
}
