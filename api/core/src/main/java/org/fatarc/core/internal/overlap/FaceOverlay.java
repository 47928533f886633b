package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** Makes overlaps of shares, body by body, and puts them together with what the tracer finds beside them. */
final class FaceOverlay {
    private final Precision precision;
    private final Job job;
    private final Map<List<Integer>, Patchwork> patchworks = new LinkedHashMap<>();
    private final Map<List<Integer>, List<Share>> byBodies = new LinkedHashMap<>();

    FaceOverlay(List<Share> shares, Precision precision, Job job) {
        this(shares, precision, job, 0);
    }

    private FaceOverlay(List<Share> shares, Precision precision, Job job, double gap) {
        this.precision = precision;
        this.job = job;
        for (Share share : shares) {
            byBodies.computeIfAbsent(
                            bodies(share.sheets.stream().map(Sheet::placement).toList()), key -> new ArrayList<>())
                    .add(share);
        }
        byBodies.forEach((bodies, own) -> patchworks.put(
                bodies,
                new Patchwork(
                        own.stream().filter(share -> !share.sides.isEmpty()).toList(), precision, gap)));
    }

    /** Faces that miss each other by about the width of a seam leave scraps of outline. Wider seams take those in. */
    static Optional<Result> of(List<Share> shares, Findings traced, Precision precision, Job job) {
        Optional<Result> result = new FaceOverlay(shares, precision, job).result(traced);
        for (double gap = precision.tolerance / 2;
                result.isEmpty()
                        && gap <= Math.min(Seam.WIDEST, 32 * precision.tolerance)
                        && job.stopReason().isEmpty();
                gap *= 8) {
            result = new FaceOverlay(shares, precision, job, gap).result(traced);
        }
        return result;
    }

    /** Untrimmed surfaces make one body of their own. */
    static List<Integer> bodies(List<Placement> placements) {
        return placements.stream()
                .map(Placement::trim)
                .map(trim -> trim == null ? Integer.MIN_VALUE : trim.body)
                .toList();
    }

    /** Whether a border of a sheet is proven to run along the overlap of its body. */
    boolean takesIn(Sheet sheet, int border) {
        List<Edge> edges = new ArrayList<>();
        for (Course course : Lift.border(sheet, border, Fence.probe(precision) / 8)) {
            Step step = Step.placed(Spine.DEGREE, course.spine().rows, course.bound(), sheet.patch.placements());
            edges.add(new Edge(List.of(new Segment(step, -1, 1, 0)), true, false));
        }
        return beside(bodies(sheet.patch.placements()), edges).isEmpty();
    }

    private List<Edge> beside(List<Integer> bodies, List<Edge> edges) {
        Patchwork patchwork = patchworks.get(bodies);
        return patchwork == null
                ? edges
                : Patchwork.without(edges, segment -> patchwork.sort(segment, precision.tolerance / 4, true));
    }

    /** There is no answer unless the outlines close, the areas on the inputs agree, and the rest holds no further area. */
    Optional<Result> result(Findings traced) {
        Findings rest = new Findings(precision);
        rest.leftovers.addAll(traced.leftovers);
        for (Edge edge : traced.edges) {
            rest.edges.addAll(beside(bodies(edge.segments().get(0).step().placements()), List.of(edge)));
        }
        byBodies.forEach(
                (bodies, shares) -> shares.forEach(share -> rest.edges.addAll(beside(bodies, share.contacts))));
        if (!byBodies.values().stream().flatMap(List::stream).allMatch(share -> share.sound)) {
            return Optional.empty();
        }
        List<Result> parts = new ArrayList<>();
        for (Patchwork patchwork : patchworks.values()) {
            Optional<Result> part = outlined(patchwork);
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
        }
        Result others = new Assembly(precision, job).of(rest, job.threads(), share -> {});
        parts.add(withoutSpecks(
                others,
                (point, distance) -> patchworks.values().stream().anyMatch(each -> each.reaches(point, distance, true)),
                precision));
        return job.stopReason().isPresent() ? Optional.empty() : Optional.of(Result.union(parts));
    }

    /** The same without the points and boxes that lie within the tolerance of something. */
    static Result withoutSpecks(Result result, BiPredicate<double[], Double> reaches, Precision precision) {
        Frame frame = precision.frame;
        BiPredicate<Point, Double> isNear = (point, radius) -> {
            double[] at = new double[3];
            Arrays.setAll(at, axis -> (point.get(axis) - frame.origin(axis)) * frame.scale());
            return reaches.test(at, Math.max(precision.tolerance - radius * frame.scale(), 0));
        };
        return Result.of(
                result.tolerance(),
                result.curves(),
                result.points().stream()
                        .filter(point -> !isNear.test(point.at(), Math.min(point.bound(), result.tolerance() / 2)))
                        .toList(),
                result.overlaps(),
                result.unresolved().stream()
                        .filter(left ->
                                !isNear.test(left.box().min(), left.box().diagonal()))
                        .toList());
    }

    private Optional<Result> outlined(Patchwork patchwork) {
        if (patchwork.doubled || job.stopReason().isPresent()) {
            return Optional.empty();
        }
        Findings findings = new Findings(precision);
        findings.edges.addAll(patchwork.outline());
        Result outline = new Assembly(precision.withSnap(4 * Fence.probe(precision)), job)
                .of(findings, job.threads(), share -> {});
        if (!Overlay.isClosed(outline)) {
            return Optional.empty();
        }
        Map<Share, List<Share>> connected = new LinkedHashMap<>();
        patchwork.shares.forEach(share -> connected
                .computeIfAbsent(share.connected.leader(), key -> new ArrayList<>())
                .add(share));
        List<Overlap> overlaps = new ArrayList<>();
        double scale = precision.frame.scale();
        for (List<Share> members : connected.values()) {
            double area = members.stream().mapToDouble(share -> share.area(0)).sum();
            double other = members.stream()
                    .mapToDouble(share -> share.area(share.sheets.size() - 1))
                    .sum();
            if (!(area > 0 && Math.abs(area - other) <= Overlay.AREA_AGREEMENT * area + precision.tolerance)) {
                return Optional.empty();
            }
            double[] box = Boxes.empty(3);
            members.forEach(share -> Boxes.include(box, share.box()));
            double spacing = Boxes.diagonal(box) / Overlay.HATCHES;
            overlaps.add(Overlap.of(
                            area / scale / scale, precision.frame.enclose(Sheet.widened(box, precision.contact)))
                    .withHatching(members.stream()
                            .flatMap(share -> share.hatching(spacing, precision.frame).stream())
                            .toList()));
        }
        List<ArcCurve> curves = outline.curves().stream()
                .map(curve -> ArcCurve.of(ArcCurve.Kind.OVERLAP, curve.arcs()))
                .toList();
        return Optional.of(Result.of(outline.tolerance(), curves, List.of(), overlaps, List.of()));
    }
}
