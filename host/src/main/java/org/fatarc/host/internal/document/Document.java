package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fatarc.api.Model;
import org.fatarc.host.internal.extension.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * The current state of a document, its undo history, and the work of keeping its results up to date. Any thread may
 * call it, and no call waits for an operation but {@link #awaitIdle}.
 */
public final class Document implements AutoCloseable {
    /** The result that is being computed, and an estimate of how far it has come, from 0 to 1. */
    public record Activity(ItemId item, double progress) {}

    private final Extensions extensions;
    private final Executor callbacks;
    private final Recomputer recomputer;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Deed>> witnesses = new CopyOnWriteArrayList<>();
    private final Runnable onPlugins = this::followPlugins;
    private History history = new History(DocumentState.EMPTY);
    private Optional<DocumentState> saved = Optional.of(DocumentState.EMPTY);
    private Optional<Path> file = Optional.empty();
    private @Nullable Drag drag;

    /** An empty document, whose listeners are called through the executor. */
    public Document(Extensions extensions, Executor callbacks) {
        this.extensions = extensions;
        this.callbacks = callbacks;
        this.recomputer = new Recomputer(this, new Results(), extensions);
        extensions.addListener(onPlugins);
    }

    private synchronized void followPlugins() {
        recomputer.followPlugins();
    }

    /** Calls the listener after any change of state, history, file or activity. Progress alone has to be polled. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells the witness of each deed at once, on the thread that did it. It must not wait for another thread. */
    public void addWitness(Consumer<Deed> witness) {
        witnesses.add(witness);
    }

    public synchronized DocumentState state() {
        return drag != null ? drag.shown : history.current();
    }

    /** Where the document was opened from or last saved. */
    public synchronized Optional<Path> file() {
        return file;
    }

    /** Whether it differs from its file. Undoing back to the saved state makes it unmodified again. */
    public synchronized boolean isModified() {
        return !saved.equals(Optional.of(state()));
    }

    /** Makes a change as one step of undo. One that changes nothing, or is refused, makes no step. */
    public synchronized void apply(String stepName, Edit edit) {
        commitDrag();
        DocumentState before = state();
        DocumentState after = edit.applyTo(before);
        if (!after.equals(before)) {
            step(stepName, after);
            changedFrom(before);
        }
    }

    /** Adds a file's objects, and gives their group. */
    public ItemId addFile(Path source, Model model) {
        return add("Import " + source.getFileName(), Edit.addFile(source, model));
    }

    public ItemId addPrimitive(Primitive primitive, Placement placement) {
        return add("Add " + primitive.kind().label(), Edit.addPrimitive(primitive, placement));
    }

    /** Adds a result and starts to compute it. A recipe that {@link #check} refuses is not added. */
    public ItemId addResult(Recipe recipe) {
        return addResult(state -> state, recipe);
    }

    /** Makes a change that a result needs, such as adding its inputs, and adds the result: as one step or not at all. */
    public synchronized ItemId addResult(Edit preparation, Recipe recipe) {
        DocumentState ready = preparation.applyTo(state());
        Objects.requireNonNull(new Binding(recipe, extensions).work(ready));
        apply(Additions.title(recipe.operation()), preparation.then(Edit.addResult(recipe)));
        return ready.nextId();
    }

    private synchronized ItemId add(String stepName, Edit edit) {
        ItemId id = state().nextId();
        apply(stepName, edit);
        return id;
    }

    /** Refuses a recipe whose operation, inputs or options will not do. A bad option's message starts "name: ". */
    public void check(Recipe recipe) {
        Objects.requireNonNull(new Binding(recipe, extensions).work(state()));
    }

    /** The record that a recipe's operation would be given in a state. Empty if it fails, which its run reports. */
    public Optional<Record> parameters(Recipe recipe, DocumentState in) {
        try {
            return Optional.of(new Binding(recipe, extensions).parameters(in));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Starts a run of live changes that will make one step. Any other change commits it. */
    public synchronized Drag beginDrag(String stepName) {
        commitDrag();
        drag = new Drag(stepName, state());
        return drag;
    }

    public synchronized Optional<String> undoName() {
        return history.undoName();
    }

    public synchronized Optional<String> redoName() {
        return history.redoName();
    }

    /** Goes one step back, if there is one. */
    public void undo() {
        travel(History::undo);
        tellWitnesses(Deed.Plain.UNDONE);
    }

    public void redo() {
        travel(History::redo);
        tellWitnesses(Deed.Plain.REDONE);
    }

    private synchronized void travel(Consumer<History> way) {
        commitDrag();
        DocumentState before = state();
        way.accept(history);
        changedFrom(before);
    }

    /** What is being computed, if anything. */
    public synchronized Optional<Activity> activity() {
        return recomputer.activity();
    }

    /** Whether a result is being computed, or waits for its turn. */
    public synchronized boolean isPending(ItemId id) {
        return recomputer.isPending(id);
    }

    /** Runs a result again: one that was cancelled, failed, or was stale when its file was saved. */
    public synchronized void recompute(ItemId id) {
        if (state().item(id).content() instanceof Recipe) {
            recomputer.request(id);
            tellWitnesses(new Deed.Recomputed(id));
        }
    }

    /** Stops computing. The running result keeps what it has found, with the rest unresolved; the others stay stale. */
    public synchronized void cancel() {
        recomputer.cancel();
        tellListeners();
    }

    /** Waits until nothing is being computed. */
    public synchronized void awaitIdle() throws InterruptedException {
        while (recomputer.activity().isPresent()) {
            wait();
        }
    }

    /** Starts afresh with an empty document. */
    public void clear() {
        reset(DocumentState.EMPTY, Optional.empty(), false);
        tellWitnesses(Deed.Plain.CLEARED);
    }

    /** Replaces the document by a .fatarc file's, and runs no operation. A bad file changes nothing. */
    public void open(Path source) {
        open(DocumentFile.read(source), source);
    }

    /** The quick half of opening, for a caller that has {@linkplain DocumentFile#read read} the file itself. */
    public void open(DocumentState content, Path source) {
        reset(content, Optional.of(source), false);
        tellWitnesses(new Deed.Opened(source));
    }

    /** Like {@link #open} or {@link #clear}, but undo leads back to the work that was there. */
    public synchronized void switchTo(String stepName, DocumentState content, Optional<Path> source) {
        commitDrag();
        recomputer.drop();
        history.step(stepName, content);
        saved = Optional.of(content);
        file = source;
        tellListeners();
        tellWitnesses(source.<Deed>map(Deed.Opened::new).orElse(Deed.Plain.CLEARED));
    }

    synchronized void reset(DocumentState state, Optional<Path> source, boolean modified) {
        recomputer.drop();
        drag = null;
        history = new History(state);
        saved = modified ? Optional.empty() : Optional.of(state);
        file = source;
        tellListeners();
    }

    /** Writes a .fatarc file, whole or not at all. Other threads may go on editing meanwhile. */
    public void save(Path target) {
        History of;
        DocumentState state;
        synchronized (this) {
            of = history;
            state = state();
        }
        DocumentFile.write(state, target);
        synchronized (this) {
            if (history.equals(of)) {
                saved = Optional.of(state);
                file = Optional.of(target);
                tellWitnesses(new Deed.Saved(target));
                tellListeners();
            }
        }
    }

    /** Stops all work and forgets the listeners. */
    @Override
    public synchronized void close() {
        extensions.removeListener(onPlugins);
        listeners.clear();
        recomputer.drop();
    }

    private void step(String name, DocumentState after) {
        DocumentState before = history.current();
        history.step(name, after);
        tellWitnesses(new Deed.Edited(name, before, after));
    }

    private void tellWitnesses(Deed deed) {
        witnesses.forEach(witness -> witness.accept(deed));
    }

    private void commitDrag() {
        if (drag != null) {
            drag.commit();
        }
    }

    private void changedFrom(DocumentState before) {
        recomputer.follow(before, drag != null);
        tellListeners();
    }

    private void tellListeners() {
        callbacks.execute(() -> listeners.forEach(Runnable::run));
    }

    /** Live changes that end as one step, or as none. Once it has ended, it ignores every call. */
    public final class Drag {
        private final String stepName;
        private DocumentState shown;

        private Drag(String stepName, DocumentState start) {
            this.stepName = stepName;
            this.shown = start;
        }

        /** Shows the edit applied to the state at the drag's START, so give the whole way moved so far. */
        public void update(Edit edit) {
            synchronized (Document.this) {
                if (equals(drag)) {
                    DocumentState before = shown;
                    DocumentState start = history.current();
                    DocumentState edited = edit.applyTo(start);
                    shown = edited.equals(start) ? start : edited.withFresherAnswersOf(before);
                    changedFrom(before);
                }
            }
        }

        public void commit() {
            end(true);
        }

        /** Puts everything back, results included. */
        public void abandon() {
            end(false);
        }

        private void end(boolean keep) {
            synchronized (Document.this) {
                if (equals(drag)) {
                    drag = null;
                    if (keep && !shown.items().equals(history.current().items())) {
                        step(stepName, shown);
                    }
                    changedFrom(shown);
                }
            }
        }
    }

    /** Files each answer with every state that asks its question, so that undo and redo need not compute it again. */
    private final class Results implements Recomputer.Owner {
        @Override
        public DocumentState state() {
            return Document.this.state();
        }

        @Override
        public void accept(ItemId id, Answer answer) {
            Question question = answer.question().orElseThrow();
            if (answer.outcome().wasCancelled() && state().asks(id, question) && !state().awaits(id, question)) {
                // A part of the answer does not replace the whole.
                return;
            }
            Map<ItemId, Answer> news = Map.of(id, answer);
            UnaryOperator<DocumentState> amend = state -> state.awaits(id, question) ? state.withAnswers(news) : state;
            history.amendOthers(amend);
            if (drag == null) {
                history.replace(history.current().withAnswers(news));
            } else {
                history.replace(amend.apply(history.current()));
                if (drag.shown.find(id).isPresent() && (drag.shown.asks(id, question) || drag.shown.isStale(id))) {
                    drag.shown = drag.shown.withAnswers(news);
                }
            }
            tellListeners();
        }

        @Override
        public void activityChanged() {
            tellListeners();
        }
    }
}
