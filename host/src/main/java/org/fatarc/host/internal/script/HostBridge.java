package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.Document;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyTuple;
import org.python.core.PyUnicode;

/** What the host's Python modules call. The bridges are public only because Jython reaches them by reflection. */
public final class HostBridge {
    private final Interpreter.Setting setting;
    private final Tracebacks tracebacks;

    HostBridge(Interpreter.Setting setting, Tracebacks tracebacks) {
        this.setting = setting;
        this.tracebacks = tracebacks;
    }

    /** Calls Java, and raises what it throws as the Python exception that fits. */
    public PyObject call(PyObject method, PyTuple arguments) {
        try {
            return method.__call__(arguments.getArray());
        } catch (PyException thrown) {
            if (thrown.value != null && thrown.value.__tojava__(Throwable.class) instanceof Throwable java) {
                throw translated(java);
            }
            throw thrown;
        }
    }

    private static PyException translated(Throwable thrown) {
        // What a worker thread throws arrives wrapped.
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException || cause instanceof IOException) {
                String message = Objects.toString(cause.getMessage());
                boolean ofFile = cause instanceof IOException || message.matches("(?s)cannot (read|write) .*");
                return new PyException(ofFile ? Py.IOError : Py.ValueError, Texts.toPython(message));
            } else if (cause instanceof InterruptedException) {
                return new PyException(Py.KeyboardInterrupt);
            }
        }
        return new PyException(Py.RuntimeError, Texts.toPython("a fault in Fatarc or a plugin: " + thrown));
    }

    public void write(boolean error, PyObject text) throws IOException {
        OutputStream stream = error ? setting.err() : setting.out();
        stream.write(
                text instanceof PyString bytes && !(text instanceof PyUnicode)
                        ? bytes.toBytes()
                        : Texts.of(text).getBytes(UTF_8));
        stream.flush();
    }

    public PyObject text(PyObject value) {
        return Texts.toPython(Texts.of(value));
    }

    public PyCode ownModule(String name) {
        return Dialect.ownModule(name);
    }

    public boolean hasOwnModule(String name) {
        return HostBridge.class.getResource(name + ".py") != null;
    }

    public boolean isFile(PyObject name) {
        return Files.isRegularFile(FileBridge.path(Texts.of(name)));
    }

    public PyCode compileFile(PyObject name) {
        Path file = FileBridge.path(Texts.of(name));
        String source = ScriptText.read(file);
        tracebacks.remember(file.toString(), source);
        return Dialect.compile(source, file.toString());
    }

    public ShapeBridge shapes() {
        return new ShapeBridge();
    }

    public FileBridge files() {
        return new FileBridge(setting.extensions(), note -> {
            try {
                write(true, Texts.toPython("fatarc: " + note + "\n"));
            } catch (IOException e) {
                throw Py.IOError(e);
            }
        });
    }

    public OperationBridge operations() {
        return new OperationBridge(setting.extensions());
    }

    public DocumentBridge document() {
        return new DocumentBridge(setting.document(), setting.extensions(), files());
    }

    public DocumentBridge anotherDocument() {
        return new DocumentBridge(new Document(setting.extensions(), Runnable::run), setting.extensions(), files());
    }
}
