package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatLaf;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JToolBar;
import org.fatarc.host.internal.console.Screen;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Theme;
import org.fatarc.host.internal.viewport.Viewport;

/** The one window: it lays the panels out, and introduces them to each other. */
@SuppressWarnings("serial")
public final class MainWindow extends JFrame {
    private final transient Workspace workspace;
    private final transient Settings settings;
    private final transient Messages messages = new Messages();
    private final transient StatusBar status;
    private final transient Stage stage;
    private final transient TaskPanel tasks;
    private final transient Filing filing;
    private final transient Scripting scripting;
    private final transient Panels panels;
    private final transient Runnable closed;
    private final Viewport viewport = new Viewport();
    private final JPanel centre = new JPanel(new CardLayout());

    MainWindow(Plugins plugins, Settings settings, Runnable closed) {
        Extensions extensions = plugins.extensions();
        this.settings = settings;
        this.closed = closed;
        workspace = new Workspace(extensions);
        status = new StatusBar(workspace);
        stage = new Stage(workspace, viewport, messages);
        tasks = new TaskPanel(workspace, messages, stage::fitNew);
        panels = new Panels(workspace, messages, stage::fitNew);
        Dialogs dialogs = new Dialogs(this);
        Chores chores = new Chores(messages, status::showChore);
        filing = new Filing(workspace, dialogs, chores, messages, settings.folder(), stage::fitNew);
        ModelTree tree = new ModelTree(workspace, viewport::fitSelection);
        PropertyEditor properties = new PropertyEditor(workspace);

        Menus menus = new Menus(workspace);
        new FileMenu(menus).fill(filing, new Exports(workspace, dialogs, chores, messages), viewport, this::quit);
        new EditMenu(workspace, menus).fill(stage, properties, messages);
        new ViewMenu(workspace, menus).fill(viewport, stage.flatView(), stage.layers(), settings, this::applySettings);
        ModellingMenus modelling = new ModellingMenus(workspace, menus);
        modelling.addMake(stage::fitNew, tasks);
        modelling.addOperations(tasks);
        Screen screen = new ScriptScreen(workspace, viewport, stage.layers(), tasks, settings);
        scripting = new Scripting(workspace, screen, settings.folder(), dialogs, chores, messages);
        JComponent workbenches = scripting.addTo(menus, tasks);
        menus.bar().add(panels.menu());
        menus.addPlugins(new PluginDialog(this, plugins, chores, messages));
        menus.addHelp(dialogs, settings);
        menus.alias("ESCAPE", new Command("Escape", this::escape));
        stage.onContextMenu(menus::showContextMenu);
        tree.onContextMenu(menus::showContextMenu);
        setJMenuBar(menus.bar());
        layOut(menus.tools(), workbenches, tree, properties);

        setTransferHandler(new FileDrop(filing::open));
        tree.setTransferHandler(getTransferHandler());
        setIconImages(Stream.of(16, 32, 64, 256).map(Glyph::logo).toList());
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        workspace.onChange(this::update);
        scripting.follow(plugins);
        applySettings();
    }

    public Document document() {
        return workspace.document();
    }

    void quit() {
        scripting.macros().finish(this::close);
    }

    private void close() {
        filing.close(() -> {
            try {
                settings.setWindowSize(getSize());
                viewport.dispose();
                dispose();
            } finally {
                closed.run();
            }
        });
    }

    Filing filing() {
        return filing;
    }

    /** Tells of what nobody caught. */
    void report(Throwable thrown) {
        if (!panels.reportIfOwn(thrown)) {
            messages.fail(thrown);
        }
    }

    Messages messages() {
        return messages;
    }

    private void layOut(JToolBar tools, JComponent workbenches, ModelTree tree, PropertyEditor properties) {
        centre.add(new Welcome(filing).component(), "welcome");
        centre.add(viewport, "viewport");
        JPanel view = new JPanel(new BorderLayout());
        view.add(messages.banner(), BorderLayout.NORTH);
        view.add(centre);
        JComponent middle = Widgets.split(JSplitPane.VERTICAL_SPLIT, sized(view, 0), sized(scripting.tabs(), 104), 1);
        JComponent left = Widgets.split(
                JSplitPane.VERTICAL_SPLIT,
                sized(Widgets.titled("Model", Widgets.scrolling(tree)), 150),
                sized(Widgets.titled("Properties", properties.component()), 420),
                0.5);
        JPanel task = Widgets.titled("Task", tasks.component());
        task.add(new JSeparator(), BorderLayout.SOUTH);
        JPanel right = new JPanel(new BorderLayout());
        right.add(task, BorderLayout.NORTH);
        right.add(panels.below(Widgets.titled("Result", new ResultPanel(workspace, stage).component())));
        JComponent rest = Widgets.split(JSplitPane.HORIZONTAL_SPLIT, sized(middle, 0), sized(right, 0), 1);
        right.setPreferredSize(Widgets.size(330, 0));

        JPanel toolbars = new JPanel(new BorderLayout());
        toolbars.add(ToolRows.around(tools));
        toolbars.add(workbenches, BorderLayout.SOUTH);
        add(Widgets.ruled(toolbars, BorderLayout.SOUTH), BorderLayout.NORTH);
        add(Widgets.split(JSplitPane.HORIZONTAL_SPLIT, sized(left, 0), rest, 0));
        add(Widgets.ruled(status.component(), BorderLayout.NORTH), BorderLayout.SOUTH);

        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension size = settings.windowSize().orElse(Widgets.size(1400, 880));
        setMinimumSize(Widgets.size(760, 480));
        setSize(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
        setLocationRelativeTo(null);
    }

    private static JComponent sized(JComponent panel, int height) {
        panel.setPreferredSize(Widgets.size(290, height));
        return panel;
    }

    private void applySettings() {
        if (settings.isDark() != FlatLaf.isLafDark()) {
            Look.install(settings.isDark());
        }
        viewport.setTheme(settings.isDark() ? Theme.DARK : Theme.LIGHT);
        viewport.setNavigation(settings.navigation());
        viewport.setPerspective(settings.isPerspective());
        workspace.refresh();
    }

    private void update() {
        boolean empty = workspace.state().items().isEmpty();
        ((CardLayout) centre.getLayout()).show(centre, empty ? "welcome" : "viewport");
        setTitle(Text.printable(filing.saving().documentName())
                + (filing.saving().hasUnsavedWork() ? " *" : "") + " – Fatarc");
        status.showHint(
                workspace.echo().isRecording()
                        ? "● Recording a macro"
                        : empty
                                ? ""
                                : stage.isMoveTool()
                                        ? "Drag a selected shape or its arrows   X, Y, Z: keep to an axis   Esc: done"
                                        : viewport.isFlat()
                                                ? FlatView.HINT
                                                : settings.navigation().hint());
    }

    /** Backs out of one thing at a time. A drag is the viewport's to cancel. */
    private void escape() {
        messages.dismiss();
        if (workspace.isDragging() || tasks.escape()) {
            return;
        }
        if (stage.isMoveTool()) {
            stage.setMoveTool(false);
        } else {
            workspace.select(List.of());
        }
    }
}
