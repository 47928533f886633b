package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** Makes the {@link Course} of arcs without a bridge: from their spine, or else from the arcs themselves. */
final class Courses {
    /** Half the turn of a step that stands for a piece of an arc. */
    private static final double HALF_TURN = 0.125;

    private static final double TINY = 0x1p-18;

    private Courses() {}

    static Course ofSpine(List<SpinedArcs.Lap> laps, boolean closed, Precision precision) {
        Frame frame = precision.frame;
        List<Link> links = new ArrayList<>();
        laps.forEach(lap -> addLap(lap, frame, links));
        markTurns(links, precision);
        Station end = closed
                ? links.get(0).start()
                : Station.of(laps.get(laps.size() - 1).end(), frame);
        return Course.of(links, end, closed, precision);
    }

    /**
     * At a border the tracer leaves steps too short to have a curvature. The sides beyond them are compared, and the turn
     * is put where the parameters jump, or else where the point is known best. A twin is never cut.
     */
    private static void markTurns(List<Link> links, Precision precision) {
        int count = links.size();
        int dimension = precision.frame.dimension();
        double least = Math.min(precision.tolerance / 4, TINY);
        int[] sizeable = IntStream.range(0, count)
                .filter(i -> links.get(i).segment().length(dimension) > least)
                .toArray();
        boolean[] shadowed = new boolean[count];
        for (int i = 0; i < count; i++) {
            for (Link.Shadow shadow : links.get(i).shadows()) {
                Arrays.fill(shadowed, i + 1, i + shadow.segments(), true);
            }
        }
        Comparator<Integer> best = Comparator.comparing((Integer i) -> i != 0)
                .thenComparing(i -> !links.get(i).jumps())
                .thenComparingDouble(i -> links.get(i).segment().step().bound());
        for (int k = 0; k < sizeable.length; k++) {
            int last = k == 0 ? sizeable[sizeable.length - 1] - count : sizeable[k - 1];
            Segment before = links.get(Math.floorMod(last, count)).segment();
            Segment after = links.get(sizeable[k]).segment();
            Link.Turn turn =
                    Link.Side.of(before, before.to(), dimension).into(Link.Side.of(after, after.from(), dimension));
            IntStream.rangeClosed(last + 1, sizeable[k])
                    .mapToObj(i -> Math.floorMod(i, count))
                    .filter(i -> !shadowed[i])
                    .min(best)
                    .ifPresent(i -> links.set(i, links.get(i).with(turn)));
        }
    }

    private static void addLap(SpinedArcs.Lap lap, Frame frame, List<Link> links) {
        Path own = lap.run().path();
        Path path = lap.backward() ? own.reversed() : own;
        int count = path.segments().size();
        int first = links.size();
        for (int i = 0; i < count; i++) {
            Station start = Station.of(i == 0 ? lap.start() : path.pointAt(path.position(i)), frame);
            links.add(new Link(path.segments().get(i), start, Link.Turn.NONE, i == 0, new ArrayList<>(0), null));
        }
        for (Run.Twin twin : lap.run().twins()) {
            int from = own.segmentAt(twin.from());
            int to = twin.to() >= own.length() ? count : own.segmentAt(twin.to());
            links.get(first + (lap.backward() ? count - to : from))
                    .shadows()
                    .add(new Link.Shadow(lap.backward() ? twin.path().reversed() : twin.path(), to - from));
        }
    }

    static Course ofArcs(List<FatArc> arcs, boolean closed, Precision precision) {
        Frame frame = precision.frame;
        List<Link> links = new ArrayList<>();
        FatArc before = arcs.get(arcs.size() - 1);
        for (FatArc arc : arcs) {
            Bow bow = Bow.of(arc);
            Link.Turn turn = side(before, 1, frame).into(side(arc, 0, frame));
            int pieces = Math.max(1, (int) Math.ceil(bow.halfTurn() / HALF_TURN));
            for (int i = 0; i < pieces; i++) {
                Segment segment = new Segment(step(arc, bow, i, pieces, frame), -1, 1, 0);
                Station start = Station.of(arc.pointAt(i / (double) pieces), frame);
                links.add(new Link(
                        segment, start, i == 0 ? turn : Link.Turn.NONE, false, List.of(), i == 0 ? arc : null));
            }
            before = arc;
        }
        return Course.of(links, Station.of(before.end(), frame), closed, precision);
    }

    /** Arcs through three points of a smooth curve meet at angles of about ten times their bound over their length. */
    private static Link.Side side(FatArc arc, int side, Frame frame) {
        Bow bow = Bow.of(arc);
        double length = arc.length() * frame.scale();
        double doubt = (arc.bound() * frame.scale() + 16 * frame.rounding()) / length;
        double[] curvature = Vectors.sum(new double[frame.dimension()], arc.turn() / length, bow.tangent(side, 1));
        return new Link.Side(bow.tangent(side, 0), curvature, 16 * doubt, 256 * doubt / length);
    }

    /** Taylor's polynomial of one of an arc's equal pieces. Twice the first term left out bounds the remainder. */
    private static Step step(FatArc arc, Bow bow, int piece, int pieces, Frame frame) {
        int row = Polynomials.MAX_DEGREE + 1;
        double share = (piece + 0.5) / pieces;
        double[] spine = new double[row * frame.dimension()];
        double size = 0.5 * arc.length() * frame.scale() / pieces;
        for (int k = 0; k < row; k++) {
            double[] term = k == 0 ? frame.fromModel(arc.pointAt(share)) : bow.tangent(share, k - 1);
            for (int axis = 0; axis < term.length; axis++) {
                spine[axis * row + k] = k == 0 ? term[axis] : size * term[axis];
            }
            size *= k == 0 ? 1 : bow.halfTurn() / pieces / (k + 1);
        }
        double error = 2 * size + 2 * Bow.rounding(arc, frame) + 4 * frame.dimension() * Polynomials.ROUNDING;
        return Step.of(row - 1, spine, (arc.bound() * frame.scale() + error) * UP);
    }

    /** A frame that holds the arcs. */
    static Precision around(List<FatArc> arcs) {
        double[] box = Boxes.empty(arcs.get(0).start().dimension());
        for (FatArc arc : arcs) {
            Boxes.include(box, Boxes.around(arc.start().toArray(), arc.length()));
        }
        double[] low =
                IntStream.range(0, box.length / 2).mapToDouble(i -> box[2 * i]).toArray();
        double[] high = IntStream.range(0, box.length / 2)
                .mapToDouble(i -> box[2 * i + 1])
                .toArray();
        Box hull = new Box(Point.of(low), Point.of(high));
        return new Precision(hull, () -> hull, Job.builder().start());
    }
}
