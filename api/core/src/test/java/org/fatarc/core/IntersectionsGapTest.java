package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.GapCases;
import org.junit.jupiter.api.Test;

class IntersectionsGapTest {
    @Test
    void shallowCrossingsAreComplete() {
        assertThat(faults(GapCases::shallowCrossings, 3)).isEmpty();
    }

    @Test
    void narrowGapsAreEmpty() {
        assertThat(faults(GapCases::narrowGaps, 3)).isEmpty();
    }

    @Test
    void closeBranchesAreAllFound() {
        assertThat(faults(GapCases::closeBranches, 2)).isEmpty();
    }

    @Test
    void ballsThatNearlyCoincide() {
        assertThat(faults(GapCases::nestedBalls, 1)).isEmpty();
    }
}
