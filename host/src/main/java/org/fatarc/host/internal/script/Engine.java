package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import org.fatarc.host.internal.extension.FullHeap;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PyFile;
import org.python.core.PyFrame;
import org.python.core.PyInteger;
import org.python.core.PyList;
import org.python.core.PyLong;
import org.python.core.PyModule;
import org.python.core.PyObject;
import org.python.core.PySystemState;
import org.python.core.ThreadState;
import org.python.core.TraceFunction;
import org.python.core.imp;
import org.python.core.io.StreamIO;

/** A started Jython with modules of its own. It runs code, and turns what is raised into an {@link Ending}. */
final class Engine {
    private static final String CONSOLE = "<console>";

    static {
        Properties settings = new Properties();
        settings.setProperty("python.import.site", "false");
        settings.setProperty("python.cachedir.skip", "true");
        settings.setProperty("python.console.encoding", "UTF-8");
        // Modules must not come from the current folder, nor from the settings of another Jython.
        settings.setProperty("python.path", "");
        PySystemState.initialize(System.getProperties(), settings, new String[] {""});
    }

    private final Interpreter.Setting setting;
    private final Tracebacks tracebacks = new Tracebacks();
    private final PySystemState system = new PySystemState();
    private final PyObject session;
    private final PyObject variables;

    /** Given up when a script's variables have filled the heap, to make room for saying so. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[4 << 20];

    Engine(Interpreter.Setting setting) {
        this.setting = setting;
        system.dont_write_bytecode = true;
        session = within(new Stopper(), () -> {
            system.setdefaultencoding("utf-8");
            system.stdin = new PyFile(new StreamIO(new StoppableInput(setting.in())), "<stdin>", "r", -1);
            PyModule host = imp.addModule("_fatarc_host");
            host.__setattr__("bridge", Py.java2py(new HostBridge(setting, tracebacks)));
            host.__setattr__("gui", Py.java2py(setting.gui()));
            PyModule module = imp.addModule("_fatarc_session");
            execute(Dialect.ownModule("_fatarc_session"), module.__dict__);
            return module;
        });
        variables = within(new Stopper(), () -> session.invoke("start"));
    }

    Ending enter(String entry, Stopper stopper) {
        return ending(stopper, () -> {
            tracebacks.remember(CONSOLE, "");
            PyCode code = Dialect.compileEntry(entry, CONSOLE);
            if (code == null) {
                return Ending.MORE;
            }
            execute(code, variables);
            return Ending.DONE;
        });
    }

    Ending run(String source, String name, Stopper stopper) {
        return reporting(stopper, () -> execute(compile(source, name), variables));
    }

    Ending runMain(String source, Path script, List<String> arguments, Stopper stopper) {
        return reporting(stopper, () -> {
            PyList argv = new PyList();
            argv.append(Texts.toPython(script.toString()));
            arguments.forEach(argument -> argv.append(Texts.toPython(argument)));
            session.invoke("run_main", new PyObject[] {compile(source, script.toString()), argv, folderOf(script)});
        });
    }

    Ending runModule(String source, Path file, Stopper stopper) {
        return reporting(stopper, () -> module(source, file));
    }

    /** Runs a file as a module that is no {@code __main__}, and gives it. Call it {@link #within} this engine. */
    PyObject module(String source, Path file) {
        return session.invoke(
                "run_module",
                new PyObject[] {compile(source, file.toString()), Texts.toPython(file.toString()), folderOf(file)});
    }

    private static PyObject folderOf(Path file) {
        Path whole;
        try {
            whole = file.toRealPath();
        } catch (IOException e) {
            // A pipe has no real path.
            whole = file.toAbsolutePath();
        }
        return Texts.toPython(String.valueOf(whole.getParent()));
    }

    Ending finish(Stopper stopper) {
        try {
            return reporting(stopper, () -> session.invoke("finish"));
        } finally {
            system.cleanup();
        }
    }

    List<String> complete(String text) {
        return within(new Stopper(), () -> {
            List<String> names = new ArrayList<>();
            inspect("complete", text).asIterable().forEach(name -> names.add(Texts.of(name)));
            return names;
        });
    }

    String describe(String text) {
        return within(new Stopper(), () -> Texts.of(inspect("describe", text)));
    }

    private PyObject inspect(String function, String text) {
        return imp.importName("_fatarc_help", true).invoke(function, Texts.toPython(text), variables);
    }

    String brief(PyException thrown) {
        return within(new Stopper(), () -> tracebacks.brief(thrown));
    }

    private PyCode compile(String source, String file) {
        tracebacks.remember(file, source);
        return Dialect.compile(source, file);
    }

    private static void execute(PyCode code, PyObject globals) {
        Py.runCode(code, globals, globals);
    }

    Ending reporting(Stopper stopper, Runnable work) {
        return ending(stopper, () -> {
            work.run();
            return Ending.DONE;
        });
    }

    private Ending ending(Stopper stopper, Supplier<Ending> work) {
        try {
            return within(stopper, work);
        } catch (PyException thrown) {
            return within(new Stopper(), () -> report(thrown, stopper.isStopped()));
        }
    }

    private Ending report(PyException thrown, boolean stopped) {
        if (thrown.match(Py.SystemExit)) {
            thrown.normalize();
            PyObject code = thrown.value.__getattr__("code");
            if (code instanceof PyInteger || code instanceof PyLong) {
                return new Ending(
                        Ending.Kind.EXITED, code.__and__(Py.newInteger(0xFF)).asInt());
            }
            boolean silent = code.equals(Py.None);
            complain(silent ? "" : Texts.of(code) + "\n");
            return new Ending(Ending.Kind.EXITED, silent ? 0 : 1);
        }
        complain(tracebacks.whole(thrown));
        if (thrown.match(Py.MemoryError)) {
            complain(FullHeap.message() + "\n");
        }
        return stopped || thrown.match(Py.KeyboardInterrupt) ? Ending.STOPPED : Ending.FAILED;
    }

    private void complain(String text) {
        try {
            setting.err().write(text.getBytes(UTF_8));
            setting.err().flush();
        } catch (IOException e) {
            // There is nowhere else to tell it; the ending still says that it failed.
        }
    }

    /** Does work with this engine's modules, even inside another engine's call. Only a PyException comes out. */
    <T> T within(Stopper stopper, Supplier<T> work) {
        PySystemState outerSystem = Py.setSystemState(system);
        ThreadState thread = Py.getThreadState();
        TraceFunction outerTrace = thread.tracefunc;
        PyFrame outerFrame = thread.frame;
        int outerDepth = thread.call_depth;
        thread.tracefunc = new StopTrace(stopper);
        try {
            return stopper.govern(work);
        } catch (RuntimeException | Error thrown) {
            if (thrown instanceof OutOfMemoryError
                    || (thrown instanceof PyException raised && Py.MemoryError.equals(raised.type))) {
                reserve = null;
            }
            throw Py.JavaError(thrown);
        } finally {
            // A stack overflow leaves these two wrong.
            thread.frame = outerFrame;
            thread.call_depth = outerDepth;
            thread.tracefunc = outerTrace;
            Py.setSystemState(outerSystem);
        }
    }
}
