package org.fatarc.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.BptImporter;
import org.fatarc.formats.BvImporter;
import org.fatarc.formats.G2Importer;

/** The surfaces of a file that the user names. */
final class SurfaceFiles {
    private SurfaceFiles() {}

    static List<NurbsSurface> read(String file) {
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Importer importer = Stream.<Importer>of(new BptImporter(), new BvImporter(), new G2Importer())
                .filter(one -> one.extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + " is no .bpt, .bv or .g2 file"));
        try {
            return importer.read(InputFile.read(Path.of(file))).objects().stream()
                    .flatMap(object ->
                            object.shape() instanceof NurbsSurface surface ? Stream.of(surface) : Stream.empty())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
