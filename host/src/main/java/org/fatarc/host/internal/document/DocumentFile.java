package org.fatarc.host.internal.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.files.OutputFile;

/** Reads and writes .fatarc files, as docs/file-format.md lays them out. */
public final class DocumentFile {
    public static final String EXTENSION = "fatarc";

    static final int VERSION = 1;

    /** What {@link InputFile} can read. Nothing is saved that could not be opened again. */
    static final long MAX_BYTES = 2_000_000_000L;

    /** A copy that changes line ends or drops the eighth bit changes these bytes too. */
    private static final byte[] SIGNATURE = {(byte) 0x89, 'F', 'A', 'T', 'A', 'R', 'C', '\r', '\n', 0x1A, '\n', 0};

    private DocumentFile() {}

    /** Whether the name is that of a document, to be opened and not imported. */
    public static boolean isDocument(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static DocumentState read(Path file) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
            }
            return read(InputFile.read(file));
        } catch (IOException e) {
            throw FileNames.cannot("read", file, e);
        }
    }

    static DocumentState read(InputFile file) {
        ByteBuffer bytes = file.bytes().order(ByteOrder.LITTLE_ENDIAN);
        String place = "";
        try {
            readStart(bytes);
            place = "the header: ";
            JsonObject header = StoredRecord.read(bytes).text();
            int count = header.count("items");
            DocumentReader reader = new DocumentReader();
            for (int record = 1; record <= count; record++) {
                place = "record " + record + " of " + count + ", at byte " + bytes.position() + ": ";
                reader.add(StoredRecord.read(bytes));
            }
            place = "";
            if (bytes.hasRemaining()) {
                throw new InvalidInputException("the file is damaged: it goes on after its last record");
            }
            return reader.finish(header);
        } catch (InvalidInputException e) {
            throw file.error(place + e.getMessage());
        }
    }

    private static void readStart(ByteBuffer bytes) {
        int present = Math.min(bytes.remaining(), SIGNATURE.length);
        if (!bytes.slice(0, present).equals(ByteBuffer.wrap(SIGNATURE, 0, present))) {
            throw new InvalidInputException("this is not a Fatarc document");
        }
        if (bytes.remaining() < SIGNATURE.length + Integer.BYTES) {
            throw new InvalidInputException(present == 0 ? "the file is empty" : "the file is cut off");
        }
        long version = Integer.toUnsignedLong(bytes.position(SIGNATURE.length).getInt());
        if (version == 0) {
            throw new InvalidInputException("the file is damaged: there is no format version 0");
        }
        if (version > VERSION) {
            throw new InvalidInputException("the document has format version " + version
                    + ", which needs a later release of Fatarc; this one reads up to version " + VERSION);
        }
    }

    static void write(DocumentState state, Path file) {
        replace(file, out -> write(state, out));
    }

    /** Replaces a file whole or not at all. */
    static void replace(Path file, OutputFile.Content content) {
        OutputFile output = OutputFile.at(file);
        try {
            output.draft(content);
            output.commit();
        } finally {
            output.discard();
        }
    }

    private static void write(DocumentState state, OutputStream out) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(SIGNATURE.length + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long size = copy(start.put(SIGNATURE).putInt(VERSION).flip(), out);
        size += copy(StoredRecord.of(header(state), new DataWriter()), out);
        for (Item item : state.items()) {
            size += copy(ItemWriter.write(item, state), out);
            requireWithinLimit(size);
        }
    }

    private static Map<String, Object> header(DocumentState state) {
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("items", state.items().size());
        header.put("next-id", state.nextId());
        state.unit().ifPresent(unit -> header.put("unit", unit.symbol()));
        header.put(
                "unread",
                state.items().stream()
                        .filter(item -> item.content() instanceof Content.Unknown)
                        .map(Item::id)
                        .toList());
        header.put(ScriptNames.MEMBER, ScriptNames.toSave(state));
        return header;
    }

    private static int copy(ByteBuffer bytes, OutputStream out) throws IOException {
        int size = bytes.remaining();
        byte[] chunk = new byte[Math.min(size, 1 << 16)];
        while (bytes.hasRemaining()) {
            int length = Math.min(chunk.length, bytes.remaining());
            bytes.get(chunk, 0, length);
            out.write(chunk, 0, length);
        }
        return size;
    }

    static void requireWithinLimit(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InvalidInputException("the document is larger than the limit of 2 GB");
        }
    }
}
