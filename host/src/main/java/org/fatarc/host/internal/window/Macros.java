package org.fatarc.host.internal.window;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fatarc.host.internal.console.Echo;
import org.fatarc.host.internal.console.Shell;
import org.fatarc.host.internal.files.OutputFile;

/** Records what the user does, saves it as a script, and plays scripts. */
final class Macros {
    private static final Dialogs.Format PYTHON = new Dialogs.Format("Python (.py)", List.of("py"));

    private final Workspace workspace;
    private final Shell shell;
    private final Echo echo;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Messages messages;
    private Optional<Path> last = Optional.empty();

    Macros(Workspace workspace, Shell shell, Dialogs dialogs, Chores chores, Messages messages) {
        this.workspace = workspace;
        this.shell = shell;
        this.echo = workspace.echo();
        this.dialogs = dialogs;
        this.chores = chores;
        this.messages = messages;
    }

    List<Command> commands() {
        return List.of(
                new Command("Record macro", this::record).when(() -> !echo.isRecording()),
                new Command("Stop recording and save…", () -> finish(() -> {})).when(echo::isRecording),
                new Command("Play macro…", () -> dialogs.toOpen(List.of(PYTHON)).forEach(this::play)),
                new Command("Play again", () -> last.ifPresent(this::play))
                        .key("menu F6")
                        .when(() -> last.isPresent()));
    }

    private void record() {
        echo.startRecording();
        messages.note("Recording a macro");
        workspace.refresh();
    }

    /** Goes on once any recording has been saved or given up. If saving fails, the recording continues. */
    void finish(Runnable then) {
        Field.commitFocused();
        if (!echo.isRecording()) {
            then.run();
            return;
        }
        Runnable end = () -> {
            echo.stopRecording();
            workspace.refresh();
            then.run();
        };
        Optional<String> macro = echo.macro();
        if (macro.isEmpty()) {
            messages.note("Nothing was recorded");
            end.run();
            return;
        }
        Optional<Path> target = dialogs.toWrite("Save macro", "macro", List.of(PYTHON));
        if (target.isPresent()) {
            chores.run("Saving " + target.get().getFileName(), () -> {
                OutputFile.replace(target.get(), out -> out.write(macro.get().getBytes(StandardCharsets.UTF_8)));
                return () -> {
                    last = target;
                    messages.note("Saved the macro " + target.get());
                    end.run();
                };
            });
        } else if (dialogs.ask("Macro", "The macro has not been saved.", "Discard it", "Keep recording")
                .equals("Discard it")) {
            end.run();
        }
    }

    private void play(Path file) {
        last = Optional.of(file);
        messages.dismiss();
        echo.needs(workspace.state(), workspace.selection());
        shell.play(file);
        workspace.refresh();
    }
}
