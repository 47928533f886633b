package org.fatarc.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.bench.soak.Outcome.Grade;
import org.junit.jupiter.api.Test;

class SoakTest {
    @Test
    void pairsAreRight() throws InterruptedException {
        run(Family.PAIRS, 800, "pairs in general position");
    }

    @Test
    void tracesAreRight() throws InterruptedException {
        run(Family.TRACE, 100, "trace in general position");
    }

    @Test
    void rootsAreRight() throws InterruptedException {
        run(Family.SOLVE, 100, "solve in general position");
    }

    /** A sliver whose chords are nearly parallel has to be halved along its length. */
    @Test
    void shearedPiecesDoNotExhaustTheSearch() {
        assertRight(3025, 7578, 9406);
    }

    /** The gaps are a few contact distances, so that steps contract only with double-double constant terms. */
    @Test
    void branchesThatNearlyCrossAreToldApart() {
        assertRight(297, 2766, 2929, 5521);
    }

    /** Far from the origin the contact distance is large, and a long point of contact is a tangential curve. */
    @Test
    void tangentialCurvesAreHeldToTheirOwnPromise() {
        assertRight(16808, 17204);
    }

    /** A saddle on a border keeps two arms that are nearly in line. They leave the true curve, so a point is due. */
    @Test
    void aCurveMovedThroughAContactSaysSo() {
        assertRight(98095);
    }

    /** One branch through a saddle is cut back where no zone reaches, and must not be left with a hole. */
    @Test
    void everyCurveThatIsCutBackGetsAnArm() {
        assertRight(75550);
    }

    private static void assertRight(int... pairs) {
        for (int number : pairs) {
            Outcome outcome = Outcome.of(Family.PAIRS.problem(number));
            assertThat(outcome.grade()).as("%d: %s", number, outcome).isEqualTo(Grade.RIGHT);
        }
    }

    private static void run(Family family, int cases, String general) throws InterruptedException {
        List<String> log = new ArrayList<>();
        Soak soak = new Soak(family, log::add);
        for (int number = 0; number < cases; number++) {
            soak.run(number);
        }
        assertThat(soak.tallies().values())
                .as("%s", log)
                .hasSize(2)
                .allMatch(tally -> tally.failures() == 0 && tally.met() > tally.cases() / 4);
        assertThat(soak.tallies().get(general).count(Grade.UNRESOLVED))
                .as("%s", log)
                .isZero();
    }
}
