package org.fatarc.core.internal.mesh;

import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Grace;

/** Ends the work of a stopped job, from however deep in a search. Any thread may poll it. */
final class Watch {
    /** Whoever catches this reports the box of the work that it ended. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Reason reason;

        private Stopped(Reason reason) {
            super(null, null, false, false);
            this.reason = reason;
        }
    }

    private final Job job;
    private final Grace grace;

    Watch(Job job) {
        this.job = job;
        grace = new Grace(job);
    }

    void whileSearching() {
        job.stopReason().ifPresent(reason -> {
            throw new Stopped(reason);
        });
    }

    void whileJoining() {
        grace.overdue().ifPresent(reason -> {
            throw new Stopped(reason);
        });
    }
}
