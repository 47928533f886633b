package org.fatarc.core.internal.project;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.project.Choice.Piece;
import org.fatarc.core.internal.project.Choice.Verdict;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;

/** Makes edges of the pieces that are kept, and leftovers of those that are undecided. */
final class Trimming {
    private final Precision precision;
    private final Findings findings;
    private final double leeway;
    private final Reason reason;
    private final List<Segment> kept = new ArrayList<>();

    Trimming(Precision precision, Findings findings, double leeway, Reason reason) {
        this.precision = precision;
        this.findings = findings;
        this.leeway = leeway;
        this.reason = reason;
    }

    /** Takes connected pieces of an edge, in order. */
    void add(Edge edge, List<Piece> pieces) {
        for (int first = 0, end = 0; first < pieces.size(); first = end) {
            Verdict verdict = pieces.get(first).verdict();
            double[] box = Boxes.empty(3);
            for (; end < pieces.size() && pieces.get(end).verdict() == verdict; end++) {
                Boxes.include(box, pieces.get(end).stretch().box);
            }
            // The choice jumps somewhere in a short undecided run. It stays with the piece beside it, as part of the
            // bound.
            boolean cut = verdict == Verdict.UNDECIDED
                    && Boxes.diagonal(box) <= precision.tolerance / 2
                    && (isNearest(pieces, first - 1) || isNearest(pieces, end));
            if (verdict == Verdict.NEAREST || cut) {
                double slack = leeway + (cut ? Boxes.diagonal(box) : 0);
                pieces.subList(first, end)
                        .forEach(piece -> keep(piece.stretch().segment.withSlack(slack)));
                continue;
            }
            endEdge(edge);
            if (verdict == Verdict.UNDECIDED) {
                findings.leftovers.add(box, reason);
            }
        }
        endEdge(edge);
    }

    private static boolean isNearest(List<Piece> pieces, int i) {
        return i >= 0 && i < pieces.size() && pieces.get(i).verdict() == Verdict.NEAREST;
    }

    private void keep(Segment next) {
        Segment last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        if (last != null && last.step() == next.step() && last.to() == next.from()) {
            kept.set(
                    kept.size() - 1,
                    new Segment(last.step(), last.from(), next.to(), last.slack()).withSlack(next.slack()));
        } else {
            kept.add(next);
        }
    }

    private void endEdge(Edge edge) {
        if (!kept.isEmpty()) {
            findings.edges.add(new Edge(List.copyOf(kept), edge.hugsBorder(), false));
            kept.clear();
        }
    }
}
