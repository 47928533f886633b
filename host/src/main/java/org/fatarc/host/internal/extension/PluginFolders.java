package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fatarc.core.InvalidInputException;

/**
 * The only two places that plugins are loaded from. An empty file NAME.disabled in the user's switches a plugin off.
 *
 * @param user empty if there is no absolute path for it; it need not exist
 */
public record PluginFolders(Path bundled, Optional<Path> user) {
    static final String NO_USER_FOLDER = "there is no folder for your plugins, because the state folder is a relative"
            + " path and no plugin is loaded from the current folder. Set FATARC_STATE to an absolute path";

    /** The bundled ones first, and each folder in order of name. */
    List<PluginFile> scan(Set<String> endings, Consumer<String> problems) {
        List<PluginFile> found = new ArrayList<>(scan(bundled, true, endings, problems));
        user.filter(Files::exists).ifPresent(folder -> found.addAll(scan(folder, false, endings, problems)));
        return found;
    }

    private static List<PluginFile> scan(Path folder, boolean bundled, Set<String> endings, Consumer<String> problems) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> endings.contains(PluginFile.ending(file))
                            && !String.valueOf(file.getFileName()).startsWith(".")
                            && Files.isRegularFile(file))
                    .sorted()
                    .map(file -> PluginFile.read(file, bundled))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            problems.accept("cannot read the plugin folder " + folder);
            return List.of();
        }
    }

    boolean isDisabled(String name) {
        return user.filter(folder -> Files.exists(marker(folder, name))).isPresent();
    }

    void setDisabled(String name, boolean disabled) throws IOException {
        if (disabled) {
            Files.write(marker(writable(), name), new byte[0]);
        } else if (user.isPresent()) {
            Files.deleteIfExists(marker(user.get(), name));
        }
    }

    Path writable() throws IOException {
        Path folder = user.orElseThrow(() -> new InvalidInputException(NO_USER_FOLDER));
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    private static Path marker(Path folder, String name) {
        return folder.resolve(name + ".disabled");
    }
}
