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
