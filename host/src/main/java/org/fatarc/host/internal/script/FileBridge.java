package org.fatarc.host.internal.script;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.files.InputReader;
import org.fatarc.host.internal.files.OutputFile;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.ResultReport;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;

/** Reads and writes files for scripts. */
public final class FileBridge {
    private static final String JSON = "json";

    private final Extensions extensions;
    private final Consumer<String> notes;

    FileBridge(Extensions extensions, Consumer<String> notes) {
        this.extensions = extensions;
        this.notes = notes;
    }

    /** Follows {@code os.chdir}, which Java does not see. */
    static Path path(String name) {
        Path current = Path.of(Py.getSystemState().getCurrentWorkingDir());
        return current.equals(Path.of("").toAbsolutePath())
                ? FileNames.path(name)
                : current.resolve(FileNames.path(name));
    }

    /** A reader for the inputs of one call. */
    public InputReader reader() {
        return new InputReader(extensions.importers(), notes);
    }

    /** A formula, a file, or some of its objects. */
    public Selection<Shape> read(InputReader reader, String input) {
        String file = input.split("#", 2)[0];
        if (InputReader.hasRelation(file) && !new File(Py.getSystemState().getCurrentWorkingDir(), file).exists()) {
            return reader.read(input, Shape.class);
        }
        return reader.read(path(file) + input.substring(file.length()), Shape.class);
    }

    /** Writes a result with its inputs, or else the shapes. */
    public void write(String name, List<Selection<?>> shapes, @Nullable ResultReport report) {
        Path path = path(name);
        Set<String> formats = new HashSet<>(extensions.exporters().keySet());
        if (report != null) {
            formats.add(JSON);
        }
        Exporter exporter = extensions.exporters().get(FileNames.extension(path, formats, "write"));
        if (exporter == null) {
            OutputFile.replace(path, out -> Json.write(Objects.requireNonNull(report), out));
            return;
        }
        Scene scene = report == null ? Scene.of(shapes) : Scene.of(report.inputs(), report.result());
        if (scene.result().map(result -> result.shapes().isEmpty()).orElse(true)) {
            try {
                exporter.check(scene.inputs(), report != null);
            } catch (InvalidInputException e) {
                throw OutputFile.at(path).refusal(e);
            }
        }
        OutputFile.replace(path, out -> exporter.write(scene, out));
        exporter.notes(scene).forEach(note -> notes.accept(path + ": " + note));
    }
}
