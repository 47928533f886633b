package org.fatarc.host.internal.script;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.DeclarationException;
import org.fatarc.host.internal.extension.Extensions;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyObject;
import org.python.core.imp;

/** A plugin's file in an interpreter of its own, which has no window and none of the user's documents. */
final class PluginModule {
    private static final Duration TIME_TO_LOAD = Duration.ofSeconds(30);
    private static final long POLL_MILLIS = 20;

    private final Path file;
    private final String source;
    private final Engine engine;
    private @Nullable PyObject module;

    PluginModule(Extensions extensions, Path file, String source) {
        this.file = file;
        this.source = source;
        Document document = new Document(extensions, Runnable::run);
        // What a plugin prints must not corrupt the JSON.
        engine = new Engine(new Interpreter.Setting(
                extensions, document, InputStream.nullInputStream(), System.err, System.err, null));
    }

    PluginSummary summary() {
        Job job = Job.builder().timeout(TIME_TO_LOAD).start();
        return during(
                job,
                () -> Py.tojava(plugins().invoke("summary", module()), PluginSummary.class),
                thrown -> PluginSummary.failed(engine.brief(thrown)
                        + (job.stopReason().isPresent()
                                ? " after " + TIME_TO_LOAD.toSeconds() + " s of loading"
                                : "")));
    }

    Result run(String operation, Map<String, Object> values, PluginResults results, Job job) {
        return during(
                job,
                () -> {
                    plugins().invoke("run", Py.javas2pys(module(), operation, values, results));
                    // The function may have caught the KeyboardInterrupt.
                    return Stopper.current().isStopped()
                            ? results.stopped(job.stopReason().orElseThrow())
                            : results.result();
                },
                thrown -> {
                    if (job.stopReason().isPresent()) {
                        return results.stopped(job.stopReason().get());
                    }
                    String message = engine.brief(thrown);
                    throw thrown.match(Py.ValueError)
                            ? new InvalidInputException(message)
                            : new DeclarationException(message);
                });
    }

    private static PyObject plugins() {
        return imp.importName("_fatarc_plugins", true);
    }

    private synchronized PyObject module() {
        if (module == null) {
            module = engine.module(source, file);
        }
        return module;
    }

    /** A job cannot call anyone when it is stopped, so a thread watches it. */
    private <T> T during(Job job, Supplier<T> work, Function<PyException, T> otherwise) {
        Stopper stopper = new Stopper(job);
        Thread watcher = new Thread(() -> watch(job, stopper), "fatarc-python-watcher");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return engine.within(stopper, work);
        } catch (PyException thrown) {
            return otherwise.apply(thrown);
        } finally {
            watcher.interrupt();
        }
    }

    private static void watch(Job job, Stopper stopper) {
        try {
            while (job.stopReason().isEmpty()) {
                Thread.sleep(POLL_MILLIS);
            }
            stopper.stop();
        } catch (InterruptedException e) {
            // The work has ended.
        }
    }
}
