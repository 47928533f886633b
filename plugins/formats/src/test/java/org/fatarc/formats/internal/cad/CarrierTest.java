package org.fatarc.formats.internal.cad;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Splines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Faces of known area. The first run of each is square to the axes, and the others are placed at random. */
class CarrierTest {
    private static final int RUNS = 4;
    private static final double TURN = 2 * PI;

    private Random random;
    private Axes axes;
    private double start;

    @BeforeEach
    void place(RepetitionInfo run) {
        random = new Random(7919L * run.getCurrentRepetition());
        boolean square = run.getCurrentRepetition() == 1;
        axes = square ? Axes.STANDARD : new Axes(any(50), any(1), any(1));
        start = square ? 0 : random.nextDouble() * TURN;
    }

    private Point any(double size) {
        return Point.of(size * random.nextGaussian(), size * random.nextGaussian(), size * random.nextGaussian());
    }

    private Point polar(double radius, double angle, double height) {
        return axes.at(radius * Math.cos(angle), radius * Math.sin(angle), height);
    }

    private NurbsCurve parallel(double radius, double height, double from, double to) {
        return new Track.Ellipse(new Axes(axes.at(0, 0, height), axes.z(), axes.x()), radius, radius).between(from, to);
    }

    private NurbsCurve meridian(double angle, double centre, double radius, double from, double to) {
        Point outwards = axes.direction(Math.cos(angle), Math.sin(angle), 0);
        Point normal = axes.direction(Math.sin(angle), -Math.cos(angle), 0);
        return new Track.Ellipse(new Axes(polar(centre, angle, 0), normal, outwards), radius, radius).between(from, to);
    }

    /** Anticlockwise round a direction, on the sphere of radius 2. */
    private NurbsCurve ring(Point direction, double height) {
        Axes about = new Axes(axes.origin(), direction, any(1));
        double radius = Math.sqrt(4 - height * height);
        return new Track.Ellipse(new Axes(about.at(0, 0, height), direction, about.x()), radius, radius)
                .between(0, TURN);
    }

    /** Cubic pieces through four points each. */
    private static NurbsCurve through(DoubleFunction<Point> curve, int pieces) {
        double[][] rule = {{6, 0, 0, 0}, {-5, 18, -9, 2}, {2, -9, 18, -5}, {0, 0, 0, 6}};
        double[] points = new double[9 * pieces + 3];
        double[] knots = new double[3 * pieces + 5];
        for (int i = 0; i < points.length; i++) {
            int piece = Math.min(pieces - 1, i / 9);
            for (int k = 0; k < 4; k++) {
                points[i] += rule[i / 3 - 3 * piece][k]
                        / 6
                        * curve.apply((piece + k / 3.0) / pieces).get(i % 3);
            }
        }
        Arrays.setAll(knots, i -> Math.min(pieces, Math.max(0, i - 1) / 3));
        return NurbsCurve.of(Knots.of(3, knots), points);
    }

    private static Face face(Carrier carrier, NurbsCurve... edges) {
        return carrier.face(List.of(List.of(edges)), false, 1e-6);
    }

    private static void assertArea(double expected, Face face) {
        assertEquals(expected, Measures.area(face), 1e-6 * expected);
    }

    private static void assertStraight(int segments, Face face) {
        List<NurbsCurve> curves = face.loops().stream().flatMap(List::stream).toList();
        assertEquals(segments, curves.size());
        curves.forEach(curve -> assertEquals(2, curve.knots().count()));
    }

    @RepeatedTest(RUNS)
    void plateWithHoleWhoseEdgesAreShuffledReversedAndShort() {
        List<NurbsCurve> edges = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            NurbsCurve side = Primitives.segment(polar(3, i * PI / 2, 0), polar(3, (i + 1) * PI / 2 - 1e-7, 0));
            edges.add(random.nextBoolean() ? side : Splines.reverse(side));
        }
        Collections.shuffle(edges, random);
        Face face = new Carrier.Plane(axes).face(List.of(List.of(parallel(1, 0, 0, TURN)), edges), true, 1e-6);
        assertArea(18 - PI, face);
        assertTrue(face.isReversed());
        assertFalse(face.contains(0.5, 0.5));
    }

    @RepeatedTest(RUNS)
    void partOfCylinderIsFourSegmentsOnLittleMore() {
        Face face = face(
                new Carrier.Cylinder(axes, 2),
                parallel(2, 0, start - 1, start + 2),
                Primitives.segment(polar(2, start + 2, 0), polar(2, start + 2, 5)),
                parallel(2, 5, start + 2, start - 1),
                Primitives.segment(polar(2, start - 1, 5), polar(2, start - 1, 0)));
        assertArea(30, face);
        assertStraight(4, face);
        assertTrue(Measures.area(face.surface()) < 36);
    }

    @RepeatedTest(RUNS)
    void tubeWithAndWithoutSeamEdge() {
        Carrier tube = new Carrier.Cylinder(axes, 2);
        NurbsCurve low = parallel(2, 0, start, start + TURN);
        NurbsCurve high = parallel(2, 5, start + TURN, start);
        NurbsCurve seam = Primitives.segment(polar(2, start, 0), polar(2, start, 5));
        assertArea(20 * PI, face(tube, low, seam, high, Splines.reverse(seam)));
        assertArea(20 * PI, tube.face(List.of(List.of(low), List.of(Splines.reverse(high))), false, 0));
    }

    @RepeatedTest(RUNS)
    void tubeCutAslantWithHoleAcrossSeam() {
        NurbsCurve slant = Primitives.arc(
                axes.at(0, 0, 5), axes.direction(2, 0, 1), axes.direction(0, 2, 0.5), start, start + TURN);
        NurbsCurve hole = through(t -> polar(2, 0.1 + Math.cos(TURN * t) / 2, 2 + Math.sin(TURN * t)), 200);
        Face face = new Carrier.Cylinder(axes, 2)
                .face(List.of(List.of(parallel(2, 0, 0, TURN)), List.of(slant), List.of(hole)), false, 1e-6);
        assertArea(19 * PI, face);
    }

    @RepeatedTest(RUNS)
    void threadOverManyTurns() {
        double end = start + 7.3 * TURN;
        Face face = face(
                new Carrier.Cylinder(axes, 2),
                through(t -> polar(2, start + (end - start) * t, 7.3 * t), 300),
                Primitives.segment(polar(2, end, 7.3), polar(2, end, 7.7)),
                through(t -> polar(2, end + (start - end) * t, 7.7 - 7.3 * t), 300),
                Primitives.segment(polar(2, start, 0.4), polar(2, start, 0)));
        assertArea(2 * 7.3 * TURN * 0.4, face);
        assertEquals(8, face.loops().size(), 1);
    }

    @RepeatedTest(RUNS)
    void conesWithAndWithoutTip() {
        Carrier cone = new Carrier.Cone(axes, 3, Math.atan(0.75));
        NurbsCurve base = parallel(3, 0, start, start + TURN);
        NurbsCurve ruling = Primitives.segment(polar(3, start, 0), axes.at(0, 0, -4));
        NurbsCurve tip = Primitives.segment(axes.at(0, 0, -4), axes.at(0, 0, -4));
        assertArea(15 * PI, face(cone, base));
        assertArea(15 * PI, cone.face(List.of(List.of(base), List.of(tip)), false, 0));
        assertArea(15 * PI, face(cone, base, ruling, Splines.reverse(ruling)));
        assertArea(45 * PI, face(cone, base, parallel(6, 4, 0, TURN)));
        assertArea(15 * PI, face(cone, parallel(3, -8, 0, TURN)));
        Face wedge = face(
                cone,
                parallel(3, 0, start - 2, start),
                ruling,
                Primitives.segment(axes.at(0, 0, -4), polar(3, start - 2, 0)));
        assertArea(15, wedge);
        assertStraight(4, wedge);
    }

    @RepeatedTest(RUNS)
    void sphereOnEitherSideOfAnyCircle() {
        Carrier sphere = new Carrier.Sphere(axes, 2);
        for (Point direction : List.of(axes.z(), axes.x(), any(1), any(1))) {
            for (double height : new double[] {0, 1.5, -1.99}) {
                List<List<NurbsCurve>> loops = List.of(List.of(ring(direction, height)));
                assertArea(4 * PI * (2 - height), sphere.face(loops, false, 1e-6));
                assertArea(4 * PI * (2 + height), sphere.face(loops, true, 1e-6));
            }
        }
    }

    @RepeatedTest(RUNS)
    void sphereWithCircleThroughOrPastPole() {
        for (double miss : new double[] {0, 1e-9, -1e-7, 1e-5, -1e-3}) {
            double height = 2 * Math.cos(0.7 + miss);
            Point direction =
                    axes.direction(Math.sin(0.7) * Math.cos(start), Math.sin(0.7) * Math.sin(start), Math.cos(0.7));
            assertArea(4 * PI * (2 - height), face(new Carrier.Sphere(axes, 2), ring(direction, height)));
        }
    }

    @RepeatedTest(RUNS)
    void wholeSphereOctantAndSeamAgainstDirection() {
        Carrier sphere = new Carrier.Sphere(axes, 2);
        NurbsCurve seam = meridian(start, 0, 2, -PI / 2, PI / 2);
        assertArea(16 * PI, sphere.face(List.of(), false, 0));
        assertArea(16 * PI, face(sphere, Primitives.segment(axes.at(0, 0, 2), axes.at(0, 0, 2))));
        assertArea(16 * PI, face(sphere, seam, Splines.reverse(seam)));
        Face octant = face(
                sphere,
                parallel(2, 0, start, start + PI / 2),
                meridian(start + PI / 2, 0, 2, 0, PI / 2),
                meridian(start, 0, 2, PI / 2, 0));
        assertArea(2 * PI, octant);
        assertStraight(4, octant);
        NurbsCurve up = meridian(start, 0, 2, PI / 6, PI / 2);
        assertArea(4 * PI, face(sphere, parallel(Math.sqrt(3), 1, start + TURN, start), up, Splines.reverse(up)));
    }

    @RepeatedTest(RUNS)
    void torusBandsBendsAndPatches() {
        Carrier torus = new Carrier.Torus(axes, 5, 1, true);
        NurbsCurve outer = parallel(6, 0, start, start + TURN);
        NurbsCurve top = parallel(5, 1, TURN, 0);
        double quarter = TURN * (5 * PI / 2 + 1);
        assertArea(quarter, face(torus, outer, top));
        assertArea(20 * PI * PI - quarter, torus.face(List.of(List.of(outer), List.of(top)), true, 0));
        assertArea(10 * PI, face(torus, meridian(start, 5, 1, TURN, 0), meridian(start + 1, 5, 1, 0, TURN)));
        NurbsCurve section = meridian(start, 5, 1, 0, TURN);
        assertArea(20 * PI * PI, face(torus, outer, section, Splines.reverse(outer), Splines.reverse(section)));
        List<List<NurbsCurve>> patch = List.of(List.of(
                parallel(5, -1, start - 1, start + 1),
                meridian(start + 1, 5, 1, -PI / 2, PI / 2),
                parallel(5, 1, start + 1, start - 1),
                meridian(start - 1, 5, 1, PI / 2, -PI / 2)));
        assertArea(2 * (5 * PI + 2), torus.face(patch, false, 0));
        assertArea(20 * PI * PI - 2 * (5 * PI + 2), torus.face(patch, true, 0));
    }

    @RepeatedTest(RUNS)
    void appleLemonAndHorn() {
        double apple = TURN * 2 * (2 * PI / 3 + Math.sqrt(3));
        double lemon = TURN * 2 * (Math.sqrt(3) - PI / 3);
        assertArea(apple, face(new Carrier.Torus(axes, 1, 2, true), parallel(3, 0, 0, TURN)));
        assertArea(lemon, face(new Carrier.Torus(axes, 1, 2, true), parallel(1, 0, 0, TURN)));
        double height = Math.sqrt(1.75);
        NurbsCurve rim = parallel(0.5, height, 0, TURN);
        for (boolean reversed : new boolean[] {false, true}) {
            Face band = new Carrier.Torus(axes, 1, 2, true)
                    .face(List.of(List.of(parallel(1, 0, TURN, 0)), List.of(rim)), reversed, 0);
            assertArea(TURN * 2 * (height - Math.acos(0.75)), band);
        }
        assertArea(2 * lemon, new Carrier.Torus(axes, 1, 2, false).face(List.of(), false, 0));
        assertArea(TURN * (PI / 2 - 1), face(new Carrier.Torus(axes, 1, 1, true), parallel(1, 1, 0, TURN)));
    }

    @RepeatedTest(RUNS)
    void revolutionsOfLinesAndOfCircleThatCrossesAxis() {
        Track slope = new Track.Line(polar(3, start, 0), axes.direction(3 * Math.cos(start), 3 * Math.sin(start), 4));
        assertArea(15 * PI, face(new Carrier.Revolution(slope, axes.origin(), axes.z()), parallel(3, 0, 0, TURN)));
        Track level = new Track.Line(axes.at(1, 0, 2), axes.x());
        assertArea(9 * PI, face(new Carrier.Revolution(level, axes.origin(), axes.z()), parallel(3, 2, 0, TURN)));
        Track skew = new Track.Line(axes.at(1, 0, 0), axes.direction(0, 1, 1));
        double waist = PI * (Math.sqrt(3) + Math.log(Math.sqrt(2) + Math.sqrt(3)) / Math.sqrt(2));
        assertArea(
                waist,
                face(
                        new Carrier.Revolution(skew, axes.origin(), axes.z()),
                        parallel(1, 0, 0, TURN),
                        parallel(Math.sqrt(2), 1, 0, TURN)));
        Track circle = new Track.Ellipse(new Axes(axes.at(1, 0, 0), axes.y(), axes.x()), 2, 2);
        assertArea(
                TURN * 2 * (2 * PI / 3 + Math.sqrt(3)),
                face(new Carrier.Revolution(circle, axes.origin(), axes.z()), parallel(3, 0, 0, TURN)));
    }

    @RepeatedTest(RUNS)
    void extrusionsAndOffsets() {
        Carrier tube = new Carrier.Extrusion(new Track.Ellipse(axes, 2, 2), axes.z());
        assertArea(20 * PI, face(tube, parallel(2, 1, 0, TURN), parallel(2, 6, 0, TURN)));
        Carrier fitted = new Carrier.Offset(tube, 1);
        Carrier exact = new Carrier.Offset(new Carrier.Offset(new Carrier.Cylinder(axes, 2), 2), -1);
        assertFalse(fitted.isExact());
        assertTrue(exact.isExact());
        for (Carrier carrier : List.of(fitted, exact)) {
            assertArea(30 * PI, face(carrier, parallel(3, 1, 0, TURN), parallel(3, 6, 0, TURN)));
        }
        Carrier ball = new Carrier.Offset(new Carrier.Spline(Primitives.sphere(axes.origin(), 1.5)), 0.5);
        assertArea(4 * PI, ball.face(List.of(List.of(ring(any(1), 1))), false, 1e-6));
        Track parabola = new Track.Parabola(axes, 0.5);
        NurbsCurve low = parabola.between(0, 1);
        NurbsCurve high = low.transformed(Transform.translation(axes.direction(0, 0, 2)));
        assertArea(
                Math.sqrt(2) + Math.log(1 + Math.sqrt(2)),
                face(
                        new Carrier.Extrusion(parabola, axes.z()),
                        low,
                        high,
                        Primitives.segment(low.pointAt(0), high.pointAt(0)),
                        Primitives.segment(low.pointAt(1), high.pointAt(1))));
    }

    @RepeatedTest(RUNS)
    void edgeOnSplinesSeamGoesToTheSideOfTheFace() {
        Carrier tube = new Carrier.Spline(
                Primitives.cylinder(Point.of(0, 0, 0), Point.of(0, 0, 5), 2).transformed(axes.toTransform()));
        for (double angle : new double[] {1 + start / 2, -1 - start / 2}) {
            Face face = face(
                    tube,
                    parallel(2, 0, 0, angle),
                    Primitives.segment(polar(2, angle, 0), polar(2, angle, 5)),
                    parallel(2, 5, angle, 0),
                    Primitives.segment(polar(2, 0, 5), polar(2, 0, 0)));
            assertArea(10 * Math.abs(angle), face);
            assertStraight(4, face);
            assertEquals(angle > 0, face.contains(0, 0.5) || face.contains(1e-9, 0.5));
        }
    }

    @RepeatedTest(RUNS)
    void refusesEdgesThatMakeNoFace() {
        Carrier plane = new Carrier.Plane(axes);
        assertThrows(InvalidInputException.class, () -> plane.face(List.of(), false, 0));
        assertThrows(InvalidInputException.class, () -> face(plane, parallel(1, 0, 0, PI)));
        assertThrows(InvalidInputException.class, () -> face(plane, parallel(1, 3, 0, TURN)));
        assertThrows(InvalidInputException.class, () -> face(new Carrier.Cylinder(axes, 1), parallel(1, 0, 0, TURN)));
        assertThrows(InvalidInputException.class, () -> face(new Carrier.Sphere(axes, 1), parallel(3, 0, 0, TURN)));
    }
}
