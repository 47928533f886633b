package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.Stage.faults;

import org.fatarc.core.support.ContactCases;
import org.junit.jupiter.api.Test;

/** A contact ends in unresolved boxes that hold it, and the regular curves beside it are intact. */
class IntersectionsContactTest {
    @Test
    void aPointOfTangency() {
        assertThat(faults(ContactCases::tangentPoint, 3)).isEmpty();
    }

    @Test
    void aCurveOfTangency() {
        assertThat(faults(ContactCases::tangentCurve, 2)).isEmpty();
    }

    @Test
    void branchesThatCross() {
        assertThat(faults(ContactCases::crossingBranches, 3)).isEmpty();
    }
}
