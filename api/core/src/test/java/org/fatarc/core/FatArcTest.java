package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FatArcTest {
    @ParameterizedTest
    @CsvSource({"1e-9, 0.5", "1e-4, 0.1", "1, 0.5", "3.141592653589793, 0.5", "6, 0.5", "6, 0.05", "5, 0.9"})
    void followsItsCircleWhereverTheMidPointLies(double angle, double midFraction) {
        FatArc arc = FatArc.of(onCircle(0), onCircle(midFraction * angle), onCircle(angle), 0, List.of());
        assertThat(arc.turn()).isCloseTo(angle, within(1e-13));
        assertThat(arc.length()).isCloseTo(2 * angle, within(1e-12 * angle));
        for (int i = 0; i <= 10; i++) {
            assertThat(arc.pointAt(i / 10.0).distanceTo(onCircle(angle * i / 10)))
                    .isLessThan(1e-12 * angle);
        }
    }

    @Test
    void collinearPointsMakeASegment() {
        FatArc segment = FatArc.of(Point.of(0, 0), Point.of(3, 4), Point.of(9, 12), 0, List.of());
        assertThat(segment.turn()).isZero();
        assertThat(segment.length()).isEqualTo(15);
        assertThat(segment.pointAt(0.5).distanceTo(Point.of(4.5, 6))).isLessThan(1e-14);
    }

    /** A tilted circle of radius 2 through the origin. */
    private static Point onCircle(double angle) {
        double rise = 4 * Math.pow(Math.sin(angle / 2), 2);
        return Point.of(1.2 * Math.sin(angle), 1.6 * Math.sin(angle), rise);
    }
}
