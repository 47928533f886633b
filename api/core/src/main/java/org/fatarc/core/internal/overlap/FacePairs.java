package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;

/** Pairs of patches of trimmed faces, some of which may lie on one surface. For one thread. */
public final class FacePairs {
    /** A sheet's shares cover what its face has of it if their areas differ by no more than this share. */
    private static final double COVERED = 1e-9;

    private record Pair(Span first, Span second) {}

    private record Meeting(List<Share> shares, Findings traced) {}

    private final SurfaceOverlay.Tracing tracing;
    private final Precision precision;
    private final Job job;
    private final double margin;
    private final IdentityHashMap<Span, Sheet> sheets = new IdentityHashMap<>();
    private final IdentityHashMap<Sheet, Fence> fences = new IdentityHashMap<>();
    private final IdentityHashMap<SpanTree, Patchwork> outlines = new IdentityHashMap<>();

    public FacePairs(SurfaceOverlay.Tracing tracing, Precision precision, Job job) {
        this.tracing = tracing;
        this.precision = precision;
        this.job = job;
        margin = Math.min(precision.tolerance / 4, 4096 * precision.contact);
    }

    /** All that two inputs have in common, unless they have overlaps that cannot be outlined. */
    public Optional<Result> between(SpanTree first, SpanTree second) {
        Meeting meeting = meet(pairs(first, second), false);
        return FaceOverlay.of(meeting.shares, meeting.traced, precision, job);
    }

    /** The same, but only if some of their patches lie on one surface. */
    public Optional<Result> overlapping(SpanTree first, SpanTree second) {
        Meeting meeting = meet(pairs(first, second), true);
        if (meeting.shares.isEmpty()) {
            return Optional.empty();
        }
        return FaceOverlay.of(meeting.shares, meeting.traced, precision, job);
    }

    /**
     * What two faces of one body have in common apart from where both end, to within the gap that they have there. Curves that cross are
     * added to a list as edges, so that they can be joined to those of other pairs.
     */
    public Optional<Result> besideSeams(SpanTree first, SpanTree second, double leastGap, List<Edge> crossings) {
        List<Pair> pairs = pairs(first, second);
        if (pairs.isEmpty()) {
            return Optional.of(Result.of(precision.modelTolerance, List.of(), List.of(), List.of()));
        }
        Seam seam = new Seam(outline(first), outline(second), leastGap, precision, this::fence);
        // A crease is traced more quickly than it is hemmed, unless its faces are rough.
        if (!seam.isSmooth()) {
            List<Edge> found = new ArrayList<>();
            Optional<Result> traced = beside(first, second, pairs, seam.gap, found);
            if (found.isEmpty() && traced.filter(FacePairs::isNothing).isPresent()) {
                return traced;
            }
        }
        List<Pair> rest = pairs.stream()
                .filter(pair -> !Hem.holdsAll(seam, sheet(pair.first), sheet(pair.second), tracing, precision, job))
                .toList();
        return beside(first, second, rest, seam.gap, crossings);
    }

    private static boolean isNothing(Result result) {
        return result.isComplete()
                && result.curves().isEmpty()
                && result.points().isEmpty()
                && result.overlaps().isEmpty();
    }

    private Optional<Result> beside(
            SpanTree first, SpanTree second, List<Pair> pairs, double gap, List<Edge> crossings) {
        Meeting meeting = meet(pairs, false);
        Function<Segment, List<Patchwork.Verdict>> onBoth = segment -> outline(first).sort(segment, gap, false).stream()
                .flatMap(part ->
                        part.along() ? outline(second).sort(part.segment(), gap, false).stream() : Stream.of(part))
                .toList();
        Findings rest = new Findings(precision);
        rest.leftovers.addAll(meeting.traced.leftovers);
        rest.edges.addAll(Patchwork.without(meeting.traced.edges, onBoth));
        for (Share share : meeting.shares) {
            share.collapseWithin(gap);
            List<Edge> left = Patchwork.without(share.contacts, onBoth);
            share.contacts.clear();
            share.contacts.addAll(left);
        }
        return new FaceOverlay(meeting.shares, precision, job)
                .result(rest)
                .map(result -> FaceOverlay.withoutSpecks(
                        result,
                        (point, distance) -> distance > 0
                                && outline(first).reaches(point, distance + gap, false)
                                && outline(second).reaches(point, distance + gap, false),
                        precision))
                .map(result -> {
                    if (result.curves().isEmpty() || !meeting.shares.isEmpty() || !result.isComplete()) {
                        return result;
                    }
                    crossings.addAll(rest.edges);
                    return result.withCurves(List.of());
                });
    }

    private Patchwork outline(SpanTree face) {
        return outlines.computeIfAbsent(
                face,
                key -> new Patchwork(
                        key.spans().stream()
                                .map(span -> new Share(fence(span), precision))
                                .toList(),
                        precision));
    }

    private Sheet sheet(Span span) {
        return sheets.computeIfAbsent(span, key -> new Sheet(0, key.patch()));
    }

    private Fence fence(Span span) {
        return fence(sheet(span));
    }

    private Fence fence(Sheet sheet) {
        return fences.computeIfAbsent(sheet, key -> new Fence(key, precision));
    }

    /** The likeliest to coincide come first. */
    private List<Pair> pairs(SpanTree first, SpanTree second) {
        List<Pair> pairs = new ArrayList<>();
        for (Span span : first.spans()) {
            second.forEachNear(span.hull(), 2 * precision.contact, other -> {
                if (!tracing.cell(sheet(span).whole.piece, sheet(other).whole.piece)
                        .isEmpty(precision.contact)) {
                    pairs.add(new Pair(span, other));
                }
            });
        }
        pairs.sort(Comparator.comparingDouble(pair -> Vectors.distance(pair.first.hull(), pair.second.hull())));
        return pairs;
    }

    /** A sheet that is known to lie on the other input needs no tracing against that input's other sheets. */
    private Meeting meet(List<Pair> pairs, boolean needsShares) {
        Meeting meeting = new Meeting(new ArrayList<>(), new Findings(precision));
        Set<List<Object>> onFace = new HashSet<>();
        Map<List<Object>, Double> areas = new HashMap<>();
        Predicate<Pair> isSpare = pair ->
                onFace.contains(byFace(pair.first, pair.second)) || onFace.contains(byFace(pair.second, pair.first));
        List<Pair> apart = new ArrayList<>();
        for (Pair pair : pairs) {
            if (job.stopReason().isPresent() || isSpare.test(pair)) {
                continue;
            }
            Optional<Share> share = share(pair, meeting.traced, onFace);
            if (share.isPresent()) {
                meeting.shares.add(share.get());
                areas.merge(byBody(pair.first, pair.second), share.get().area(0), Double::sum);
                areas.merge(byBody(pair.second, pair.first), share.get().area(1), Double::sum);
            } else {
                apart.add(pair);
            }
        }
        if (needsShares && meeting.shares.isEmpty()) {
            return meeting;
        }
        IdentityHashMap<Span, Double> wholes = new IdentityHashMap<>();
        BiPredicate<Span, Span> isCovered = (span, other) -> {
            double area = areas.getOrDefault(byBody(span, other), 0.0);
            return area > 0
                    && area
                            >= (1 - COVERED)
                                    * wholes.computeIfAbsent(span, key -> new Share(fence(key), precision).area(0));
        };
        for (Pair pair : apart) {
            if (!isSpare.test(pair)
                    && !isCovered.test(pair.first, pair.second)
                    && !isCovered.test(pair.second, pair.first)) {
                Patch a = sheet(pair.first).patch;
                Patch b = sheet(pair.second).patch;
                tracing.trace(a, b, tracing.cell(a.whole(), b.whole()), meeting.traced);
            }
        }
        return meeting;
    }

    private List<Object> byFace(Span span, Span other) {
        return List.of(span, sheet(other).placement().object());
    }

    private List<Object> byBody(Span span, Span other) {
        return List.of(span, FaceOverlay.bodies(sheet(other).patch.placements()));
    }

    /** There is one if the patches are proven to meet only where charts say so, but for specks. */
    private Optional<Share> share(Pair pair, Findings traced, Set<List<Object>> onFace) {
        Sheet a = new Sheet(0, sheet(pair.first).patch);
        Sheet b = new Sheet(1, sheet(pair.second).patch);
        Region forth = Charting.of(a, b, precision.contact, job);
        if (!isCharted(forth)) {
            return Optional.empty();
        }
        Region back = Charting.of(b, a, precision.contact, job);
        if (!isCharted(back)) {
            return Optional.empty();
        }
        // Patches that only abut need their charts too.
        forth.area = 1;
        back.area = 1;
        Findings beside = new Findings(precision);
        tracing.trace(
                a.patch,
                b.patch,
                new OuterCell(new OuterCell.Pair(a, b, tracing::cell, margin), a.whole, b.whole),
                beside);
        if (beside.leftovers.clusters().stream()
                .anyMatch(
                        left -> left.reason != Reason.UNDECIDABLE || Boxes.diagonal(left.box) > precision.tolerance)) {
            return Optional.empty();
        }
        traced.addAll(beside);
        if (a.whole.isCovered(margin)) {
            onFace.add(byFace(pair.first, pair.second));
        }
        if (b.whole.isCovered(margin)) {
            onFace.add(byFace(pair.second, pair.first));
        }
        return Optional.of(new Share(fence(pair.first), fence(pair.second), forth, back, precision));
    }

    private static boolean isCharted(Region region) {
        return !region.parts.isEmpty() && region.uncharted <= Charting.MOST_UNCHARTED;
    }
}
