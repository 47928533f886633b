package org.fatarc.core.internal.distance;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Moves a pair to where its distance is stationary, holding the unknowns that come up against a limit. */
final class Polish implements Equations {
    /** Keeps the steps finite along a valley of equally close pairs. */
    private static final double DAMPING = 1e-9;

    private final Carrier a;
    private final Carrier b;
    private final double[] start;
    private final double[] limits;
    private final int split;
    private final int n;
    private final boolean[] held;

    private Polish(Pair pair) {
        a = pair.a().carrier();
        b = pair.b().carrier();
        limits = joined(a.limits(), b.limits());
        split = a.limits().length / 2;
        n = limits.length / 2;
        // Newton's iteration wants one unknown more than there are equations.
        start = Arrays.copyOf(
                joined(
                        a.aimedAt(pair.a().unknowns(), pair.b().at()),
                        b.aimedAt(pair.b().unknowns(), pair.a().at())),
                n + 1);
        held = new boolean[n];
    }

    /** The closest true pair that the iteration comes by. It may be worse than the one given. */
    static @Nullable Pair of(Pair pair) {
        return new Polish(pair).run();
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private @Nullable Pair run() {
        double[] slopes = new double[n];
        evaluate(start, slopes, new double[n * (n + 1)]);
        for (int i = 0; i < n; i++) {
            held[i] = slopes[i] > 0 ? start[i] <= limits[2 * i] : start[i] >= limits[2 * i + 1];
        }
        Pair best = null;
        for (boolean again = true; again; ) {
            double[] end = start.clone();
            new Newton(this)
                    .leastResidual(
                            end, IntStream.range(0, n).filter(i -> !held[i]).toArray());
            if (!Arrays.stream(end).allMatch(Double::isFinite)) {
                break;
            }
            again = holdFirstToLeave(end);
            Arrays.setAll(end, i -> i == n ? 0 : limited(i, end[i]));
            Spot onA = a.spotAt(Arrays.copyOfRange(end, 0, split));
            Spot onB = b.spotAt(Arrays.copyOfRange(end, split, n));
            if (onA != null && onB != null && (best == null || new Pair(onA, onB).upper() < best.upper())) {
                best = new Pair(onA, onB);
            }
        }
        return best;
    }

    private double limited(int i, double value) {
        return Math.max(limits[2 * i], Math.min(limits[2 * i + 1], value));
    }

    /** Holds the unknown that first passes a limit on the straight way to the end, if any does. */
    private boolean holdFirstToLeave(double[] end) {
        int first = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            double share = (limited(i, end[i]) - start[i]) / (end[i] - start[i]);
            if (!held[i] && limited(i, end[i]) != end[i] && share < soonest) {
                first = i;
                soonest = share;
            }
        }
        if (first >= 0) {
            held[first] = true;
            start[first] = limited(first, end[first]);
        }
        return first >= 0;
    }

    @Override
    public int unknowns() {
        return n + 1;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        Motion[] motions = {a.motionAt(Arrays.copyOfRange(at, 0, split)), b.motionAt(Arrays.copyOfRange(at, split, n))};
        for (int i = 0; i < n; i++) {
            int side = i < split ? 0 : 1;
            Motion mine = motions[side];
            Motion theirs = motions[1 - side];
            double[] away = Vectors.minus(mine.at, theirs.at);
            int own = i - side * split;
            values[i] = held[i] ? 0 : mine.slope(own, away);
            for (int j = 0; j < n; j++) {
                int other = j < split ? j : j - split;
                double entry = (j < split) == (i < split)
                        ? mine.bend(own, other, away)
                        : -Vectors.dot(mine.first[own], theirs.first[other]);
                jacobian[j * n + i] = held[i] ? 0 : entry;
            }
            jacobian[i * n + i] += DAMPING * Vectors.dot(mine.first[own], mine.first[own]) + 0x1p-200;
        }
    }
}
