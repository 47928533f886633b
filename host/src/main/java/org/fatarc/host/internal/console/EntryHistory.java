package org.fatarc.host.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.OutputFile;

/** What was entered at the console, in this run and earlier ones. In the file, a tab starts each line but an entry's first. */
public final class EntryHistory {
    static final int MAX_ENTRIES = 500;
    private static final int MAX_KEPT_LENGTH = 20_000;

    private final Path file;
    private final List<String> entries = new ArrayList<>();
    private int stepsBack;
    private String draft = "";

    public EntryHistory(Path stateFolder) {
        file = stateFolder.resolve("console-history");
        entries.addAll(read());
    }

    /** The file is read again first, since other windows share it. */
    public void add(String entry) {
        if (entry.isBlank()) {
            return;
        }
        String text = entry.strip();
        synchronized (this) {
            append(entries, text);
        }
        if (text.length() <= MAX_KEPT_LENGTH) {
            write(append(read(), text));
        }
    }

    private static List<String> append(List<String> entries, String entry) {
        entries.remove(entry);
        entries.add(entry);
        entries.subList(0, Math.max(0, entries.size() - MAX_ENTRIES)).clear();
        return entries;
    }

    /** The entry before the one shown. What is being typed is kept for the way back. */
    public synchronized Optional<String> older(String shown) {
        if (stepsBack >= entries.size()) {
            return Optional.empty();
        }
        draft = stepsBack == 0 ? shown : draft;
        return Optional.of(entries.get(entries.size() - ++stepsBack));
    }

    public synchronized Optional<String> newer() {
        if (stepsBack == 0) {
            return Optional.empty();
        }
        return Optional.of(--stepsBack == 0 ? draft : entries.get(entries.size() - stepsBack));
    }

    public synchronized void rewind() {
        stepsBack = 0;
    }

    private List<String> read() {
        try {
            return Pattern.compile("\n(?!\t)")
                    .splitAsStream(new String(Files.readAllBytes(file), UTF_8).replace("\r", ""))
                    .filter(entry -> !entry.isBlank())
                    .map(entry -> entry.replace("\n\t", "\n"))
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (IOException e) {
            return new ArrayList<>();
        }
    }

    private void write(List<String> kept) {
        String text =
                kept.stream().map(entry -> entry.replace("\n", "\n\t") + "\n").collect(Collectors.joining());
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            OutputFile.replace(file, out -> out.write(text.getBytes(UTF_8)));
        } catch (IOException | InvalidInputException e) {
            // A convenience must not get in the way of running the entry.
        }
    }
}
