package org.fatarc.host.internal.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One viewer's autosave folder, held by a file lock, which the system lets go of however the process ends. */
final class AutosaveSlot implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so those held here are never opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private AutosaveSlot(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** A new slot, which only its user can read. */
    static AutosaveSlot create(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(parent), "viewer-");
        return claim(folder).orElseThrow(() -> new IOException("its lock is taken"));
    }

    /** The slot, unless a running viewer holds it. */
    static Optional<AutosaveSlot> claim(Path name) throws IOException {
        Path folder = name.toRealPath();
        if (!HELD.add(folder)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new AutosaveSlot(folder, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                release(folder, channel);
            }
        }
    }

    private static void release(Path folder, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(folder);
        }
    }

    static Path documentIn(Path folder) {
        return folder.resolve("unsaved." + DocumentFile.EXTENSION);
    }

    Path document() {
        return documentIn(folder);
    }

    /** The file that the work belongs to. */
    Optional<Path> origin() {
        return PathList.read(folder.resolve("origin")).stream().findFirst();
    }

    void write(DocumentState state, Optional<Path> origin) throws IOException {
        if (!origin.map(Path::toAbsolutePath).equals(origin())) {
            // A crash in between must not pair one document's work with another's file.
            Files.deleteIfExists(document());
            PathList.write(folder.resolve("origin"), origin.stream().toList());
        }
        DocumentFile.write(state, document());
    }

    /** Removes the slot, and lets go of it. The work goes first, while nobody else can take it for abandoned. */
    void delete() throws IOException {
        try {
            Files.deleteIfExists(document());
        } finally {
            close();
        }
        try (DirectoryStream<Path> rest = Files.newDirectoryStream(folder)) {
            for (Path file : rest) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(folder);
    }

    @Override
    public void close() throws IOException {
        if (lock.isOpen()) {
            release(folder, lock);
        }
    }
}
