package org.fatarc.host.internal.window;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;

/** Files of the project's examples folder, which travel in the host's jar. */
record Example(String title, String description, Glyph glyph, List<String> files) {
    static final List<Example> ALL = List.of(
            new Example(
                    "Torus and wave", "A B-spline sheet cuts three loops", Glyph.TORUS, List.of("torus.g2", "wave.g2")),
            new Example(
                    "Sphere and pipe",
                    "A cylinder passes through off centre",
                    Glyph.SPHERE,
                    List.of("sphere.g2", "pipe.g2")),
            new Example(
                    "Torus and star",
                    "A mesh reaches into a smooth surface",
                    Glyph.MESH,
                    List.of("torus.g2", "star.obj")));

    static Model read(String file, Map<String, Importer> importers) throws IOException {
        Importer importer =
                Objects.requireNonNull(importers.get(FileNames.extension(Path.of(file), importers.keySet(), "read")));
        try (InputStream in = Example.class.getResourceAsStream("examples/" + file)) {
            if (in == null) {
                throw new InvalidInputException("cannot read " + file + ": this installation lacks the examples");
            }
            return importer.read(InputFile.of(file, in.readAllBytes()));
        }
    }
}
