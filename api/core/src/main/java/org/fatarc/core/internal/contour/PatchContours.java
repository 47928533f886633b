package org.fatarc.core.internal.contour;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.overlap.LevelOverlay;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.Sweep;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;
import org.fatarc.core.internal.trace.Window;

/** Traces conditions on patches. One instance is one thread. */
public final class PatchContours implements Sweep.Family {
    private final List<? extends Condition> conditions;
    private final Precision precision;
    private final ContourSystem system = new ContourSystem();
    private final Tracer tracer;

    private PatchContours(List<? extends Condition> conditions, Precision precision, Job job) {
        this.conditions = conditions;
        this.precision = precision;
        tracer = new Tracer(system, precision, job);
    }

    /** For each implicit surface, where it meets the spans. */
    public static List<Result> against(List<Span> spans, List<Equation> surfaces, Precision precision, Job job) {
        List<OnImplicitSurface> conditions = surfaces.stream()
                .map(surface -> new OnImplicitSurface(surface, precision.frame))
                .toList();
        Assembly assembly = new Assembly(precision, job);
        List<Result> plain = of(spans, conditions, precision, job, condition -> assembly);
        PatchContours again = new PatchContours(conditions, precision, job);
        return IntStream.range(0, plain.size())
                .mapToObj(i -> LevelOverlay.improve(
                        plain.get(i),
                        spans,
                        conditions.get(i),
                        (patch, findings) -> again.trace(i, patch, findings),
                        precision,
                        job))
                .toList();
    }

    /** For each condition, where it holds on the spans. */
    public static List<Result> of(
            List<Span> spans,
            List<? extends Condition> conditions,
            Precision precision,
            Job job,
            IntFunction<Assembly> assemblies) {
        return Sweep.answer(
                conditions.size(),
                spans,
                precision,
                job,
                () -> new PatchContours(conditions, precision, job),
                assemblies);
    }

    @Override
    public boolean mayMeet(int condition, double[] box) {
        return conditions.get(condition).mayHoldIn(box, precision.contact);
    }

    @Override
    public void trace(int condition, Patch patch, Findings findings) {
        Field field = conditions.get(condition).on(patch);
        if (field != null) {
            Window window = conditions.get(condition).window();
            system.load(patch, field, conditions.get(condition));
            tracer.trace(new ContourCell(patch.net(), field, window), findings);
        }
    }
}
