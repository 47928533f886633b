package org.fatarc.core.internal.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trim.Trim.Side;

/** Cuts an edge at the loops of the faces that it lies on. See "Cutting at the loops" in docs/faces.md. */
public final class Cutter {
    /** What is left of an edge, and boxes around what could not be told inside or outside. */
    public record Cut(List<Edge> edges, List<double[]> undecided, Reason reason) {}

    /** Consecutive segments on one side. */
    private record Run(Side side, List<Segment> segments) {}

    /** In tolerances. */
    private static final double LONGEST_GRAZE = 64;

    private final Precision precision;
    private final List<Edge> out;
    private final List<Segment> kept = new ArrayList<>();
    private final boolean hugged;
    private boolean hugs;

    private Cutter(Precision precision, boolean hugged, List<Edge> out) {
        this.precision = precision;
        this.hugged = hugged;
        this.out = out;
    }

    /** An edge on a face that is not cut before the grace is overdue is undecided as a whole. */
    public static Cut cut(Edge edge, Precision precision, Grace grace) {
        List<double[]> undecided = new ArrayList<>(0);
        List<Edge> edges = List.of(edge);
        List<Placement> placements = edge.segments().get(0).step().placements();
        for (int slot = 0; slot < placements.size(); slot++) {
            Placement placement = placements.get(slot);
            Trim trim = placement.trim();
            if (trim == null) {
                continue;
            }
            List<Edge> left = new ArrayList<>();
            for (Edge each : edges) {
                if (placement.chart() == null) {
                    new Cutter(precision, each.hugsBorder(), left)
                            .keep(each, runs(each, slot, trim.loops(), precision, grace));
                } else if (placement.side() == Side.INSIDE) {
                    left.add(each);
                } else if (placement.side() == Side.BORDER) {
                    undecided.add(box(each.segments()));
                }
            }
            Optional<Reason> stop = placement.chart() == null ? grace.overdue() : Optional.empty();
            if (stop.isPresent()) {
                return new Cut(List.of(), List.of(boxWithSlack(edge.segments())), stop.get());
            }
            edges = left;
        }
        return new Cut(edges, undecided, Reason.UNDECIDABLE);
    }

    /** True only if no part of an edge is outside the face of its first placement, but for the band along the loops. */
    public static boolean keepsWhole(Edge edge, Precision precision, Grace grace) {
        Trim trim = edge.segments().get(0).step().placements().get(0).trim();
        return trim == null
                || (runs(edge, 0, trim.loops(), precision, grace).stream().noneMatch(run -> run.side == Side.OUTSIDE)
                        && grace.overdue().isEmpty());
    }

    /** A curve that only grazes a loop on its way out does not run along it, and gets no band. */
    private static List<Run> runs(Edge edge, int slot, Loops loops, Precision precision, Grace grace) {
        double tolerance = precision.tolerance;
        double band = Math.max(tolerance / 64, Math.min(precision.contact, tolerance / 2));
        List<Run> banded = survey(edge.segments(), slot, loops, tolerance, band, grace);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < banded.size(); i++) {
            Run run = banded.get(i);
            double size = isCrossing(banded, i) ? Boxes.diagonal(box(run.segments)) : 0;
            boolean grazing = size > tolerance / 4 && size < LONGEST_GRAZE * tolerance;
            for (Run part : grazing ? survey(run.segments, slot, loops, tolerance, 0, grace) : List.of(run)) {
                part.segments.forEach(segment -> extend(runs, part.side, segment));
            }
        }
        return runs;
    }

    private static boolean isCrossing(List<Run> runs, int i) {
        return runs.get(i).side == Side.BORDER
                && i > 0
                && i < runs.size() - 1
                && runs.get(i - 1).side != runs.get(i + 1).side;
    }

    private static void extend(List<Run> runs, Side side, Segment segment) {
        if (runs.isEmpty() || runs.get(runs.size() - 1).side != side) {
            runs.add(new Run(side, new ArrayList<>()));
        }
        runs.get(runs.size() - 1).segments.add(segment);
    }

    private static List<Run> survey(
            List<Segment> segments, int slot, Loops loops, double tolerance, double band, Grace grace) {
        List<Run> runs = new ArrayList<>();
        for (Segment segment : segments) {
            Track track = new Track(
                    segment.step(), 2 * slot, segment.step().placements().get(slot), loops);
            double low = Math.min(segment.from(), segment.to());
            double high = Math.max(segment.from(), segment.to());
            List<Survey.Part> parts = Survey.of(track, low, high, loops, tolerance, band, grace);
            boolean rising = segment.from() == low;
            for (int i = 0; i < parts.size(); i++) {
                Survey.Part part = parts.get(rising ? i : parts.size() - 1 - i);
                Segment piece = new Segment(segment.step(), part.from(), part.to(), segment.slack());
                extend(runs, part.side(), rising ? piece : piece.reversed());
            }
        }
        return runs;
    }

    private static double[] box(List<Segment> segments) {
        double[] box = Boxes.empty(3);
        segments.forEach(segment -> segment.enclose(box));
        return box;
    }

    private static double[] boxWithSlack(List<Segment> segments) {
        double slack = segments.stream().mapToDouble(Segment::slack).max().orElse(0);
        double[] box = box(segments);
        Arrays.setAll(box, i -> i % 2 == 0 ? Math.nextDown(box[i] - slack) : Math.nextUp(box[i] + slack));
        return box;
    }

    private void keep(Edge edge, List<Run> runs) {
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (run.side == Side.OUTSIDE) {
                endEdge(false);
            } else if (run.side == Side.INSIDE) {
                run.segments.forEach(this::append);
            } else {
                keepNear(run.segments, isCrossing(runs, i), !kept.isEmpty());
            }
        }
        endEdge(edge.closed() && runs.stream().noneMatch(run -> run.side == Side.OUTSIDE));
    }

    /** A short crossing is cut in its middle and charged to the arc. Anything longer runs along the loop, and is kept. */
    private void keepNear(List<Segment> near, boolean crossing, boolean leaving) {
        double size = Boxes.diagonal(box(near));
        if (size > precision.tolerance / 4 || !crossing) {
            hugs |= size > precision.snap;
            near.forEach(this::append);
            return;
        }
        double toMiddle =
                0.5 * near.stream().mapToDouble(segment -> segment.length(3)).sum();
        for (Segment segment : near) {
            double length = segment.length(3);
            double cut = segment.at(length > 0 ? toMiddle / length : 0);
            Segment part = new Segment(
                    segment.step(), leaving ? segment.from() : cut, leaving ? cut : segment.to(), segment.slack());
            if (part.from() != part.to()) {
                kept.add(part.withSlack(size));
            }
            toMiddle -= length;
        }
    }

    private void append(Segment next) {
        int last = kept.size() - 1;
        Segment before = last < 0 ? null : kept.get(last);
        if (before != null
                && before.step() == next.step()
                && before.to() == next.from()
                && before.slack() == next.slack()) {
            kept.set(last, new Segment(next.step(), before.from(), next.to(), next.slack()));
        } else {
            kept.add(next);
        }
    }

    private void endEdge(boolean closed) {
        if (!kept.isEmpty()) {
            out.add(new Edge(List.copyOf(kept), hugged || hugs, closed));
        }
        kept.clear();
        hugs = false;
    }
}
