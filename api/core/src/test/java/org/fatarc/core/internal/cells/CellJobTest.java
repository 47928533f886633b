package org.fatarc.core.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.Traces.Median.TAYLOR;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.fatarc.core.Box;
import org.fatarc.core.FatSphere;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.fatarc.core.Unresolved.Reason;
import org.junit.jupiter.api.Test;

/** What a job's settings do: listeners, threads and stopping. */
class CellJobTest {
    private static final ZeroSet QUARTIC = new ZeroSet(0, 1, "2x^4 + y^3 + z = 1.1", "x^3 y^2 + z = 0.6");

    @Test
    void eachCellGivesAtMostOneArcAndTheyAreNotMerged() {
        List<Box> cells = new ArrayList<>();
        Result result =
                QUARTIC.trace(TAYLOR, Job.builder().tolerance(1e-4).threads(1).onCell(cells::add));
        assertThat(result.curves()).hasSize(1);
        assertThat(ZeroSet.arcs(result).size()).isBetween(cells.size() * 9 / 10, cells.size());
        // The paper takes 69, for a bound that holds one way and arcs that do not meet.
        assertThat(cells.size()).isBetween(50, 100);
    }

    @Test
    void theShellsHoldTheCurveInTheirCellsEvenIfFlat() {
        for (ZeroSet curve : List.of(QUARTIC, new ZeroSet(0, 1, "x + 2y = 1"))) {
            List<FatSphere> spheres = new ArrayList<>();
            curve.trace(TAYLOR, Job.builder().tolerance(1e-4).threads(1).onSphere(spheres::add));
            assertThat(spheres).allMatch(sphere -> sphere.outerRadius() - sphere.innerRadius() < 1e-4);
            assertThat(curve.witnesses()).isNotEmpty();
            for (Point witness : curve.witnesses()) {
                assertThat(spheres)
                        .filteredOn(sphere -> sphere.cell().contains(witness))
                        .isNotEmpty()
                        .allSatisfy(sphere -> assertThat(sphere.centre().distanceTo(witness))
                                .isBetween(sphere.innerRadius() - 1e-9, sphere.outerRadius() + 1e-9));
            }
        }
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        assertThat(QUARTIC.trace(TAYLOR, Job.builder().threads(3)))
                .isEqualTo(QUARTIC.trace(TAYLOR, Job.builder().threads(1)));
    }

    @Test
    void aTimeoutLosesNothing() {
        Result result = QUARTIC.trace(TAYLOR, Job.builder().timeout(Duration.ZERO));
        assertThat(result.unresolved()).isNotEmpty().allMatch(part -> part.reason() == Reason.TIMEOUT);
        QUARTIC.assertHeldBy(result);
    }

    @Test
    void cancellingHalfwayLosesNothing() {
        AtomicReference<Job> job = new AtomicReference<>();
        AtomicInteger cells = new AtomicInteger();
        job.set(Job.builder()
                .tolerance(1e-6)
                .threads(1)
                .onCell(cell -> {
                    if (cells.incrementAndGet() == 150) {
                        job.get().cancel();
                    }
                })
                .start());
        Result result = Traces.byCells(QUARTIC.equations, TAYLOR, job.get());
        assertThat(result.unresolved()).isNotEmpty().allMatch(part -> part.reason() == Reason.CANCELLED);
        QUARTIC.assertHeldBy(result);
    }
}
