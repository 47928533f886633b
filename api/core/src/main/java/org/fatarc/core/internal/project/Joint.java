package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.project.FootSystem.T;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Member;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Step;

/** A place where legs end. Joints that are united count as one, whose ranges are kept by their root. */
final class Joint {
    private static final double WIDEST_PAD = 0x1p-26;

    final double[] point;

    /** Ranges of t and depth. That of t allows for the contact distance. */
    double low;

    double high;
    double deepest;

    private final Member<Joint> member = new Member<>(this);

    /** From a stretch of no length. */
    Joint(Stretch end, double contact) {
        point = Boxes.centre(end.box);
        Step step = end.step();
        double at = end.segment.from();
        // Either the curve or the surface's border may move by the contact distance, and the cut is a few bounds late.
        double footSpeed = Vectors.length(step.slope(3, at), step.slope(4, at), step.slope(5, at));
        double rate = 1 / step.speed(T) + Math.abs(step.slope(T, at)) / (footSpeed + Double.MIN_NORMAL);
        double pad = 4 * step.radius(T) + Math.min(WIDEST_PAD, (contact + 4 * step.bound()) * rate);
        low = end.low - pad;
        high = end.high + pad;
        deepest = end.depth().upper();
    }

    Joint root() {
        return member.leader();
    }

    boolean meets(double fromT, double toT) {
        return low <= toT && high >= fromT;
    }

    void unite(Joint other) {
        Joint kept = root();
        Joint lost = other.root();
        if (kept != lost) {
            member.absorb(other.member);
            kept.low = Math.min(kept.low, lost.low);
            kept.high = Math.max(kept.high, lost.high);
            kept.deepest = Math.max(kept.deepest, lost.deepest);
        }
    }
}
