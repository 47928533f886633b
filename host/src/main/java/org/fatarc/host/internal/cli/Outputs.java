package org.fatarc.host.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.files.OutputFile;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.Report;
import org.jspecify.annotations.Nullable;

/** The {@code -o} files of one job. They are checked before the work, and none is replaced until all are written. */
final class Outputs {
    static final String OPTION = "-o";
    static final String JSON = "json";

    /** Without an exporter, the file gets the report as JSON. */
    private record Output(OutputFile file, @Nullable Exporter exporter) {}

    private final List<Output> outputs = new ArrayList<>();

    Outputs(Arguments arguments, Map<String, Exporter> exporters, Set<String> formats) {
        for (String name : arguments.values(OPTION)) {
            Path path = FileNames.path(name);
            String extension = FileNames.extension(path, formats, "write");
            outputs.add(new Output(OutputFile.at(path), exporters.get(extension)));
        }
    }

    static Set<String> formatsWithJson(Map<String, Exporter> exporters) {
        Set<String> formats = new HashSet<>(exporters.keySet());
        formats.add(JSON);
        return formats;
    }

    static String help(String what, Set<String> formats) {
        return "Write " + what + " as " + FileNames.list(formats) + ". May be repeated";
    }

    /** Refuses to overwrite an input. */
    void spare(Set<Path> inputFiles) {
        outputs.forEach(output -> inputFiles.forEach(output.file()::requireOtherThan));
    }

    void check(Set<Path> inputFiles, List<Selection<?>> inputs, boolean withResult) {
        spare(inputFiles);
        for (Output output : outputs) {
            Exporter exporter = output.exporter();
            try {
                if (exporter != null) {
                    exporter.check(inputs, withResult);
                }
            } catch (InvalidInputException e) {
                throw output.file().refusal(e);
            }
        }
    }

    void write(Scene scene, Report report, Consumer<String> notes) {
        try {
            for (Output output : outputs) {
                Exporter exporter = output.exporter();
                output.file()
                        .draft(exporter == null ? out -> Json.write(report, out) : out -> exporter.write(scene, out));
            }
            outputs.forEach(output -> output.file().commit());
            for (Output output : outputs) {
                Exporter exporter = output.exporter();
                if (exporter != null) {
                    exporter.notes(scene)
                            .forEach(note -> notes.accept(output.file().name() + ": " + note));
                }
            }
        } finally {
            outputs.forEach(output -> output.file().discard());
        }
    }
}
