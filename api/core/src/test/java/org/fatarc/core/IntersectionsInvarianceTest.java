package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.GeneralCases;
import org.junit.jupiter.api.Test;

/** The curves depend on the point sets alone, and keep their bounds however those are written. */
class IntersectionsInvarianceTest {
    @Test
    void swappingTheInputsKeepsTheCurves() {
        assertThat(faults(GeneralCases::swapped, 8)).isEmpty();
    }

    @Test
    void aRigidMotionMovesTheCurves() {
        assertThat(faults(GeneralCases::movedRigidly, 5)).isEmpty();
    }

    @Test
    void scalingScalesTheCurves() {
        assertThat(faults(GeneralCases::scaled, 3)).isEmpty();
    }

    @Test
    void farFromTheOriginTheCurvesAreTheSame() {
        assertThat(faults(GeneralCases::farFromOrigin, 4)).isEmpty();
    }

    @Test
    void insertingKnotsKeepsTheCurves() {
        assertThat(faults(GeneralCases::knotsInserted, 5)).isEmpty();
    }

    @Test
    void raisingTheDegreeKeepsTheCurves() {
        assertThat(faults(GeneralCases::degreeRaised, 5)).isEmpty();
    }

    @Test
    void reversingAParameterKeepsTheCurves() {
        assertThat(faults(GeneralCases::reversed, 5)).isEmpty();
    }

    @Test
    void exchangingTheParametersKeepsTheCurves() {
        assertThat(faults(GeneralCases::exchanged, 5)).isEmpty();
    }

    @Test
    void cuttingIntoPatchesKeepsTheCurves() {
        assertThat(faults(GeneralCases::cutIntoPatches, 4)).isEmpty();
    }
}
