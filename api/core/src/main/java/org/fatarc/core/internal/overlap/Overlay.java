package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.join.Borders;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Makes overlaps and their outline of the regions, and puts them together with what the tracer finds beside them. */
final class Overlay {
    /** The share by which the areas on the two inputs may differ. */
    static final double AREA_AGREEMENT = 1e-4;

    /** The lines of hatching along an overlap's diagonal. */
    static final int HATCHES = 48;

    private final Precision precision;
    private final Job job;
    private final List<Region> regions;
    private final List<Outline> outlines = new ArrayList<>();

    Overlay(List<Region> charted, Precision precision, Job job) {
        this.precision = precision;
        this.job = job;
        for (Region region : charted) {
            double area = job.stopReason().isEmpty() ? Area.of(region) : 0;
            region.area = area > Cut.NOISE * Math.pow(smallerSize(region), 2) ? area : 0;
        }
        regions = charted.stream().filter(region -> region.area > 0).toList();
        for (int input = 0; input < 2 && !on(input).isEmpty(); input++) {
            outlines.add(new Outline(on(input), precision, job));
        }
    }

    private static double smallerSize(Region region) {
        return Math.min(
                Boxes.diagonal(region.sheet.box), region.target == null ? 4 : Boxes.diagonal(region.target.box));
    }

    static boolean isSuggestedBy(Result result) {
        return result.unresolved().stream().anyMatch(left -> left.reason() == Reason.NOT_ISOLATED);
    }

    private List<Region> on(int input) {
        return regions.stream().filter(region -> region.sheet.input == input).toList();
    }

    private double areaOn(int input) {
        return on(input).stream().mapToDouble(region -> region.area).sum();
    }

    /** Whether there is an overlap, and so many inputs agree on it. */
    boolean isSound(int inputs) {
        return outlines.size() == inputs
                && outlines.stream().noneMatch(outline -> outline.doubled)
                && Math.abs(areaOn(0) - areaOn(inputs - 1)) <= AREA_AGREEMENT * areaOn(0);
    }

    /**
     * The whole answer. There is none unless the outline is proven to lie on both inputs and closes up, and the tracer
     * finds no further area.
     */
    Optional<Result> result(Consumer<Findings> tracer) {
        List<Edge> edges = new ArrayList<>();
        for (Outline outline : outlines) {
            for (Rim rim : outline.rims) {
                Optional<Edge> edge = job.stopReason().isEmpty() ? rim.edge(precision) : Optional.empty();
                if (edge.isEmpty()) {
                    return Optional.empty();
                }
                edges.add(edge.get());
            }
        }
        Result borders = joined(edges);
        if (!isClosed(borders)) {
            return Optional.empty();
        }
        Findings beside = new Findings(precision);
        tracer.accept(beside);
        // A wall that stands on the outline meets the other input there again. The joiner makes twins of such edges.
        List<Edge> parts = Borders.cutAtEnds(beside.edges, edges, precision.snap);
        List<Edge> repeats = parts.stream().filter(this::seemsOnOverlap).toList();
        if (!repeats.isEmpty()) {
            edges.addAll(repeats);
            Result twinned = joined(edges);
            if (isClosed(twinned) && twinned.curves().size() == borders.curves().size()) {
                borders = twinned;
                beside.edges.clear();
                parts.stream().filter(part -> !repeats.contains(part)).forEach(beside.edges::add);
            }
        }
        return combined(borders, new Assembly(precision, job).of(beside, job.threads(), share -> {}));
    }

    private Result joined(List<Edge> edges) {
        Findings findings = new Findings(precision);
        findings.edges.addAll(edges);
        return new Assembly(precision, job).of(findings, job.threads(), share -> {});
    }

    static boolean isClosed(Result outline) {
        return outline.isComplete()
                && outline.points().isEmpty()
                && outline.curves().stream().allMatch(ArcCurve::isClosed);
    }

    private boolean seemsOnOverlap(Edge edge) {
        return edge.hugsBorder()
                && edge.segments().stream()
                        .allMatch(segment -> IntStream.range(0, 3).allMatch(i -> {
                            double[] point = new double[3];
                            Arrays.setAll(
                                    point,
                                    axis -> segment.step()
                                            .value(segment.step().unknowns() + axis, segment.at(0.5 * i)));
                            return outlines.get(0)
                                    .reaches(
                                            point,
                                            precision.snap + segment.step().bound());
                        }));
    }

    private Optional<Result> combined(Result borders, Result rest) {
        if (job.stopReason().isPresent()
                || rest.unresolved().stream().anyMatch(left -> left.reason() != Reason.UNDECIDABLE)) {
            return Optional.empty();
        }
        List<ArcCurve> curves = new ArrayList<>(rest.curves());
        borders.curves().forEach(curve -> curves.add(ArcCurve.of(ArcCurve.Kind.OVERLAP, curve.arcs())));
        return Optional.of(Result.of(
                rest.tolerance(),
                curves,
                rest.points().stream()
                        .filter(point -> !takesIn(point.at(), point.bound()))
                        .toList(),
                overlaps(),
                rest.unresolved().stream()
                        .filter(left -> !takesIn(left.box().min(), left.box().diagonal()))
                        .toList()));
    }

    /** A speck at a pole or a corner of the overlap is part of it. */
    private boolean takesIn(Point point, double radius) {
        Frame frame = precision.frame;
        double[] at = new double[3];
        Arrays.setAll(at, axis -> (point.get(axis) - frame.origin(axis)) * frame.scale());
        double room = precision.tolerance - radius * frame.scale();
        return room > 0 && outlines.get(0).reaches(at, Math.min(room, precision.contact + 2 * radius * frame.scale()));
    }

    private List<Overlap> overlaps() {
        Map<List<Sheet>, Region> byPair = new HashMap<>();
        for (Region region : regions) {
            if (region.target != null) {
                byPair.put(List.of(region.sheet, region.target), region);
                Region twin = byPair.get(List.of(region.target, region.sheet));
                if (twin != null) {
                    region.connected.absorb(twin.connected);
                }
            }
        }
        Map<Region, List<Region>> connected = new LinkedHashMap<>();
        on(0).forEach(region -> connected
                .computeIfAbsent(region.connected.leader(), key -> new ArrayList<>())
                .add(region));
        List<Overlap> overlaps = new ArrayList<>();
        double scale = precision.frame.scale();
        for (List<Region> members : connected.values()) {
            double[] box = Boxes.empty(3);
            double area = 0;
            for (Region region : members) {
                area += region.area;
                double[] hull = region.box();
                Boxes.include(
                        box,
                        region.target == null
                                ? hull
                                : Boxes.common(hull, Sheet.widened(region.target.box, precision.contact)));
            }
            double spacing = Boxes.diagonal(box) / HATCHES;
            overlaps.add(Overlap.of(
                            area / scale / scale, precision.frame.enclose(Sheet.widened(box, precision.contact)))
                    .withHatching(members.stream()
                            .flatMap(region -> Hatching.of(region, spacing, precision.frame).stream())
                            .toList()));
        }
        return overlaps;
    }
}
