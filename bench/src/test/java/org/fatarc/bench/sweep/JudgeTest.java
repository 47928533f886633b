package org.fatarc.bench.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.fatarc.bench.sweep.Judge.Grade;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static final Judge LOOP = run(Sweep.DEPTH_BALL_PLANE, 1e-2);
    private static final Judge TOUCH = run(Sweep.DEPTH_BALL_PLANE, 0);
    private static final ArcCurve CURVE = LOOP.result().curves().get(0);

    @Test
    void aMissingCurveIsWrongUnlessABoxHoldsIt() {
        Point start = CURVE.arcs().get(0).start();
        assertThat(grade(LOOP, List.of(CURVE), List.of(), List.of())).isEqualTo(Grade.RIGHT);
        assertThat(grade(LOOP, List.of(), List.of(), List.of())).isEqualTo(Grade.WRONG);
        assertThat(grade(LOOP, List.of(), List.of(), around(start, 0.1))).isEqualTo(Grade.WRONG);
        assertThat(grade(LOOP, List.of(), List.of(), around(start, 0.3))).isEqualTo(Grade.UNRESOLVED);
    }

    @Test
    void aRepeatedOrMislabelledCurveIsWrong() {
        ArcCurve tangential = ArcCurve.of(ArcCurve.Kind.TANGENTIAL, CURVE.arcs());
        assertThat(grade(LOOP, List.of(CURVE, CURVE), List.of(), List.of())).isEqualTo(Grade.WRONG);
        assertThat(grade(LOOP, List.of(tangential), List.of(), List.of())).isEqualTo(Grade.WRONG);
    }

    @Test
    void aCurveOffByMoreThanItsBoundIsWrongEvenInABox() {
        List<ArcCurve> nearby =
                run(Sweep.DEPTH_BALL_PLANE, 1e-2 + 1e-6).result().curves();
        assertThat(grade(LOOP, nearby, List.of(), around(Point.of(0, 0, 0), 9))).isEqualTo(Grade.WRONG);
    }

    @Test
    void aBoundAboveTheToleranceIsWrong() {
        FatPoint vague =
                FatPoint.of(FatPoint.Kind.TOUCH, TOUCH.result().points().get(0).at(), 1e-3);
        assertThat(grade(TOUCH, List.of(), List.of(vague), List.of())).isEqualTo(Grade.WRONG);
    }

    @Test
    void aTouchIsRightOnlyWithinTheContactDistance() {
        List<FatPoint> touch = TOUCH.result().points();
        Judge near = run(Sweep.GAP_BALL_PLANE, 1e-13);
        assertThat(grade(near, List.of(), touch, List.of())).isEqualTo(Grade.RIGHT);
        assertThat(grade(near, List.of(), List.of(), List.of())).isEqualTo(Grade.WRONG);
        assertThat(grade(run(Sweep.GAP_BALL_PLANE, 1e-10), List.of(), touch, List.of()))
                .isEqualTo(Grade.WRONG);
    }

    @Test
    void anOverlapOfAnotherAreaIsWrong() {
        Judge flat = run(Sweep.ANGLE_PLANES, 0);
        Result right = flat.result();
        Overlap overlap = right.overlaps().get(0);
        List<Overlap> smaller = List.of(Overlap.of(0.99 * overlap.area(), overlap.box()));
        Result doctored = Result.of(right.tolerance(), right.curves(), List.of(), smaller, List.of());
        assertThat(new Judge(flat.scene(), flat.pose(), doctored).verdict().grade())
                .isEqualTo(Grade.WRONG);
    }

    private static Judge run(Sweep sweep, double value) {
        return sweep.run(value, 1, Duration.ofMinutes(5));
    }

    private static List<Unresolved> around(Point p, double reach) {
        Box box = new Box(
                Point.of(p.x() - reach, p.y() - reach, p.z() - reach),
                Point.of(p.x() + reach, p.y() + reach, p.z() + reach));
        return List.of(Unresolved.of(box, Unresolved.Reason.UNDECIDABLE));
    }

    private static Grade grade(Judge judge, List<ArcCurve> curves, List<FatPoint> points, List<Unresolved> boxes) {
        Result doctored = Result.of(judge.result().tolerance(), curves, points, boxes);
        return new Judge(judge.scene(), judge.pose(), doctored).verdict().grade();
    }
}
