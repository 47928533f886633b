package org.fatarc.host.internal.console;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The one thread on which the window's Python runs, job after job. Nothing it does is echoed. */
final class ScriptThread {
    /** Room for Python's limit of a thousand nested calls. */
    private static final long STACK_BYTES = 64L << 20;

    private final Echo echo;
    private final Runnable changed;
    private final AtomicInteger awaited = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private final Executor worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(null, work, "fatarc-python", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable String activity;

    ScriptThread(Echo echo, Runnable changed) {
        this.echo = echo;
        this.changed = changed;
    }

    /** A job that the user waits for, and can call off. */
    void run(String doing, Runnable job) {
        int asked = round.get();
        awaited.incrementAndGet();
        changed.run();
        quietly(() -> {
            try {
                if (asked == round.get()) {
                    activity = doing;
                    changed.run();
                    job.run();
                }
            } finally {
                activity = null;
                awaited.decrementAndGet();
                changed.run();
            }
        });
    }

    void quietly(Runnable job) {
        worker.execute(() -> echo.silently(job));
    }

    void dropWaitingJobs() {
        round.incrementAndGet();
    }

    boolean isBusy() {
        return awaited.get() > 0;
    }

    Optional<String> activity() {
        return Optional.ofNullable(activity);
    }
}
