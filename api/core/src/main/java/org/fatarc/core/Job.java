package org.fatarc.core;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * One run of an operation: how exact it must be, what it may spend, and how far it has come. Any thread may cancel it
 * or read its progress. A stopped operation returns what it knows, and the rest as {@link Unresolved}.
 */
public final class Job {
    public static final int MAX_THREADS = 1024;

    private final OptionalDouble tolerance;
    private final OptionalDouble contact;
    private final int threads;
    private final long started = System.nanoTime();
    private final long allowedNanos;
    private final Optional<Consumer<Box>> cellListener;
    private final Optional<Consumer<FatSphere>> sphereListener;
    private volatile boolean cancelled;
    private volatile double progress;

    private Job(Builder builder) {
        tolerance = builder.tolerance;
        contact = builder.contact;
        threads = builder.threads;
        allowedNanos = builder.allowedNanos;
        cellListener = builder.cellListener;
        sphereListener = builder.sphereListener;
    }

    /** Settings for a job. Left alone, they give the default tolerance, every core and no time limit. */
    public static Builder builder() {
        return new Builder();
    }

    /** The largest bound allowed in the result; if empty, 1e-6 of the diagonal of the inputs' bounding box. */
    public OptionalDouble tolerance() {
        return tolerance;
    }

    /** The gap or depth that counts as touching; if empty, 1e-12 of the inputs' largest coordinate. */
    public OptionalDouble contact() {
        return contact;
    }

    /** How many threads may work. The result never depends on it. */
    public int threads() {
        return threads;
    }

    /** Who wants to see the operation's subdivision, if anyone. See {@link Builder#onCell}. */
    public Optional<Consumer<Box>> cellListener() {
        return cellListener;
    }

    /** Who wants to see the operation's fat spheres, if anyone. See {@link Builder#onSphere}. */
    public Optional<Consumer<FatSphere>> sphereListener() {
        return sphereListener;
    }

    /** Asks the operation to stop, and returns at once. */
    public void cancel() {
        cancelled = true;
    }

    /** Why the work should stop now, if it should. Operations poll this. */
    public Optional<Unresolved.Reason> stopReason() {
        if (cancelled) {
            return Optional.of(Unresolved.Reason.CANCELLED);
        }
        boolean late = allowedNanos != Long.MAX_VALUE && System.nanoTime() - started >= allowedNanos;
        return late ? Optional.of(Unresolved.Reason.TIMEOUT) : Optional.empty();
    }

    /** An estimate of the share of the work that is done, from 0 to 1. */
    public double progress() {
        return progress;
    }

    /** Called by the operation as it goes. */
    public void reportProgress(double fraction) {
        progress = Math.max(0, Math.min(1, fraction));
    }

    /** Collects the settings of a job. */
    public static final class Builder {
        private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

        private OptionalDouble tolerance = OptionalDouble.empty();
        private OptionalDouble contact = OptionalDouble.empty();
        private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        private long allowedNanos = Long.MAX_VALUE;

        private Optional<Consumer<Box>> cellListener = Optional.empty();
        private Optional<Consumer<FatSphere>> sphereListener = Optional.empty();

        private Builder() {}

        /** The largest bound allowed, above zero, in the shapes' unit of length. */
        public Builder tolerance(double tolerance) {
            require(tolerance > 0 && Double.isFinite(tolerance), "the tolerance must be above zero", tolerance);
            this.tolerance = OptionalDouble.of(tolerance);
            return this;
        }

        /** The gap or depth that counts as touching. It must not exceed the tolerance. */
        public Builder contact(double contact) {
            require(contact >= 0 && Double.isFinite(contact), "the contact distance must be zero or more", contact);
            this.contact = OptionalDouble.of(contact);
            return this;
        }

        /** How many threads may work, from 1 to {@link Job#MAX_THREADS}. */
        public Builder threads(int threads) {
            require(threads >= 1 && threads <= MAX_THREADS, "threads must number 1 to " + MAX_THREADS, threads);
            this.threads = threads;
            return this;
        }

        /** The time allowed, counted from {@link #start}. */
        public Builder timeout(Duration timeout) {
            require(!timeout.isNegative(), "the timeout must be zero or more", timeout);
            this.allowedNanos = timeout.compareTo(LONGEST) < 0 ? timeout.toNanos() : Long.MAX_VALUE;
            return this;
        }

        /** Shows how the answer was found: the listener gets a box around each cell that holds a curve, on any thread. */
        public Builder onCell(Consumer<Box> listener) {
            this.cellListener = Optional.of(listener);
            return this;
        }

        /** The same for the shells that enclose a cell's solutions, in the methods that build them. */
        public Builder onSphere(Consumer<FatSphere> listener) {
            this.sphereListener = Optional.of(listener);
            return this;
        }

        /** A new job, whose clock starts now. */
        public Job start() {
            return new Job(this);
        }

        private static void require(boolean holds, String rule, Object given) {
            if (!holds) {
                throw new InvalidInputException(rule + ", not " + given);
            }
        }
    }
}
