package org.fatarc.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;

class PromiseTest {
    private static final FatArc UPPER = arc(Point.of(1, 0), Point.of(0, 1), Point.of(-1, 0), 1e-6);
    private static final FatArc LOWER = arc(Point.of(-1, 0), Point.of(0, -1), Point.of(1, 0), 1e-6);
    private static final Box SQUARE = new Box(Point.of(0, 0), Point.of(1, 1));

    private static FatArc arc(Point start, Point mid, Point end, double bound) {
        return FatArc.of(start, mid, end, bound, List.of());
    }

    private static Promise curve(FatArc... arcs) {
        ArcCurve curve = ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arcs));
        return Promise.of(Result.of(1e-6, List.of(curve), List.of(), List.of()));
    }

    private static Promise point(double bound) {
        return Promise.of(Result.of(1e-6, List.of(), List.of(FatPoint.root(Point.of(1, 2), bound, true)), List.of()));
    }

    private static DoubleFunction<Point> circle(double radius) {
        return t -> Point.of(radius * Math.cos(t), radius * Math.sin(t));
    }

    static void fails(Runnable check, String... parts) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContainingAll(parts);
    }

    @Test
    void acceptsTheKernelsCurveOfASphereAndACylinder() {
        Result result = Intersections.of(
                List.of(Primitives.sphere(Point.of(0, 0, 0), 1)),
                List.of(Primitives.cylinder(Point.of(0.3, 0, 0), Point.of(0.3, 0, 2), 0.5)),
                Job.builder().tolerance(1e-7).start());
        DoubleFunction<Point> truth = t -> {
            double x = 0.3 + 0.5 * Math.cos(t);
            double y = 0.5 * Math.sin(t);
            return Point.of(x, y, Math.sqrt(1 - x * x - y * y));
        };
        Promise.of(result)
                .isComplete()
                .hasCurves(1, 0)
                .covers(truth, 0, 2 * Math.PI)
                .liesNear(p -> Math.hypot(p.x() - 0.3, p.y()) - 0.5);
    }

    @Test
    void aBridgeClaimsNothing() {
        Promise bridged = curve(UPPER, FatArc.bridge(LOWER.start(), LOWER.end()));
        bridged.hasCurves(1, 0).liesNear(p -> Math.hypot(p.x(), p.y()) - 1);
        fails(() -> bridged.covers(List.of(Point.of(0, 0))), "is not covered");
    }

    @Test
    void findsAGapOfOneUlp() {
        Promise.joins(List.of(UPPER, LOWER));
        FatArc apart = arc(Point.of(Math.nextUp(-1.0), 0), LOWER.mid(), LOWER.end(), 0);
        fails(() -> Promise.joins(List.of(UPPER, apart)), "arc 1 ends at", "arc 2 starts at");
        FatArc open = arc(LOWER.start(), LOWER.mid(), Point.of(Math.nextUp(1.0), 0), 0);
        fails(() -> curve(UPPER, open).hasCurves(1, 0), "found 0 closed and 1 open");
    }

    @Test
    void findsABoundOutsideTheTolerance() {
        for (double bound : new double[] {Math.nextUp(1e-6), -1e-9, Double.NaN}) {
            fails(
                    () -> curve(UPPER, arc(LOWER.start(), LOWER.mid(), LOWER.end(), bound)),
                    "curve 1, arc 2",
                    "tolerance");
            fails(() -> point(bound), "point 1", "tolerance");
        }
    }

    @Test
    void findsThreePointsThatMakeNoArc() {
        fails(() -> curve(arc(Point.of(0, 0), Point.of(2, 0), Point.of(1, 0), 0)), "curve 1, arc 1 is no arc");
        fails(() -> curve(arc(Point.of(0, 0), Point.of(2, 0), Point.of(0, 0), 0)), "curve 1, arc 1 is no arc");
    }

    @Test
    void findsATruePointThatIsMissed() {
        curve(UPPER, LOWER).hasCurves(1, 0).covers(circle(1 + 0.999e-6), 0, 7);
        fails(() -> curve(UPPER, LOWER).covers(circle(1 + 1.001e-6), 4, 5), "not covered", "curve 1, arc 2");
        fails(() -> curve(UPPER).covers(circle(1), 0, 3.15), "not covered");
        point(1e-6).covers(List.of(Point.of(1, 2 + 0.9e-6)));
        fails(() -> point(1e-7).covers(List.of(Point.of(1, 2 + 0.9e-6))), "from point 1");
        fails(() -> point(0).covers(List.of()), "no true point");
        fails(() -> point(0).covers(List.of(Point.of(1, 2, 3))), "needs 2 coordinates");
    }

    @Test
    void findsAnArcOrAPointThatStrays() {
        curve(UPPER, LOWER).liesNear(p -> Math.hypot(p.x(), p.y()) - (1 + 0.999e-6));
        fails(() -> curve(UPPER).liesNear(p -> Math.hypot(p.x(), p.y()) - (1 + 1.001e-6)), "curve 1, arc 1");
        // This square has all three of the arc's points.
        fails(() -> curve(UPPER).liesNear(p -> Math.abs(p.x()) + Math.abs(p.y()) - 1), "from the true set");
        fails(() -> point(1e-6).liesNear(Point::x), "point 1 is 1.0 from");
        fails(() -> point(1e-6).liesNear(p -> Double.NaN), "NaN");
    }

    @Test
    void boxesCoverOnlyWhatIsInThem() {
        Promise left = Promise.of(
                Result.of(1, List.of(), List.of(), List.of(Unresolved.of(SQUARE, Unresolved.Reason.TIMEOUT))));
        Promise area = Promise.of(Result.of(1, List.of(), List.of(), List.of(Overlap.of(1, SQUARE)), List.of()));
        for (Promise promise : List.of(left, area)) {
            promise.covers(List.of(Point.of(0.5, 1)));
            fails(() -> promise.covers(List.of(Point.of(0.5, 1.1))), "no arc or point");
        }
        area.isComplete();
        fails(left::isComplete, "TIMEOUT");
    }

    @Test
    void measuresFlatLopsidedAndLongArcsInAnyDimension() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double turn = 6 * Math.pow(10, -(trial % 13));
            double radius = 1 / turn;
            DoubleFunction<Point> on = share -> {
                double along = radius * Math.sin(share * turn);
                double across = 2 * radius * Math.pow(Math.sin(share * turn / 2), 2);
                return Point.of(0.6 * along, across, 0.8 * along, 0);
            };
            Circular arc = new Circular(arc(on.apply(0), on.apply(0.1 + 0.8 * random.nextDouble()), on.apply(1), 0));
            double share = random.nextDouble();
            assertThat(arc.at(share).distanceTo(on.apply(share))).isLessThan(1e-13);
            double[] lifted = on.apply(share).toArray();
            lifted[3] = 1e-3;
            assertThat(arc.distanceTo(Point.of(lifted))).isCloseTo(1e-3, within(1e-13));
            assertThat(arc.distanceTo(on.apply(1.01))).isCloseTo(0.01, within(1e-5));
        }
    }
}
