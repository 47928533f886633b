package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Segment;
import org.jspecify.annotations.Nullable;

/** Turns the traced curves of one pair of sites into borders and knots. */
final class Trimmer {
    final Sketch sketch = new Sketch();

    /** Whether each knot is small, has one rival, and ends one border. Finer steps would then tell nothing new. */
    boolean isPlain = true;

    private final Metric metric;
    private final Walls walls;
    private final Candidates.Pair pair;
    private final int[] rivals;
    private final double tolerance;
    private final Job job;

    /** The border that is being collected and the knot before it; or else the knot that is being collected. */
    private final List<Segment> kept = new ArrayList<>();

    private @Nullable Knot knot;
    private int knotRival;
    private int knotBorders;

    Trimmer(Metric metric, Walls walls, Candidates.Pair pair, int[] rivals, double tolerance, Job job) {
        this.metric = metric;
        this.walls = walls;
        this.pair = pair;
        this.rivals = rivals;
        this.tolerance = tolerance;
        this.job = job;
    }

    /** Adds a curve that has the left site on its left. A border that reaches one of its ends stops at the knot given. */
    void add(List<Segment> curve, Knot first, Knot last) {
        Knot start = first;
        double reached = 0;
        for (Segment segment : curve) {
            Contest contest = new Contest(metric, walls, pair, segment, rivals, job);
            if (contest.stop.isPresent()) {
                sketch.leave(boxOf(segment), contest.stop.get());
                contest.spans.clear();
            }
            for (Contest.Span span : contest.spans) {
                Segment part = new Segment(segment.step(), segment.at(span.from), segment.at(span.to), segment.slack());
                if (span.from != reached) {
                    breakOff(start);
                    start = at(part);
                }
                start = span.rivals.length == 0 ? keep(part, start) : tie(part, span, start);
                reached = span.to;
            }
            reached = reached == 1 && !contest.spans.isEmpty() ? 0 : -1;
        }
        if (reached == 0 && !kept.isEmpty()) {
            endBorder(start, last);
        }
        breakOff(start);
    }

    private Knot keep(Segment part, Knot start) {
        Knot before = knot == null ? start : knot;
        knotBorders++;
        endKnot();
        Segment previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        if (previous != null && previous.step().equals(part.step()) && previous.to() == part.from()) {
            kept.set(
                    kept.size() - 1,
                    new Segment(part.step(), previous.from(), part.to(), previous.slack()).withSlack(part.slack()));
        } else {
            kept.add(part);
        }
        return before;
    }

    private Knot tie(Segment part, Contest.Span span, Knot start) {
        if (knot == null) {
            knot = new Knot(boxOf(part));
            knot.isContact = true;
            knotRival = span.rivals[0];
            knotBorders = kept.isEmpty() ? 0 : 1;
            if (!kept.isEmpty()) {
                endBorder(start, knot);
            }
        }
        Boxes.include(knot.box, boxOf(part));
        knot.isContact &= span.isContact;
        isPlain &= span.rivals.length == 1 && span.rivals[0] == knotRival;
        return knot;
    }

    private void endKnot() {
        if (knot != null) {
            isPlain &= knotBorders == 1 && Boxes.diagonal(knot.box) <= tolerance / 8;
            sketch.knots.add(knot);
            knot = null;
        }
    }

    private void endBorder(Knot from, Knot to) {
        sketch.borders.add(new Border(pair.left(), pair.right(), from, to, List.copyOf(kept)));
        sketch.knots.add(from);
        sketch.knots.add(to);
        kept.clear();
    }

    /** What follows is beaten. */
    private void breakOff(Knot start) {
        if (!kept.isEmpty()) {
            endBorder(start, at(kept.get(kept.size() - 1).reversed()));
        }
        endKnot();
    }

    /** A knot about the start of a segment. */
    static Knot at(Segment segment) {
        return new Knot(boxOf(new Segment(segment.step(), segment.from(), segment.from(), 0)));
    }

    static double[] boxOf(Segment segment) {
        double[] box = Boxes.empty(2);
        segment.enclose(box);
        for (int side = 0; side < 4; side++) {
            box[side] -= Walls.inward(side) * segment.slack();
        }
        return box;
    }
}
