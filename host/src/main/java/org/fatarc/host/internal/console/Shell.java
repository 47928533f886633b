package org.fatarc.host.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.console.Transcript.Voice;
import org.fatarc.host.internal.console.Workbenches.ScriptCommand;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.script.Ending;
import org.fatarc.host.internal.script.Interpreter;
import org.fatarc.host.internal.script.Literals;

/** The window's Python: entries, macros and commands. No call blocks, and Python starts with the first that needs it. */
public final class Shell {
    /** What the module {@code Gui} works with. */
    public record Gui(Screen screen, Workbenches workbenches) {}

    /**
     * Where the shell stands.
     *
     * @param callbacks runs all listeners, answers and reports
     * @param failures is told in one line when a macro, a command or a plugin fails
     */
    public record Surroundings(
            Screen screen, Transcript transcript, Path stateFolder, Executor callbacks, Consumer<String> failures) {}

    private final Document document;
    private final Echo echo;
    private final Surroundings around;
    private final Transcript transcript;
    private final Interpreter python;
    private final ScriptThread thread;
    private final EntryHistory history;
    private final Workbenches workbenches = new Workbenches();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean warm = new AtomicBoolean();
    private final AtomicBoolean askingCommands = new AtomicBoolean();
    private final Set<ScriptCommand> broken = Collections.newSetFromMap(new IdentityHashMap<>());
    private volatile String unfinished = "";
    private volatile String lastError = "";

    public Shell(Extensions extensions, Document document, Echo echo, Surroundings around) {
        this.document = document;
        this.echo = echo;
        this.around = around;
        transcript = around.transcript();
        history = new EntryHistory(around.stateFolder());
        thread = new ScriptThread(echo, this::changed);
        python = new Interpreter(
                extensions,
                document,
                InputStream.nullInputStream(),
                stream(text -> transcript.write(Voice.OUTPUT, text)),
                stream(text -> {
                    lastError = text.lines().reduce((earlier, later) -> later).orElse(lastError);
                    transcript.write(Voice.ERROR, text);
                }),
                new Gui(around.screen(), workbenches));
        echo.setListener(line -> transcript.line(Voice.ECHO, ">>> " + line));
        document.addListener(this::changed);
    }

    private static OutputStream stream(Consumer<String> text) {
        return new OutputStream() {
            @Override
            public void write(int letter) {
                write(new byte[] {(byte) letter}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                text.accept(new String(bytes, start, length, UTF_8));
            }
        };
    }

    /** The listener runs when the prompt or the activity may have changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        around.callbacks().execute(() -> listeners.forEach(Runnable::run));
    }

    public EntryHistory history() {
        return history;
    }

    public Workbenches workbenches() {
        return workbenches;
    }

    public String prompt() {
        return unfinished.isEmpty() ? ">>>" : "...";
    }

    public Optional<String> activity() {
        return thread.activity();
    }

    public boolean canStop() {
        return thread.isBusy() || document.activity().isPresent();
    }

    public void warmUp() {
        if (!warm.getAndSet(true)) {
            thread.run("Starting Python…", python::start);
        }
    }

    /** Stops the script and any operation, and drops what waits, an unfinished entry too. */
    public void stop() {
        thread.dropWaitingJobs();
        python.stop();
        document.cancel();
        thread.quietly(() -> {
            unfinished = "";
            changed();
        });
    }

    /** Takes a typed line, or several. Several that begin an entry are all of it, as a pasted script is. */
    public void enter(String typed) {
        String text = typed.replaceAll("\r\n?", "\n");
        warmUp();
        thread.run("Running…", () -> {
            boolean whole = unfinished.isEmpty() && text.strip().contains("\n");
            String lines =
                    unfinished.isEmpty() ? withoutPrompts(text).stripTrailing().stripIndent() : text;
            transcript.line(Voice.ENTRY, prompt() + " " + lines.replace("\n", "\n... "));
            String entry = unfinished + (lines.isBlank() ? "" : lines) + (whole ? "\n" : "");
            if (entry.matches("[\\w.]+\\?")) {
                String docstring = python.describe(entry.replace("?", ""));
                transcript.line(Voice.OUTPUT, docstring.isEmpty() ? "There is no docstring." : docstring);
            } else if (!entry.isBlank()) {
                run(entry);
            }
        });
    }

    private void run(String entry) {
        Ending.Kind ending = python.enter(entry).kind();
        unfinished = ending == Ending.Kind.MORE ? entry + "\n" : "";
        if (ending != Ending.Kind.MORE) {
            history.add(entry);
        }
        if (ending == Ending.Kind.DONE) {
            echo.record(entry.stripTrailing());
        } else if (ending == Ending.Kind.EXITED) {
            transcript.line(Voice.NOTE, "The console stays open. File > Quit ends Fatarc.");
        }
    }

    /** Of a session that was copied from a console, only what stands after the prompts. */
    private static String withoutPrompts(String text) {
        if (!text.stripLeading().startsWith(">>> ")) {
            return text;
        }
        List<String> entered = new ArrayList<>();
        text.lines()
                .map(String::stripLeading)
                .filter(line -> line.matches("(>>>|\\.\\.\\.)( .*)?"))
                .forEach(line -> entered.add(line.substring(Math.min(4, line.length()))));
        return String.join("\n", entered);
    }

    /** The last parts of the names that could complete a dotted one. */
    public void complete(String name, Consumer<List<String>> answer) {
        ask(
                () -> python.complete(name).stream()
                        .map(whole -> whole.substring(whole.lastIndexOf('.') + 1))
                        .toList(),
                answer);
    }

    public void describe(String name, Consumer<String> answer) {
        ask(() -> python.describe(name), answer);
    }

    private <T> void ask(Supplier<T> question, Consumer<T> answer) {
        thread.quietly(() -> {
            T found = question.get();
            around.callbacks().execute(() -> answer.accept(found));
        });
    }

    public void play(Path macro) {
        echo.say(Echo.call("Gui.runMacro", macro.toAbsolutePath()));
        warmUp();
        thread.run(
                "Playing " + macro.getFileName() + "…",
                () -> reporting("The macro " + macro.getFileName(), () -> python.runFile(macro, List.of())));
    }

    public void runCommand(String name) {
        String active = workbenches.layout().workbench();
        if (!active.isEmpty()) {
            // A workbench may add its commands only when it is first activated.
            echo.record(Echo.call("Gui.activateWorkbench", active));
        }
        echo.say(Echo.call("Gui.runCommand", name));
        workbenches
                .command(name)
                .ifPresent(command -> thread.run(
                        "Running " + command.text() + "…",
                        () -> reporting("The command " + Literals.of(name), () -> python.call(command.run()))));
    }

    /** An empty name leaves the active workbench. */
    public void activateWorkbench(String name, Runnable then) {
        echo.say(Echo.call("Gui.activateWorkbench", name));
        thread.run(
                "Activating " + name + "…",
                () -> reporting(
                        "The workbench " + Literals.of(name), () -> python.call(() -> workbenches.activate(name))));
        thread.quietly(() -> around.callbacks().execute(then));
    }

    /** Asks each command's IsActive. One that fails is reported once, and its command stays off. */
    public void findInactiveCommands(Consumer<Set<String>> answer) {
        if (workbenches.commands().isEmpty() || askingCommands.getAndSet(true)) {
            return;
        }
        ask(
                () -> {
                    askingCommands.set(false);
                    List<ScriptCommand> commands = workbenches.commands();
                    broken.retainAll(commands);
                    Set<String> inactive = new HashSet<>();
                    commands.stream()
                            .filter(command -> !isActive(command))
                            .forEach(command -> inactive.add(command.name()));
                    return inactive;
                },
                answer);
    }

    private boolean isActive(ScriptCommand command) {
        AtomicBoolean active = new AtomicBoolean();
        Supplier<Ending> asking =
                () -> python.call(() -> active.set(command.isActive().getAsBoolean()));
        if (!broken.contains(command) && !reporting("IsActive of " + Literals.of(command.name()), asking)) {
            broken.add(command);
        }
        return active.get();
    }

    /** Runs these plugins for their commands and workbenches, which replace those of the plugins before. */
    public void usePlugins(List<Path> files) {
        if (!files.isEmpty()) {
            warmUp();
        }
        thread.quietly(() -> {
            String active = workbenches.layout().workbench();
            workbenches.removePlugins();
            workbenches.markAsPlugins(true);
            files.forEach(file -> reporting("The plugin " + file.getFileName(), () -> python.runPlugin(file)));
            workbenches.markAsPlugins(false);
            if (workbenches.isPlugins(active)) {
                reporting(
                        "The workbench " + Literals.of(active), () -> python.call(() -> workbenches.activate(active)));
            }
        });
    }

    /** Says whether the work came to its end. */
    private boolean reporting(String subject, Supplier<Ending> work) {
        String cause;
        try {
            Ending ending = work.get();
            if (ending.status() == 0 || ending.kind() == Ending.Kind.STOPPED) {
                return ending.status() == 0;
            }
            cause = ending.kind() == Ending.Kind.EXITED
                    ? "it ended with status " + ending.status()
                    : lastError + ". The Python console has the traceback.";
        } catch (InvalidInputException e) {
            cause = String.valueOf(e.getMessage());
        }
        String failure = subject + " failed: " + cause;
        around.callbacks().execute(() -> around.failures().accept(failure));
        return false;
    }
}
