package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;

/** The Jazzer target for any importer: whatever the bytes, it gives a model or a refusal that names the file. */
public final class ReaderFuzzer {
    private static Importer importer;
    private static String name;

    private ReaderFuzzer() {}

    /** The one argument is the extension of the format. */
    public static void fuzzerInitialize(String[] arguments) throws IOException, ReflectiveOperationException {
        importer = importerOf(arguments[0]);
        name = "a." + arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        try {
            read(content);
        } catch (FileFormatException refusal) {
            // The one way in which a reader may fail.
        }
    }

    static Model read(byte[] content) throws IOException {
        // Most changes to an IGES file only break its columns, so its entities are also varied before they are laid
        // out.
        boolean entities = name.endsWith(".igs") && content.length > 0 && Character.isDigit(content[0]);
        return importer.read(InputFile.of(
                name, entities ? IgesText.of(new String(content, UTF_8)).getBytes(UTF_8) : content));
    }

    private static Importer importerOf(String extension) throws IOException, ReflectiveOperationException {
        for (URL index :
                Collections.list(ReaderFuzzer.class.getClassLoader().getResources("META-INF/extensions.idx"))) {
            try (InputStream in = index.openStream()) {
                for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                    if (!line.startsWith("#")
                            && Class.forName(line).getConstructor().newInstance() instanceof Importer found
                            && found.extensions().contains(extension)) {
                        return found;
                    }
                }
            }
        }
        throw new IllegalArgumentException("no importer reads ." + extension);
    }
}
