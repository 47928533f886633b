package org.fatarc.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fatarc.core.FormulaException;

/** The content of a file that is to be imported, and its name for messages. */
public final class InputFile {
    /** Just under what a Java array can hold. */
    private static final long MAX_BYTES = 2_000_000_000L;

    private final String name;
    private final byte[] content;

    private InputFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** Reads a whole file, of up to 2 GB. */
    public static InputFile read(Path path) throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw new FileFormatException(path.toString(), 0, "the file is larger than the limit of 2 GB");
        }
        return new InputFile(path.toString(), readInChunks(path));
    }

    /** One large read would pass through a native buffer as large as the file, which the JDK then keeps. */
    private static byte[] readInChunks(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] content = new byte[(int) Files.size(path)];
            int filled = 0;
            for (int got = 1; got > 0; filled += got) {
                got = in.readNBytes(content, filled, Math.min(1 << 20, content.length - filled));
            }
            // A pipe has no size, and a file may change while it is read.
            ByteArrayOutputStream rest = new ByteArrayOutputStream();
            in.transferTo(rest);
            byte[] whole =
                    filled + rest.size() == content.length ? content : Arrays.copyOf(content, filled + rest.size());
            System.arraycopy(rest.toByteArray(), 0, whole, filled, rest.size());
            return whole;
        }
    }

    /** A file with a copy of this content, as for the test of an importer. */
    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content.clone());
    }

    /** The name as the user gave it. */
    public String name() {
        return name;
    }

    /** A new read-only view of the bytes. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(content).asReadOnlyBuffer();
    }

    /**
     * The content as text, with no byte-order mark and with {@code \n} for every kind of line end. UTF-8, UTF-16 and
     * UTF-32 are recognised with or without a mark; anything else is read as Windows-1252.
     *
     * @throws FileFormatException if the file is not text
     */
    public String text() {
        String text = TextDecoder.decode(content);
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            long line = 1 + text.chars().limit(nul).filter(c -> c == '\n').count();
            throw error((int) line, "found binary data where text was expected");
        }
        return text;
    }

    /** An exception to throw for a fault on a line, counted from 1. */
    public FileFormatException error(int line, String reason) {
        return new FileFormatException(name, line, reason);
    }

    /** An exception to throw for a fault at a place of the whole {@link #text}. It shows the line and the column. */
    public FileFormatException error(FormulaException fault) {
        return new FileFormatException(name, fault);
    }

    /** An exception to throw for a fault that is not on one line. */
    public FileFormatException error(String reason) {
        return new FileFormatException(name, 0, reason);
    }
}
