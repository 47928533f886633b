package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.fatarc.host.internal.files.FileNames;
import org.jspecify.annotations.Nullable;

/** Where Fatarc keeps what it remembers between runs. */
public final class StateFolder {
    private StateFolder() {}

    /** The property fatarc.state, or else the variable FATARC_STATE, or else the platform's place. It need not exist. */
    public static Path locate() {
        return locate(System::getProperty, System::getenv);
    }

    /**
     * The user's plugin folder, which need not exist. There is none while the state folder is a relative path: code
     * would then be loaded from whatever folder Fatarc is started in.
     */
    public static Optional<Path> plugins() {
        return pluginsIn(locate());
    }

    static Optional<Path> pluginsIn(Path state) {
        return Optional.of(state.resolve("plugins")).filter(Path::isAbsolute);
    }

    static Path locate(Function<String, @Nullable String> properties, Function<String, @Nullable String> variables) {
        Optional<Path> chosen = path(properties, "fatarc.state").or(() -> path(variables, "FATARC_STATE"));
        if (chosen.isPresent()) {
            return chosen.get();
        }
        Path home = path(properties, "user.home").orElse(Path.of(""));
        String system = String.valueOf(properties.apply("os.name"));
        if (system.startsWith("Windows")) {
            return path(variables, "LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Fatarc");
        }
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Fatarc");
        }
        return path(variables, "XDG_STATE_HOME")
                .filter(Path::isAbsolute)
                .orElse(home.resolve(".local/state"))
                .resolve("fatarc");
    }

    private static Optional<Path> path(Function<String, @Nullable String> settings, String name) {
        return Optional.ofNullable(settings.apply(name))
                .filter(text -> !text.isEmpty())
                .map(FileNames::path);
    }
}
