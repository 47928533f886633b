package org.fatarc.bench.soak;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** What became of one case, and how many true points and points of arcs were checked. */
record Outcome(Grade grade, String detail, int truePoints, int samples) {
    /** Thousands of times what a case takes. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    enum Grade {
        RIGHT,
        UNRESOLVED,
        WRONG,
        CRASHED,
        HUNG
    }

    static Outcome of(Problem problem) {
        Result result = problem.solve(Job.builder().timeout(PATIENCE));
        Oracle oracle = problem.oracle(result);
        Optional<String> fault = oracle.fault();
        Grade grade = fault.isPresent() ? Grade.WRONG : gradeOf(result);
        String detail = grade == Grade.RIGHT
                ? ""
                : fault.orElseGet(() -> result.unresolved().get(0).toString()) + "; " + result;
        return new Outcome(grade, detail, oracle.truePointCount(), oracle.sampleCount());
    }

    private static Grade gradeOf(Result result) {
        if (result.unresolved().stream().anyMatch(part -> part.reason() == Unresolved.Reason.TIMEOUT)) {
            return Grade.HUNG;
        }
        return result.isComplete() ? Grade.RIGHT : Grade.UNRESOLVED;
    }

    static Outcome crashed(Throwable cause) {
        return new Outcome(
                Grade.CRASHED,
                cause + " at " + Arrays.stream(cause.getStackTrace()).limit(4).toList(),
                0,
                0);
    }

    static Outcome stuck() {
        return new Outcome(Grade.HUNG, "the job ignored its timeout", 0, 0);
    }
}
