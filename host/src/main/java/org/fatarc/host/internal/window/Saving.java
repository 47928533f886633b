package org.fatarc.host.internal.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fatarc.api.Model;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentFile;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;

/** Saves the document, and stands between its unsaved work and whatever would lose it. */
final class Saving {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't save";

    private final Workspace workspace;
    private final Document document;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Consumer<Path> saved;
    /** Files that have only been looked at are no work to lose. */
    private List<Item> onlyRead = List.of();

    Saving(Workspace workspace, Dialogs dialogs, Chores chores, Consumer<Path> saved) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.dialogs = dialogs;
        this.chores = chores;
        this.saved = saved;
    }

    String documentName() {
        return document.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    }

    boolean hasUnsavedWork() {
        List<Item> items = document.state().items();
        return document.isModified() && (document.file().isPresent() || !(items.isEmpty() || items.equals(onlyRead)));
    }

    /** Adds a file's objects as one step, and gives their group. */
    ItemId add(Path file, Model model) {
        ItemId group = document.state().nextId();
        read(() -> document.addFile(file, model));
        return group;
    }

    /** Equations from the command line are no more work to lose than its files are. */
    void add(Edit formulas) {
        read(() -> document.apply("Add equation", formulas));
    }

    private void read(Runnable adding) {
        boolean untouched = !hasUnsavedWork();
        adding.run();
        if (untouched) {
            onlyRead = document.state().items();
        }
    }

    void save() {
        save(document.file(), () -> {});
    }

    void saveAs() {
        save(Optional.empty(), () -> {});
    }

    /** Goes on once the work has been saved or given up. If saving fails or is called off, it does not. */
    void beforeLosing(Runnable goOn) {
        Field.commitFocused();
        chores.afterwards(() -> {
            String answer = hasUnsavedWork()
                    ? dialogs.ask(
                            "Unsaved changes", "Save the changes to “" + documentName() + "”?", SAVE, DISCARD, "Cancel")
                    : DISCARD;
            if (answer.equals(SAVE)) {
                save(document.file(), () -> beforeLosing(goOn));
            } else if (answer.equals(DISCARD)) {
                goOn.run();
            }
        });
    }

    private void save(Optional<Path> known, Runnable then) {
        Field.commitFocused();
        List<Dialogs.Format> formats =
                List.of(new Dialogs.Format("Fatarc document (.fatarc)", List.of(DocumentFile.EXTENSION)));
        known.or(() -> dialogs.toWrite("Save as", documentName(), formats))
                .ifPresent(file -> chores.run("Saving " + file.getFileName(), () -> {
                    document.save(file);
                    return () -> {
                        saved.accept(file);
                        workspace.refresh();
                        then.run();
                    };
                }));
    }
}
