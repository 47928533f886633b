package org.fatarc.host.internal.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.console.Screen;
import org.fatarc.host.internal.console.Shell;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.extension.Plugins;

/** Brings Python into the window: the console, the Macro menu, and the plugins' workbenches. */
final class Scripting {
    private final Workspace workspace;
    private final Shell shell;
    private final ConsolePanel console;
    private final Macros macros;

    Scripting(Workspace workspace, Screen screen, Path stateFolder, Dialogs dialogs, Chores chores, Messages messages) {
        this.workspace = workspace;
        ConsoleOutput output = new ConsoleOutput();
        shell = new Shell(
                workspace.extensions(),
                workspace.document(),
                workspace.echo(),
                new Shell.Surroundings(
                        screen, output.transcript(), stateFolder, SwingUtilities::invokeLater, messages::fail));
        console = new ConsolePanel(shell, output, messages.report());
        macros = new Macros(workspace, shell, dialogs, chores, messages);
    }

    /** The report and the console, as tabs. */
    JComponent tabs() {
        return console.component();
    }

    Macros macros() {
        return macros;
    }

    /** Gives the workbenches' toolbar. */
    JComponent addTo(Menus menus, TaskPanel tasks) {
        WorkbenchBar workbenches = new WorkbenchBar(workspace, tasks, shell, menus.bar());
        JMenu menu = menus.menu("Macro", 'C');
        menus.add(menu, new Command("Python console", console::focus).key("menu shift P"));
        menu.addSeparator();
        macros.commands().forEach(command -> menus.add(menu, command));
        Command stop = menus.add(menu, new Command("Stop script", shell::stop).when(shell::canStop));
        shell.addListener(stop::update);
        menu.addSeparator();
        menu.add(workbenches.allCommands());
        menus.addToContextMenu(workbenches.contextCommands());
        return workbenches.component();
    }

    /** Only a plugin that speaks of Gui can add to the window, so no other starts the window's Python. */
    void follow(Plugins plugins) {
        Runnable use = () -> shell.usePlugins(plugins.list().stream()
                .filter(plugin ->
                        plugin.state() == PluginInfo.State.ENABLED || plugin.state() == PluginInfo.State.PARTIAL)
                .map(PluginInfo::file)
                .filter(Scripting::usesGui)
                .toList());
        workspace.extensions().addListener(() -> SwingUtilities.invokeLater(use));
        use.run();
    }

    private static boolean usesGui(Path plugin) {
        try {
            return plugin.toString().toLowerCase(Locale.ROOT).endsWith(".py")
                    && Files.readString(plugin, StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .contains("Gui");
        } catch (IOException e) {
            // The plugin manager reports a file that has gone.
            return false;
        }
    }
}
