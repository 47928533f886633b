package org.fatarc.bench.soak;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.fatarc.core.Job;
import org.fatarc.core.Result;

/**
 * One case of the soak. Counts are kept by group, and the label says what else is special. Without a tolerance the
 * default holds. The contact distance is the default that the kernel is expected to take.
 */
record Problem(
        String group,
        String label,
        OptionalDouble tolerance,
        double contact,
        Function<Job, Result> kernel,
        TrueSet trueSet) {

    Result solve(Job.Builder job) {
        tolerance.ifPresent(job::tolerance);
        return kernel.apply(job.threads(1).start());
    }

    Oracle oracle(Result result) {
        return new Oracle(trueSet, result, contact);
    }
}
