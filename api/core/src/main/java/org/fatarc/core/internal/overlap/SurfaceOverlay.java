package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fatarc.core.Face;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Surfaces against surfaces, once more, where the tracer has met what seems an overlap. */
public final class SurfaceOverlay {
    /** The tracer for two patches. */
    public interface Tracing {
        Cell cell(Piece first, Piece second);

        void trace(Patch first, Patch second, Cell whole, Findings findings);
    }

    private final Precision precision;
    private final Job job;
    private final double margin;
    private final List<OuterCell.Pair> pairs = new ArrayList<>();

    private SurfaceOverlay(Precision precision, Job job) {
        this.precision = precision;
        this.job = job;
        margin = Math.min(precision.tolerance / 4, 4096 * precision.contact);
    }

    /** The answer with its overlaps, or the plain answer if it suggests none or they cannot be proven. Faces are left to {@link FacePairs}. */
    public static Result improve(
            Result plain,
            List<List<? extends Shape>> inputs,
            Supplier<Tracing> tracings,
            Precision precision,
            Job job) {
        return Overlay.isSuggestedBy(plain)
                        && inputs.stream().flatMap(List::stream).noneMatch(Face.class::isInstance)
                        && job.stopReason().isEmpty()
                ? new SurfaceOverlay(precision, job)
                        .solve(inputs, tracings.get())
                        .orElse(plain)
                : plain;
    }

    /**
     * The answer for some pairs of patches of one input, if they have overlaps that can be proven. No patch may be first
     * in one pair and second in another.
     *
     * @param rest adds what the other pairs have in common; it may leave out the patches that the test calls spare
     */
    public static Optional<Result> ofPairs(
            List<List<Span>> doubtful,
            Tracing tracing,
            BiConsumer<Predicate<Span>, Findings> rest,
            Precision precision,
            Job job) {
        if (doubtful.stream().flatMap(List::stream).anyMatch(Span::isTrimmed)) {
            return Optional.empty();
        }
        SurfaceOverlay overlay = new SurfaceOverlay(precision, job);
        IdentityHashMap<Span, Sheet> sheets = new IdentityHashMap<>();
        for (List<Span> pair : doubtful) {
            overlay.pairs.add(new OuterCell.Pair(
                    sheets.computeIfAbsent(pair.get(0), span -> new Sheet(0, span.patch())),
                    sheets.computeIfAbsent(pair.get(1), span -> new Sheet(1, span.patch())),
                    tracing::cell,
                    overlay.margin));
        }
        return overlay.solve(findings -> {
            overlay.trace(tracing, findings);
            Set<Sheet> spare = overlay.spare();
            rest.accept(span -> spare.contains(sheets.get(span)), findings);
        });
    }

    /** The sheets that lie wholly on others, less those on which such a second sheet may lie. */
    private Set<Sheet> spare() {
        Set<Sheet> spare = new HashSet<>();
        pairs.forEach(pair -> spare.addAll(List.of(pair.first(), pair.second())));
        spare.removeIf(sheet -> !sheet.whole.isCovered(margin));
        pairs.stream().filter(pair -> spare.contains(pair.second())).forEach(pair -> spare.remove(pair.first()));
        return spare;
    }

    private Optional<Result> solve(List<List<? extends Shape>> inputs, Tracing tracing) {
        List<Sheet> others = sheets(inputs.get(1), 1);
        BoxTree tree = Sheet.tree(others);
        for (Sheet sheet : sheets(inputs.get(0), 0)) {
            tree.search(
                    Sheet.widened(sheet.box, 2 * precision.contact + 4 * UNIT),
                    index -> pairs.add(new OuterCell.Pair(sheet, others.get(index), tracing::cell, margin)));
        }
        return solve(findings -> trace(tracing, findings));
    }

    private Optional<Result> solve(Consumer<Findings> tracer) {
        List<Region> regions = chart();
        if (isHopeless(regions)) {
            return Optional.empty();
        }
        Overlay overlay = new Overlay(regions, precision, job);
        return overlay.isSound(2) ? overlay.result(tracer) : Optional.empty();
    }

    private List<Sheet> sheets(List<? extends Shape> shapes, int input) {
        return new SpanTree(shapes, input, precision.frame)
                .spans().stream().map(span -> new Sheet(input, span.patch())).toList();
    }

    /** The likeliest to coincide come first: a sheet that is covered needs no charts to its neighbours. */
    private List<Region> chart() {
        pairs.sort(Comparator.comparingDouble(pair -> Vectors.distance(pair.first().box, pair.second().box)));
        List<Region> regions = new ArrayList<>();
        for (OuterCell.Pair pair : pairs) {
            if (isOpen(pair) && !isHopeless(regions.subList(Math.max(0, regions.size() - 2), regions.size()))) {
                regions.add(Charting.of(pair.first(), pair.second(), precision.contact, job));
                regions.add(Charting.of(pair.second(), pair.first(), precision.contact, job));
            }
        }
        return regions;
    }

    private static boolean isHopeless(List<Region> regions) {
        return regions.stream().anyMatch(region -> region.uncharted > Charting.MOST_UNCHARTED);
    }

    private boolean isOpen(OuterCell.Pair pair) {
        return !pair.first().whole.isCovered(margin) && !pair.second().whole.isCovered(margin);
    }

    private void trace(Tracing tracing, Findings findings) {
        for (OuterCell.Pair pair : pairs) {
            if (isOpen(pair)) {
                Cell whole = new OuterCell(pair, pair.first().whole, pair.second().whole);
                tracing.trace(pair.first().patch, pair.second().patch, whole, findings);
                if (findings.leftovers.clusters().stream().anyMatch(left -> left.reason != Reason.UNDECIDABLE)) {
                    // This answer will be refused, so the other pairs need no tracing.
                    return;
                }
            }
        }
    }
}
