package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KnotsTest {
    @Test
    void unclampedKnotsHaveTheInnerRangeAsTheirDomain() {
        Knots knots = Knots.of(2, -2, -1, 0, 1, 1, 3, 4, 5);
        assertThat(knots.count()).isEqualTo(5);
        assertThat(knots.breakpoints()).containsExactly(0, 1, 3);
        assertThat(Knots.uniform(2, 4).toArray()).containsExactly(0, 0, 0, 0.5, 1, 1, 1);
    }

    @Test
    void theUniformCubicBasisHasItsTextbookValues() {
        Knots knots = Knots.of(3, 0, 1, 2, 3, 4, 5, 6, 7);
        double[][] basis = knots.basis(knots.span(3), 3);
        assertThat(basis[0]).containsExactly(new double[] {1 / 6.0, 4 / 6.0, 1 / 6.0, 0}, within(1e-15));
        assertThat(basis[1]).containsExactly(new double[] {-0.5, 0, 0.5, 0}, within(1e-15));
    }

    @Test
    void theBasisSumsToOneAtEveryBreakpoint() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            Knots knots = RandomSplines.knots(random);
            for (double t : knots.breakpoints()) {
                double[][] basis = knots.basis(knots.span(t), t);
                assertThat(Arrays.stream(basis[0]).min().orElseThrow()).isNotNegative();
                assertThat(Arrays.stream(basis[0]).sum()).isCloseTo(1, within(1e-14));
                assertThat(Arrays.stream(basis[1]).sum()).isCloseTo(0, within(1e-13));
            }
        }
    }

    @Test
    void parametersOutsideTheDomainUseTheNearestNonEmptySpan() {
        Knots knots = Knots.of(2, -2, -1, 0, 0, 1, 2, 2, 3, 4);
        assertThat(knots.span(-5)).isEqualTo(3);
        assertThat(knots.span(5)).isEqualTo(4);
    }

    @Test
    void refusesBadKnots() {
        assertThatThrownBy(() -> Knots.of(1, 0, 1, 0.5, 2)).hasMessageContaining("out of order");
        assertThatThrownBy(() -> Knots.of(1, 0, 0, Double.NaN, 1)).hasMessageContaining("knot 3");
        assertThatThrownBy(() -> Knots.of(1, 0, 0, 0, 1, 1)).hasMessageContaining("more than 2 times");
        assertThatThrownBy(() -> Knots.of(1, 0, 1, 1, 2)).hasMessageContaining("empty");
        assertThatThrownBy(() -> Knots.of(2, 0, 0, 1, 1)).hasMessageContaining("at least 6");
        assertThatThrownBy(() -> Knots.bezier(Knots.MAX_DEGREE + 1)).hasMessageContaining("limit");
    }
}
