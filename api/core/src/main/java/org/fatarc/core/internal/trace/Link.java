package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Boxes;
import org.jspecify.annotations.Nullable;

/**
 * The part of a step that belongs to a branch. Neighbouring links are proven to share a point of the true curve. Side 0
 * is the start and side 1 the end.
 */
final class Link {
    final Step step;

    /** A box of unknowns around the whole step's solutions. */
    final double[] box;

    /** For each unknown, a bound on the spine's second derivative, or 0 if it is monotone and so cannot sag past its ends. */
    final double[] bend;

    private final double[] ends = {-1, 1};
    private final boolean[] open = {true, true};
    private @Nullable Link before;
    private @Nullable Link after;

    Link(Step step) {
        this.step = step;
        box = Boxes.empty(step.unknowns());
        bend = new double[step.unknowns()];
        for (int j = 0; j < step.unknowns(); j++) {
            bend[j] = step.isMonotone(j) ? 0 : step.bend(j);
            double reach = step.swing(j) + step.radius(j);
            Boxes.include(box, j, step.middle(j) - reach, step.middle(j) + reach);
        }
    }

    /** The t at which the link ends on a side. */
    double end(int side) {
        return ends[side];
    }

    double clamp(double t) {
        return t > ends[1] ? ends[1] : t > ends[0] ? t : ends[0];
    }

    /** Whether the branch stops on that side without running into another. */
    boolean isOpen(int side) {
        return open[side];
    }

    @Nullable
    Link neighbour(int side) {
        return side == 0 ? before : after;
    }

    /** Ends this link on a side where another's facing, open end lies, and chains the two if that can be proven. */
    void meet(int side, Link other) {
        double otherEnd = other.end(1 - side);
        double t = step.section(other.step.value(step.running, otherEnd));
        double doubt = step.sectionDoubt(other.step, otherEnd);
        ends[side] = clamp(side == 0 ? t - doubt : t + doubt);
        open[side] = false;
        other.open[1 - side] = false;
        if (step.holds(other.step, otherEnd)) {
            Link first = side == 0 ? other : this;
            Link second = side == 0 ? this : other;
            first.after = second;
            second.before = first;
        }
    }
}
