package org.fatarc.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.bench.soak.Outcome.Grade;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

/** Spoils right results, to show that the soak can fail. */
class OracleTest {
    @Test
    void aLostCurveOrRootIsMissed() {
        for (Family family : Family.values()) {
            assertThat(faultOf(family, result -> with(result, List.of(), List.of())))
                    .startsWith("missed");
        }
    }

    @Test
    void halvedBoundsAreCaught() {
        for (Family family : List.of(Family.PAIRS, Family.TRACE)) {
            assertThat(faultOf(family, result -> result.withCurves(changed(result, OracleTest::withHalfItsBound))))
                    .matches("(missed|stray).*");
        }
    }

    @Test
    void aCurveTooManyIsStray() {
        for (Family family : List.of(Family.PAIRS, Family.TRACE)) {
            assertThat(faultOf(family, result -> {
                        List<ArcCurve> beside = changed(result, arc -> shifted(arc, 10 * result.tolerance()));
                        return result.withCurves(Stream.concat(result.curves().stream(), beside.stream())
                                .toList());
                    }))
                    .startsWith("stray");
        }
    }

    @Test
    void aRootTooManyIsCaught() {
        assertThat(faultOf(Family.SOLVE, result -> withRootBeside(result, 0))).startsWith("repeated");
        assertThat(faultOf(Family.SOLVE, result -> withRootBeside(result, result.tolerance())))
                .startsWith("stray");
    }

    @Test
    void anExceptionIsACrash() throws InterruptedException {
        Problem sound = Family.PAIRS.problem(0);
        Problem broken = new Problem(
                sound.group(),
                sound.label(),
                sound.tolerance(),
                sound.contact(),
                job -> {
                    throw new StackOverflowError();
                },
                sound.trueSet());
        assertThat(Soak.watch(broken).grade()).isEqualTo(Grade.CRASHED);
    }

    /** Takes the first case at the default tolerance whose result is not empty. */
    private static String faultOf(Family family, UnaryOperator<Result> spoil) {
        Problem problem = IntStream.range(0, 100)
                .mapToObj(family::problem)
                .filter(each -> each.tolerance().isEmpty() && each.group().endsWith("general position"))
                .filter(each -> each.oracle(each.solve(Job.builder())).truePointCount() > 0)
                .findFirst()
                .orElseThrow();
        Result result = problem.solve(Job.builder());
        assertThat(problem.oracle(result).fault()).isEmpty();
        return problem.oracle(spoil.apply(result)).fault().orElse("none");
    }

    private static Result withRootBeside(Result result, double distance) {
        FatPoint root = result.points().get(0);
        FatPoint beside = FatPoint.root(shifted(root.at(), distance), root.bound(), true);
        return with(
                result,
                List.of(),
                Stream.concat(result.points().stream(), Stream.of(beside)).toList());
    }

    private static Result with(Result result, List<ArcCurve> curves, List<FatPoint> points) {
        return Result.of(result.tolerance(), curves, points, List.of());
    }

    private static List<ArcCurve> changed(Result result, UnaryOperator<FatArc> change) {
        return result.curves().stream()
                .map(curve -> ArcCurve.of(
                        curve.kind(), curve.arcs().stream().map(change).toList()))
                .toList();
    }

    private static FatArc withHalfItsBound(FatArc arc) {
        return FatArc.of(arc.start(), arc.mid(), arc.end(), arc.bound() / 2, arc.footprints());
    }

    private static FatArc shifted(FatArc arc, double distance) {
        return FatArc.of(
                shifted(arc.start(), distance),
                shifted(arc.mid(), distance),
                shifted(arc.end(), distance),
                arc.bound(),
                arc.footprints());
    }

    private static Point shifted(Point point, double distance) {
        double[] coordinates = point.toArray();
        coordinates[0] += distance;
        return Point.of(coordinates);
    }
}
