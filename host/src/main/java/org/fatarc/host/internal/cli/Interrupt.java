package org.fatarc.host.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C, or a request to terminate, into the cancellation of the running job, and keeps the process alive until
 * what is known has been written. While no job runs, the process just ends.
 */
public final class Interrupt {
    private static final int SECONDS_TO_STOP = 10;
    private static final int SECONDS_TO_WRITE = 120;

    private final CountDownLatch jobStopped = new CountDownLatch(1);
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int exitCode;
    private @Nullable Runnable running;
    private boolean requested;

    /** Does a job's work, during which an interrupt cancels the job. */
    <T> T during(Job job, Supplier<T> work) {
        return during(job::cancel, work);
    }

    /** The same for work that is stopped in another way. */
    <T> T during(Runnable cancel, Supplier<T> work) {
        synchronized (this) {
            running = cancel;
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                running = null;
                if (requested) {
                    jobStopped.countDown();
                }
            }
        }
    }

    /** Cancels the running job, and says whether there was one. */
    synchronized boolean request() {
        if (running != null) {
            running.run();
            requested = true;
        }
        return requested;
    }

    synchronized boolean wasRequested() {
        return requested;
    }

    /** Says that all has been written. */
    public void finished(int exitCode) {
        this.exitCode = exitCode;
        finished.countDown();
    }

    /** The body of the shutdown hook. The waits are limited, since the JVM ignores a second Ctrl-C. */
    public void onShutdown(Streams streams) {
        if (!request()) {
            return;
        }
        try {
            if (jobStopped.await(SECONDS_TO_STOP, TimeUnit.SECONDS)
                    && finished.await(SECONDS_TO_WRITE, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
            streams.tell("gave up waiting for the interrupted operation");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
