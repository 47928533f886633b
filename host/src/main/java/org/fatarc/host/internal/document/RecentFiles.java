package org.fatarc.host.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.InvalidInputException;

/** The files last opened or saved, shared by all viewers of one user. A list that cannot be stored stays as it was. */
public final class RecentFiles {
    static final int MAX_FILES = 10;

    private final Path folder;
    private final Path store;

    /** The list in a folder such as {@link StateFolder#locate}. */
    public RecentFiles(Path stateFolder) {
        folder = stateFolder;
        store = stateFolder.resolve("recent-files");
    }

    /** Newest first. Files that are missing are listed too, since their drive may come back. */
    public List<Path> list() {
        return PathList.read(store).stream().distinct().limit(MAX_FILES).toList();
    }

    public void add(Path file) {
        store(Stream.concat(Stream.of(fullName(file)), list().stream())
                .distinct()
                .limit(MAX_FILES)
                .toList());
    }

    private static Path fullName(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private void store(List<Path> files) {
        try {
            Files.createDirectories(folder);
            PathList.write(store, files);
        } catch (IOException | InvalidInputException e) {
            // A convenience must not get in the way of opening or saving.
        }
    }
}
