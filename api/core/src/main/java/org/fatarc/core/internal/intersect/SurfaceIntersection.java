package org.fatarc.core.internal.intersect;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Surfaces against surfaces: pairs the patches whose boxes meet, and traces each pair. One instance is one thread. */
public final class SurfaceIntersection {
    /** The other input's patches keep their trees of pieces for this many cells, as neighbours will want them again. */
    private static final int CACHE_LIFE = 1 << 13;

    private final SpanTree others;
    private final Precision precision;
    private final Job job;
    private final double reach;
    private final PairSystem system = new PairSystem();
    private final Tracer tracer;
    private final IdentityHashMap<Span, Patch> cache = new IdentityHashMap<>();
    private int cacheAge;

    private SurfaceIntersection(SpanTree others, Precision precision, Job job) {
        this.others = others;
        this.precision = precision;
        this.job = job;
        reach = precision.contact * Rounding.UP;
        tracer = new Tracer(system, precision, job);
    }

    public static Result of(List<NurbsSurface> first, List<NurbsSurface> second, Job job) {
        Precision precision = new Precision(Sweep.hull(first).union(Sweep.hull(second)), job);
        List<SpanTree> trees = Tasks.map(
                2, job.threads(), () -> input -> new SpanTree(input == 0 ? first : second, input, precision.frame));
        // Sweeping the input with more patches gives the threads more to share.
        int swept = trees.get(0).spans().size() >= trees.get(1).spans().size() ? 0 : 1;
        Findings findings = new Findings(precision);
        Sweep.over(
                        trees.get(swept).spans(),
                        job,
                        () -> new SurfaceIntersection(trees.get(1 - swept), precision, job)::trace)
                .forEach(findings::addAll);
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
                others.forEachNear(patch.whole().box(), reach, other -> trace(patch, other, findings));
            }
        }
        return findings;
    }

    private void trace(Patch patch, Span otherSpan, Findings findings) {
        if (++cacheAge > CACHE_LIFE) {
            cache.clear();
            cacheAge = 0;
        }
        Patch other = cache.computeIfAbsent(otherSpan, Span::patch);
        Patch a = patch.placement().input() == 0 ? patch : other;
        Patch b = patch.placement().input() == 0 ? other : patch;
        if (Boxes.meet(a.whole().box(), b.whole().box(), reach)) {
            system.load(a, b);
            cacheAge += tracer.trace(new PairCell(a.whole(), b.whole(), precision.contact), findings);
        }
    }
}
