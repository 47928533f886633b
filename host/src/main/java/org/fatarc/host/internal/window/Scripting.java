package org.fatarc.host.internal.window;

import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.console.GuiPlugins;
import org.fatarc.host.internal.console.Screen;
import org.fatarc.host.internal.console.Shell;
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

    void follow(Plugins plugins) {
        Runnable use = () -> shell.usePlugins(GuiPlugins.among(plugins.list()));
        workspace.extensions().addListener(() -> SwingUtilities.invokeLater(use));
        use.run();
    }
}
