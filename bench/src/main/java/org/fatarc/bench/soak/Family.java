package org.fatarc.bench.soak;

import java.util.Random;
import java.util.SplittableRandom;

/** The kinds of problem. A family and a number fix a case on every machine. */
enum Family {
    PAIRS,
    TRACE,
    SOLVE;

    Problem problem(int number) {
        // Random's own first draws barely differ between neighbouring seeds.
        Random random = new Random(new SplittableRandom(number).nextLong());
        return this == PAIRS ? RandomPairs.next(random) : RandomSystems.next(random, this == SOLVE);
    }
}
