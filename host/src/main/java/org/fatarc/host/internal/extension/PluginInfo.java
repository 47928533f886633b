package org.fatarc.host.internal.extension;

import java.nio.file.Path;
import java.util.List;

/**
 * What the user is shown of a plugin.
 *
 * @param version empty if it states none, as is the description
 * @param provides each as in "an operation called solve"
 * @param problems each names the plugin, the cause and the cure
 */
public record PluginInfo(
        String name,
        String version,
        String description,
        Path file,
        boolean bundled,
        State state,
        List<String> provides,
        List<String> problems) {
    public enum State {
        ENABLED,
        DISABLED,
        /** Some of its extensions are left out. */
        PARTIAL,
        FAILED
    }

    static PluginInfo idle(PluginFile file, State state, List<String> problems) {
        return new PluginInfo(
                file.name(),
                file.version(),
                file.description(),
                file.path(),
                file.bundled(),
                state,
                List.of(),
                problems);
    }

    PluginInfo at(Path moved) {
        return new PluginInfo(name, version, description, moved, bundled, state, provides, problems);
    }

    /** The name and the version, if there is one. */
    String title() {
        return (name + " " + version).strip();
    }

    /** Its line in a table: the name, version, origin, state and description. */
    public List<String> cells() {
        return List.of(name, version, bundled ? "bundled" : "user", Names.of(state), description);
    }
}
