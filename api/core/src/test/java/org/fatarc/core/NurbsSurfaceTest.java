package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;

class NurbsSurfaceTest {
    private static final Knots LINEAR = Knots.bezier(1);

    @Test
    void uRunsFastest() {
        NurbsSurface saddle = NurbsSurface.of(LINEAR, LINEAR, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1);
        assertThat(saddle.controlPoint(1, 0)).isEqualTo(Point.of(1, 0, 0));
        assertThat(saddle.pointAt(0.25, 0.5)).isEqualTo(Point.of(0.25, 0.5, 0.125));
        assertThat(saddle.isRational()).isFalse();
        assertThatThrownBy(() -> saddle.controlPoint(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void derivativesMatchDifferences() {
        Random random = new Random(7);
        double h = 1e-6;
        for (int trial = 0; trial < 100; trial++) {
            NurbsSurface surface = RandomSplines.surface(random);
            double u = RandomSplines.along(surface.knotsU(), random.nextDouble());
            double v = RandomSplines.along(surface.knotsV(), random.nextDouble());
            assertSlope(surface.derivativeUAt(u, v), surface.pointAt(u - h, v), surface.pointAt(u + h, v), 2 * h);
            assertSlope(surface.derivativeVAt(u, v), surface.pointAt(u, v - h), surface.pointAt(u, v + h), 2 * h);
            assertThat(surface.hull().contains(surface.pointAt(u, v))).isTrue();
        }
    }

    @Test
    void refusesABadNet() {
        assertThatThrownBy(() -> NurbsSurface.of(LINEAR, LINEAR, 0, 0, 0)).hasMessageContaining("4 control points");
        double[] xyz = new double[12];
        xyz[7] = Double.POSITIVE_INFINITY;
        assertThatThrownBy(() -> NurbsSurface.of(LINEAR, LINEAR, xyz)).hasMessageContaining("control point 3");
    }

    private static void assertSlope(Point slope, Point before, Point after, double step) {
        assertThat(slope.toArray())
                .containsExactly(
                        Vectors.times(1 / step, Vectors.minus(after.toArray(), before.toArray())), within(1e-6));
    }
}
