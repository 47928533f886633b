package org.fatarc.host.internal.document;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of a document's unsaved work, written in the background, and finds the copies that crashes left. */
public final class Autosave implements AutoCloseable {
    public static final Duration DEFAULT_DELAY = Duration.ofSeconds(10);

    /** An empty slot younger than this may belong to a viewer that is just about to lock it. */
    private static final Duration SETTLED = Duration.ofMinutes(1);

    /**
     * Unsaved work of a viewer that is no longer running.
     *
     * @param origin the file that it belongs to, if it had one
     */
    public record Recovery(Path folder, Optional<Path> origin, Instant written) {}

    private record Work(DocumentState state, Optional<Path> origin) {}

    private final Document document;
    private final Path folder;
    private final Duration delay;
    private final Consumer<String> warnings;
    private final Runnable listener = this::schedule;
    private final Semaphore mayPlanWrite = new Semaphore(1);
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "fatarc-autosave");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable AutosaveSlot slot;
    private Optional<Work> written = Optional.empty();
    private boolean failing;

    private Autosave(Document document, Path stateFolder, Duration delay, Consumer<String> warnings) {
        this.document = document;
        this.folder = stateFolder.resolve("autosave");
        this.delay = delay;
        this.warnings = warnings;
    }

    /**
     * Starts to watch a document.
     *
     * @param stateFolder such as {@link StateFolder#locate}
     * @param delay the longest that a change waits to be written
     * @param warnings told once, on any thread, when writing begins to fail
     */
    public static Autosave start(Document document, Path stateFolder, Duration delay, Consumer<String> warnings) {
        Autosave autosave = new Autosave(document, stateFolder, delay, warnings);
        document.addListener(autosave.listener);
        autosave.schedule();
        return autosave;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // flush reports its own failures.
    private void schedule() {
        try {
            if (!document.isModified()) {
                writer.execute(this::dropIfSaved);
            } else if (mayPlanWrite.tryAcquire()) {
                writer.schedule(
                        () -> {
                            mayPlanWrite.release();
                            flush();
                        },
                        delay.toMillis(),
                        TimeUnit.MILLISECONDS);
            }
        } catch (RejectedExecutionException e) {
            // Closed while this callback was on its way.
        }
    }

    private void dropIfSaved() {
        if (!document.isModified()) {
            flush();
        }
    }

    /** Brings the copy up to date now, or removes it if nothing is unsaved. Says whether that worked. */
    public synchronized boolean flush() {
        if (writer.isShutdown()) {
            return false;
        }
        Optional<Work> work;
        synchronized (document) {
            work = document.isModified() ? Optional.of(new Work(document.state(), document.file())) : Optional.empty();
        }
        return store(work);
    }

    private boolean store(Optional<Work> work) {
        try {
            if (work.isEmpty() && slot != null) {
                AutosaveSlot old = slot;
                slot = null;
                written = work;
                old.delete();
            } else if (work.isPresent() && !work.equals(written)) {
                slot = slot == null ? AutosaveSlot.create(folder) : slot;
                slot.write(work.get().state(), work.get().origin());
                written = work;
            }
            failing = false;
        } catch (IOException e) {
            warn(FileNames.cannot("write", folder, e));
        } catch (InvalidInputException e) {
            warn(e);
        }
        return !failing;
    }

    private void warn(InvalidInputException reason) {
        if (!failing) {
            warnings.accept("Autosave failed: " + reason.getMessage());
        }
        failing = true;
    }

    /** The work that crashed viewers left, newest first. That of running viewers is never among it. */
    public List<Recovery> abandoned() {
        List<Recovery> found = new ArrayList<>();
        try (DirectoryStream<Path> slots = Files.newDirectoryStream(folder, "viewer-*")) {
            slots.forEach(other -> inspect(other).ifPresent(found::add));
        } catch (IOException e) {
            return List.of();
        }
        found.sort(Comparator.comparing(Recovery::written).reversed());
        return found;
    }

    private static Optional<Recovery> inspect(Path other) {
        try {
            Path copy = AutosaveSlot.documentIn(other);
            if (!Files.exists(copy)
                    && Files.getLastModifiedTime(other)
                            .toInstant()
                            .isAfter(Instant.now().minus(SETTLED))) {
                return Optional.empty();
            }
            try (AutosaveSlot free = AutosaveSlot.claim(other).orElse(null)) {
                if (free != null && Files.exists(copy)) {
                    return Optional.of(new Recovery(
                            other,
                            free.origin(),
                            Files.getLastModifiedTime(copy).toInstant()));
                }
                if (free != null) {
                    free.delete();
                }
                return Optional.empty();
            }
        } catch (IOException e) {
            // Another viewer has just removed it, or it is not this user's.
            return Optional.empty();
        }
    }

    /** Replaces the document by the recovered work, still unsaved. The old copy goes only once a new one is written. */
    public void restore(Recovery recovery) {
        try (AutosaveSlot old = claim(recovery)) {
            document.reset(DocumentFile.read(old.document()), old.origin(), true);
            if (flush()) {
                old.delete();
            }
        } catch (IOException e) {
            throw FileNames.cannot("recover", recovery.folder(), e);
        }
    }

    /** Throws the work away. */
    public void discard(Recovery recovery) {
        try {
            claim(recovery).delete();
        } catch (IOException e) {
            throw FileNames.cannot("remove", recovery.folder(), e);
        }
    }

    private static AutosaveSlot claim(Recovery recovery) throws IOException {
        Optional<AutosaveSlot> claimed =
                Files.exists(recovery.folder()) ? AutosaveSlot.claim(recovery.folder()) : Optional.empty();
        return claimed.orElseThrow(() -> new IOException("another viewer has taken it"));
    }

    /** A clean exit: the user has saved the work or given it up, and the copy is removed. */
    @Override
    public synchronized void close() {
        document.removeListener(listener);
        writer.shutdownNow();
        store(Optional.empty());
    }
}
