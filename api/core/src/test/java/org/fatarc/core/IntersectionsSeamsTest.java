package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.RoundCases;
import org.fatarc.core.support.Stage;
import org.junit.jupiter.api.Test;

/** Seams, rims, poles and apexes are ordinary input, on the axes and in any pose. */
class IntersectionsSeamsTest {
    @Test
    void symmetryPlanesGiveWholeCurves() {
        assertThat(faults(RoundCases::symmetryPlanes, 3)).isEmpty();
    }

    @Test
    void aRimIsOneClosedCurve() {
        assertThat(faults(RoundCases::alongRims, 3)).isEmpty();
    }

    @Test
    void aPeriodicSurfaceCloses() {
        assertThat(faults(RoundCases::periodicSeam, 3)).isEmpty();
    }

    @Test
    void turningAShapeAboutItsAxisKeepsTheCurves() {
        assertThat(faults(RoundCases::turnedAboutOwnAxis, 3)).isEmpty();
    }

    @Test
    void aCurveRunsThroughAPole() {
        assertThat(faults(RoundCases::throughPoles, 3)).isEmpty();
    }

    @Test
    void aCurvePassesAPoleAtAnyDistance() {
        assertThat(faults(RoundCases::besidePoles, 3)).isEmpty();
    }

    @Test
    void aCurveRunsThroughAnApex() {
        assertThat(faults(RoundCases::throughApex, 3)).isEmpty();
    }

    @Test
    void anApexAloneIsATouch() {
        assertThat(faults(RoundCases::apexAlone, 3)).isEmpty();
    }

    @Test
    void aCurveThatGrazesAKnotLineStaysWhole() {
        assertThat(faults(RoundCases::grazingKnotLine, 3)).isEmpty();
    }

    @Test
    void aCurveGrazesABorderFromInside() {
        assertThat(faults(RoundCases::grazingBorderFromInside, 3)).isEmpty();
    }

    @Test
    void aCurveGrazesABorderFromOutside() {
        assertThat(faults(RoundCases::grazingBorderFromOutside, 3)).isEmpty();
    }

    @Test
    void aLoopWithinOnePatchStaysClosedWhereItGrazesTheNext() {
        assertThat(Stage.scenarios(RoundCases::grazingKnotLine, 186))
                .allSatisfy(scenario -> assertThat(scenario.faults()).isEmpty());
    }

    @Test
    void cellsBesideARulingAreCoveredUpToTheApex() {
        assertThat(Stage.scenarios(RoundCases::throughApex, 115))
                .allSatisfy(scenario -> assertThat(scenario.faults()).isEmpty());
    }
}
