package org.fatarc.core.internal.intersect;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Job;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.overlap.LevelOverlay;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.patch.Sweep;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Surfaces against planes. One instance is one thread. */
final class SurfaceSection implements Sweep.Family {
    private final List<Level> levels;
    private final Precision precision;
    private final SectionSystem system;
    private final Tracer tracer;

    private SurfaceSection(List<Level> levels, Precision precision, Job job) {
        this.levels = levels;
        this.precision = precision;
        system = new SectionSystem(levels.get(0));
        tracer = new Tracer(system, precision, job);
    }

    static Result of(List<? extends Shape> surfaces, List<Plane> planes, Precision precision, Job job) {
        List<Level> levels =
                planes.stream().map(plane -> new Level(plane, precision.frame)).toList();
        List<Span> spans = new SpanTree(surfaces, 0, precision.frame).spans();
        List<Result> cuts = new ArrayList<>(
                Sweep.answer(planes.size(), spans, precision, job, () -> new SurfaceSection(levels, precision, job)));
        SurfaceSection again = new SurfaceSection(levels, precision, job);
        for (int plane = 0; plane < cuts.size(); plane++) {
            int member = plane;
            cuts.set(
                    plane,
                    LevelOverlay.improve(
                            cuts.get(plane),
                            spans,
                            new LevelZeros(levels.get(plane)),
                            (patch, findings) -> again.trace(member, patch, findings),
                            precision,
                            job));
        }
        return Results.atLevels(cuts, plane -> planes.get(plane).d());
    }

    @Override
    public boolean mayMeet(int plane, double[] box) {
        return levels.get(plane).meets(box, precision.contact);
    }

    @Override
    public void trace(int plane, Patch patch, Findings findings) {
        system.load(patch, levels.get(plane));
        tracer.trace(new SectionCell(patch.whole(), levels.get(plane)), findings);
    }
}
