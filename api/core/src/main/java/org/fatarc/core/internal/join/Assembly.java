package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Makes results of the tracer's findings: joins the edges, then fits arcs to each curve. */
public final class Assembly {
    private final Precision precision;
    private final Grace grace;
    private final boolean arcForEachEdge;

    public Assembly(Precision precision, Job job) {
        this(precision, job, false);
    }

    private Assembly(Precision precision, Job job, boolean arcForEachEdge) {
        this.precision = precision;
        this.arcForEachEdge = arcForEachEdge;
        grace = new Grace(job);
    }

    /** For edges that are arcs already: they are joined and measured, but not merged. */
    public static Assembly keepingArcs(Precision precision, Job job) {
        return new Assembly(precision, job, true);
    }

    public Result of(Findings findings, int threads, DoubleConsumer progress) {
        Joiner joiner = new Joiner(findings, precision, threads);
        List<Chain> chains = joiner.chains;
        List<CurveBuilder> built = Tasks.map(chains.size(), threads, () -> chain -> {
            progress.accept(chain / (double) chains.size());
            return new CurveBuilder(chains.get(chain), precision, grace, arcForEachEdge);
        });
        List<ArcCurve> curves = new ArrayList<>();
        for (CurveBuilder builder : built) {
            curves.addAll(builder.curves);
            joiner.leftovers.addAll(builder.leftovers);
        }
        List<Unresolved> unresolved = joiner.leftovers.tidied().clusters().stream()
                .map(cluster -> new Unresolved(precision.frame.enclose(cluster.box), cluster.reason))
                .toList();
        return Result.of(precision.modelTolerance, curves, joiner.points, unresolved);
    }
}
