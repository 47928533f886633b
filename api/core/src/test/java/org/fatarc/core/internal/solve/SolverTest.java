package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private final Exact t = Exact.variables(1)[0];
    private final Exact x = Exact.variables(2)[0];
    private final Exact y = Exact.variables(2)[1];
    private final Exact circle = x.power(2).plus(y.power(2)).minus(1);

    @Test
    void wilkinsonsPolynomialHasItsTwentyRoots() {
        Exact f = t.power(0);
        List<Point> roots = new ArrayList<>();
        for (int k = 1; k <= 20; k++) {
            f = f.times(t.minus(k));
            roots.add(Point.of(k));
        }
        assertRoots(solve(0, 32, f), roots);
    }

    /** Each equation mixes products with known zeros, so the roots are the corners of a skewed grid. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSkewedGridOfRootsIsFound(int n) {
        Random random = new Random(n);
        Exact[] v = Exact.variables(n);
        int[] low = random.ints(n, -40, -5).toArray();
        int[] high = random.ints(n, 5, 40).toArray();
        Exact[] system = new Exact[n];
        for (int i = 0; i < n; i++) {
            Exact skewed = v[i].times(100).minus(i == 0 ? v[0].times(0) : v[0].times(100));
            system[i] = skewed.minus(low[i]).times(skewed.minus(high[i]));
            system[i] = i == 0 ? system[i] : system[i].plus(system[i - 1].times(random.nextInt(1, 4)));
        }
        List<Point> roots = new ArrayList<>();
        for (int corner = 0; corner < 1 << n; corner++) {
            int bits = corner;
            double[] steps = new double[n];
            Arrays.setAll(steps, i -> (bits >> i & 1) == 0 ? low[i] : high[i]);
            double[] root = new double[n];
            Arrays.setAll(root, i -> (steps[i] + (i == 0 ? 0 : steps[0])) / 100);
            roots.add(Point.of(root));
        }
        assertRoots(solve(-1, 1, system), roots);
    }

    @Test
    void rootsOnSplitPlanesBordersAndCornersAreReportedOnce() {
        Solution solution = solve(-1, 1, x.power(3).minus(x), y.power(3).minus(y));
        List<Point> grid = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            grid.add(Point.of(i % 3 - 1, Math.floorDiv(i, 3) - 1));
        }
        assertRoots(solution, grid);
        assertThat(solution.roots()).filteredOn(Solution.Root::onBorder).hasSize(8);
    }

    @Test
    void aRootJustOutsideAndANearMissGiveNothing() {
        assertRoots(solve(0, 1, x.minus(1.00000000000001), y.minus(x.times(0.5))), List.of());
        assertRoots(solve(-2, 2, circle, line().minus(1e-18)), List.of());
        assertRoots(solve(-2, 2, circle, circle.minus(1e-6)), List.of());
    }

    @Test
    void closeRootsAreToldApartAtAnyScaleOfTheEquations() {
        Exact pair = x.minus(0.3).times(x.minus(0.3000000001));
        Solution solution =
                solve(0, 1, pair.plus(y).minus(x).times(1e200), y.minus(x).times(1e-200));
        assertRoots(solution, List.of(Point.of(0.3, 0.3), Point.of(0.3000000001, 0.3000000001)));
    }

    @Test
    void aDoubleRootThatRoundedInputWouldLoseIsKept() {
        assertSingular(solve(-2, 2, circle, line()), Point.of(0.6, 0.8), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aMultipleRootLeavesTheSimpleOneIntact(int multiplicity) {
        Exact parabola = y.minus(x.power(2));
        Solution solution = solve(
                -1, 1, parabola, parabola.plus(x.minus(0.3).power(multiplicity).times(x.minus(-0.5))));
        assertThat(solution.roots())
                .singleElement()
                .matches(root -> root.enclosure().contains(Point.of(-0.5, 0.25)));
        assertSingular(solution, Point.of(0.3, 0.09), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCurveOfRootsIsNotIsolatedAndLeavesASimpleRootIntact(int multiplicity) {
        Exact curve = circle.power(multiplicity);
        Solution solution = solve(-2, 2, curve.times(x.minus(1.5)), curve.times(y.minus(0.25)));
        assertThat(solution.roots())
                .singleElement()
                .matches(root -> root.enclosure().contains(Point.of(1.5, 0.25)));
        assertThat(solution.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.NOT_ISOLATED);
        for (double angle = 0; angle < 6.3; angle += 0.01) {
            Point point = Point.of(Math.cos(angle), Math.sin(angle));
            assertThat(solution.unresolved()).anyMatch(left -> left.box().contains(point));
        }
    }

    @Test
    void repeatedAndEmptyEquationsAreNotIsolated() {
        Exact[] v = Exact.variables(3);
        Exact sphere = v[0].power(2).plus(v[1].power(2)).plus(v[2].power(2)).minus(1);
        for (Solution solution : List.of(
                solve(0, 1, t.times(0)),
                solve(0, 1, x.minus(0.3), x.times(0)),
                solve(-2, 2, sphere, sphere.times(3), sphere.times(v[0])))) {
            assertThat(solution.roots()).isEmpty();
            assertThat(solution.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.NOT_ISOLATED);
        }
    }

    @Test
    void aCancelledJobLeavesTheDomainUnresolved() {
        Job job = Job.builder().start();
        job.cancel();
        Solution solution = Solver.solve(List.of(t.minus(0.5).polynomial()), cube(1, 0, 1), job);
        assertThat(solution)
                .isEqualTo(new Solution(List.of(), List.of(new Unresolved(cube(1, 0, 1), Reason.CANCELLED))));
    }

    @Test
    void aToleranceBelowRoundingIsNotClaimed() {
        Job job = Job.builder().tolerance(1e-20).start();
        Solution solution = Solver.solve(List.of(t.minus(0.3).polynomial()), cube(1, 0, 1), job);
        assertThat(solution.roots()).isEmpty();
        assertSingular(solution, Point.of(0.3), 1e-12);
    }

    @Test
    void badProblemsAreRefused() {
        assertThatThrownBy(() -> solve(0, 1, circle))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("equations");
        assertThatThrownBy(() -> solve(1, 1, t)).hasMessageContaining("each side");
        assertThatThrownBy(() -> solve(0, 1, t.power(129))).hasMessageContaining("0 to 128");
    }

    /** The tangent to the circle at (0.6, 0.8). */
    private Exact line() {
        return x.times(0.6).plus(y.times(0.8)).minus(1);
    }

    private static void assertRoots(Solution solution, List<Point> expected) {
        assertThat(solution.unresolved()).isEmpty();
        assertThat(solution.roots())
                .hasSameSizeAs(expected)
                .allMatch(root -> root.enclosure().diagonal() < 1e-11);
        for (Point point : expected) {
            assertThat(solution.roots())
                    .filteredOn(root -> root.enclosure().contains(point))
                    .hasSize(1);
        }
    }

    private static void assertSingular(Solution solution, Point root, double size) {
        assertThat(solution.unresolved())
                .anyMatch(left -> left.box().contains(root))
                .allMatch(left -> left.reason() == Reason.UNDECIDABLE)
                .allMatch(left -> left.box().union(new Box(root, root)).diagonal() < size);
    }

    private static Solution solve(double low, double high, Exact... system) {
        List<Polynomial> equations =
                Arrays.stream(system).map(Exact::polynomial).toList();
        return Solver.solve(
                equations, cube(system.length, low, high), Job.builder().start());
    }

    private static Box cube(int n, double low, double high) {
        return new Box(
                Point.of(DoubleStream.generate(() -> low).limit(n).toArray()),
                Point.of(DoubleStream.generate(() -> high).limit(n).toArray()));
    }
}
