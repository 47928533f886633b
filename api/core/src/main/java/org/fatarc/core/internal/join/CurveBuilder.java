package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Step;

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
    private boolean tangential;

    CurveBuilder(Chain chain, Precision precision, Grace grace, boolean arcForEachLeg) {
        this.arcForEachLeg = arcForEachLeg;
        this.grace = grace;
        frame = precision.frame;
        fitter = new ArcFitter(precision);
        leftovers = new Leftovers(precision);
        List<Run> runs = arcForEachLeg ? chain.runForEachLeg() : chain.runs();
        double[] first = runs.get(0).path().end(0);
        double[] start = first;
        for (int i = 0; i < runs.size(); i++) {
            double[] end = chain.closed() && i == runs.size() - 1
                    ? first
                    : runs.get(i).path().end(1);
            add(runs.get(i), start, end);
            start = end;
        }
        endCurve();
    }

    private void add(Run run, double[] firstPoint, double[] lastPoint) {
        Path path = run.path();
        if (path.segments().get(0).step().isTangential() != tangential) {
            endCurve();
            tangential = !tangential;
        }
        List<Placement> placements = path.segments().get(0).step().placements();
        double position = 0;
        double[] point = firstPoint.clone();
        Point start = frame.toModel(point);
        Point[] atStart = parameters(path, 0);
        while (position < path.length()) {
            Optional<Reason> reason = arcs.size() % POLL_INTERVAL == 0 ? grace.overdue() : Optional.empty();
            if (reason.isPresent() || !fit(run, position, point, lastPoint)) {
                leftovers.add(run.boxFrom(position), reason.orElse(Reason.UNDECIDABLE));
                endCurve();
                return;
            }
            ArcFitter.Arc arc = fitter.arc();
            Point end = frame.toModel(arc.endPoint);
            Point[] atMid = parameters(path, arc.mid);
            Point[] atEnd = parameters(path, arc.end);
            Footprint[] footprints = new Footprint[placements.size()];
            for (int i = 0; i < footprints.length; i++) {
                Placement on = placements.get(i);
                footprints[i] = new Footprint(on.input(), on.object(), atStart[i], atMid[i], atEnd[i]);
            }
            arcs.add(
                    FatArc.of(start, frame.toModel(arc.midPoint), end, arc.bound / frame.scale(), List.of(footprints)));
            position = arc.end;
            System.arraycopy(arc.endPoint, 0, point, 0, point.length);
            start = end;
            atStart = atEnd;
        }
    }

    private boolean fit(Run run, double position, double[] point, double[] lastPoint) {
        return (arcForEachLeg && position == 0 && fitter.fitWhole(run, point, lastPoint))
                || fitter.fit(run, position, point, lastPoint);
    }

    private static Point[] parameters(Path path, double position) {
        int segment = path.segmentAt(position);
        Step step = path.segments().get(segment).step();
        double[] unknowns = new double[step.unknowns()];
        step.unknownsAt(path.t(segment, position), unknowns);
        Point[] parameters = new Point[step.placements().size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = step.placements().get(i).parameters(unknowns, 2 * i);
        }
        return parameters;
    }

    private void endCurve() {
        if (!arcs.isEmpty()) {
            curves.add(ArcCurve.of(tangential ? ArcCurve.Kind.TANGENTIAL : ArcCurve.Kind.TRANSVERSAL, arcs));
            arcs.clear();
        }
    }
}
