package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.core.RandomSplines.along;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;

class PrimitivesTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);
    private static final Point Z = Point.of(0, 0, 1);

    @Test
    void shapesLieOnTheirEquationsWithNormalsOutwards() {
        Point centre = Point.of(1, -2, 3);
        assertZeroSet(Primitives.sphere(centre, 2), p -> p.distanceTo(centre) - 2, 16 * Math.PI);
        assertZeroSet(
                Primitives.cylinder(ORIGIN, Point.of(5, 0, 0), 2), p -> Math.hypot(p.y(), p.z()) - 2, 20 * Math.PI);
        assertZeroSet(
                Primitives.cone(ORIGIN, Point.of(0, 0, 4), 3, 0),
                p -> Math.hypot(p.x(), p.y()) - 0.75 * (4 - p.z()),
                15 * Math.PI);
        assertZeroSet(
                Primitives.torus(ORIGIN, Y, 3, 1),
                p -> Math.hypot(Math.hypot(p.x(), p.z()) - 3, p.y()) - 1,
                12 * Math.PI * Math.PI);
        assertZeroSet(Primitives.parallelogram(Z, Point.of(2, 0, 0), Point.of(1, 3, 0)), p -> p.z() - 1, 6);
    }

    @Test
    void aPartialSweepRunsBetweenItsAngles() {
        NurbsSurface fan = Primitives.revolve(Primitives.segment(X, ORIGIN), ORIGIN, Z, -0.5, 3);
        assertZeroSet(fan, Point::z, 1.75);
        assertThat(fan.pointAt(-0.5, 0).distanceTo(Point.of(Math.cos(0.5), -Math.sin(0.5), 0)))
                .isLessThan(1e-15);
        assertThat(fan.pointAt(3, 0).distanceTo(Point.of(Math.cos(3), Math.sin(3), 0)))
                .isLessThan(1e-15);
    }

    @Test
    void seamsAndPolesCloseExactly() {
        NurbsCurve circle = Primitives.arc(Z, X, Y, 0.3, 0.3 + 2 * Math.PI);
        assertThat(circle.controlPoint(8)).isEqualTo(circle.controlPoint(0));
        NurbsSurface sphere = Primitives.sphere(ORIGIN, 1);
        for (int i = 0; i < 9; i++) {
            assertThat(sphere.controlPoint(i, 4).distanceTo(Z)).isZero();
        }
    }

    @Test
    void refusesShapesWithNoExtent() {
        assertThatThrownBy(() -> Primitives.sphere(ORIGIN, Double.NaN)).hasMessageContaining("radius");
        assertThatThrownBy(() -> Primitives.cylinder(Z, Z, 1)).hasMessageContaining("axis");
        assertThatThrownBy(() -> Primitives.cone(ORIGIN, Z, -1, 1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> Primitives.parallelogram(ORIGIN, X, X)).hasMessageContaining("parallel");
        assertThatThrownBy(() -> Primitives.arc(ORIGIN, X, Y, 0, 7)).hasMessageContaining("full turn");
        assertThatThrownBy(() -> Primitives.sphere(Point.of(0, 0), 1)).hasMessageContaining("three coordinates");
    }

    private static void assertZeroSet(NurbsSurface surface, ToDoubleFunction<Point> outside, double area) {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            double u = along(surface.knotsU(), random.nextDouble());
            double v = along(surface.knotsV(), random.nextDouble());
            Point point = surface.pointAt(u, v);
            double[] normal = Vectors.cross(
                    surface.derivativeUAt(u, v).toArray(),
                    surface.derivativeVAt(u, v).toArray());
            assertThat(outside.applyAsDouble(point)).isCloseTo(0, within(1e-14));
            assertThat(outside.applyAsDouble(Point.of(Vectors.plus(point.toArray(), 1e-3, Vectors.unit(normal)))))
                    .isGreaterThan(9e-4);
        }
        assertThat(Measures.area(surface)).isCloseTo(area, within(1e-7 * area));
    }
}
