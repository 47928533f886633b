package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fatarc.core.Face;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.patch.Sweep;
import org.fatarc.core.internal.self.Meeting.Status;
import org.fatarc.core.internal.self.Neighbours.Relation;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trim.Trim;

/** Surfaces, taken as one, against themselves: each patch meets itself and the later ones near it. */
public final class SelfIntersection {
    /** Most pairs of patches are done within this work, and need no look at whether they coincide. */
    private static final int BRIEF_WORK = 1 << 10;

    private final List<? extends Shape> surfaces;
    private final Precision precision;
    private final Job job;
    private final SpanTree tree;
    private final IdentityHashMap<Span, Integer> ranks = new IdentityHashMap<>();

    private SelfIntersection(List<? extends Shape> surfaces, SpanTree tree, Precision precision, Job job) {
        this.surfaces = surfaces;
        this.precision = precision;
        this.job = job;
        this.tree = tree;
        tree.spans().forEach(span -> ranks.put(span, ranks.size()));
    }

    /** Each shape is a NURBS surface or a face. */
    public static Result of(List<? extends Shape> surfaces, Precision precision, Job job) {
        return surfaces.stream().anyMatch(Face.class::isInstance)
                ? Bodies.of(surfaces, precision, job)
                : within(surfaces, new SpanTree(surfaces, 0, precision.frame), precision, job);
    }

    /** For the spans of a tree alone. */
    static Result within(List<? extends Shape> surfaces, SpanTree tree, Precision precision, Job job) {
        return new SelfIntersection(surfaces, tree, precision, job).result();
    }

    private record Block(List<Meeting> meetings, List<FatPoint> pinchPoints) {
        void add(Span earlier, Span later, Status status, Findings findings) {
            if (!findings.edges.isEmpty() || !findings.leftovers.clusters().isEmpty()) {
                meetings.add(new Meeting(earlier, later, status, findings));
            }
        }
    }

    private Result result() {
        Findings findings = new Findings(precision);
        List<Meeting> meetings = new ArrayList<>();
        List<FatPoint> pinchPoints = new ArrayList<>();
        List<Block> blocks = Sweep.over(tree.spans(), job, () -> {
            PairSearch search = new PairSearch(precision, job);
            PairSearch brief = new PairSearch(precision, job, BRIEF_WORK);
            return spans -> search(spans, search, brief);
        });
        for (Block block : blocks) {
            meetings.addAll(block.meetings);
            pinchPoints.addAll(block.pinchPoints);
        }
        meetings.forEach(meeting -> findings.addAll(meeting.findings()));
        Result curves = Coincidences.resolve(
                        meetings,
                        meeting -> new PairSearch(precision, job)
                                .search(tile(meeting.earlier()), tile(meeting.later()), List.of()),
                        precision,
                        job)
                .orElseGet(() -> new Assembly(precision, job)
                        .of(findings, job.threads(), share -> Sweep.reportFitting(job, share)));
        return Result.union(List.of(curves, Result.of(precision.modelTolerance, List.of(), pinchPoints, List.of())));
    }

    private Block search(List<Span> spans, PairSearch search, PairSearch brief) {
        Block block = new Block(new ArrayList<>(), new ArrayList<>());
        IdentityHashMap<Span, Tile> tiles = new IdentityHashMap<>();
        IdentityHashMap<Span, Boolean> layered = new IdentityHashMap<>();
        Predicate<Span> isLayered = span -> layered.computeIfAbsent(span, key -> isLayered(key, search));
        for (Span span : spans) {
            Findings own = new Findings(precision);
            Optional<Reason> stop = job.stopReason();
            if (stop.isPresent()) {
                own.leftovers.add(span.hull(), stop.get());
                block.add(span, span, Status.SEARCHED, own);
                continue;
            }
            Tile tile = tiles.computeIfAbsent(span, this::tile);
            List<Pinch> pinches = Pinches.of(tile, precision, job);
            for (Pinch pinch : pinches) {
                own.edges.add(pinch.edge());
                // Beside a loop the pinch's edge leaves an undecided box.
                if (pinch.edge().segments().get(0).step().placements().stream()
                        .allMatch(on -> on.side() == Trim.Side.INSIDE)) {
                    block.pinchPoints.add(pinch.point());
                }
            }
            own.addAll(
                    search.search(tile, tile, pinches.stream().map(Pinch::zone).toList()));
            block.add(span, span, Status.SEARCHED, own);
            tree.forEachNear(tile.box(), 2 * precision.contact, other -> {
                if (ranks.getOrDefault(other, 0) > ranks.getOrDefault(span, 0)) {
                    Tile partner = tiles.computeIfAbsent(other, this::tile);
                    Findings first = brief.search(tile, partner, List.of());
                    if (first.leftovers.clusters().isEmpty()) {
                        block.add(span, other, Status.SEARCHED, first);
                    } else if (Layering.isLikely(tile, partner, precision.contact)) {
                        block.add(span, other, Status.COINCIDING, putOff(tile, partner));
                    } else if (isLayered.test(span) && isLayered.test(other)) {
                        block.add(
                                span,
                                other,
                                search.glance(tile, partner) == Relation.APART ? Status.BESIDE : Status.ADJOINING,
                                putOff(tile, partner));
                    } else {
                        block.add(span, other, Status.SEARCHED, search.search(tile, partner, List.of()));
                    }
                }
            });
            tiles.remove(span);
        }
        return block;
    }

    private Findings putOff(Tile a, Tile b) {
        Findings findings = new Findings(precision);
        findings.leftovers.add(Boxes.common(a.box(), b.box()), Reason.NOT_ISOLATED);
        return findings;
    }

    private boolean isLayered(Span span, PairSearch search) {
        Tile tile = tile(span);
        List<Span> near = new ArrayList<>();
        tree.forEachNear(tile.box(), 2 * precision.contact, near::add);
        near.sort(Comparator.comparingDouble(other -> Vectors.distance(other.hull(), span.hull())));
        return near.stream()
                .filter(other -> !ranks.getOrDefault(other, 0).equals(ranks.get(span)))
                .map(this::tile)
                .anyMatch(other -> search.glance(tile, other) != Relation.CLEAN
                        && Layering.isLikely(tile, other, precision.contact));
    }

    private Tile tile(Span span) {
        Patch patch = span.patch();
        int object = patch.placements().get(0).object();
        NurbsSurface surface =
                surfaces.get(object) instanceof Face face ? face.surface() : (NurbsSurface) surfaces.get(object);
        Placement.Range u =
                new Placement.Range(surface.knotsU().start(), surface.knotsU().end());
        Placement.Range v =
                new Placement.Range(surface.knotsV().start(), surface.knotsV().end());
        return new Tile(patch, new Placement(0, object, u, v), precision.contact);
    }
}
