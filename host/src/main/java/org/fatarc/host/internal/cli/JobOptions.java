package org.fatarc.host.internal.cli;

import java.time.Duration;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.host.internal.extension.ValueType;

/** The options that every operation has. Given twice, the last one counts, so that a script can override them. */
final class JobOptions {
    private JobOptions() {}

    static void declare(Syntax syntax) {
        syntax.option("--tol", "T", "The largest error allowed. Default: 1e-6 of the inputs' diagonal")
                .option(
                        "--contact",
                        "D",
                        "A gap or depth up to D is touching. Default: 1e-12 of the largest coordinate")
                .option("--threads", "N", "The result never depends on it. Default: every core")
                .option("--timeout", "S", "Stop after S seconds and give what is known");
    }

    static Job.Builder read(Arguments arguments) {
        Job.Builder job = Job.builder();
        arguments.read("--tol", text -> job.tolerance(ValueType.number(text)));
        arguments.read("--contact", text -> job.contact(ValueType.number(text)));
        arguments.read("--threads", text -> job.threads(ValueType.wholeNumber(text)));
        arguments.read("--timeout", text -> job.timeout(seconds(text)));
        return job;
    }

    private static Duration seconds(String text) {
        double seconds = ValueType.number(text);
        if (seconds < 0) {
            throw new InvalidInputException("must be zero or more seconds, not " + text);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
