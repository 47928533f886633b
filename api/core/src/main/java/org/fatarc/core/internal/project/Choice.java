package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.project.FootSystem.T;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/** Decides which feet of a span are the nearest for their t. See "The choice" in docs/projection.md. */
final class Choice {
    /** The comparisons allowed for a span, and for each of its legs. Feet that are equally near all along use them up. */
    private static final int WORK_OF_A_SPAN = 4096;

    private static final int WORK_OF_A_LEG = 512;
    private static final int DEEPEST = 64;

    enum Verdict {
        NEAREST,
        HIDDEN,
        UNDECIDED
    }

    /** Feet this close together need no order. It is added to the bound of all that are kept. */
    final double leeway;

    /** Why the undecided stretches are so. */
    Reason reason = Reason.UNDECIDABLE;

    private final Feet feet;
    private final List<Fold> folds;
    private final Precision precision;
    private final IdentityHashMap<Stretch, Verdict> verdicts = new IdentityHashMap<>();

    private record Claim(Leg leg, Stretch stretch) {}

    /** Works breadth first, so that a tie cannot take the work that the rest needs. */
    Choice(Feet feet, Precision precision, Job job) {
        this.feet = feet;
        folds = feet.folds();
        this.precision = precision;
        leeway = precision.tolerance / 32;
        Deque<Claim> waiting = new ArrayDeque<>();
        feet.legs.forEach(leg -> leg.stretches.forEach(stretch -> waiting.add(new Claim(leg, stretch))));
        long work = WORK_OF_A_SPAN + (long) WORK_OF_A_LEG * feet.legs.size() + waiting.size();
        Grace grace = new Grace(job);
        for (; !waiting.isEmpty(); work--) {
            Claim claim = waiting.remove();
            reason = work % 16 == 0 ? grace.overdue().orElse(reason) : reason;
            boolean going = work > 0 && reason == Reason.UNDECIDABLE;
            Verdict verdict = going ? judge(claim.leg, claim.stretch) : Verdict.UNDECIDED;
            if (going && verdict == Verdict.UNDECIDED && claim.stretch.size() > feet.grain()) {
                waiting.add(new Claim(claim.leg, claim.stretch.half(0)));
                waiting.add(new Claim(claim.leg, claim.stretch.half(1)));
            } else {
                verdicts.put(claim.stretch, verdict);
            }
        }
    }

    /** A stretch with one verdict. */
    record Piece(Stretch stretch, Verdict verdict) {}

    /** Appends the pieces of a leg's stretch, in order. */
    void pieces(Stretch stretch, List<Piece> out) {
        Verdict verdict = verdicts.get(stretch);
        if (verdict == null) {
            pieces(stretch.half(0), out);
            pieces(stretch.half(1), out);
        } else {
            out.add(new Piece(stretch, verdict));
        }
    }

    private Verdict judge(Leg own, Stretch stretch) {
        if (isNearest(own, stretch)) {
            return Verdict.NEAREST;
        }
        if (folds.stream().anyMatch(fold -> fold.hides(own, stretch))) {
            return Verdict.HIDDEN;
        }
        // A leg is cut a rounding error beyond its true end, which a nearer one with the same end need not reach.
        double first = own.facing == 0 ? 0 : own.end(-1).root().high;
        double last = own.facing == 0 ? 1 : own.end(1).root().low;
        double fromT = Math.min(1, Math.max(first, stretch.low));
        double toT = Math.max(0, Math.min(last, stretch.high));
        boolean hidden = feet.span(
                fromT,
                toT,
                stretch.depth().lower(),
                leg -> leg != own && leg.stretches.stream().allMatch(rival -> hides(rival, stretch, DEEPEST)));
        return hidden ? Verdict.HIDDEN : Verdict.UNDECIDED;
    }

    private boolean isNearest(Leg own, Stretch stretch) {
        for (Leg leg : feet.legs) {
            if ((leg == own && leg.facing != 0) || folds.stream().anyMatch(fold -> fold.favours(own, stretch, leg))) {
                continue;
            }
            boolean mayRepeat = leg.system != own.system && leg.edge.hugsBorder() && own.edge.hugsBorder();
            for (Stretch rival : leg.stretches) {
                if (rival.meets(stretch.low, stretch.high)
                        && !(mayRepeat && repeats(rival, stretch))
                        && !yields(rival, stretch, DEEPEST)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Proves that wherever the two share a t, the rival's foot is the nearer. */
    private boolean hides(Stretch rival, Stretch stretch, int levels) {
        if (!rival.meets(stretch.low, stretch.high) || rival.isNearerThan(stretch)) {
            return true;
        }
        return levels > 0
                && isWorthHalving(rival, stretch)
                && hides(rival.half(0), stretch, levels - 1)
                && hides(rival.half(1), stretch, levels - 1);
    }

    /** Proves that wherever the two share a t, the rival's foot is the further, or within the leeway of the other. */
    private boolean yields(Stretch rival, Stretch stretch, int levels) {
        if (!rival.meets(stretch.low, stretch.high) || areTogether(rival, stretch)) {
            return true;
        }
        if (levels == 0) {
            return false;
        }
        // Neighbours share only the t at which they meet, and narrowing each to the other closes in on it fast.
        Stretch mine = stretch.within(rival.low, rival.high);
        if (mine == stretch && stretch.isNearerThan(rival)) {
            return true;
        }
        Stretch theirs = rival.within(mine.low, mine.high);
        if (mine != stretch || theirs != rival) {
            return yields(theirs, mine, levels - 1);
        }
        return isWorthHalving(rival, stretch)
                && yields(rival.half(0), stretch, levels - 1)
                && yields(rival.half(1), stretch, levels - 1);
    }

    private boolean isWorthHalving(Stretch rival, Stretch stretch) {
        return rival.size() > Math.max(feet.grain(), stretch.size());
    }

    private boolean areTogether(Stretch a, Stretch b) {
        double[] both = a.box.clone();
        Boxes.include(both, b.box);
        return Boxes.diagonal(both) <= leeway;
    }

    /**
     * Whether two stretches along borders seem to be one, found from both sides. That only keeps both, and the joining then
     * measures the arcs against each.
     */
    private boolean repeats(Stretch a, Stretch b) {
        double from = Math.max(Math.min(tAt(a, 0), tAt(a, 1)), Math.min(tAt(b, 0), tAt(b, 1)));
        double to = Math.min(Math.max(tAt(a, 0), tAt(a, 1)), Math.max(tAt(b, 0), tAt(b, 1)));
        for (double share = 0.13; share < 1 && from < to; share += 0.37) {
            double t = from + share * (to - from);
            if (!(Vectors.distance(footAt(a, t), footAt(b, t)) <= precision.snap + a.blur() + b.blur())) {
                return false;
            }
        }
        return from < to;
    }

    private static double tAt(Stretch stretch, double share) {
        return stretch.step().value(T, stretch.segment.at(share));
    }

    private static double[] footAt(Stretch stretch, double t) {
        boolean rising = tAt(stretch, 1) > tAt(stretch, 0);
        double share = 0.5;
        for (double move = 0.25; move > 0x1p-54; move /= 2) {
            share += (tAt(stretch, share) < t) == rising ? move : -move;
        }
        double at = stretch.segment.at(share);
        return new double[] {
            stretch.step().value(3, at),
            stretch.step().value(4, at),
            stretch.step().value(5, at)
        };
    }
}
