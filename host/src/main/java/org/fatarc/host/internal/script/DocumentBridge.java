package org.fatarc.host.internal.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentFile;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.document.ScriptEdits;
import org.fatarc.host.internal.document.Style;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.report.ResultReport;
import org.jspecify.annotations.Nullable;

/** A document as {@code App} uses it: with transactions, and with waiting for results. */
public final class DocumentBridge {
    /** Jython cannot make a UnaryOperator of a function. */
    public interface StyleChange {
        Style apply(Style old);
    }

    private final Document document;
    private final Extensions extensions;
    private final FileBridge files;
    private Document.@Nullable Drag transaction;
    private @Nullable DocumentState draft;
    private Edit drafted = state -> state;

    DocumentBridge(Document document, Extensions extensions, FileBridge files) {
        this.document = document;
        this.extensions = extensions;
        this.files = files;
    }

    public Document document() {
        return document;
    }

    public DocumentState state() {
        return draft == null ? document.state() : draft;
    }

    /** Holds edits back, so that a new object and its properties come as one step or not at all. */
    public void beginDraft() {
        draft = document.state();
        drafted = state -> state;
    }

    public void keepDraft(String stepName) {
        endDraft();
        apply(stepName, drafted);
    }

    public void endDraft() {
        draft = null;
    }

    /** Makes a step of undo, or a part of the open transaction. */
    public void apply(String stepName, Edit edit) {
        if (draft != null) {
            draft = edit.applyTo(draft);
            drafted = drafted.then(edit);
            return;
        }
        AtomicBoolean joined = new AtomicBoolean();
        if (transaction != null) {
            transaction.update(start -> {
                joined.set(true);
                return edit.applyTo(document.state());
            });
        }
        if (!joined.get()) {
            // Any change from the window ends a transaction.
            transaction = null;
            document.apply(stepName, edit);
        }
    }

    public void openTransaction(String name) {
        transaction = document.beginDrag(name);
    }

    public void endTransaction(boolean keep) {
        if (transaction != null && keep) {
            transaction.commit();
        } else if (transaction != null) {
            transaction.abandon();
        }
        transaction = null;
    }

    /** Brings every result up to date, waits for them, and says how many were not. */
    public int recompute() {
        List<ItemId> due = state().items().stream()
                .map(Item::id)
                .filter(id -> document.isPending(id)
                        || state().isStale(id)
                        || state().outcome(id).wasCancelled())
                .toList();
        due.stream().filter(id -> !document.isPending(id)).forEach(document::recompute);
        awaitIdle();
        return due.size();
    }

    private void awaitIdle() {
        Stopper.current().cancelling(document::cancel, () -> {
            try {
                document.awaitIdle();
                return true;
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** A result that is up to date, waited for if need be. */
    public ResultReport report(ItemId id) {
        if (state().isStale(id) || document.isPending(id)) {
            recompute();
        }
        DocumentState state = state();
        Item item = state.item(id);
        state.outcome(id).failure().ifPresent(failure -> {
            throw new InvalidInputException(item.name() + " has failed: " + failure);
        });
        Scene scene = state.operands().scene(id);
        String name = ((Recipe) item.content()).operation();
        Declaration<?> operation = extensions.operations().get(name);
        return new ResultReport(
                name,
                scene.inputs(),
                operation == null ? List.of() : operation.variables(scene.inputs()),
                scene.result().orElseThrow(),
                state.outcome(id).seconds());
    }

    public Selection<Shape> shapes(ItemId id) {
        if (state().shapesOf(List.of(id)).isEmpty()) {
            throw new InvalidInputException(state().item(id).name() + " has no shape");
        }
        return state().operands().selection(List.of(id), Shape.class);
    }

    public Edit fill(ItemId group, Selection<Shape> shapes) {
        return state -> ScriptEdits.fill(group, ShapeBridge.inUnit(shapes, state.unit()))
                .applyTo(state);
    }

    public Edit place(ItemId id, Placement placement) {
        return Edit.place(id, old -> placement);
    }

    public Edit replaceRecipe(ItemId id, Recipe recipe) {
        return Edit.changeRecipe(id, old -> recipe);
    }

    public Edit restyle(ItemId id, StyleChange change) {
        return Edit.restyle(List.of(id), change::apply);
    }

    public Edit importing(String name) {
        Path file = FileBridge.path(name);
        return Edit.addFile(file, Formulas.sharingVariables(files.reader().readFile(file)));
    }

    /** Replaces the parts of an equation that are given. */
    public Edit changeEquation(ItemId id, @Nullable String formula, @Nullable String box, @Nullable String variables) {
        return Edit.changeFormulas(
                List.of(id),
                old -> Formulas.like(
                        old,
                        formula == null ? old.text() : formula,
                        box == null ? Formulas.box(old) : box,
                        variables == null ? Formulas.variables(old) : variables));
    }

    /** Shows a file, or nothing. Work that was not saved stays within reach of undo. */
    public void open(@Nullable String name) {
        Optional<Path> file = Optional.ofNullable(name).map(FileBridge::path).map(Path::toAbsolutePath);
        DocumentState content = file.map(DocumentFile::read).orElse(DocumentState.EMPTY);
        if (document.isModified()) {
            document.switchTo(file.isPresent() ? "Open" : "New document", content, file);
        } else {
            file.ifPresentOrElse(source -> document.open(content, source), document::clear);
        }
    }

    public void save(String name) {
        Path file = FileBridge.path(name).toAbsolutePath();
        awaitIdle();
        document.save(DocumentFile.isDocument(file) ? file : Path.of(file + "." + DocumentFile.EXTENSION));
    }
}
