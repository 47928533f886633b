package org.fatarc.core.internal.distance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fatarc.core.internal.numeric.Rounding;
import org.jspecify.annotations.Nullable;

/** The closest pair of true points found so far. */
final class Incumbent {
    /** How many other pairs of carriers are tried for a pair that is closer by less than the slack. */
    private static final int MOST_RIVALS = 24;

    private final double slack;
    private final Set<List<Carrier>> polished = new HashSet<>();
    private @Nullable Pair best;
    private double upper = Double.POSITIVE_INFINITY;

    /** A gain well below the slack is taken, but not worth polishing. */
    Incumbent(double slack) {
        this.slack = slack;
    }

    double upper() {
        return upper;
    }

    void offer(Pair pair) {
        if (pair.upper() < upper - slack / 8) {
            polished.clear();
        }
        keepIfCloser(pair);
        if (polished.isEmpty()) {
            polish(pair);
        }
    }

    /** Whether these carriers should still be polished: the true minimum may lie just across a border from the best. */
    boolean wantsRival(Carrier a, Carrier b) {
        return polished.size() < MOST_RIVALS && !polished.contains(List.of(a, b));
    }

    void polish(Pair pair) {
        polished.add(List.of(pair.a().carrier(), pair.b().carrier()));
        keepIfCloser(Polish.of(pair));
    }

    private void keepIfCloser(@Nullable Pair pair) {
        if (pair != null && pair.upper() < upper) {
            best = pair;
            upper = pair.upper();
        }
    }

    /** The best pair, polished once more. Near a minimum, distances tie to rounding long before the points settle. */
    @Nullable
    Pair finished() {
        Pair last = best == null ? null : Polish.of(best);
        return last != null && last.upper() <= upper + 16 * Rounding.UNIT ? last : best;
    }
}
