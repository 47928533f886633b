package org.fatarc.core.internal.intersect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Surfaces against planes. Each patch is cut out once and serves all the planes. One instance is one thread. */
final class SurfaceSection {
    private final List<Level> levels;
    private final Precision precision;
    private final Job job;
    private final SectionSystem system;
    private final Tracer tracer;

    private SurfaceSection(List<Level> levels, Precision precision, Job job) {
        this.levels = levels;
        this.precision = precision;
        this.job = job;
        system = new SectionSystem(levels.get(0));
        tracer = new Tracer(system, precision, job);
    }

    static Result of(List<? extends Shape> surfaces, List<Plane> planes, Precision precision, Job job) {
        List<Level> levels =
                planes.stream().map(plane -> new Level(plane, precision.frame)).toList();
        List<Findings> byPlane =
                planes.stream().map(plane -> new Findings(precision)).toList();
        List<Span> spans = new SpanTree(surfaces, 0, precision.frame).spans();
        for (Map<Integer, Findings> block :
                Sweep.over(spans, job, () -> new SurfaceSection(levels, precision, job)::trace)) {
            block.forEach((plane, findings) -> byPlane.get(plane).addAll(findings));
        }
        Assembly assembly = new Assembly(precision, job);
        int threadsEach = Math.max(1, job.threads() / planes.size());
        return Results.union(Tasks.map(planes.size(), job.threads(), () -> plane -> {
            Result cut = assembly.of(
                    byPlane.get(plane),
                    threadsEach,
                    share -> Sweep.reportFitting(job, (plane + share) / planes.size()));
            List<ArcCurve> curves = cut.curves().stream()
                    .map(curve -> curve.withLevel(planes.get(plane).d()))
                    .toList();
            return Result.of(cut.tolerance(), curves, cut.points(), cut.unresolved());
        }));
    }

    private Map<Integer, Findings> trace(List<Span> block) {
        Map<Integer, Findings> byPlane = new HashMap<>();
        for (Span span : block) {
            Optional<Unresolved.Reason> stop = job.stopReason();
            Patch patch = null;
            for (int plane = 0; plane < levels.size(); plane++) {
                Level level = levels.get(plane);
                if (!level.meets(span.hull(), precision.contact)) {
                    continue;
                }
                Findings findings = byPlane.computeIfAbsent(plane, key -> new Findings(precision));
                if (stop.isPresent()) {
                    findings.leftovers.add(span.hull(), stop.get());
                } else {
                    patch = patch == null ? span.patch() : patch;
                    system.load(patch, level);
                    tracer.trace(new SectionCell(patch.whole(), level), findings);
                }
            }
        }
        return byPlane;
    }
}
