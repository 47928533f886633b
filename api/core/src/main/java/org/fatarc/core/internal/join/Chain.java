package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Segment;

/** The strands of one maximal curve, in order. */
record Chain(List<Leg> legs, boolean closed) {
    /** A joint where the direction changes by more than this many radians is a good place to end an arc. */
    static final double CORNER = 1e-3;

    /** A strand, entered on one side, with the slack that the nodes before and after it call for. */
    record Leg(Strand strand, int entry, double slackBefore, double slackAfter) {
        /** The segment on the entering (0) or leaving (1) side, running into the strand. */
        private Segment outer(int side) {
            List<Segment> segments = strand.path.segments();
            return side == entry
                    ? segments.get(0)
                    : segments.get(segments.size() - 1).reversed();
        }

        private void appendTo(List<Segment> out) {
            List<Segment> segments = strand.path.segments();
            int first = out.size();
            for (int i = 0; i < segments.size(); i++) {
                out.add(
                        entry == 0
                                ? segments.get(i)
                                : segments.get(segments.size() - 1 - i).reversed());
            }
            out.set(first, out.get(first).withSlack(slackBefore));
            out.set(out.size() - 1, out.get(out.size() - 1).withSlack(slackAfter));
        }

        private boolean continuesInto(Leg next) {
            Segment last = outer(1);
            Segment first = next.outer(0);
            if (last.step().isTangential() != first.step().isTangential()) {
                return false;
            }
            double[] leaving = new double[last.step().unknowns()];
            double[] entering = new double[leaving.length];
            last.step().unknownsAt(last.from(), leaving);
            first.step().unknownsAt(first.from(), entering);
            List<Placement> placements = last.step().placements();
            for (int i = 0; i < placements.size(); i++) {
                if (!placements
                        .get(i)
                        .continuesInto(leaving, first.step().placements().get(i), entering, 2 * i)) {
                    return false;
                }
            }
            return true;
        }

        private boolean turnsInto(Leg next) {
            return cosineTo(next) < 1 - CORNER * CORNER / 2;
        }

        private double cosineTo(Leg next) {
            return -Vectors.dot(strand.path.departure(1 - entry), next.strand.path.departure(next.entry));
        }
    }

    /** The first point (side 0) or the last (side 1) of a chain that is not closed. */
    double[] end(int side) {
        Leg leg = legs.get(side * (legs.size() - 1));
        return leg.strand.end(leg.entry ^ side);
    }

    /** The corners and the ends, but for those of legs that run along a border. */
    List<Joint> joints() {
        List<Joint> joints = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            Leg next = legs.get((i + 1) % legs.size());
            boolean last = !closed && i == legs.size() - 1;
            if (!closed && i == 0 && !leg.strand.hugsBorder) {
                joints.add(new Joint(leg.strand.end(leg.entry), 0));
            }
            if (last ? !leg.strand.hugsBorder : leg.turnsInto(next)) {
                double turn = last ? 0 : StrictMath.acos(Math.max(-1, leg.cosineTo(next)));
                joints.add(new Joint(leg.strand.end(1 - leg.entry), turn));
            }
        }
        return joints;
    }

    /** The chain, cut wherever the parameters jump. A closed one starts at such a place, or else at a corner. */
    List<Run> runs() {
        List<Leg> order = new ArrayList<>(legs);
        Collections.rotate(order, closed ? -bestStart() : 0);
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= order.size(); i++) {
            if (i == order.size() || !order.get(i - 1).continuesInto(order.get(i))) {
                runs.add(run(order.subList(first, i)));
                first = i;
            }
        }
        return runs;
    }

    /** The chain, cut at every joint. */
    List<Run> runForEachLeg() {
        return legs.stream().map(leg -> run(List.of(leg))).toList();
    }

    private int bestStart() {
        int corner = 0;
        for (int i = 0; i < legs.size(); i++) {
            Leg before = legs.get((i + legs.size() - 1) % legs.size());
            if (!before.continuesInto(legs.get(i))) {
                return i;
            }
            corner = corner == 0 && before.turnsInto(legs.get(i)) ? i : corner;
        }
        return corner;
    }

    private static Run run(List<Leg> legs) {
        List<Segment> segments = new ArrayList<>();
        legs.forEach(leg -> leg.appendTo(segments));
        Path path = new Path(segments, legs.get(0).strand.path.dimension);
        List<Double> corners = new ArrayList<>();
        List<Run.Twin> twins = new ArrayList<>();
        for (int i = 0, segment = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            double start = path.position(segment);
            segment += leg.strand.path.segments().size();
            if (i > 0 && legs.get(i - 1).turnsInto(leg)) {
                corners.add(start);
            }
            for (Path twin : leg.strand.twins) {
                twins.add(new Run.Twin(leg.entry == 0 ? twin : twin.reversed(), start, path.position(segment)));
            }
        }
        return new Run(path, corners, twins);
    }
}
