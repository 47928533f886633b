package org.fatarc.host.internal.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.fatarc.core.InvalidInputException;

/** A file that is replaced whole or not at all: its content goes to a draft beside it, which then takes its place. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path name;
    private final Path target;
    private final Path draft;

    private OutputFile(Path name, Path target) {
        this.name = name;
        this.target = target;
        this.draft = target.resolveSibling(
                ".fatarc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Makes sure that the file can be written, and leaves no trace of having tried. */
    public static OutputFile at(Path name) {
        try {
            OutputFile file = new OutputFile(name, behindLinks(name));
            file.tryOut();
            return file;
        } catch (IOException e) {
            throw FileNames.cannot("write", name, e);
        }
    }

    /** Writes one file, whole or not at all. */
    public static void replace(Path name, Content content) {
        OutputFile file = at(name);
        try {
            file.draft(content);
            file.commit();
        } finally {
            file.discard();
        }
    }

    /** A link stays a link: the file that it points to is replaced, or made. */
    private static Path behindLinks(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private void tryOut() throws IOException {
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("its folder does not exist");
        }
        if (!Files.notExists(target)) {
            // Unlike Files.exists, this says why a name cannot be used, as when it is too long.
            if (!Files.isRegularFile(target.toRealPath())) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not a regular file");
            }
            if (!Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
        }
        Files.delete(Files.createFile(draft));
    }

    public Path name() {
        return name;
    }

    /** Refuses to go on if writing would destroy an input. */
    public void requireOtherThan(Path input) {
        try {
            if (Files.exists(target) && Files.isSameFile(target, input)) {
                throw new IOException("it is also an input");
            }
        } catch (IOException e) {
            throw FileNames.cannot("write", name, e);
        }
    }

    /** Writes the draft through to the disk. The file itself is not touched. */
    public void draft(Content content) {
        try {
            draft.toFile().deleteOnExit();
            Files.createFile(draft);
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(draft, WRITE)) {
                channel.force(true);
            }
        } catch (IOException e) {
            throw FileNames.cannot("write", name, e);
        } catch (UncheckedIOException e) {
            throw FileNames.cannot("write", name, Objects.requireNonNull(e.getCause()));
        } catch (InvalidInputException e) {
            throw refusal(e);
        }
    }

    /** An exporter's refusal, with this file's name. */
    public InvalidInputException refusal(InvalidInputException reason) {
        return new InvalidInputException("cannot write " + name + ": " + reason.getMessage(), reason);
    }

    /** Puts the draft in the file's place. */
    public void commit() {
        try {
            Files.move(draft, target, ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileNames.cannot("write", name, e);
        }
    }

    /** Removes the draft, if there is one. */
    public void discard() {
        draft.toFile().delete();
    }
}
