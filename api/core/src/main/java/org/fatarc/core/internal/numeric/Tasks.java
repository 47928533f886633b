package org.fatarc.core.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Numbered tasks on the fork-join pool. Their results come back in order, whichever thread ran them. */
public final class Tasks {
    private Tasks() {}

    /** Runs tasks 0 to count - 1. Each thread makes one worker, which may keep scratch space and caches. */
    public static <R> List<R> map(int count, int threads, Supplier<IntFunction<R>> workers) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                IntFunction<R> worker = workers.get();
                for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                    results.set(task, worker.apply(task));
                }
            } finally {
                // After a fault the other threads take no more work.
                next.set(count);
            }
        };
        List<ForkJoinTask<?>> forked = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            forked.add(ForkJoinTask.adapt(loop).fork());
        }
        loop.run();
        forked.forEach(ForkJoinTask::join);
        List<R> ordered = new ArrayList<>(count);
        for (int task = 0; task < count; task++) {
            ordered.add(results.get(task));
        }
        return ordered;
    }
}
