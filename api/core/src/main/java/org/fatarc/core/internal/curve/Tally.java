package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Turns the events of all curves into a result, with each place once. See "Each place once" in docs/curves.md. */
final class Tally {
    private final Precision precision;
    private final double reach;
    private final Findings findings;
    private final List<Stretch> stretches = new ArrayList<>();
    private final IdentityHashMap<CurveSpan, List<Stretch>> bySpan = new IdentityHashMap<>();
    private final List<Meeting> spots = new ArrayList<>();

    Tally(Precision precision, Isolator isolator) {
        this.precision = precision;
        reach = isolator.reach;
        findings = new Findings(precision);
    }

    /** Takes the events of one curve, in order. */
    void add(List<Event> events) {
        List<Event> decided = new ArrayList<>();
        for (Event event : events) {
            if (event.reason == Reason.UNDECIDABLE) {
                decided.add(event);
            } else {
                leave(event.box, event.reason);
            }
        }
        for (Meeting meeting : Meeting.among(decided, reach)) {
            if (!meeting.isStretch(reach, precision.snap)) {
                spots.add(meeting);
            } else if (meeting.events.stream()
                    .anyMatch(event -> event.type == Event.Type.NEAR && event.gap.bound() > precision.contact)) {
                leave(meeting.box, Reason.NOT_ISOLATED);
            } else {
                addStretches(meeting);
            }
        }
    }

    void leave(double[] box, Reason reason) {
        findings.leftovers.add(box, reason);
    }

    /** What is not near becomes a spot, which the end of a stretch will swallow if it is small. */
    private void addStretches(Meeting meeting) {
        Stretch open = null;
        for (Event event : meeting.events) {
            boolean follows = open != null
                    && open.first.span == event.span
                    && event.from <= open.to
                    && event.from >= open.first.from;
            if (event.type == Event.Type.NEAR) {
                if (open == null || !follows) {
                    open = new Stretch(event);
                    stretches.add(open);
                    bySpan.computeIfAbsent(event.span, span -> new ArrayList<>())
                            .add(open);
                }
                open.to = event.to;
            }
        }
        for (Event event : meeting.events) {
            if (event.type != Event.Type.NEAR && !liesOnStretch(event)) {
                Meeting spot = new Meeting();
                spot.add(event);
                spots.add(spot);
            }
        }
    }

    private boolean liesOnStretch(Event event) {
        return bySpan.getOrDefault(event.span, List.of()).stream()
                .anyMatch(stretch -> stretch.first.from <= event.from && event.to <= stretch.to);
    }

    Result result(Job job) {
        List<FatPoint> points = new ArrayList<>();
        double slop = Math.min(4 * reach, precision.tolerance / 32);
        double[] ends = new double[12 * stretches.size()];
        for (int end = 0; end < 2 * stretches.size(); end++) {
            System.arraycopy(Boxes.around(stretches.get(end / 2).end(end % 2), slop), 0, ends, 6 * end, 6);
        }
        BoxTree endTree = new BoxTree(ends);
        for (Meeting place : places()) {
            List<Stretch> touched = new ArrayList<>();
            endTree.search(place.box, end -> touched.add(stretches.get(end / 2)));
            double size = Boxes.diagonal(place.box) + 2 * slop;
            if (!touched.isEmpty() && size <= precision.tolerance / 4) {
                touched.forEach(stretch -> stretch.slack = Math.max(stretch.slack, size));
            } else {
                addPoint(place, points);
            }
        }
        stretches.forEach(stretch -> stretch.addTo(findings, precision));
        Result joined = new Assembly(precision, job).of(findings, job.threads(), share -> {});
        points.addAll(joined.points());
        List<ArcCurve> curves = joined.curves().stream()
                .map(curve -> ArcCurve.of(ArcCurve.Kind.TANGENTIAL, curve.arcs()))
                .toList();
        return Result.of(joined.tolerance(), curves, points, joined.unresolved());
    }

    /** Spots that coincide in space are one place, as are the crumbs at the rim of a tangency. */
    private List<Meeting> places() {
        double[] boxes = new double[6 * spots.size()];
        for (int i = 0; i < boxes.length; i++) {
            Meeting spot = spots.get(i / 6);
            double margin = reach + Boxes.diagonal(spot.box) / 4;
            boxes[i] = spot.box[i % 6] + (i % 2 == 0 ? -margin : margin);
        }
        BoxTree tree = new BoxTree(boxes);
        boolean[] taken = new boolean[spots.size()];
        List<Meeting> places = new ArrayList<>();
        for (int first = 0; first < taken.length; first++) {
            if (taken[first]) {
                continue;
            }
            taken[first] = true;
            List<Integer> members = new ArrayList<>(List.of(first));
            Meeting place = new Meeting();
            for (int i = 0; i < members.size(); i++) {
                int member = members.get(i);
                place.addAll(spots.get(member));
                tree.search(Arrays.copyOfRange(boxes, 6 * member, 6 * member + 6), other -> {
                    if (!taken[other]) {
                        taken[other] = true;
                        members.add(other);
                    }
                });
            }
            places.add(place);
        }
        return places;
    }

    private void addPoint(Meeting place, List<FatPoint> points) {
        Frame frame = precision.frame;
        double bound = (0.5 * Boxes.diagonal(place.box) + place.leastGap() + 2 * frame.rounding()) * UP;
        boolean crossing = place.isCrossing(reach);
        if (!(bound <= precision.tolerance && (crossing || place.leastGap() <= precision.contact))) {
            leave(place.box, Reason.UNDECIDABLE);
            return;
        }
        Point at = frame.toModel(Boxes.centre(place.box));
        points.add(
                crossing
                        ? FatPoint.root(at, bound / frame.scale(), place.isCertified())
                        : FatPoint.of(FatPoint.Kind.TOUCH, at, bound / frame.scale()));
    }
}
