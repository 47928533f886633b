package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.SheetCases;
import org.fatarc.core.support.Stage;
import org.junit.jupiter.api.Test;

/** Knot lines, creases, borders and corners are ordinary input, on the axes and in any pose. */
class IntersectionsSheetsTest {
    @Test
    void aCurveAlongAKnotLineIsReportedOnce() {
        assertThat(faults(SheetCases::alongKnotLine, 3)).isEmpty();
    }

    @Test
    void aCurveBesideAKnotLineIsReportedOnce() {
        assertThat(faults(SheetCases::besideKnotLine, 3)).isEmpty();
    }

    @Test
    void aCurveCrossesAKnotLineAtAnyAngle() {
        assertThat(faults(SheetCases::acrossKnotLineAtASliver, 3)).isEmpty();
    }

    @Test
    void aCurveRunsThroughCorners() {
        assertThat(faults(SheetCases::throughCorners, 3)).isEmpty();
    }

    @Test
    void aCurvePassesCornersAtAnyDistance() {
        assertThat(faults(SheetCases::besideCorners, 3)).isEmpty();
    }

    @Test
    void aCurveAlongACreaseIsReportedOnce() {
        assertThat(faults(SheetCases::alongCrease, 3)).isEmpty();
    }

    @Test
    void aTeeJointIsACurveAndAGapIsNothing() {
        assertThat(faults(SheetCases::alongOwnBorder, 3)).isEmpty();
    }

    @Test
    void aBorderOfBothInputsIsReportedOnce() {
        assertThat(faults(SheetCases::borderOnBorder, 3)).isEmpty();
    }

    @Test
    void aCurveAlongASharedBorderIsReportedOnce() {
        assertThat(faults(SheetCases::sharedBorder, 3)).isEmpty();
    }

    @Test
    void sharedBordersNeedNotConform() {
        assertThat(faults(SheetCases::nonConformingBorder, 3)).isEmpty();
    }

    @Test
    void aCurveCrossesRepeatedControlRows() {
        assertThat(faults(SheetCases::acrossRepeatedRows, 3)).isEmpty();
    }

    @Test
    void aCurveAlongRepeatedControlRowsKeepsThePromise() {
        assertThat(Stage.brokenPromises(SheetCases::alongRepeatedRows, 3)).isEmpty();
    }

    @Test
    void oneCommonBorderPointIsATouch() {
        assertThat(faults(SheetCases::onePoint, 3)).isEmpty();
    }
}
