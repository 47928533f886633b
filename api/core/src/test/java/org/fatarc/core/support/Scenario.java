package org.fatarc.core.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** A problem, already in its pose, and what is known of its answer. */
public record Scenario(String name, Problem problem, Pose pose, Expectation expectation, boolean grazing) {
    /** Solves the problem. The time limit only turns a hang into a fault. */
    public List<String> faults() {
        return faults(problem.solve(problem.job().timeout(Duration.ofMinutes(1)).start()));
    }

    public List<String> faults(Result result) {
        if (result.unresolved().stream().anyMatch(left -> left.reason() == Unresolved.Reason.TIMEOUT)) {
            return List.of("hang: stopped with " + result);
        }
        List<String> faults = new ArrayList<>(new Oracle(problem, grazing).faults(result));
        faults.addAll(expectation.faults(result, pose));
        return faults;
    }
}
