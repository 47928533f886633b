package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.project.FootSystem.T;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.jspecify.annotations.Nullable;

/** Part of a traced segment, with enclosures of its true feet: their t, their depth and their place. For one thread. */
final class Stretch {
    final Segment segment;
    final Series t;
    final double low;
    final double high;
    final double[] box = Boxes.empty(3);

    private final Source source;
    private @Nullable Series depth;
    private Stretch @Nullable [] halves;

    Stretch(Segment segment, Source source) {
        this.segment = segment;
        this.source = source;
        t = spine(T).blurred(step().radius(T));
        low = t.lower();
        high = t.upper();
        segment.enclose(box);
    }

    Step step() {
        return segment.step();
    }

    private Series spine(int component) {
        return Series.of(step(), component, segment.from(), segment.to());
    }

    Series depth() {
        if (depth == null) {
            Series[] offset = source.pointAt(spine(T));
            for (int axis = 0; axis < 3; axis++) {
                offset[axis] = spine(3 + axis).plus(-1, offset[axis]).blurred(blur());
            }
            depth = source.casting.depth(offset);
        }
        return depth;
    }

    /** How far a true foot's offset from the curve may be from the spine's. */
    double blur() {
        return (step().bound() + step().radius(T) * step().speed(T)) * Rounding.UP;
    }

    /** A box around the true unknowns. */
    double[] unknowns() {
        double[] unknowns = Boxes.empty(3);
        for (int j = 0; j < 3; j++) {
            Series range = spine(j).blurred(step().radius(j));
            Boxes.include(unknowns, j, range.lower(), range.upper());
        }
        return unknowns;
    }

    /** About how far the foot and the curve's point move. Unlike the enclosures, it shrinks for ever. */
    double size() {
        return segment.length(3) + 2 * Math.abs(t.slope()) * step().speed(T);
    }

    /** Whether the spine keeps one t, to within its radius, as on a wall along the direction. */
    boolean isLevel() {
        return high - low <= 8 * step().radius(T);
    }

    Stretch part(double fromShare, double toShare) {
        return new Stretch(new Segment(step(), segment.at(fromShare), segment.at(toShare), segment.slack()), source);
    }

    Stretch half(int which) {
        if (halves == null) {
            halves = new Stretch[] {part(0, 0.5), part(0.5, 1)};
        }
        return halves[which];
    }

    boolean meets(double fromT, double toT) {
        return !(high < fromT || low > toT);
    }

    /** A part that holds every foot with t in a range which the stretch meets; itself, if that would gain little. */
    Stretch within(double fromT, double toT) {
        double first = (fromT - t.middle() - t.curvedPart()) / t.slope();
        double second = (toT - t.middle() + t.curvedPart()) / t.slope();
        double from = Math.max(0, Math.min(1, 0.5 + 0.5 * Math.min(first, second) - 0x1p-40));
        double to = Math.max(0, Math.min(1, 0.5 + 0.5 * Math.max(first, second) + 0x1p-40));
        return to - from < 0.5 && size() > 0x1p-50 ? part(from, to) : this;
    }

    /** Proves that each foot here is nearer than each foot of another stretch with the same t. */
    boolean isNearerThan(Stretch other) {
        if (depth().upper() < other.depth().lower()) {
            return true;
        }
        // Both may lose any multiple of t. This one leaves only what is of second order.
        double rate = depth().slope() / t.slope();
        return Math.abs(rate) < 0x1p20
                && depth().plus(-rate, t).upper()
                        < other.depth().plus(-rate, other.t).lower();
    }
}
