package org.fatarc.host.internal.window;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/** The menu bar, the toolbar and the context menu, which share their commands. */
final class Menus {

    private final Workspace workspace;
    private final List<Command> commands = new ArrayList<>();
    private final JMenuBar bar = new Bar();
    private final JToolBar tools = new JToolBar();
    private final List<List<Command>> context = new ArrayList<>();

    Menus(Workspace workspace) {
        this.workspace = workspace;
        tools.setFloatable(false);
        workspace.onChange(() -> commands.forEach(Command::update));
    }

    JMenuBar bar() {
        return bar;
    }

    JToolBar tools() {
        return tools;
    }

    void addToContextMenu(List<Command> group) {
        context.add(group);
    }

    void addFirstToContextMenu(List<Command> group) {
        context.add(0, group);
    }

    void keepUpToDate(Command command) {
        commands.add(command);
    }

    /** Fills now and whenever plugins change, and each time forgets the commands that it added before. */
    void withPlugins(Runnable fill) {
        List<Command> added = new ArrayList<>();
        workspace.withPlugins(() -> {
            commands.removeAll(added);
            added.clear();
            int first = commands.size();
            fill.run();
            added.addAll(commands.subList(first, commands.size()));
        });
    }

    void showContextMenu(MouseEvent event) {
        JPopupMenu popup = new JPopupMenu();
        for (List<Command> group : context) {
            List<Command> possible = group.stream().filter(Command::isEnabled).toList();
            if (!possible.isEmpty() && popup.getComponentCount() > 0) {
                popup.addSeparator();
            }
            possible.forEach(command -> popup.add(item(command)));
        }
        if (popup.getComponentCount() > 0) {
            popup.show(event.getComponent(), event.getX(), event.getY());
        }
    }

    void addPlugins(PluginDialog dialog) {
        JMenu menu = menu("Plugins", 'P');
        add(menu, new Command("Manage plugins…", dialog::open));
        add(menu, new Command("Reload plugins", dialog::reload).key("menu shift R"));
    }

    void addHelp(Dialogs dialogs, Settings settings) {
        JMenu menu = menu("Help", 'H');
        add(
                menu,
                new Command(
                                "Mouse and keys",
                                () -> dialogs.tell("Mouse and keys", Help.controls(settings.navigation())))
                        .key("F1"));
        add(menu, new Command("About Fatarc", () -> dialogs.tell("About Fatarc", Help.about(workspace.extensions()))));
    }

    /** A key that no menu shows. */
    void alias(String keys, Command command) {
        bar.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(Command.stroke(keys), command);
        bar.getActionMap().put(command, command);
    }

    boolean hasItems() {
        return !workspace.state().items().isEmpty();
    }

    boolean hasSelection() {
        return !workspace.selection().isEmpty();
    }

    JMenu menu(String name, int mnemonic) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(mnemonic);
        return bar.add(menu);
    }

    Command add(JMenu menu, Command command) {
        commands.add(command);
        menu.add(item(command));
        return command;
    }

    static JMenuItem item(Command command) {
        return command.isSwitch() ? new JCheckBoxMenuItem(command) : new JMenuItem(command);
    }

    void tool(Command command) {
        AbstractButton button = command.isSwitch() ? new JToggleButton() : new JButton();
        button.setHideActionText(true);
        button.setAction(command);
        button.setFocusable(false);
        Runnable describe = () -> {
            button.setToolTipText(command.caption());
            button.getAccessibleContext().setAccessibleName(command.caption());
        };
        command.addPropertyChangeListener(event -> describe.run());
        describe.run();
        tools.add(button);
    }

    /** While a field is being typed in, plain keys are text and no shortcuts. */
    @SuppressWarnings("serial")
    private static final class Bar extends JMenuBar {
        @Override
        protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
            boolean typing = event.getComponent() instanceof JTextComponent text && text.isEditable();
            boolean plain = !event.isControlDown()
                    && !event.isMetaDown()
                    && !event.isAltDown()
                    && !event.isActionKey()
                    && event.getKeyCode() != KeyEvent.VK_ESCAPE;
            return !(typing && plain) && super.processKeyBinding(stroke, event, condition, pressed);
        }
    }
}
