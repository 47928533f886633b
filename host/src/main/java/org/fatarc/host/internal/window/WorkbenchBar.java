package org.fatarc.host.internal.window;

import java.awt.Component;
import java.awt.Image;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.Action;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.console.Shell;
import org.fatarc.host.internal.console.Workbenches;
import org.fatarc.host.internal.console.Workbenches.Group;
import org.fatarc.host.internal.console.Workbenches.Layout;
import org.fatarc.host.internal.console.Workbenches.ScriptCommand;
import org.fatarc.host.internal.console.Workbenches.Workbench;
import org.fatarc.host.internal.report.Text;

/** Shows what scripts have added: the choice of workbench, the active one's menus and toolbars, and every command. */
final class WorkbenchBar {
    private static final String SEPARATOR = "Separator";

    private final Workspace workspace;
    private final TaskPanel tasks;
    private final Shell shell;
    private final Workbenches workbenches;
    private final JMenuBar bar;
    private final JToolBar tools = new JToolBar();
    private final JComponent row = ToolRows.around(tools);
    private final JMenu allCommands = new JMenu("Commands");
    private final List<JMenu> menus = new ArrayList<>();
    private final Map<String, Command> commands = new HashMap<>();
    private final List<Command> context = new ArrayList<>();
    private final AtomicBoolean outOfDate = new AtomicBoolean();
    private Set<String> inactive = Set.of();

    WorkbenchBar(Workspace workspace, TaskPanel tasks, Shell shell, JMenuBar bar) {
        this.workspace = workspace;
        this.tasks = tasks;
        this.shell = shell;
        this.bar = bar;
        workbenches = shell.workbenches();
        tools.setFloatable(false);
        workbenches.addListener(this::rebuildSoon);
        workspace.extensions().addListener(this::rebuildSoon);
        workspace.onChange(this::update);
        rebuildSoon();
    }

    JComponent component() {
        return row;
    }

    JMenu allCommands() {
        return allCommands;
    }

    /** A list that follows the active workbench. */
    List<Command> contextCommands() {
        return context;
    }

    private void update() {
        commands.values().forEach(Command::update);
        shell.findInactiveCommands(names -> {
            inactive = names;
            commands.values().forEach(Command::update);
        });
    }

    private void rebuildSoon() {
        if (!outOfDate.getAndSet(true)) {
            SwingUtilities.invokeLater(this::rebuild);
        }
    }

    private void rebuild() {
        outOfDate.set(false);
        commands.clear();
        allCommands.removeAll();
        fill(
                allCommands,
                workbenches.commands().stream().map(ScriptCommand::name).toList());
        allCommands.setEnabled(allCommands.getItemCount() > 0);
        Layout layout = workbenches.layout();
        menus.forEach(bar::remove);
        menus.clear();
        layout.menus().forEach(group -> fill(menuAt(group.path()), group.commands()));
        context.clear();
        layout.contextMenus()
                .forEach(group -> group.commands().forEach(name -> command(name).ifPresent(context::add)));
        tools.removeAll();
        tools.add(Widgets.muted(" Workbench  "));
        tools.add(chooser(layout));
        layout.toolbars().forEach(this::addToolbar);
        row.setVisible(!workbenches.workbenches().isEmpty());
        for (JComponent changed : List.of(bar, tools)) {
            changed.revalidate();
            changed.repaint();
        }
        update();
    }

    private JComboBox<String> chooser(Layout layout) {
        List<Workbench> all = workbenches.workbenches();
        JComboBox<String> chooser = new JComboBox<>();
        chooser.setName("workbench");
        chooser.setFocusable(false);
        chooser.addItem("None");
        all.forEach(workbench -> chooser.addItem(label(workbench.text())));
        chooser.setSelectedIndex(all.stream().map(Workbench::name).toList().indexOf(layout.workbench()) + 1);
        chooser.addActionListener(event -> {
            int index = chooser.getSelectedIndex();
            // Whatever comes of it, the chooser ends up showing the workbench that is active.
            shell.activateWorkbench(index == 0 ? "" : all.get(index - 1).name(), this::rebuildSoon);
        });
        return chooser;
    }

    private void addToolbar(Group toolbar) {
        tools.addSeparator();
        for (String name : toolbar.commands()) {
            if (name.equals(SEPARATOR)) {
                tools.addSeparator();
            }
            command(name).ifPresent(command -> {
                JButton button = PlainText.in(new JButton());
                button.setAction(command);
                button.setFocusable(false);
                tools.add(button);
            });
        }
    }

    /** A workbench's menus stand before Help. */
    private JMenu menuAt(List<String> path) {
        String title = label(path.get(path.size() - 1));
        Optional<JMenu> parent =
                path.size() == 1 ? Optional.empty() : Optional.of(menuAt(path.subList(0, path.size() - 1)));
        List<? extends Component> siblings =
                parent.isEmpty() ? menus : List.of(parent.get().getMenuComponents());
        for (Component sibling : siblings) {
            if (sibling instanceof JMenu menu && menu.getText().equals(title)) {
                return menu;
            }
        }
        JMenu menu = PlainText.in(new JMenu());
        menu.setText(title);
        if (parent.isPresent()) {
            parent.get().add(menu);
        } else {
            menus.add(menu);
            bar.add(menu, bar.getMenuCount() - 1);
        }
        return menu;
    }

    private void fill(JMenu menu, List<String> names) {
        for (String name : names) {
            if (name.equals(SEPARATOR)) {
                menu.addSeparator();
            }
            command(name).ifPresent(command -> menu.add(new JMenuItem(command)));
        }
    }

    private Optional<Command> command(String name) {
        Optional<Command> found = Optional.ofNullable(commands.get(name))
                .or(() -> workbenches.command(name).map(this::scripted))
                .or(() -> operation(name));
        found.ifPresent(command -> commands.put(name, command));
        return found;
    }

    private Optional<Command> operation(String name) {
        return Optional.ofNullable(workspace.extensions().operations().get(name))
                .map(operation -> new Command(Widgets.title(name), () -> tasks.start(operation, false))
                        .glyph(Glyph.RUN)
                        .tip(operation::help)
                        .when(() -> Inputs.areEquations(operation.inputs())
                                || tasks.inputsFor(operation).isPresent()));
    }

    private Command scripted(ScriptCommand source) {
        Command command = new Command(label(source.text()), () -> {
                    workspace.echo().needs(workspace.state(), workspace.selection());
                    shell.runCommand(source.name());
                })
                .when(() -> !inactive.contains(source.name()));
        if (!source.tip().isBlank()) {
            command.tip(() -> Text.printable(source.tip()));
        }
        String keys = source.keys().toUpperCase(Locale.ROOT).replace('+', ' ');
        command.key(keys.replace("CTRL", "menu").replace("SHIFT", "shift").replace("ALT", "alt"));
        ImageIcon icon = new File(source.icon()).isFile() ? new ImageIcon(source.icon()) : new ImageIcon();
        if (icon.getIconWidth() > 0) {
            int size = Widgets.size(16, 16).width;
            command.putValue(
                    Action.SMALL_ICON,
                    new ImageIcon(icon.getImage().getScaledInstance(size, size, Image.SCALE_SMOOTH)));
        }
        return command;
    }

    /** FreeCAD marks a menu's key with an ampersand, and doubles a real one. */
    private static String label(String text) {
        return Text.printable(text.replaceAll("&(\\S)", "$1"));
    }
}
