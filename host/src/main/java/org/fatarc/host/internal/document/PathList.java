package org.fatarc.host.internal.document;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A small file of paths, one URI a line, so that any name survives. Lines that are no such URI are passed over. */
final class PathList {
    private PathList() {}

    /** Empty if the file is missing or cannot be read. */
    static List<Path> read(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                    .flatMap(line -> parse(line).stream())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Optional<Path> parse(String line) {
        try {
            return line.startsWith("file:") ? Optional.of(Path.of(URI.create(line))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static void write(Path file, List<Path> paths) {
        String text =
                paths.stream().map(path -> path.toUri().toASCIIString() + "\n").collect(Collectors.joining());
        DocumentFile.replace(file, out -> out.write(text.getBytes(StandardCharsets.US_ASCII)));
    }
}
