package org.fatarc.host.internal.document;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * Decides which results to run, and runs them one at a time on a thread of its own; an operation uses every core by
 * itself. It is called with its document's lock held, and takes that lock to report.
 */
final class Recomputer {
    /** The document's side. */
    interface Owner {
        DocumentState state();

        /** Takes an answer, which is stale if the inputs have been dragged on since. */
        void accept(ItemId id, Answer answer);

        void activityChanged();
    }

    private final Object lock;
    private final Owner owner;
    private final Extensions extensions;
    private final Set<ItemId> waiting = new LinkedHashSet<>();
    private Map<String, Declaration<?>> operations;
    private @Nullable Run running;
    private boolean superseded;

    Recomputer(Object lock, Owner owner, Extensions extensions) {
        this.lock = lock;
        this.owner = owner;
        this.extensions = extensions;
        operations = Map.copyOf(extensions.operations());
    }

    /**
     * Catches up with a change. A result that was stale before and is not touched now, as in a file just opened, waits
     * until it is asked for.
     *
     * @param live whether more changes are about to follow; cancelling at each of them would never show a result
     */
    void follow(DocumentState before, boolean live) {
        DocumentState now = owner.state();
        waiting.removeIf(id -> now.find(id).isEmpty());
        if (running != null && !live && !now.asks(running.id, running.question)) {
            supersede(running);
        }
        for (Item item : now.items()) {
            if (item.content() instanceof Recipe recipe) {
                Question question = now.operands().question(recipe);
                boolean touched = !before.asks(item.id(), question)
                        || !before.item(item.id()).content().equals(recipe);
                if (touched) {
                    boolean lacksCells = recipe.recordCells()
                            && now.outcome(item.id()).cells().isEmpty();
                    boolean underWay = running != null
                            && !superseded
                            && running.id.equals(item.id())
                            && running.question.equals(question)
                            && (running.recordsCells() || !lacksCells);
                    if ((now.isStale(item.id()) || lacksCells) && !underWay) {
                        waiting.add(item.id());
                    } else {
                        waiting.remove(item.id());
                    }
                }
            }
        }
        startNext();
    }

    /** Runs the results whose operation has new code. Those whose operation is gone keep what they have. */
    void followPlugins() {
        Map<String, Declaration<?>> before = operations;
        operations = Map.copyOf(extensions.operations());
        for (Item item : owner.state().items()) {
            if (item.content() instanceof Recipe recipe
                    && !Objects.equals(before.get(recipe.operation()), operations.get(recipe.operation()))) {
                if (running != null && running.id.equals(item.id())) {
                    // The old code may never heed a cancellation, which is a good reason to replace it.
                    running.cancel();
                    running = null;
                }
                if (operations.containsKey(recipe.operation())) {
                    waiting.add(item.id());
                } else {
                    waiting.remove(item.id());
                }
            }
        }
        startNext();
        lock.notifyAll();
        owner.activityChanged();
    }

    void request(ItemId id) {
        if (running != null && running.id.equals(id)) {
            supersede(running);
        }
        waiting.add(id);
        startNext();
    }

    /** The run in hand gives what it knows, and those that wait stay stale. */
    void cancel() {
        waiting.clear();
        if (running != null) {
            running.cancel();
        }
    }

    /** Stops all work, and wants nothing of it. */
    void drop() {
        waiting.clear();
        if (running != null) {
            supersede(running);
        }
    }

    private void supersede(Run run) {
        superseded = true;
        run.cancel();
    }

    Optional<Document.Activity> activity() {
        return Optional.ofNullable(running).map(run -> new Document.Activity(run.id, run.progress()));
    }

    boolean isPending(ItemId id) {
        return waiting.contains(id) || (running != null && !superseded && running.id.equals(id));
    }

    private void startNext() {
        if (running != null || waiting.isEmpty()) {
            return;
        }
        ItemId id = waiting.iterator().next();
        waiting.remove(id);
        DocumentState state = owner.state();
        Run run = new Run(id, (Recipe) state.item(id).content(), state);
        running = run;
        superseded = false;
        Thread thread = new Thread(() -> finish(run, run.perform(extensions)), "fatarc-recompute");
        thread.setDaemon(true);
        thread.start();
        owner.activityChanged();
    }

    private void finish(Run run, Outcome outcome) {
        synchronized (lock) {
            if (!run.equals(running)) {
                return;
            }
            running = null;
            try {
                if (!superseded) {
                    DocumentState before = owner.state();
                    owner.accept(run.id, new Answer(Optional.of(run.question), outcome));
                    // Other results may take this one's shapes.
                    follow(before, true);
                }
            } finally {
                startNext();
                lock.notifyAll();
                if (running == null) {
                    owner.activityChanged();
                }
            }
        }
    }
}
