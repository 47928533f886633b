package org.fatarc.host.internal.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.fatarc.core.InvalidInputException;

/** File names as users type them, and what to tell users when one will not do. */
public final class FileNames {
    private FileNames() {}

    public static Path path(String name) {
        if (name.isEmpty()) {
            throw new InvalidInputException("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("'" + name + "' is not a file name: " + e.getReason(), e);
        }
    }

    /**
     * The longest of the known extensions that the file has.
     *
     * @param verb "read" or "write"
     */
    public static String extension(Path file, Collection<String> known, String verb) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(extension -> name.endsWith("." + extension))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InvalidInputException("cannot " + verb + " " + file
                        + ": its extension names no known format. Fatarc can " + verb + " " + list(known)));
    }

    public static String list(Collection<String> extensions) {
        return extensions.isEmpty() ? "nothing" : extensions.stream().sorted().collect(joining(", .", ".", ""));
    }

    /** The failure to read or write something, in plain words. */
    public static InvalidInputException cannot(String verb, Object what, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = verb.equals("read") ? "no such file" : "no file can be made there";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else {
            String message = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
            reason = Objects.requireNonNullElse(message, cause.getClass().getSimpleName());
        }
        return new InvalidInputException("cannot " + verb + " " + what + ": " + reason, cause);
    }
}
