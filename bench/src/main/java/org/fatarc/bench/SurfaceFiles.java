package org.fatarc.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.BptImporter;
import org.fatarc.formats.BvImporter;
import org.fatarc.formats.G2Importer;
import org.fatarc.formats.IgesImporter;
import org.fatarc.formats.StepImporter;

/** The surfaces of a file that the user names. */
final class SurfaceFiles {
    private SurfaceFiles() {}

    static List<NurbsSurface> read(String file) {
        return model(file).objects().stream()
                .flatMap(object -> object.shape() instanceof NurbsSurface surface ? Stream.of(surface) : Stream.empty())
                .toList();
    }

    static Model model(String file) {
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Importer importer = Stream.<Importer>of(
                        new BptImporter(), new BvImporter(), new G2Importer(), new StepImporter(), new IgesImporter())
                .filter(one -> one.extensions().contains(extension))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(file + " is no BPT, BezierView, G2, STEP or IGES file"));
        try {
            return importer.read(InputFile.read(Path.of(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
