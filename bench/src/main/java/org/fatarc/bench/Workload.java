package org.fatarc.bench;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What every benchmark shares: the job's settings, and timing one operation on input that is built beforehand. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 2,
        jvmArgsPrepend = {"-Xmx512m", "-XX:+UseParallelGC"})
public abstract class Workload {
    @Param("1e-6")
    public double tolerance;

    @Param("1")
    public int threads;

    private @Nullable Function<Job, Result> operation;

    /** Builds the input, and returns the operation on it. */
    abstract Function<Job, Result> prepare();

    boolean isAnswer(Result result) {
        return !result.curves().isEmpty() || !result.points().isEmpty();
    }

    @Setup
    public void setUp() {
        operation = prepare();
    }

    @Benchmark
    public Result run() {
        Result result = Objects.requireNonNull(operation)
                .apply(Job.builder().tolerance(tolerance).threads(threads).start());
        if (!result.isComplete() || !isAnswer(result)) {
            throw new IllegalStateException("not an answer worth timing: " + result);
        }
        return result;
    }
}
