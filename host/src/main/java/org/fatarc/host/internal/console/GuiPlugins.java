package org.fatarc.host.internal.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.script.ScriptText;

/** Tells from their text which Python plugins may add commands, so that Python is started for no others. */
public final class GuiPlugins {
    private GuiPlugins() {}

    public static List<Path> among(List<PluginInfo> plugins) {
        return plugins.stream()
                .filter(plugin ->
                        plugin.state() == PluginInfo.State.ENABLED || plugin.state() == PluginInfo.State.PARTIAL)
                .map(PluginInfo::file)
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".py") && mentions(file, "Gui"))
                .toList();
    }

    /** Those that a script may need when there is no window, which would have run them already. */
    public static List<Path> neededBy(Path script, List<PluginInfo> plugins) {
        return mentions(script, "runCommand", "listCommands", "Workbench") ? among(plugins) : List.of();
    }

    private static boolean mentions(Path file, String... words) {
        try {
            // A pipe can be read only once.
            return Files.isRegularFile(file) && Stream.of(words).anyMatch(ScriptText.read(file)::contains);
        } catch (InvalidInputException e) {
            // Whoever runs the file reports it.
            return false;
        }
    }
}
