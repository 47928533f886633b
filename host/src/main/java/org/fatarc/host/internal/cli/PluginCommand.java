package org.fatarc.host.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.PluginReport;
import org.fatarc.host.internal.report.Report;
import org.fatarc.host.internal.report.Text;

/** Manages plugins. Disabling or removing one runs no plugin's code, so it works whatever that does at its start. */
public record PluginCommand(Plugins plugins) implements Command {
    public static final String NAME = "plugin";

    private static final List<String> ACTIONS = List.of("list", "install", "remove", "enable", "disable");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String help() {
        return "List, install, remove, enable or disable plugins. They run with your rights.";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.input("ACTION", "list, install FILE, remove NAME, enable NAME or disable NAME")
                .input("FILE|NAME", "A local .jar or .py file, or a name from the list. " + Plugins.RIGHTS)
                .optional();
    }

    @Override
    public Report run(Arguments arguments) {
        String action = arguments.inputs().get(0);
        if (!ACTIONS.contains(action)) {
            throw new InvalidInputException(
                    "plugin has no action '" + action + "'. It is one of " + String.join(", ", ACTIONS));
        }
        boolean lists = action.equals("list");
        if (lists != (arguments.inputs().size() == 1)) {
            throw new InvalidInputException("plugin " + action
                    + (lists ? " takes no name" : action.equals("install") ? " needs a FILE" : " needs a NAME"));
        }
        if (lists) {
            return list();
        }
        String target = arguments.inputs().get(1);
        return switch (action) {
            case "install" -> install(FileNames.path(target));
            case "enable" -> enable(target);
            case "remove" -> done(action, plugins.remove(target), "Removed ");
            default -> done(action, plugins.setEnabled(target, false), "Disabled ");
        };
    }

    /** Where an operation that cannot be found may be. */
    String hint() {
        List<String> disabled = plugins.list().stream()
                .filter(plugin -> plugin.state() == PluginInfo.State.DISABLED)
                .map(PluginInfo::name)
                .toList();
        return disabled.isEmpty() ? "" : " (disabled plugins: " + String.join(", ", disabled) + ")";
    }

    private Report list() {
        plugins.refresh();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("name", "version", "from", "state", "description")));
        for (PluginInfo plugin : plugins.list()) {
            rows.add(plugin.cells().stream().map(Text::printable).toList());
        }
        List<String> notes = new ArrayList<>(plugins.problems());
        notes.addAll(List.of(plugins.whereabouts(), Plugins.RIGHTS));
        return new PluginReport("list", "", plugins.folder(), plugins.list(), Text.table(rows) + "\n" + lines(notes));
    }

    private Report install(Path file) {
        Plugins.Installed installed = plugins.install(file);
        PluginInfo plugin = installed.plugin();
        List<String> lines = new ArrayList<>(List.of(installed.news()));
        plugin.provides().forEach(part -> lines.add("  " + part));
        lines.add(Plugins.RIGHTS);
        return new PluginReport("install", plugin.name(), plugins.folder(), List.of(plugin), lines(lines));
    }

    private Report enable(String target) {
        String name = plugins.setEnabled(target, true);
        plugins.refresh();
        List<PluginInfo> enabled = plugins.list().stream()
                .filter(plugin -> plugin.name().equals(name))
                .toList();
        List<String> lines = new ArrayList<>(List.of("Enabled " + name + "."));
        lines.addAll(plugins.problems());
        return new PluginReport("enable", name, plugins.folder(), enabled, lines(lines));
    }

    private Report done(String action, String name, String verb) {
        return new PluginReport(action, name, plugins.folder(), List.of(), lines(List.of(verb + name + ".")));
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    }
}
