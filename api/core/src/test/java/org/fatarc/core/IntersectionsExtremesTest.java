package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.ExtremeCases;
import org.fatarc.core.support.Stage;
import org.junit.jupiter.api.Test;

/** Extreme numbers change neither the curves nor the truth of their bounds. */
class IntersectionsExtremesTest {
    @Test
    void aCoarseTolerance() {
        assertThat(faults(ExtremeCases::coarseTolerance, 3)).isEmpty();
    }

    @Test
    void aFineTolerance() {
        assertThat(faults(ExtremeCases::fineTolerance, 2)).isEmpty();
    }

    @Test
    void steepWeights() {
        assertThat(faults(ExtremeCases::steepWeights, 3)).isEmpty();
    }

    @Test
    void curvesAcrossNarrowSpans() {
        assertThat(faults(ExtremeCases::narrowSpans, 3)).isEmpty();
    }

    @Test
    void curvesAlongNarrowSpansKeepThePromise() {
        assertThat(Stage.brokenPromises(ExtremeCases::alongNarrowSpans, 3)).isEmpty();
    }

    @Test
    void knotsOfAnySize() {
        assertThat(faults(ExtremeCases::oddKnotRanges, 3)).isEmpty();
    }

    @Test
    void loopsAndGapsBelowTheTolerance() {
        assertThat(faults(ExtremeCases::smallLoops, 3)).isEmpty();
    }

    @Test
    void shallowAnglesKeepThePromise() {
        assertThat(Stage.brokenPromises(ExtremeCases::shallowAngles, 1)).isEmpty();
    }

    @Test
    void shapesOfUnequalSize() {
        assertThat(faults(ExtremeCases::unequalSizes, 3)).isEmpty();
    }

    @Test
    void bordersAtOtherScales() {
        assertThat(faults(ExtremeCases::bordersAtOtherScales, 1)).isEmpty();
    }
}
