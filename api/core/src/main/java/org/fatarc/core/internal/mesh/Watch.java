package org.fatarc.core.internal.mesh;

import java.util.concurrent.atomic.AtomicLong;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;

/** Ends the work of a stopped job, from however deep in a search. Any thread may poll it. */
final class Watch {
    /** After a stop, contacts are still joined for this long, so that what is known can be returned. */
    private static final long GRACE_NANOS = 500_000_000;

    private static final long NOT_STOPPED = Long.MIN_VALUE;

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
    private final AtomicLong stoppedAt = new AtomicLong(NOT_STOPPED);

    Watch(Job job) {
        this.job = job;
    }

    void whileSearching() {
        job.stopReason().ifPresent(reason -> {
            throw new Stopped(reason);
        });
    }

    void whileJoining() {
        job.stopReason().ifPresent(reason -> {
            long now = System.nanoTime();
            stoppedAt.compareAndSet(NOT_STOPPED, now);
            if (now - stoppedAt.get() > GRACE_NANOS) {
                throw new Stopped(reason);
            }
        });
    }
}
