package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.junit.jupiter.api.Test;

/** Coefficients with an error. They are those of 1, x, y, x^2, xy and y^2. */
class SolverTest {
    private static final Monomials QUADRATIC =
            Monomials.dividing(2, List.of(List.of(2, 0), List.of(1, 1), List.of(0, 2)));
    private static final double[] CIRCLE = {-0.25, 0, 0, 1, 0, 1};

    @Test
    void anEnclosureHoldsTheRootOfEverySystemWithinTheError() {
        Solution solution = solve(1e-6, CIRCLE, new double[] {-0.3, 0, 1, 0, 0, 0});
        assertThat(solution.unresolved()).isEmpty();
        assertThat(solution.roots()).hasSize(2).allMatch(root -> root.diagonal() < 1e-4);
        for (double y : new double[] {0.3 - 0.9e-6, 0.3 + 0.9e-6}) {
            assertThat(solution.roots().get(1).contains(Point.of(Math.sqrt(0.25 - y * y), y)))
                    .isTrue();
        }
    }

    @Test
    void aRootInACornerIsCertified() {
        Solution solution = solve(1e-14, new double[] {-2, 1, 1, 0, 0, 0}, new double[] {0, 1, -1, 0, 0, 0});
        assertThat(solution.unresolved()).isEmpty();
        assertThat(solution.roots()).singleElement().matches(root -> root.contains(Point.of(1, 1)));
    }

    @Test
    void aTangencyWithinTheErrorIsOneSmallBox() {
        Solution solution = solve(1e-14, CIRCLE, new double[] {-0.5, 0.6, 0.8, 0, 0, 0});
        assertThat(solution.roots()).isEmpty();
        assertThat(solution.unresolved())
                .singleElement()
                .matches(left -> left.reason() == Reason.UNDECIDABLE)
                .matches(left ->
                        left.box().contains(Point.of(0.3, 0.4)) && left.box().diagonal() < 1e-5);
    }

    @Test
    void anOverlapIsNotIsolated() {
        Solution solution = solve(1e-14, CIRCLE, CIRCLE);
        assertThat(solution.roots()).isEmpty();
        assertThat(solution.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.NOT_ISOLATED);
    }

    private static Solution solve(double error, double[] first, double[] second) {
        List<Expandable> equations = Stream.of(first, second)
                .map(terms -> Expandable.of(new Taylor(QUADRATIC, terms, error)))
                .toList();
        return Solver.solve(
                equations, new double[] {-1, 1, -1, 1}, Job.builder().start());
    }
}
