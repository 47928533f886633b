package org.fatarc.host.internal.script;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.jspecify.annotations.Nullable;

/** The means to stop one run of Python code from another thread, wherever it is: in a loop, asleep or in the kernel. */
final class Stopper {
    /** The time that a script has for its {@code finally} blocks. After that each line raises, so no loop can go on. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final ThreadLocal<@Nullable Stopper> CURRENT = new ThreadLocal<>();

    private final Optional<Job> parent;
    private volatile boolean stopped;
    private boolean delivered;
    private long stoppedAt;
    private @Nullable Thread thread;
    private @Nullable Runnable cancel;

    Stopper() {
        parent = Optional.empty();
    }

    /** For a plugin's operation, whose settings pass to the operations that it calls. */
    Stopper(Job parent) {
        this.parent = Optional.of(parent);
    }

    /** That of the code on this thread. A thread that a script has started cannot be stopped. */
    static Stopper current() {
        Stopper current = CURRENT.get();
        return current == null ? new Stopper() : current;
    }

    Optional<Job> parent() {
        return parent;
    }

    <T> T govern(Supplier<T> work) {
        Stopper outer = CURRENT.get();
        CURRENT.set(this);
        synchronized (this) {
            thread = Thread.currentThread();
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                thread = null;
                forgetInterrupt();
            }
            CURRENT.set(outer);
        }
    }

    /** Does work that only the given action can stop. */
    <T> T cancelling(Runnable action, Supplier<T> work) {
        synchronized (this) {
            cancel = action;
            if (stopped) {
                action.run();
            }
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                cancel = null;
            }
        }
    }

    synchronized void stop() {
        if (!stopped) {
            stoppedAt = System.nanoTime();
            stopped = true;
        }
        if (cancel != null) {
            cancel.run();
        } else if (thread != null) {
            thread.interrupt();
        }
    }

    boolean isStopped() {
        return stopped;
    }

    /** Whether to raise KeyboardInterrupt now. Asking counts as raising it. */
    synchronized boolean isDue() {
        boolean due = stopped && (!delivered || System.nanoTime() - stoppedAt > GRACE_NANOS);
        delivered |= due;
        forgetInterrupt();
        return due;
    }

    /** An interrupt that is left standing would close the next file that is written. */
    private void forgetInterrupt() {
        if (stopped) {
            Thread.interrupted();
        }
    }
}
