package org.fatarc.core.internal.numeric;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;

/** The short time that a stopped job still gets to put what it knows into a result. Any thread may poll it. */
public final class Grace {
    private static final long NANOS = 500_000_000;
    private static final long NOT_STOPPED = Long.MIN_VALUE;

    private final Job job;
    private final AtomicLong stoppedAt = new AtomicLong(NOT_STOPPED);

    public Grace(Job job) {
        this.job = job;
    }

    /** Why the job was stopped, once the time has passed since this first noticed. */
    public Optional<Reason> overdue() {
        return job.stopReason().filter(reason -> {
            long now = System.nanoTime();
            stoppedAt.compareAndSet(NOT_STOPPED, now);
            return now - stoppedAt.get() > NANOS;
        });
    }
}
