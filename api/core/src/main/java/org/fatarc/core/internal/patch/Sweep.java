package org.fatarc.core.internal.patch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Shares an input's spans out among threads, in blocks of neighbours. */
public final class Sweep {
    /** The share of a job's progress that tracing stands for; fitting arcs is the rest. */
    private static final double TRACING_SHARE = 0.75;

    private static final int LARGEST_BLOCK = 256;

    /** Numbered questions about one input, such as the planes of a section. One instance serves one thread. */
    public interface Family {
        /** False only if the member has no curve in a box of the frame. */
        boolean mayMeet(int member, double[] box);

        void trace(int member, Patch patch, Findings findings);
    }

    private Sweep() {}

    /** The blocks depend on the input alone, so the results do not depend on the threads. */
    public static <R> List<R> over(List<Span> spans, Job job, Supplier<Function<List<Span>, R>> workers) {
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

    public static void reportFitting(Job job, double share) {
        job.reportProgress(TRACING_SHARE + (1 - TRACING_SHARE) * share);
    }

    /** The answer for each member of a family. Each patch is cut out once and serves them all. */
    public static List<Result> answer(
            int members, List<Span> spans, Precision precision, Job job, Supplier<Family> families) {
        Assembly assembly = new Assembly(precision, job);
        return answer(members, spans, precision, job, families, member -> assembly);
    }

    public static List<Result> answer(
            int members,
            List<Span> spans,
            Precision precision,
            Job job,
            Supplier<Family> families,
            IntFunction<Assembly> assemblies) {
        List<Findings> byMember =
                Stream.generate(() -> new Findings(precision)).limit(members).toList();
        Supplier<Function<List<Span>, Map<Integer, Findings>>> workers = () -> {
            Family family = families.get();
            return block -> trace(members, block, family, precision, job);
        };
        for (Map<Integer, Findings> block : over(spans, job, workers)) {
            block.forEach((member, findings) -> byMember.get(member).addAll(findings));
        }
        int threadsEach = Math.max(1, job.threads() / members);
        return Tasks.map(
                members,
                job.threads(),
                () -> member -> assemblies
                        .apply(member)
                        .of(
                                byMember.get(member),
                                threadsEach,
                                share -> reportFitting(job, (member + share) / members)));
    }

    private static Map<Integer, Findings> trace(
            int members, List<Span> block, Family family, Precision precision, Job job) {
        Map<Integer, Findings> byMember = new HashMap<>();
        for (Span span : block) {
            Optional<Reason> stop = job.stopReason();
            Patch patch = null;
            for (int member = 0; member < members; member++) {
                if (!family.mayMeet(member, span.hull())) {
                    continue;
                }
                Findings findings = byMember.computeIfAbsent(member, key -> new Findings(precision));
                if (stop.isPresent()) {
                    findings.leftovers.add(span.hull(), stop.get());
                } else {
                    patch = patch == null ? span.patch() : patch;
                    family.trace(member, patch, findings);
                }
            }
        }
        return byMember;
    }
}
