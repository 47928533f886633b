package org.fatarc.core.internal.singular;

import org.fatarc.core.Job;
import org.fatarc.core.Unresolved;

/** Counts arithmetic, so that the limit is the same on every machine, and polls the job. */
final class Budget {
    /** The analysis ends without an answer. The message is a sentence for the user. */
    static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;
        final Unresolved.Reason reason;

        GivenUp(Unresolved.Reason reason, String message) {
            super(message, null, false, false);
            this.reason = reason;
        }
    }

    private static final long MOST_WORK = 40_000_000;

    private final Job job;
    private long spent;

    Budget(Job job) {
        this.job = job;
    }

    void spend(long work) {
        spent += work;
        if (spent > MOST_WORK) {
            throw new GivenUp(Unresolved.Reason.LIMIT, "The structure here is too large to compute.");
        }
        job.stopReason().ifPresent(reason -> {
            throw new GivenUp(reason, "The analysis was stopped.");
        });
    }
}
