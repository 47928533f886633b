package org.fatarc.host.internal.window;

import java.io.File;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.fatarc.api.Model;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Autosave;
import org.fatarc.host.internal.document.DocumentFile;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.RecentFiles;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.files.InputReader;
import org.fatarc.host.internal.report.Text;

/** What comes into the window: files, examples, documents and recovered work. */
final class Filing {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Messages messages;
    private final Saving saving;
    private final RecentFiles recentFiles;
    private final Autosave autosave;
    private final Runnable fit;
    private final List<Runnable> recentListeners = new ArrayList<>();
    private List<Path> recent = List.of();

    /** @param fit brings what has just been opened into view */
    Filing(Workspace workspace, Dialogs dialogs, Chores chores, Messages messages, Path stateFolder, Runnable fit) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.chores = chores;
        this.messages = messages;
        this.fit = fit;
        recentFiles = new RecentFiles(stateFolder);
        autosave = Autosave.start(
                workspace.document(),
                stateFolder,
                Autosave.DEFAULT_DELAY,
                warning -> SwingUtilities.invokeLater(() -> messages.fail(warning)));
        saving = new Saving(workspace, dialogs, chores, file -> {
            messages.note("Saved " + file);
            remember(List.of(file));
        });
    }

    Saving saving() {
        return saving;
    }

    List<Path> recent() {
        return recent;
    }

    void onRecentChange(Runnable listener) {
        recentListeners.add(listener);
    }

    /** Offers what a crash has left, and then opens the files. */
    void start(List<String> files, UnaryOperator<Equation> domain) {
        remember(List.of());
        chores.run("Starting", () -> {
            List<Autosave.Recovery> abandoned = autosave.abandoned();
            return () -> {
                offer(abandoned);
                open(files, domain);
            };
        });
    }

    private void offer(List<Autosave.Recovery> abandoned) {
        for (Autosave.Recovery work : abandoned) {
            String name =
                    work.origin().map(file -> "“" + file.getFileName() + "”").orElse("an untitled document");
            String time = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                    .format(work.written().atZone(ZoneId.systemDefault()));
            String answer = dialogs.ask(
                    "Recover unsaved work",
                    "Fatarc ended with unsaved work on " + name + ", last kept " + time + ". Recover it?",
                    "Recover",
                    "Discard",
                    "Later");
            if (answer.equals("Recover")) {
                chores.run("Recovering", () -> {
                    autosave.restore(work);
                    return () -> replaced("Recovered the work on " + name + ". It is not saved yet.");
                });
                return;
            } else if (answer.equals("Discard")) {
                chores.run("Discarding", () -> {
                    autosave.discard(work);
                    return () -> {};
                });
            }
        }
    }

    void startAfresh() {
        saving.beforeLosing(() -> {
            workspace.document().clear();
            messages.dismiss();
            workspace.select(List.of());
        });
    }

    /** Closes the document, if the user agrees. */
    void close(Runnable then) {
        saving.beforeLosing(() -> chores.run("Closing", () -> {
            autosave.close();
            workspace.document().close();
            return then;
        }));
    }

    void chooseAndOpen() {
        Set<String> known = new TreeSet<>(workspace.extensions().importers().keySet());
        known.add(DocumentFile.EXTENSION);
        List<Dialogs.Format> formats =
                new ArrayList<>(List.of(new Dialogs.Format("All known formats", List.copyOf(known))));
        known.forEach(extension -> formats.add(Dialogs.Format.of(extension)));
        open(dialogs.toOpen(formats).stream().map(Path::toString).toList());
    }

    /** The first document takes the place of the open one, and the other files are added. */
    void open(List<String> names) {
        open(names, UnaryOperator.identity());
    }

    private void open(List<String> names, UnaryOperator<Equation> domain) {
        messages.dismiss();
        List<String> others = new ArrayList<>(names);
        Optional<String> document = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + DocumentFile.EXTENSION))
                .findFirst();
        if (document.isEmpty()) {
            names.forEach(name -> add(name, domain));
            return;
        }
        others.remove(document.get());
        chores.run("Opening " + new File(document.get()).getName(), () -> {
            Path file = FileNames.path(document.get());
            DocumentState state = DocumentFile.read(file);
            return () -> saving.beforeLosing(() -> {
                workspace.document().open(state, file);
                replaced("Opened " + file);
                remember(List.of(file));
                others.forEach(name -> add(name, domain));
            });
        });
    }

    /** Leaves the example's shapes selected, one click from a result. */
    void open(Example example) {
        saving.beforeLosing(() -> chores.run("Opening the example", () -> {
            Map<String, Model> models = new LinkedHashMap<>();
            for (String file : example.files()) {
                models.put(file, Example.read(file, workspace.extensions().importers()));
            }
            return () -> {
                workspace.document().clear();
                models.forEach((file, model) ->
                        workspace.echo().importingExample(file, () -> saving.add(Path.of(file), model)));
                replaced("Opened the example “" + example.title() + "”");
                workspace.select(Editing.roots(workspace));
            };
        }));
    }

    private void replaced(String note) {
        messages.note(note);
        workspace.select(List.of());
        fit.run();
    }

    private void add(String name, UnaryOperator<Equation> domain) {
        chores.run("Reading " + new File(name).getName(), () -> {
            List<String> notes = new ArrayList<>();
            InputReader reader = new InputReader(workspace.extensions().importers(), notes::add, domain);
            Selection<? extends Shape> objects = InputReader.isFormula(name) && Formulas.isSet(name)
                    ? reader.read(name, PlanarSet.class)
                    : reader.read(name, Shape.class);
            if (reader.files().isEmpty()) {
                return () -> {
                    saving.add(Editing.addFormulas(
                            workspace,
                            objects.shapes().stream().map(Formula.class::cast).toList()));
                    workspace.refresh();
                    fit.run();
                };
            }
            Path file = reader.files().iterator().next();
            Model.Builder builder = Model.builder();
            objects.objects()
                    .forEach(object -> builder.add(object.name(), object.shape(), object.path(), object.colour()));
            objects.skipped().forEach(builder::skip);
            objects.unit().ifPresent(builder::unit);
            Model model = Formulas.sharingVariables(builder.build());
            return () -> {
                workspace.echo().importing(file, () -> saving.add(file, model));
                messages.note("Read " + Text.count(objects.objects().size(), "object") + " from " + file);
                notes.forEach(messages::warn);
                workspace.refresh();
                fit.run();
                remember(List.of(file));
            };
        });
    }

    /** Reads the list again too, since other windows share it. */
    private void remember(List<Path> files) {
        chores.run("Noting recent files", () -> {
            files.forEach(recentFiles::add);
            List<Path> list = recentFiles.list();
            return () -> {
                if (!list.equals(recent)) {
                    recent = list;
                    recentListeners.forEach(Runnable::run);
                }
            };
        });
    }
}
