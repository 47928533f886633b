package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.OverlapCases;
import org.junit.jupiter.api.Test;

class IntersectionsOverlapTest {
    @Test
    void aSharedBorderElsewhereIsNotLost() {
        assertThat(faults(OverlapCases::abutting, 2)).isEmpty();
    }

    @Test
    void aSurfaceOverlapsItsCopy() {
        assertThat(faults(OverlapCases::copies, 2)).isEmpty();
    }

    @Test
    void theOutlineTakesBordersFromBoth() {
        assertThat(faults(OverlapCases::parts, 3)).isEmpty();
    }

    @Test
    void theParametersMayDiffer() {
        assertThat(faults(OverlapCases::otherParameters, 2)).isEmpty();
    }

    @Test
    void polesAreTakenIn() {
        assertThat(faults(OverlapCases::turnedBall, 1)).isEmpty();
    }

    @Test
    void aSectionPlaneHoldsFlatPatches() {
        assertThat(faults(OverlapCases::inAPlane, 3)).isEmpty();
    }

    @Test
    void aCurveElsewhereOnThePairSurvives() {
        assertThat(faults(OverlapCases::crossingOnTheSamePair, 3)).isEmpty();
    }

    @Test
    void sheetsApartDoNotOverlap() {
        assertThat(faults(OverlapCases::nearMiss, 1)).isEmpty();
    }
}
