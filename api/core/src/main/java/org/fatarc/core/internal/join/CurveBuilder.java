package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;

/** Turns one chain into fat arcs in model space. A stretch that gets no arcs in time, or none at all, becomes a box. */
final class CurveBuilder {
    private static final int POLL_INTERVAL = 256;

    final List<ArcCurve> curves = new ArrayList<>(1);
    final Leftovers leftovers;

    private final Frame frame;
    private final ArcFitter fitter;
    private final Grace grace;
    private final boolean arcForEachLeg;
    private final List<FatArc> arcs = new ArrayList<>();
    private final List<SpinedArcs.Lap> laps = new ArrayList<>(1);
    private final Precision precision;
    private boolean tangential;

    private CurveBuilder(Precision precision, Grace grace, boolean arcForEachLeg) {
        this.arcForEachLeg = arcForEachLeg;
        this.grace = grace;
        this.precision = precision;
        frame = precision.frame;
        fitter = new ArcFitter(precision);
        leftovers = new Leftovers(precision);
    }

    CurveBuilder(Chain chain, Precision precision, Grace grace, boolean arcForEachLeg) {
        this(precision, grace, arcForEachLeg);
        List<Run> runs = arcForEachLeg ? chain.runForEachLeg() : chain.runs();
        double[] first = chain.closed() ? runs.get(0).path().end(0) : chain.end(0);
        double[] last = chain.closed() ? first : chain.end(1);
        double[] start = first;
        for (int i = 0; i < runs.size(); i++) {
            double[] end = i == runs.size() - 1 ? last : runs.get(i).path().end(1);
            add(runs.get(i), start, end);
            start = end;
        }
        endCurve();
    }

    /** Arcs for laps that run forward and are of one kind; none unless all get theirs. */
    static List<FatArc> arcsOf(List<SpinedArcs.Lap> laps, Precision precision) {
        CurveBuilder builder =
                new CurveBuilder(precision, new Grace(Job.builder().start()), false);
        boolean whole = laps.stream().allMatch(lap -> builder.add(lap.run(), lap.start(), lap.end()));
        builder.endCurve();
        return whole && builder.curves.size() == 1 ? builder.curves.get(0).arcs() : List.of();
    }

    private boolean add(Run run, double[] firstPoint, double[] lastPoint) {
        Path path = run.path();
        if (path.segments().get(0).step().isTangential() != tangential) {
            endCurve();
            tangential = !tangential;
        }
        double position = 0;
        double[] point = firstPoint.clone();
        Point start = frame.toModel(point);
        Point[] atStart = parameters(path, 0);
        while (position < path.length()) {
            Optional<Reason> reason = arcs.size() % POLL_INTERVAL == 0 ? grace.overdue() : Optional.empty();
            if (reason.isPresent() || !fit(run, position, point, lastPoint)) {
                leftovers.add(run.boxFrom(position), reason.orElse(Reason.UNDECIDABLE));
                // Arcs that stop short of their run are no longer described by it.
                if (position > 0) {
                    laps.clear();
                }
                endCurve();
                return false;
            }
            ArcFitter.Arc arc = fitter.arc();
            Point end = frame.toModel(arc.endPoint);
            Point[] atMid = parameters(path, arc.mid);
            Point[] atEnd = parameters(path, arc.end);
            List<Footprint> footprints = path.footprints(0, atStart, atMid, atEnd);
            arcs.add(FatArc.of(start, frame.toModel(arc.midPoint), end, arc.bound / frame.scale(), footprints));
            position = arc.end;
            System.arraycopy(arc.endPoint, 0, point, 0, point.length);
            start = end;
            atStart = atEnd;
        }
        laps.add(new SpinedArcs.Lap(run, firstPoint, lastPoint, false));
        return true;
    }

    private boolean fit(Run run, double position, double[] point, double[] lastPoint) {
        return (arcForEachLeg && position == 0 && fitter.fitWhole(run, point, lastPoint))
                || fitter.fit(run, position, point, lastPoint);
    }

    private static Point[] parameters(Path path, double position) {
        return path.parameters(path.segmentAt(position), position);
    }

    private void endCurve() {
        if (!arcs.isEmpty()) {
            List<FatArc> kept = laps.isEmpty() ? arcs : new SpinedArcs(arcs, List.of(List.copyOf(laps)), precision);
            curves.add(ArcCurve.of(tangential ? ArcCurve.Kind.TANGENTIAL : ArcCurve.Kind.TRANSVERSAL, kept));
            laps.clear();
            arcs.clear();
        }
    }
}
