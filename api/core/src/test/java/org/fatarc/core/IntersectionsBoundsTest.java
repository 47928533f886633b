package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.GeneralCases;
import org.junit.jupiter.api.Test;

/** Every bound holds both ways against points found independently in double-double. */
class IntersectionsBoundsTest {
    @Test
    void forAnyTwoSurfaces() {
        assertThat(faults(GeneralCases::anyPair, 40)).isEmpty();
    }

    @Test
    void forSheetsThatLieSideBySide() {
        assertThat(faults(GeneralCases::stackedSheets, 10)).isEmpty();
    }

    @Test
    void forSections() {
        assertThat(faults(GeneralCases::anySections, 30)).isEmpty();
    }
}
