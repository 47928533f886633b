package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.fatarc.core.support.DoubleDouble;
import org.fatarc.core.support.Evaluator;
import org.fatarc.core.support.Expectation;
import org.fatarc.core.support.Oracle;
import org.fatarc.core.support.Pose;
import org.fatarc.core.support.Problem;
import org.fatarc.core.support.Surfaces;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The oracle accepts a right answer and notices each way of spoiling it. */
class IntersectionsOracleTest {
    private static final double TOLERANCE = 1e-6;

    private static Oracle oracle;
    private static Result right;

    /** A ball that swallows a stretch of a torus's tube, and so cuts it in two loops. */
    @BeforeAll
    static void solve() {
        Problem problem = Problem.pair(Surfaces.torus(1, 0.3), Surfaces.sphere(new Vec(0.9, 0.3, 0.1), 0.7), TOLERANCE);
        oracle = new Oracle(problem);
        right = problem.solve();
    }

    @Test
    void acceptsTheRightAnswer() {
        assertThat(right.curves()).hasSize(2);
        assertThat(oracle.truePointCount()).isGreaterThan(50);
        assertThat(kinds(right)).isEmpty();
    }

    @Test
    void noticesHalvedBounds() {
        assertThat(kinds(withEachArc(arc -> withBound(arc, arc.bound() / 2)))).containsExactly("missed", "astray");
    }

    @Test
    void noticesBoundsAboveTheTolerance() {
        assertThat(kinds(withEachArc(arc -> withBound(arc, 1.01 * TOLERANCE)))).containsOnly("loose");
    }

    @Test
    void noticesADroppedCurve() {
        assertThat(kinds(withCurves(right.curves().subList(0, 1)))).containsExactly("missed");
    }

    @Test
    void noticesOneDisplacedArc() {
        FatArc victim = right.curves().get(0).arcs().get(5);
        Vec across = Vec.of(victim.end()).minus(Vec.of(victim.start())).cross(new Vec(3, 2, 4));
        Point mid = Vec.of(victim.mid())
                .plus(across.times(5 * TOLERANCE / across.length()))
                .point();
        FatArc displaced = FatArc.of(victim.start(), mid, victim.end(), victim.bound(), victim.footprints());
        assertThat(kinds(withEachArc(arc -> arc.equals(victim) ? displaced : arc)))
                .contains("astray");
    }

    @Test
    void noticesAnotherArcsFootprints() {
        List<Footprint> prints = right.curves().get(0).arcs().get(0).footprints();
        FatArc victim = right.curves().get(0).arcs().get(1);
        FatArc mislaid = FatArc.of(victim.start(), victim.mid(), victim.end(), victim.bound(), prints);
        assertThat(kinds(withEachArc(arc -> arc.equals(victim) ? mislaid : arc)))
                .containsExactly("footprint");
    }

    @Test
    void noticesAnInventedPoint() {
        FatPoint invented = FatPoint.of(FatPoint.Kind.TOUCH, Point.of(-1.3, 0, 0), TOLERANCE);
        assertThat(kinds(Result.of(TOLERANCE, right.curves(), List.of(invented), List.of())))
                .containsExactly("astray");
    }

    @Test
    void noticesADoubledCurve() {
        List<ArcCurve> curves = new ArrayList<>(right.curves());
        curves.add(curves.get(0));
        assertThat(kinds(withCurves(curves))).containsExactly("doubled");
    }

    @Test
    void noticesABrokenCurve() {
        List<FatArc> arcs = right.curves().get(0).arcs();
        List<ArcCurve> curves = List.of(
                curve(arcs.subList(0, 3)),
                curve(arcs.subList(3, arcs.size())),
                right.curves().get(1));
        assertThat(kinds(withCurves(curves))).containsExactly("broken");
    }

    @Test
    void evaluatesToThirtyDigits() {
        // At u = 1/4 this surface has x = (1/4) / (3/4 + 3/4) = 1/6, which no double holds.
        NurbsSurface surface =
                NurbsSurface.rational(Knots.bezier(1), Knots.bezier(1), 0, 0, 0, 1, 1, 0, 0, 3, 0, 1, 0, 1, 1, 3, 0, 3);
        DoubleDouble x = new Evaluator(surface).at(0.25, 0.3).x();
        assertThat(Math.abs(x.times(6).plus(-1).high())).isLessThan(1e-30);
    }

    @Test
    void evaluatesAsTheSurfaceDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            NurbsSurface surface = Surfaces.any(random);
            double u = RandomSplines.along(surface.knotsU(), random.nextDouble());
            double v = RandomSplines.along(surface.knotsV(), random.nextDouble());
            assertThat(new Evaluator(surface).at(u, v).distanceTo(surface.pointAt(u, v)))
                    .isLessThan(1e-14);
        }
    }

    private static List<String> kinds(Result result) {
        List<String> faults = new ArrayList<>(oracle.faults(result));
        if (result.points().isEmpty()) {
            faults.addAll(Expectation.regular().faults(result, Pose.IDENTITY));
        }
        return faults.stream()
                .map(fault -> fault.substring(0, fault.indexOf(':')))
                .toList();
    }

    private static FatArc withBound(FatArc arc, double bound) {
        return FatArc.of(arc.start(), arc.mid(), arc.end(), bound, arc.footprints());
    }

    private static Result withEachArc(UnaryOperator<FatArc> change) {
        return withCurves(right.curves().stream()
                .map(curve -> curve(curve.arcs().stream().map(change).toList()))
                .toList());
    }

    private static ArcCurve curve(List<FatArc> arcs) {
        return ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, arcs);
    }

    private static Result withCurves(List<ArcCurve> curves) {
        return Result.of(TOLERANCE, curves, List.of(), List.of());
    }
}
