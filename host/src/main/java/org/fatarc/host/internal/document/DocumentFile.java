package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.Locale;
import org.fatarc.core.InvalidInputException;

/** Reads and writes .fatarc files. */
@SuppressWarnings("DoNotCallSuggester")
public final class DocumentFile {
    public static final String EXTENSION = "fatarc";

    private DocumentFile() {}

    /** Whether the name is that of a document, to be opened and not imported. */
    public static boolean isDocument(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    static DocumentState read(Path file) {
        throw new InvalidInputException("cannot read " + file + ": documents cannot be opened yet");
    }

    static void write(DocumentState state, Path file) {
        throw new InvalidInputException("cannot write " + file + ": documents cannot be saved yet");
    }
}
