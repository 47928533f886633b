package org.fatarc.host.internal.script;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * A Python session on a document. Making one costs nothing; the first call that needs Python starts it, which takes
 * seconds. All calls but {@link #stop} block, so a window makes them on a thread of its own.
 *
 * <p>{@code App}, {@code FreeCAD} and {@code fatarc} need no import. Nor does {@code Gui}, which is this package's
 * resource {@code FreeCADGui.py}.
 */
public final class Interpreter {
    /** What Python sees of the host. Text is written in UTF-8, whole characters at a time. */
    record Setting(
            Extensions extensions,
            Document document,
            InputStream in,
            OutputStream out,
            OutputStream err,
            @Nullable Object gui) {}

    private final Setting setting;
    private final Set<Stopper> running = ConcurrentHashMap.newKeySet();
    private @Nullable Engine engine;

    /** @param gui what Python finds as {@code _fatarc_host.gui}; null without a window, and then App.GuiUp is false */
    public Interpreter(
            Extensions extensions,
            Document document,
            InputStream in,
            OutputStream out,
            OutputStream err,
            @Nullable Object gui) {
        setting = new Setting(extensions, document, in, out, err, gui);
    }

    /** Starts Python, unless it has been started. */
    public void start() {
        engine();
    }

    /** Runs what was typed, one line or many, and prints the values of expressions. An empty line ends a block. */
    public Ending enter(String entry) {
        return stoppably(stopper -> engine().enter(entry, stopper));
    }

    /** Runs whole statements among the console's variables. Tracebacks show the name as the file's. */
    public Ending run(String source, String name) {
        return stoppably(stopper -> engine().run(source, name, stopper));
    }

    /** Runs a script as {@code __main__}, with variables of its own. Throws InvalidInputException if it cannot be read. */
    public Ending runFile(Path script, List<String> arguments) {
        String source = ScriptText.read(script);
        return stoppably(stopper -> engine().runMain(source, script, arguments, stopper));
    }

    /** Runs a plugin's file as a module, for the commands and workbenches that it adds to {@code Gui}. */
    public Ending runPlugin(Path plugin) {
        String source = ScriptText.read(plugin);
        return stoppably(stopper -> engine().runModule(source, plugin, stopper));
    }

    /** Runs Java code that calls back into Python, such as a command's method, so that it can fail or be stopped. */
    public Ending call(Runnable callback) {
        return stoppably(stopper -> engine().reporting(stopper, callback));
    }

    /** Raises KeyboardInterrupt in whatever is running, and cancels its operation. Any thread may call it. */
    public void stop() {
        running.forEach(Stopper::stop);
    }

    /** The whole dotted names that could complete the one which the text ends in, sorted. It calls no function. */
    public List<String> complete(String text) {
        return engine().complete(text);
    }

    /** The signature and docstring of the dotted name that the text ends in; empty if there is none. */
    public String describe(String text) {
        return engine().describe(text);
    }

    /** Calls the functions that were registered with {@code atexit}, and flushes the files that are still open. */
    public Ending finish() {
        return stoppably(stopper -> engine().finish(stopper));
    }

    synchronized Engine engine() {
        if (engine == null) {
            engine = new Engine(setting);
        }
        return engine;
    }

    private Ending stoppably(Function<Stopper, Ending> work) {
        Stopper stopper = new Stopper();
        running.add(stopper);
        try {
            return work.apply(stopper);
        } finally {
            running.remove(stopper);
        }
    }
}
