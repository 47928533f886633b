package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NurbsCurveTest {
    @Test
    void tracesTheRationalCircle() {
        // (1 - t^2, 2t) / (1 + t^2)
        NurbsCurve quarter = NurbsCurve.rational(Knots.bezier(2), 1, 0, 0, 1, 1, 1, 0, 1, 0, 2, 0, 2);
        assertThat(quarter.pointAt(0.5).toArray()).containsExactly(new double[] {0.6, 0.8, 0}, within(1e-15));
        assertThat(quarter.derivativeAt(0.5).toArray()).containsExactly(new double[] {-1.28, 0.96, 0}, within(1e-15));
    }

    @Test
    void anUnrolledPeriodicCurveClosesSmoothly() {
        NurbsCurve loop =
                NurbsCurve.of(Knots.of(2, 0, 1, 2, 3, 4, 5, 6, 7), 0, 0, 0, 2, 0, 0, 0, 2, 2, 0, 0, 0, 2, 0, 0);
        assertThat(loop.pointAt(2)).isEqualTo(Point.of(1, 0, 0)).isEqualTo(loop.pointAt(5));
        assertThat(loop.derivativeAt(2).distanceTo(loop.derivativeAt(5))).isZero();
    }

    @Test
    void theHullHoldsTheCurve() {
        Random random = new Random(6);
        for (int trial = 0; trial < 200; trial++) {
            NurbsCurve curve = RandomSplines.curve(random);
            Point point = curve.pointAt(RandomSplines.along(curve.knots(), random.nextDouble()));
            assertThat(curve.hull().contains(point)).isTrue();
        }
    }

    @Test
    void weightsShareOneSign() {
        Knots line = Knots.bezier(1);
        assertThat(NurbsCurve.rational(line, -1, -2, -3, -1, -4, -4, -4, -2))
                .isEqualTo(NurbsCurve.rational(line, 1, 2, 3, 1, 4, 4, 4, 2));
        assertThatThrownBy(() -> NurbsCurve.rational(line, 0, 0, 0, 1, 1, 1, 1, -1))
                .hasMessageContaining("opposite sign");
        assertThatThrownBy(() -> NurbsCurve.rational(line, 0, 0, 0, 1, 1, 1, 1, 0))
                .hasMessageContaining("weight zero");
    }
}
