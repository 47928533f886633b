package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Systems.equations;
import static org.fatarc.core.support.Systems.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.fatarc.core.Unresolved.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the solver leaves: curves of roots, multiple roots beside them, and the rest of a stopped job. */
class RootsUnresolvedTest {
    private static final String SPHERE = "(x^2 + y^2 + z^2 - 1)";

    private final List<Equation> grid =
            equations("-2:2", "(x^2 - 1)*(x^2 - 2)*x + y^2 - 3 = 0", "(y^2 - 3)*(y + x + 9) = 0");

    @Test
    void aMultipleRootBesideAComplexCurveOfRootsIsASmallBox() {
        Result result = solve("-1:1", "(x^2 + y^2 + 1)*(y - x^2) = 0", "(x^2 + y^2 + 1)*y = 0", "z = x");
        assertThat(result.points()).isEmpty();
        assertSpeck(result, Point.of(0, 0, 0), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 -2:2", "2 -2:2", "1 -1e9:1e9"})
    void aCommonFactorIsNotIsolatedAndLeavesASimpleRootIntact(String powerAndBox) {
        String[] words = powerAndBox.split(" ", -1);
        String factor = "(x^2 + y^2 - 1)^" + words[0];
        Result result = solve(words[1], factor + "*(x - 1.25) = 0", factor + "*(y - 0.25) = 0");
        assertSoleRoot(result, Point.of(1.25, 0.25));
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.NOT_ISOLATED);
        for (int step = 0; step < 630; step++) {
            assertCovered(result, Point.of(Math.cos(step / 100.0), Math.sin(step / 100.0)));
        }
    }

    @Test
    void zeroRepeatedAndDependentEquationsAreNotIsolated() {
        for (Result result : List.of(
                solve("0:1", "x = 0.3", "x*y = 0.3*y"),
                solve("-2:2", "x^2 + y^2 = 1", "2*x^2 + 2*y^2 = 2"),
                solve("-2:2", "y = x^2", "z = x*y", "x*z = y^2"),
                solve("-2:2", SPHERE + " = 0", "3*" + SPHERE + " = 0", "z*" + SPHERE + " = 0"))) {
            assertThat(result.points()).isEmpty();
            assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.NOT_ISOLATED);
        }
    }

    @Test
    void aJobWithNoTimeLeavesTheDomain() {
        Result result = Roots.of(grid, Job.builder().timeout(Duration.ZERO).start());
        assertThat(result.unresolved())
                .containsExactly(Unresolved.of(new Box(Point.of(-2, -2), Point.of(2, 2)), Reason.TIMEOUT));
    }

    @Test
    void aJobCancelledHalfWayLosesNoRoot() {
        AtomicReference<Job> job = new AtomicReference<>();
        job.set(Job.builder().threads(1).onCell(cell -> job.get().cancel()).start());
        Result part = Roots.of(grid, job.get());
        Result whole = Roots.of(grid, Job.builder().start());
        assertThat(whole.points()).hasSize(10);
        assertThat(part.points()).hasSizeBetween(1, 9);
        assertThat(part.unresolved()).extracting(Unresolved::reason).containsOnly(Reason.CANCELLED);
        whole.points().stream()
                .filter(root -> !part.points().contains(root))
                .forEach(root -> assertCovered(part, root.at()));
    }

    @Test
    void theListenerSeesACellAroundEachRoot() {
        List<Box> cells = new ArrayList<>();
        Result result =
                Roots.of(grid, Job.builder().threads(1).onCell(cells::add).start());
        assertThat(result.points())
                .isNotEmpty()
                .allMatch(root -> cells.stream().anyMatch(cell -> cell.contains(root.at())));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        List<Equation> system =
                equations("-2:2", "(x^2 + y^2 - 1)*(x^2 - 2) = 0", "(x^2 + y^2 - 1)*(y^3 - y + 0.1*x) = 0");
        Result alone = Roots.of(system, Job.builder().threads(1).start());
        assertThat(alone.points()).hasSize(6);
        assertThat(Roots.of(system, Job.builder().threads(4).start())).isEqualTo(alone);
    }

    private static void assertSoleRoot(Result result, Point expected) {
        assertThat(result.points())
                .singleElement()
                .matches(root -> root.isCertified() && root.at().distanceTo(expected) <= root.bound());
    }

    private static void assertCovered(Result result, Point point) {
        assertThat(result.unresolved()).anyMatch(left -> left.box().contains(point));
    }

    private static void assertSpeck(Result result, Point root, double size) {
        assertCovered(result, root);
        assertThat(result.unresolved())
                .singleElement()
                .matches(left ->
                        left.reason() == Reason.UNDECIDABLE && left.box().diagonal() < size);
    }
}
