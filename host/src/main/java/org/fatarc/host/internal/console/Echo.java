package org.fatarc.host.internal.console;

import static org.fatarc.host.internal.console.References.DOCUMENT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fatarc.host.internal.document.Deed;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.script.Literals;

/**
 * Tells what the user does as lines of Python, and records them as a macro. It hears of the document's changes by
 * itself, and needs no interpreter. It never calls the document while holding its own lock.
 */
public final class Echo {
    private static final String PREAMBLE = """
            # A Fatarc macro. Play it from the Macro menu, or with: fatarc run FILE
            import App
            import Gui
            import fatarc

            """;

    private final Document document;
    private final Extensions extensions;
    private final ThreadLocal<Boolean> silent = ThreadLocal.withInitial(() -> false);
    private final List<String> recorded = new ArrayList<>();
    private Optional<References> recording = Optional.empty();
    private Consumer<String> listener = line -> {};

    /** The id from which on items are the latest step's. */
    private int firstNew = Integer.MAX_VALUE;

    public Echo(Document document, Extensions extensions) {
        this.document = document;
        this.extensions = extensions;
        document.addWitness(this::witness);
    }

    public synchronized void setListener(Consumer<String> listener) {
        this.listener = listener;
    }

    private void witness(Deed deed) {
        DocumentState state = document.state();
        synchronized (this) {
            firstNew = deed instanceof Deed.Edited step ? step.before().nextId().value() : Integer.MAX_VALUE;
            if (deed instanceof Deed.Opened || deed == Deed.Plain.CLEARED) {
                recording.ifPresent(References::forgetAll);
            } else if (deed instanceof Deed.Edited step && silent.get()) {
                state.items().stream()
                        .filter(item -> step.before().find(item.id()).isEmpty())
                        .forEach(item -> recording.ifPresent(references -> references.forget(item.id())));
            }
            tell(references -> deed instanceof Deed.Edited step
                    ? StepLines.of(step, extensions, references)
                    : List.of(line(deed, state, references)));
        }
    }

    private static String line(Deed deed, DocumentState state, References references) {
        if (deed instanceof Deed.Recomputed again) {
            return references.to(state, again.result()) + ".recompute()";
        } else if (deed instanceof Deed.Opened opened) {
            return call("App.openDocument", opened.file().toAbsolutePath());
        } else if (deed instanceof Deed.Saved saved) {
            return call(DOCUMENT + ".saveAs", saved.file().toAbsolutePath());
        }
        return switch ((Deed.Plain) deed) {
            case UNDONE -> DOCUMENT + ".undo()";
            case REDONE -> DOCUMENT + ".redo()";
            case CLEARED -> "App.newDocument()";
        };
    }

    static String call(String function, Object... arguments) {
        return Arrays.stream(arguments).map(Literals::of).collect(Collectors.joining(", ", function + "(", ")"));
    }

    /** Adds a file by the given means. The document does not keep where it lay. */
    public void importing(Path file, Runnable adding) {
        adding(call(DOCUMENT + ".importFile", file.toAbsolutePath()), adding);
    }

    public void importingExample(String name, Runnable adding) {
        adding(call("Gui.importExample", name), adding);
    }

    private void adding(String expression, Runnable adding) {
        ItemId group = document.state().nextId();
        silently(adding);
        DocumentState state = document.state();
        tell(references -> List.of(references.making(state, group, expression)));
    }

    public void exported(DocumentState state, List<ItemId> ids, Path file, boolean smooth) {
        boolean merged = ids.size() > 1 && !ids.stream().map(state::item).allMatch(Item::isGeometry);
        String path = Literals.of(file.toAbsolutePath());
        tell(references -> List.of(
                merged
                        ? "# " + path + " merges a result with other objects, which fatarc.write does not do"
                        : "fatarc.write(" + path + ", " + references.toList(state, ids)
                                + (smooth ? ", smooth=True)" : ")")));
    }

    /** A method of the view. */
    public void viewed(String method, Object... arguments) {
        say(call("Gui.ActiveDocument.ActiveView." + method, arguments));
    }

    /** A macro leaves it out until a command needs it. That the window selects what has just been made is no news. */
    public synchronized void selected(DocumentState state, List<ItemId> ids) {
        boolean justMade = !ids.isEmpty() && ids.stream().allMatch(id -> id.value() >= firstNew);
        firstNew = Integer.MAX_VALUE;
        if (!silent.get() && !justMade) {
            listener.accept(selecting(state, ids, References.byName()));
        }
    }

    /** Records the selection, for a line that depends on it. */
    public synchronized void needs(DocumentState state, List<ItemId> selection) {
        recording.ifPresent(references -> recorded.add(selecting(state, selection, references)));
    }

    private static String selecting(DocumentState state, List<ItemId> ids, References references) {
        return ids.isEmpty()
                ? "Gui.Selection.clearSelection()"
                : "Gui.Selection.setSelection(" + references.toList(state, ids) + ")";
    }

    void say(String line) {
        tell(references -> List.of(line));
    }

    private synchronized void tell(Function<References, List<String>> lines) {
        if (!silent.get()) {
            lines.apply(References.byName()).forEach(listener);
            recording.map(lines).ifPresent(recorded::addAll);
        }
    }

    /** For a line that the console shows already, or need not show. */
    synchronized void record(String entry) {
        if (isRecording()) {
            recorded.add(entry);
        }
    }

    /** Nothing that this thread does meanwhile is echoed: a script's deeds are in the script. */
    public void silently(Runnable action) {
        boolean before = silent.get();
        silent.set(true);
        try {
            action.run();
        } finally {
            silent.set(before);
        }
    }

    public synchronized boolean isRecording() {
        return recording.isPresent();
    }

    public synchronized void startRecording() {
        recorded.clear();
        recording = Optional.of(References.byVariable());
    }

    public synchronized void stopRecording() {
        recording = Optional.empty();
    }

    /** What has been recorded, as the text of a script; empty if nothing has. */
    public synchronized Optional<String> macro() {
        return recorded.isEmpty()
                ? Optional.empty()
                : Optional.of(PREAMBLE + String.join("\n", recorded) + "\n" + DOCUMENT + ".recompute()\n");
    }
}
