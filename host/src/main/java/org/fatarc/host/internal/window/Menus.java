package org.fatarc.host.internal.window;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.InstalledLayer;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Navigation;
import org.fatarc.host.internal.viewport.StandardView;
import org.fatarc.host.internal.viewport.Viewport;

/** The menu bar, the toolbar and the context menu, which share their commands. */
final class Menus {
    private static final int MAX_STEP_NAME = 48;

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

    void addFile(Filing filing, Exports exports, Viewport viewport, Runnable quit) {
        JMenu menu = menu("File", 'F');
        tool(add(menu, new Command("New", filing::startAfresh).key("menu N").glyph(Glyph.NEW)));
        tool(add(menu, new Command("Open…", filing::chooseAndOpen).key("menu O").glyph(Glyph.OPEN)));
        menu.add(recentMenu(filing));
        JMenu examples = new JMenu("Open example");
        Example.ALL.forEach(example -> add(examples, new Command(example.title(), () -> filing.open(example))));
        menu.add(examples);
        menu.addSeparator();
        tool(add(menu, new Command("Save", filing.saving()::save).key("menu S").glyph(Glyph.SAVE)));
        add(menu, new Command("Save as…", filing.saving()::saveAs).key("menu shift S"));
        menu.addSeparator();
        Command export = add(
                menu,
                new Command("Export selection…", exports::selection)
                        .key("menu E")
                        .glyph(Glyph.EXPORT)
                        .when(this::hasSelection));
        tool(export);
        context.add(List.of(export));
        tool(add(
                menu,
                new Command("Save screenshot…", () -> exports.screenshot(viewport))
                        .key("menu shift E")
                        .glyph(Glyph.CAMERA)
                        .when(this::hasItems)));
        menu.addSeparator();
        add(menu, new Command("Quit", quit).key("menu Q"));
    }

    private JMenu recentMenu(Filing filing) {
        JMenu recent = new JMenu("Open recent");
        Runnable fill = () -> {
            recent.removeAll();
            filing.recent()
                    .forEach(file -> recent.add(item(new Command(
                            Text.printable(file.toString()), () -> filing.open(List.of(file.toString()))))));
            recent.setEnabled(recent.getItemCount() > 0);
        };
        filing.onRecentChange(fill);
        fill.run();
        return recent;
    }

    void addEdit(Stage stage, PropertyEditor properties, Messages messages) {
        Document document = workspace.document();
        JMenu menu = menu("Edit", 'E');
        tools.addSeparator();
        tool(add(
                menu,
                step("Undo", document::undo, document::undoName).key("menu Z").glyph(Glyph.UNDO)));
        Command redo = add(
                menu,
                step("Redo", document::redo, document::redoName)
                        .key("menu shift Z")
                        .glyph(Glyph.REDO));
        tool(redo);
        alias("menu Y", redo);
        menu.addSeparator();
        add(
                menu,
                new Command("Select all", () -> workspace.select(Editing.roots(workspace)))
                        .key("menu A")
                        .when(this::hasItems));
        Command rename = add(
                menu,
                new Command("Rename", properties::rename)
                        .key("F2")
                        .when(() -> workspace.selection().size() == 1));
        Command delete = add(
                menu,
                new Command("Delete", () -> Editing.delete(workspace, messages))
                        .key("DELETE")
                        .glyph(Glyph.DELETE)
                        .when(this::hasSelection));
        alias("BACK_SPACE", delete);
        menu.addSeparator();
        Command move = add(
                menu,
                new Command("Move by dragging", () -> stage.setMoveTool(!stage.isMoveTool()))
                        .key("M")
                        .glyph(Glyph.MOVE)
                        .checked(stage::isMoveTool)
                        .when(this::hasItems));
        tool(move);
        Command hide = add(
                menu,
                new Command("Hide or show", () -> Editing.toggleVisible(workspace, workspace.selection()))
                        .key("SPACE")
                        .glyph(Glyph.EYE)
                        .when(this::hasSelection));
        add(menu, new Command("Show all", () -> Editing.showAll(workspace)).when(this::hasItems));
        context.add(0, List.of(move, hide, rename, delete));
    }

    private Command step(String verb, Runnable travel, Supplier<Optional<String>> name) {
        return new Command(verb, () -> {
                    travel.run();
                    workspace.refresh();
                })
                .when(() -> name.get().isPresent() && !workspace.isDragging())
                .named(() -> verb
                        + name.get()
                                .map(Text::printable)
                                .map(text -> " "
                                        + (text.length() > MAX_STEP_NAME
                                                ? text.substring(0, MAX_STEP_NAME) + "…"
                                                : text))
                                .orElse(""));
    }

    void addView(Viewport viewport, Layers layers, Settings settings, Runnable applySettings) {
        JMenu menu = menu("View", 'V');
        tools.addSeparator();
        Command all = add(
                menu,
                new Command("Fit all", echoed(viewport::fitAll, "fitAll"))
                        .key("A")
                        .glyph(Glyph.FIT_ALL)
                        .when(this::hasItems));
        Command selected = add(
                menu,
                new Command("Fit selection", () -> {
                            workspace.echo().needs(workspace.state(), workspace.selection());
                            echoed(viewport::fitSelection, "fitSelection").run();
                        })
                        .key("F")
                        .glyph(Glyph.FIT_SELECTION)
                        .when(this::hasSelection));
        Command box = add(
                menu,
                new Command("Zoom to a rectangle", viewport::startBoxZoom)
                        .key("B")
                        .glyph(Glyph.ZOOM_BOX)
                        .when(this::hasItems));
        List.of(all, selected, box).forEach(this::tool);
        context.add(0, List.of(all, selected));
        menu.addSeparator();
        List<Glyph> glyphs = List.of(Glyph.ISOMETRIC, Glyph.FRONT, Glyph.TOP, Glyph.RIGHT);
        List<StandardView> views = List.of(StandardView.values());
        for (int i = 0; i < views.size(); i++) {
            StandardView view = views.get(i);
            Command look = new Command(view.label(), echoed(() -> viewport.lookFrom(view), "view" + view.label()))
                    .key(Integer.toString(i))
                    .when(this::hasItems);
            alias("NUMPAD" + i, look);
            if (i < glyphs.size()) {
                tool(look.glyph(glyphs.get(i)));
            }
            add(menu, look);
        }
        menu.addSeparator();
        Consumer<Runnable> change = setting -> {
            setting.run();
            applySettings.run();
        };
        tool(add(
                menu,
                new Command(
                                "Perspective",
                                () -> change.accept(() -> {
                                    settings.setPerspective(!settings.isPerspective());
                                    workspace
                                            .echo()
                                            .viewed(
                                                    "setCameraType",
                                                    settings.isPerspective() ? "Perspective" : "Orthographic");
                                }))
                        .key("P")
                        .glyph(Glyph.PERSPECTIVE)
                        .checked(settings::isPerspective)));
        add(
                menu,
                new Command("Dark theme", () -> change.accept(() -> settings.setDark(!settings.isDark())))
                        .glyph(Glyph.THEME)
                        .checked(settings::isDark));
        JMenu navigation = new JMenu("Navigation");
        ButtonGroup presets = new ButtonGroup();
        for (Navigation preset : Navigation.values()) {
            JMenuItem item = new JRadioButtonMenuItem(preset.label(), preset == settings.navigation());
            item.addActionListener(event -> change.accept(() -> settings.setNavigation(preset)));
            item.setToolTipText(preset.hint());
            presets.add(navigation.add(item));
        }
        menu.add(navigation);
        PluginItems items = new PluginItems(menu.getPopupMenu());
        withPlugins(() -> {
            items.clear();
            if (!layers.all().isEmpty()) {
                items.add(new JPopupMenu.Separator());
            }
            layers.all().forEach(layer -> items.add(layerItem(layers, layer)));
        });
    }

    /** Fills now and whenever plugins change, and each time forgets the commands that it added before. */
    private void withPlugins(Runnable fill) {
        List<Command> added = new ArrayList<>();
        workspace.withPlugins(() -> {
            commands.removeAll(added);
            added.clear();
            int first = commands.size();
            fill.run();
            added.addAll(commands.subList(first, commands.size()));
        });
    }

    private JMenuItem layerItem(Layers layers, InstalledLayer layer) {
        String name = Text.printable(layer.name());
        if (layer.choices().isEmpty()) {
            BooleanSupplier on = () -> layers.choice(layer) != Layers.OFF;
            Command toggle = new Command(name, () -> choose(layers, layer, on.getAsBoolean() ? Layers.OFF : 0))
                    .checked(on)
                    .when(() -> layers.works(layer));
            commands.add(toggle);
            return item(toggle);
        }
        JMenu choices = new JMenu(name);
        IntStream.range(Layers.OFF, layer.choices().size()).forEach(choice -> {
            String label = choice == Layers.OFF
                    ? "Off"
                    : Text.printable(layer.choices().get(choice));
            Command command = new Command(label, () -> choose(layers, layer, choice))
                    .checked(() -> layers.choice(layer) == choice)
                    .when(() -> layers.works(layer));
            commands.add(command);
            choices.add(new JRadioButtonMenuItem(command));
        });
        return choices;
    }

    void addMake(Viewport viewport, TaskPanel tasks) {
        JMenu menu = menu("Make", 'M');
        tools.addSeparator();
        for (Primitive.Kind kind : Primitive.Kind.values()) {
            tool(add(
                    menu,
                    new Command(kind.label(), () -> {
                                Editing.add(workspace, kind);
                                viewport.fitAll();
                            })
                            .glyph(Caption.glyphOf(kind))));
        }
        menu.addSeparator();
        tool(add(
                menu, new Command("Equations…", tasks::askForEquations).key("E").glyph(Glyph.SURFACE)));
    }

    void addOperations(TaskPanel tasks) {
        JMenu menu = menu("Operations", 'O');
        JMenu withOptions = new JMenu("With options");
        tools.addSeparator();
        List<Command> all = new ArrayList<>();
        PluginItems items = new PluginItems(menu.getPopupMenu());
        PluginItems buttons = new PluginItems(tools);
        withPlugins(() -> {
            items.clear();
            buttons.clear();
            withOptions.removeAll();
            all.clear();
            for (Declaration<?> operation : workspace.extensions().operations().values()) {
                String name = Widgets.title(operation.name());
                BooleanSupplier possible = () -> Inputs.areEquations(operation.inputs())
                        || tasks.inputsFor(operation).isPresent();
                Command command = new Command(
                                name + (TaskPanel.needsOptions(operation) ? "…" : ""),
                                () -> tasks.start(operation, false))
                        .glyph(Glyph.RUN)
                        .when(possible)
                        .tip(() -> operation.help()
                                + (possible.getAsBoolean() ? "" : " " + Inputs.need(operation.inputs()) + " first."));
                commands.add(command);
                items.add(item(command));
                add(
                        withOptions,
                        new Command(name + "…", () -> tasks.start(operation, true))
                                .when(() -> Inputs.canBeTyped(operation.inputs()) || possible.getAsBoolean()));
                all.add(command);
                JButton button = PlainText.in(new JButton(command));
                button.setFocusable(false);
                buttons.add(button);
            }
        });
        context.add(0, all);
        menu.add(withOptions);
        menu.addSeparator();
        add(
                menu,
                new Command("Compute again", () -> workspace.inspected().ifPresent(workspace.document()::recompute))
                        .key("F5")
                        .when(() -> workspace.inspected().isPresent()));
        add(
                menu,
                new Command("Cancel", workspace.document()::cancel)
                        .when(() -> workspace.document().activity().isPresent()));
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

    /** A change of view, and its method in Python. */
    private Runnable echoed(Runnable change, String method) {
        return () -> {
            change.run();
            workspace.echo().viewed(method);
        };
    }

    private void choose(Layers layers, InstalledLayer layer, int choice) {
        layers.choose(layer, choice);
        workspace.echo().viewed("setLayer", layer.name(), choice);
    }

    private boolean hasItems() {
        return !workspace.state().items().isEmpty();
    }

    private boolean hasSelection() {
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

    private static JMenuItem item(Command command) {
        return command.isSwitch() ? new JCheckBoxMenuItem(command) : new JMenuItem(command);
    }

    private void tool(Command command) {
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
