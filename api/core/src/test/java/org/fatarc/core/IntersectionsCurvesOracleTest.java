package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Seeded curves against shapes with a known signed distance, whose sign changes along the curve are the oracle. */
class IntersectionsCurvesOracleTest {
    private static final int SAMPLES = 4000;
    private static final Point CENTRE = Point.of(1.5, 0.2, 0.1);

    private static void check(Shape shape, ToDoubleFunction<Point> side, boolean planar) {
        Random random = new Random(4);
        int roots = 0;
        for (int trial = 0; trial < 40; trial++) {
            NurbsCurve curve = planar ? flattened(RandomSplines.curve(random)) : RandomSplines.curve(random);
            List<Shape> one = List.of(trial % 2 == 0 ? curve : shape);
            List<Shape> other = List.of(trial % 2 == 0 ? shape : curve);
            roots += compare(Intersections.of(one, other, Job.builder().start()), signChanges(curve, side));
        }
        assertThat(roots).isGreaterThan(20);
    }

    private static int compare(Result result, List<Point> expected) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).hasSameSizeAs(expected).allMatch(root -> root.isCertified() && root.bound() < 1e-9);
        for (Point at : expected) {
            assertThat(result.points()).anyMatch(root -> root.at().distanceTo(at) <= root.bound() + 1e-14);
        }
        return expected.size();
    }

    private static NurbsCurve flattened(NurbsCurve curve) {
        double[] net = curve.homogeneous();
        for (int at = 1; at < net.length; at += 4) {
            net[at] = 0;
        }
        return NurbsCurve.rational(curve.knots(), net);
    }

    private static List<Point> signChanges(NurbsCurve curve, ToDoubleFunction<Point> side) {
        List<Point> roots = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            double low = RandomSplines.along(curve.knots(), i / (double) SAMPLES);
            double high = RandomSplines.along(curve.knots(), (i + 1.0) / SAMPLES);
            boolean inside = side.applyAsDouble(curve.pointAt(low)) < 0;
            if (inside != side.applyAsDouble(curve.pointAt(high)) < 0) {
                for (int round = 0; round < 50; round++) {
                    double middle = 0.5 * (low + high);
                    boolean same = inside == side.applyAsDouble(curve.pointAt(middle)) < 0;
                    low = same ? middle : low;
                    high = same ? high : middle;
                }
                roots.add(curve.pointAt(low));
            }
        }
        return roots;
    }

    private static double fromTorus(Point p) {
        return Math.hypot(Math.hypot(p.x() - 1.5, p.y() - 0.2) - 1, p.z() - 0.1) - 0.5;
    }

    @Test
    void sphere() {
        check(Primitives.sphere(CENTRE, 1), p -> p.distanceTo(CENTRE) - 1, false);
    }

    @Test
    void torus() {
        check(Primitives.torus(CENTRE, Point.of(0, 0, 1), 1, 0.5), IntersectionsCurvesOracleTest::fromTorus, false);
    }

    @Test
    void mesh() {
        Mesh octahedron = Mesh.of(
                new double[] {3, 0, 0, 1, 0, 0, 2, 1, 0, 2, -1, 0, 2, 0, 1, 2, 0, -1},
                new int[] {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5});
        check(octahedron, p -> Math.abs(p.x() - 2) + Math.abs(p.y()) + Math.abs(p.z()) - 1, false);
    }

    @Test
    void circleInTheSamePlane() {
        Point centre = Point.of(1.5, 0, 0.1);
        NurbsCurve circle = Primitives.arc(centre, Point.of(1, 0, 0), Point.of(0, 0, 1), 0, 2 * Math.PI);
        check(circle, p -> p.distanceTo(centre) - 1, true);
    }

    @Test
    void plane() {
        Random random = new Random(5);
        int roots = 0;
        for (int trial = 0; trial < 60; trial++) {
            NurbsCurve curve = RandomSplines.curve(random);
            Result cut = Intersections.sections(
                    List.of(curve),
                    List.of(new Plane(0.1, 0.3, 1, 0.2)),
                    Job.builder().start());
            roots += compare(cut, signChanges(curve, p -> 0.1 * p.x() + 0.3 * p.y() + p.z() - 0.2));
        }
        assertThat(roots).isGreaterThan(20);
    }

    @Test
    void equation() {
        String torus = "((x-1.5)^2 + (y-0.2)^2 + (z-0.1)^2 + 0.75)^2 = 4((x-1.5)^2 + (y-0.2)^2)";
        check(Equation.parse(torus), IntersectionsCurvesOracleTest::fromTorus, false);
    }
}
