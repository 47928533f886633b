package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Surfaces against a plane or an implicit surface, once more, where the tracer has met what seems an overlap. */
public final class LevelOverlay {
    private static final ScalarNet MIDDLE = ScalarNet.of(1, 1, new double[] {0.5, 0.5, 0.5, 0.5}, 0);

    private final ZeroSet level;
    private final Precision precision;
    private final List<Sheet> flat = new ArrayList<>();

    private LevelOverlay(ZeroSet level, Precision precision) {
        this.level = level;
        this.precision = precision;
    }

    /**
     * The answer with its overlaps, or the plain answer if it suggests none or they cannot be proven.
     *
     * @param tracer cuts one patch
     */
    public static Result improve(
            Result plain,
            List<Span> spans,
            ZeroSet level,
            BiConsumer<Patch, Findings> tracer,
            Precision precision,
            Job job) {
        if (spans.stream().anyMatch(Span::isTrimmed)) {
            return plain.isComplete()
                    ? plain
                    : FaceLevel.solve(spans, level, tracer, precision, job).orElse(plain);
        }
        return Overlay.isSuggestedBy(plain) && job.stopReason().isEmpty()
                ? new LevelOverlay(level, precision).solve(spans, tracer, job).orElse(plain)
                : plain;
    }

    /** A patch that lies in a zero set on an area does so everywhere, so regions are whole sheets. */
    private Optional<Result> solve(List<Span> spans, BiConsumer<Patch, Findings> tracer, Job job) {
        List<Region> regions = new ArrayList<>();
        List<Sheet> others = new ArrayList<>();
        for (Span span : spans) {
            if (level.meets(span.hull(), precision.contact)) {
                Sheet sheet = new Sheet(0, span.patch());
                if (level.height(sheet.net).magnitude() <= level.allowance(sheet.net, precision.contact)) {
                    if (!level.appliesIn(sheet.box, precision.contact)) {
                        return Optional.empty();
                    }
                    Region region = new Region(sheet, null);
                    region.add(sheet.whole, new Chart(region, MIDDLE, MIDDLE, precision.contact));
                    regions.add(region);
                    flat.add(sheet);
                } else {
                    others.add(sheet);
                }
            }
        }
        Overlay overlay = new Overlay(regions, precision, job);
        if (!overlay.isSound(1)) {
            return Optional.empty();
        }
        BoxTree tree = Sheet.tree(flat);
        others.removeIf(sheet -> onlyAdjoins(sheet, level, precision, border -> isShared(sheet, border, tree)));
        return overlay.result(findings -> others.forEach(sheet -> tracer.accept(sheet.patch, findings)));
    }

    /** Whether a wall or a fillet meets the zero set only in borders of flat sheets: without them, its height has one sign. */
    static boolean onlyAdjoins(Sheet sheet, ZeroSet level, Precision precision, IntPredicate isShared) {
        ScalarNet height = level.height(sheet.net);
        double allowance = level.allowance(sheet.net, precision.contact) - height.error();
        for (int border = 0; border < 4; border++) {
            if (height.largestAt(border) <= allowance && isShared.test(border)) {
                while (height.degree(border / 2) > 0 && height.largestAt(border) <= allowance) {
                    height = height.dividedAt(border);
                }
            }
        }
        return height.clearance() > 0;
    }

    private boolean isShared(Sheet sheet, int border, BoxTree tree) {
        double[][] points = sheet.controlPoints(border);
        List<Sheet> near = new ArrayList<>();
        tree.search(Sheet.widened(sheet.boxOf(border), precision.contact), index -> near.add(flat.get(index)));
        return near.stream()
                .flatMap(other -> IntStream.range(0, 4).mapToObj(other::controlPoints))
                .anyMatch(other -> areSame(points, other, false) || areSame(points, other, true));
    }

    /** Homogeneous points that differ by d put curves of the frame at most 4 d over the least weight apart. */
    private boolean areSame(double[][] points, double[][] others, boolean backwards) {
        if (points.length != others.length) {
            return false;
        }
        int last = points.length - 1;
        double ratio = points[0][3] / others[backwards ? last : 0][3];
        double lightest =
                Arrays.stream(points).mapToDouble(point -> point[3]).min().orElseThrow();
        return IntStream.rangeClosed(0, last).allMatch(i -> {
            double[] difference = points[i].clone();
            Vectors.add(difference, -ratio, others[backwards ? last - i : i]);
            return 4 * (Vectors.length(difference) + 4 * UNIT) <= precision.contact * lightest;
        });
    }
}
