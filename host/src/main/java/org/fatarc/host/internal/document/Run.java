package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fatarc.core.Box;
import org.fatarc.core.FatSphere;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.PluginFault;
import org.jspecify.annotations.Nullable;

/** One run of one recipe, on the inputs as they were when it started. */
final class Run {
    final ItemId id;
    final Question question;

    private final Recipe recipe;
    private final DocumentState state;
    private final List<Box> cells = new ArrayList<>();
    private final List<FatSphere> spheres = new ArrayList<>();
    private @Nullable Job job;
    private boolean cancelled;

    Run(ItemId id, Recipe recipe, DocumentState state) {
        this.id = id;
        this.recipe = recipe;
        this.state = state;
        this.question = state.operands().question(recipe);
    }

    boolean recordsCells() {
        return recipe.recordCells();
    }

    /** Does the work. Whatever goes wrong in a plugin becomes the outcome's failure. */
    Outcome perform(Extensions extensions) {
        try {
            Binding binding = new Binding(recipe, extensions);
            Function<Job, Result> work = binding.work(state);
            Job started = start(binding.settings());
            long before = System.nanoTime();
            Result result = work.apply(started);
            double seconds = (System.nanoTime() - before) / 1e9;
            return new Outcome(
                    Optional.of(result),
                    Optional.empty(),
                    binding.members(state),
                    recordedCells(),
                    recordedSpheres(),
                    seconds);
        } catch (InvalidInputException | PluginFault e) {
            return state.outcome(id).failed(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return state.outcome(id).failed("there is not enough memory");
        } catch (Throwable e) {
            return state.outcome(id).failed("a fault in the operation '" + recipe.operation() + "': " + e);
        }
    }

    private synchronized Job start(Job.Builder settings) {
        Job started = (recordsCells()
                        ? settings.onCell(cell -> keep(cell, cells)).onSphere(sphere -> keep(sphere, spheres))
                        : settings)
                .start();
        if (cancelled) {
            started.cancel();
        }
        job = started;
        return started;
    }

    private synchronized <T> void keep(T seen, List<T> kept) {
        if (kept.size() < Outcome.MAX_CELLS) {
            kept.add(seen);
        }
    }

    private synchronized List<FatSphere> recordedSpheres() {
        return List.copyOf(spheres);
    }

    private synchronized Optional<List<Box>> recordedCells() {
        return recordsCells() ? Optional.of(List.copyOf(cells)) : Optional.empty();
    }

    synchronized void cancel() {
        cancelled = true;
        if (job != null) {
            job.cancel();
        }
    }

    synchronized double progress() {
        return job == null ? 0 : job.progress();
    }
}
