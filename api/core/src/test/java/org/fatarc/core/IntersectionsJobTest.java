package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.support.ContactCases;
import org.fatarc.core.support.GeneralCases;
import org.fatarc.core.support.Oracle;
import org.fatarc.core.support.Problem;
import org.fatarc.core.support.RoundCases;
import org.fatarc.core.support.Scenario;
import org.fatarc.core.support.SheetCases;
import org.fatarc.core.support.Stage;
import org.fatarc.core.support.Surfaces;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;

/** What a job's settings do: threads, tolerance, stopping, and the ones that are refused. */
class IntersectionsJobTest {
    private static final List<NurbsSurface> TORUS = List.of(Surfaces.torus(1, 0.3));
    private static final List<NurbsSurface> BALL = List.of(Surfaces.sphere(new Vec(0.9, 0.3, 0.1), 0.7));
    private static final List<Plane> PLANES = List.of(new Plane(0.1, 0.2, 1, 0.05), new Plane(1, 2, 0.3, 0.4));
    private static final List<Problem> PAIR_AND_SECTIONS =
            List.of(new Problem(TORUS, BALL, List.of(), 1e-6), new Problem(TORUS, List.of(), PLANES, 1e-6));

    @Test
    void twoThreadsGiveTheResultOfOne() {
        List<Scenario> scenarios = new ArrayList<>(Stage.scenarios(ContactCases::crossingBranches, 1));
        for (int seed = 0; seed < 10; seed++) {
            scenarios.addAll(Stage.scenarios(GeneralCases::stackedSheets, seed));
            scenarios.addAll(Stage.scenarios(GeneralCases::anySections, seed));
            scenarios.addAll(Stage.scenarios(GeneralCases::cutIntoPatches, seed));
            scenarios.addAll(Stage.scenarios(RoundCases::alongRims, seed));
        }
        scenarios.addAll(Stage.scenarios(SheetCases::nonConformingBorder, 1));
        for (Scenario scenario : scenarios) {
            Problem problem = scenario.problem();
            assertThat(problem.solve(problem.job().threads(2).start()))
                    .as(scenario.name())
                    .isEqualTo(problem.solve());
        }
    }

    @Test
    void aThousandthOfTheToleranceCostsAboutTenTimesTheArcs() {
        List<Problem> problems = new ArrayList<>(PAIR_AND_SECTIONS);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5; i++) {
            problems.add(Problem.pair(Surfaces.bezier(random), Surfaces.bezier(random), 1e-6));
        }
        for (Problem problem : problems) {
            double ratio = arcCount(problem.withTolerance(1e-9)) / arcCount(problem);
            assertThat(ratio).isBetween(7.0, 12.0);
        }
    }

    private static double arcCount(Problem problem) {
        Result result = problem.solve();
        assertThat(result.unresolved()).isEmpty();
        return result.curves().stream().mapToInt(curve -> curve.arcs().size()).sum();
    }

    @Test
    void theDefaultToleranceIsAMillionthOfTheDiagonal() {
        double diagonal = TORUS.get(0).hull().union(BALL.get(0).hull()).diagonal();
        assertThat(Intersections.of(TORUS.get(0), BALL.get(0)).tolerance())
                .isCloseTo(1e-6 * diagonal, withinPercentage(1e-9));
    }

    @Test
    void noTimeAtAllKeepsThePromise() {
        for (Problem problem : PAIR_AND_SECTIONS) {
            assertStopped(
                    problem, problem.solve(problem.job().timeout(Duration.ZERO).start()), Reason.TIMEOUT);
        }
    }

    @Test
    void cancellingAtOnceKeepsThePromise() {
        for (Problem problem : PAIR_AND_SECTIONS) {
            Job job = problem.job().start();
            job.cancel();
            assertStopped(problem, problem.solve(job), Reason.CANCELLED);
        }
    }

    private static void assertStopped(Problem problem, Result result, Reason reason) {
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsOnly(reason);
        assertThat(new Oracle(problem).faults(result)).isEmpty();
    }

    /** Where the work stops varies from run to run; the promise holds wherever that is. */
    @Test
    void cancellingPartWayKeepsThePromise() {
        for (Problem problem : PAIR_AND_SECTIONS) {
            Oracle oracle = new Oracle(problem);
            for (double share : new double[] {0.01, 0.2, 0.4, 0.6, 0.8}) {
                Job job = problem.job().start();
                CompletableFuture<Result> running = CompletableFuture.supplyAsync(() -> problem.solve(job));
                while (job.progress() < share && !running.isDone()) {
                    Thread.onSpinWait();
                }
                job.cancel();
                assertThat(oracle.faults(running.join())).isEmpty();
            }
        }
    }

    @Test
    void refusesAToleranceBeyondDoublePrecision() {
        for (Problem problem : PAIR_AND_SECTIONS) {
            assertRefused(() -> problem.withTolerance(1e-17).solve(), "tolerance");
        }
    }

    @Test
    void refusesAContactDistanceAboveTheTolerance() {
        for (Problem problem : PAIR_AND_SECTIONS) {
            assertRefused(() -> problem.solve(problem.job().contact(1e-3).start()), "contact");
        }
    }

    @Test
    void theDefaultToleranceFollowsTheSurfaceAndNotItsControlPoints() {
        NurbsSurface arch = NurbsSurface.of(
                Knots.bezier(2), Knots.bezier(1), 0, 0, 0, 1, 0, 12, 2, 0, 0, 0, 3, 0, 1, 3, 12, 2, 3, 0);
        Result result = Intersections.sections(
                List.of(arch), List.of(new Plane(0, 0, 1, 1)), Job.builder().start());
        assertThat(result.tolerance()).isBetween(6.99999e-6, 7.00001e-6);
    }

    @Test
    void refusesEmptyLists() {
        Job job = Job.builder().start();
        assertRefused(() -> Intersections.of(List.of(), BALL, job), "shape");
        assertRefused(() -> Intersections.of(BALL, List.of(), job), "shape");
        assertRefused(() -> Intersections.sections(List.of(), PLANES, job), "shape");
        assertRefused(() -> Intersections.sections(BALL, List.of(), job), "plane");
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(call).withMessageContaining(cause);
    }
}
