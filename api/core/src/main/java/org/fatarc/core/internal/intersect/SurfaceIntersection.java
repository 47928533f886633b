package org.fatarc.core.internal.intersect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.core.Face;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.overlap.FacePairs;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.patch.Sweep;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Surfaces against surfaces or meshes: pairs the patches whose boxes meet, and traces each pair. One instance is one thread. */
final class SurfaceIntersection {
    /** The other input's patches keep their trees of pieces for this many cells, as neighbours will want them again. */
    private static final int CACHE_LIFE = 1 << 13;

    private final SpanTree others;
    private final boolean sweptFirst;
    private final Precision precision;
    private final Job job;
    private final double reach;
    private final PairSystem system = new PairSystem();
    private final Tracer tracer;
    private final IdentityHashMap<Span, Patch> cache = new IdentityHashMap<>();
    private int cacheAge;

    private SurfaceIntersection(SpanTree others, boolean sweptFirst, Precision precision, Job job) {
        this.sweptFirst = sweptFirst;
        this.others = others;
        this.precision = precision;
        this.job = job;
        reach = precision.contact * Rounding.UP;
        tracer = new Tracer(system, precision, job);
    }

    static Result ofSurfaces(List<? extends Shape> first, List<? extends Shape> second, Precision precision, Job job) {
        List<SpanTree> trees = Tasks.map(
                2, job.threads(), () -> input -> new SpanTree(input == 0 ? first : second, input, precision.frame));
        // Sweeping the input with more patches gives the threads more to share.
        int swept = trees.get(0).spans().size() >= trees.get(1).spans().size() ? 0 : 1;
        Findings findings = sweep(trees.get(swept).spans(), swept == 0, trees.get(1 - swept), precision, job);
        // Overlaps of faces come before the joining, which would spend long on the curves along their loops.
        boolean doubtful = Stream.concat(first.stream(), second.stream()).anyMatch(Face.class::isInstance)
                && findings.leftovers.clusters().stream()
                        .anyMatch(left ->
                                left.reason == Reason.NOT_ISOLATED || Boxes.diagonal(left.box) > precision.tolerance);
        Optional<Result> overlaid = doubtful && job.stopReason().isEmpty()
                ? new FacePairs(new PairTracing(precision, job), precision, job).overlapping(trees.get(0), trees.get(1))
                : Optional.empty();
        return overlaid.orElseGet(() -> joined(findings, precision, job));
    }

    static Result withMeshes(
            List<? extends Shape> surfaces, int input, List<Mesh> meshes, Precision precision, Job job) {
        SpanTree tree = new SpanTree(surfaces, input, precision.frame);
        return joined(sweep(Facet.of(meshes, precision.frame), false, tree, precision, job), precision, job);
    }

    private static Findings sweep(List<Span> swept, boolean sweptFirst, SpanTree others, Precision precision, Job job) {
        Findings findings = new Findings(precision);
        Sweep.over(swept, job, () -> new SurfaceIntersection(others, sweptFirst, precision, job)::trace)
                .forEach(findings::addAll);
        return findings;
    }

    private static Result joined(Findings findings, Precision precision, Job job) {
        return new Assembly(precision, job).of(findings, job.threads(), share -> Sweep.reportFitting(job, share));
    }

    private Findings trace(List<Span> block) {
        Findings findings = new Findings(precision);
        for (Span span : block) {
            if (!others.meets(span.hull(), reach)) {
                continue;
            }
            Optional<Reason> stop = job.stopReason();
            if (stop.isPresent()) {
                findings.leftovers.add(Boxes.common(span.hull(), others.hull()), stop.get());
            } else {
                Patch patch = span.patch();
                for (Span other : partners(span, patch)) {
                    trace(patch, other, findings);
                }
            }
        }
        return findings;
    }

    /** The likeliest to coincide comes first: an overlap, once known, spares the work on its tangent neighbours. */
    private List<Span> partners(Span span, Patch patch) {
        List<Span> near = new ArrayList<>();
        others.forEachNear(patch.box(), reach, near::add);
        for (int i = 1; i < near.size(); i++) {
            if (Vectors.distance(near.get(i).hull(), span.hull())
                    < Vectors.distance(near.get(0).hull(), span.hull())) {
                Collections.swap(near, 0, i);
            }
        }
        return near;
    }

    private void trace(Patch patch, Span otherSpan, Findings findings) {
        if (++cacheAge > CACHE_LIFE) {
            cache.clear();
            cacheAge = 0;
        }
        Patch other = cache.computeIfAbsent(otherSpan, Span::patch);
        Patch a = sweptFirst ? patch : other;
        Patch b = sweptFirst ? other : patch;
        if (Boxes.meet(a.box(), b.box(), reach)) {
            system.load(a, b);
            cacheAge += tracer.trace(new PairCell(a.whole(), b.whole()), findings, () -> PairSystem.of(a, b));
        }
    }
}
