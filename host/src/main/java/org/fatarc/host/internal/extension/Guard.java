package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Calls a plugin's code, and turns whatever is not a refusal into a {@link PluginFault}.
 *
 * @param part as in "the operation 'solve'"
 */
public record Guard(String plugin, String part) {
    /** The host's own faults keep their stack traces. */
    static final Guard NONE = new Guard(Extensions.HOST, "");

    /** A call into the plugin. */
    public interface Work<T> {
        @Nullable
        T get() throws IOException;
    }

    public <T> T call(Work<T> work) {
        try {
            return callWithFiles(work);
        } catch (IOException e) {
            throw new PluginFault(plugin, part, e);
        }
    }

    <T> T callWithFiles(Work<T> work) throws IOException {
        try {
            T made = work.get();
            if (made == null) {
                throw new DeclarationException("it gave no result (null)");
            }
            return made;
        } catch (IOException e) {
            throw e;
        } catch (Throwable thrown) {
            if (plugin.equals(Extensions.HOST)) {
                throw thrown;
            }
            // What a worker thread throws arrives wrapped.
            for (Throwable link : Diagnosis.chain(thrown)) {
                if (link instanceof InvalidInputException || link instanceof PluginFault) {
                    throw (RuntimeException) link;
                }
            }
            throw new PluginFault(plugin, part, thrown);
        }
    }

    static Importer around(Importer importer, String plugin) {
        List<String> extensions = List.copyOf(importer.extensions());
        Guard guard = new Guard(plugin, "the importer for ." + String.join(", .", extensions));
        return new Importer() {
            @Override
            public List<String> extensions() {
                return extensions;
            }

            @Override
            public Model read(InputFile file) throws IOException {
                return guard.callWithFiles(() -> importer.read(file));
            }
        };
    }

    static Exporter around(Exporter exporter, String plugin) {
        List<String> extensions = List.copyOf(exporter.extensions());
        Guard guard = new Guard(plugin, "the exporter for ." + String.join(", .", extensions));
        return new Exporter() {
            @Override
            public List<String> notes(Scene scene) {
                return guard.call(() -> List.copyOf(exporter.notes(scene)));
            }

            @Override
            public List<String> extensions() {
                return extensions;
            }

            @Override
            public void check(List<Selection<?>> inputs, boolean withResult) {
                guard.call(() -> {
                    exporter.check(inputs, withResult);
                    return true;
                });
            }

            @Override
            public void write(Scene scene, OutputStream out) throws IOException {
                guard.callWithFiles(() -> {
                    try {
                        exporter.write(scene, out);
                    } catch (UncheckedIOException e) {
                        // A full disk is no fault of the plugin.
                        throw Objects.requireNonNull(e.getCause());
                    }
                    return true;
                });
            }
        };
    }
}
