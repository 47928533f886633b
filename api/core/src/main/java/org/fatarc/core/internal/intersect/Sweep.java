package org.fatarc.core.internal.intersect;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.patch.Span;

/** Shares an input's spans out among threads, in blocks of neighbours. */
final class Sweep {
    /** The share of a job's progress that tracing stands for; fitting arcs is the rest. */
    private static final double TRACING_SHARE = 0.75;

    private static final int LARGEST_BLOCK = 256;

    private Sweep() {}

    /** The blocks depend on the input alone, so the results do not depend on the threads. */
    static <R> List<R> over(List<Span> spans, Job job, Supplier<Function<List<Span>, R>> workers) {
        int size = Math.max(1, Math.min(LARGEST_BLOCK, spans.size() / 128));
        int blocks = (spans.size() + size - 1) / size;
        return Tasks.map(blocks, job.threads(), () -> {
            Function<List<Span>, R> worker = workers.get();
            return block -> {
                job.reportProgress(TRACING_SHARE * block / blocks);
                return worker.apply(spans.subList(block * size, Math.min(spans.size(), (block + 1) * size)));
            };
        });
    }

    static void reportFitting(Job job, double share) {
        job.reportProgress(TRACING_SHARE + (1 - TRACING_SHARE) * share);
    }
}
