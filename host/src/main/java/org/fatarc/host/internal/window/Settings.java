package org.fatarc.host.internal.window;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.files.OutputFile;
import org.fatarc.host.internal.viewport.Navigation;

/** What the user has chosen, remembered between runs. A file that is missing or damaged gives the defaults. */
final class Settings {
    private final Path folder;
    private final Properties values = new Properties();
    private final ExecutorService writer = Executors.newSingleThreadExecutor();

    Settings(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    /** Where all else that is remembered goes too. */
    Path folder() {
        return folder;
    }

    boolean isDark() {
        return "dark".equals(values.getProperty("theme"));
    }

    void setDark(boolean dark) {
        set("theme", dark ? "dark" : "light");
    }

    boolean isPerspective() {
        return Boolean.parseBoolean(values.getProperty("perspective"));
    }

    void setPerspective(boolean on) {
        set("perspective", Boolean.toString(on));
    }

    Navigation navigation() {
        return Arrays.stream(Navigation.values())
                .filter(preset -> Names.of(preset).equals(values.getProperty("navigation")))
                .findFirst()
                .orElse(Navigation.CAD);
    }

    void setNavigation(Navigation preset) {
        set("navigation", Names.of(preset));
    }

    Optional<Dimension> windowSize() {
        return Optional.ofNullable(values.getProperty("window"))
                .filter(size -> size.matches("\\d{3,5}x\\d{3,5}"))
                .map(size -> size.split("x", 2))
                .map(sides -> new Dimension(Integer.parseInt(sides[0]), Integer.parseInt(sides[1])));
    }

    void setWindowSize(Dimension size) {
        set("window", size.width + "x" + size.height);
    }

    /** Waits until all has been written. */
    void flush() {
        CompletableFuture.runAsync(writer::shutdown, writer).join();
    }

    private Path file() {
        return folder.resolve("viewer.properties");
    }

    private void set(String key, String value) {
        values.setProperty(key, value);
        writer.execute(() -> {
            try {
                Files.createDirectories(folder);
                OutputFile.replace(file(), out -> values.store(out, null));
            } catch (IOException | InvalidInputException e) {
                // The choice still holds for this run.
            }
        });
    }
}
