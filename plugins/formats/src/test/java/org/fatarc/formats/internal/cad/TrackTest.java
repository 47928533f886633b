package org.fatarc.formats.internal.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;

class TrackTest {
    private static final Axes AXES = new Axes(Point.of(3, -1, 2), Point.of(1, 2, 2), Point.of(1, 0, 0));

    private static Point at(NurbsCurve curve, double share) {
        return curve.pointAt(
                (1 - share) * curve.knots().start() + share * curve.knots().end());
    }

    private static void assertNear(Point expected, Point actual) {
        assertEquals(0, expected.distanceTo(actual), 1e-11);
    }

    @Test
    void conicsRunBetweenTheirParametersEitherWay() {
        List<Track> conics =
                List.of(new Track.Ellipse(AXES, 3, 2), new Track.Parabola(AXES, 3), new Track.Hyperbola(AXES, 3, 2));
        List<Point> halfway = List.of(
                AXES.at(3 * Math.cos(0.5), 2 * Math.sin(0.5), 0),
                AXES.at(0.75, 3, 0),
                AXES.at(3 * Math.cosh(0.5), 2 * Math.sinh(0.5), 0));
        for (int i = 0; i < 3; i++) {
            NurbsCurve forwards = conics.get(i).between(-0.5, 1.5);
            NurbsCurve backwards = conics.get(i).between(at(forwards, 1), at(forwards, 0), false);
            assertNear(halfway.get(i), at(forwards, 0.5));
            assertNear(at(forwards, 0.2), at(backwards, 0.8));
        }
    }

    @Test
    void equalEndsGiveAllOfAnEllipse() {
        NurbsCurve all = new Track.Ellipse(AXES, 3, 2).between(AXES.at(0, 2, 0), AXES.at(0, 2, 0), false);
        assertNear(AXES.at(3, 0, 0), at(all, 0.25));
        assertNear(AXES.at(0, 2, 0), at(all, 1));
    }

    @Test
    void partsOfPeriodicSplineGoOnPastItsEnd() {
        double[] knots = new double[13];
        Arrays.setAll(knots, i -> i - 3);
        double[] points = new double[27];
        Arrays.setAll(points, i -> i % 3 == 2 ? i / 3 % 2 : 3 * Math.cos(Math.PI * ((i - i % 3) / 9.0 + i % 3 / 2.0)));
        NurbsCurve ring = NurbsCurve.of(Knots.of(3, knots), points);
        Track track = new Track.Spline(ring);
        Random random = new Random(5);
        for (int i = 0; i < 50; i++) {
            double from = i == 0 ? 0 : 6 * random.nextDouble();
            double to = i < 5 ? from + 6 : from + 0.1 + 5.8 * random.nextDouble();
            Point start = ring.pointAt(from);
            Point end = ring.pointAt(to % 6);
            for (double share : new double[] {0, 0.3, 0.9, 1}) {
                Point expected = ring.pointAt((from + share * (to - from)) % 6);
                assertNear(expected, at(track.between(start, end, true), share));
                assertNear(expected, at(track.between(end, start, false), 1 - share));
                assertNear(expected, at(track.between(from, to), share));
            }
        }
    }
}
