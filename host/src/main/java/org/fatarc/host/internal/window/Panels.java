package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.fatarc.api.panel.SidePanel;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.InstalledPanel;
import org.fatarc.host.internal.report.Text;
import org.jspecify.annotations.Nullable;

/** The plugins' panels: their menu, and the tabs of those that are open. Both follow the plugins as they come and go. */
final class Panels {
    private final Workspace workspace;
    private final Messages messages;
    private final Runnable added;
    private final JMenu menu = new JMenu("Panels");
    private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final JPanel column = new JPanel(new BorderLayout());
    private final List<Entry> entries = new ArrayList<>();
    private final Set<InstalledPanel> known = new HashSet<>();
    private JComponent above = new JPanel();

    Panels(Workspace workspace, Messages messages, Runnable added) {
        this.workspace = workspace;
        this.messages = messages;
        this.added = added;
        menu.setMnemonic('A');
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer) this::closeTab);
        // Later, so that a panel may edit from its listener.
        workspace.onChange(
                () -> SwingUtilities.invokeLater(() -> List.copyOf(entries).forEach(Entry::follow)));
        workspace.extensions().addListener(() -> SwingUtilities.invokeLater(this::followPlugins));
        followPlugins();
    }

    JMenu menu() {
        return menu;
    }

    /** A component with the open panels under it. */
    JComponent below(JComponent component) {
        above = component;
        layOut();
        return column;
    }

    /** Reports a fault that came from a panel's own listeners, and says whether it did. */
    boolean reportIfOwn(Throwable thrown) {
        Optional<Entry> owner = entries.stream()
                .filter(entry -> !(thrown instanceof InvalidInputException) && entry.isIn(thrown))
                .findFirst();
        owner.ifPresent(entry -> report(entry.title, entry.installed, "failed", thrown));
        return owner.isPresent();
    }

    /** A panel that was open is opened again from its plugin's new classes. */
    private void followPlugins() {
        Collection<InstalledPanel> installed =
                List.copyOf(workspace.extensions().panels().values());
        Set<String> wereOpen = new HashSet<>();
        for (Entry entry : List.copyOf(entries)) {
            if (!installed.contains(entry.installed)) {
                if (entry.open != null) {
                    wereOpen.add(entry.installed.type().getName());
                }
                entry.close();
                entries.remove(entry);
            }
        }
        known.retainAll(installed);
        installed.stream().filter(known::add).forEachOrdered(this::admit);
        entries.sort(Comparator.comparing(entry -> entry.title));
        menu.removeAll();
        entries.forEach(entry -> menu.add(entry.item));
        menu.setVisible(!entries.isEmpty());
        entries.stream()
                .filter(entry -> wereOpen.contains(entry.installed.type().getName()))
                .forEach(Entry::open);
    }

    private void admit(InstalledPanel installed) {
        try {
            entries.add(new Entry(installed, installed.maker().call()));
        } catch (Throwable e) {
            Throwable cause = e instanceof InvocationTargetException ? Objects.requireNonNullElse(e.getCause(), e) : e;
            report(installed.type().getSimpleName(), installed, "is left out", cause);
        }
    }

    private void report(String title, InstalledPanel panel, String fate, Throwable thrown) {
        messages.fail("The panel '" + title + "' of the plugin " + panel.plugin() + " " + fate + ": "
                + (thrown instanceof InvalidInputException
                        ? thrown.getMessage()
                        : thrown + ". Update the plugin, or tell its author"));
    }

    private void closeTab(int index) {
        entries.stream()
                .filter(entry -> entry.open != null && entry.open.frame().equals(tabs.getComponentAt(index)))
                .findFirst()
                .ifPresent(Entry::close);
    }

    private void layOut() {
        column.removeAll();
        if (tabs.getTabCount() == 0) {
            column.add(above);
        } else {
            // The theme may have changed while they were out of the window.
            tabs.updateUI();
            above.setPreferredSize(Widgets.size(330, 200));
            tabs.setPreferredSize(Widgets.size(330, 200));
            column.add(Widgets.split(JSplitPane.VERTICAL_SPLIT, above, tabs, 0.5));
        }
        column.revalidate();
        column.repaint();
    }

    private record Open(PanelFrame frame, PanelLink link) {}

    private final class Entry {
        final InstalledPanel installed;
        final String title;
        final JCheckBoxMenuItem item = PlainText.in(new JCheckBoxMenuItem());
        private final SidePanel panel;
        private @Nullable Open open;
        private boolean failing;

        Entry(InstalledPanel installed, SidePanel panel) {
            this.installed = installed;
            this.panel = panel;
            title = Text.printable(panel.title());
            item.setText(title);
            item.addActionListener(event -> {
                if (open == null) {
                    open();
                } else {
                    close();
                }
            });
        }

        void open() {
            Open made = new Open(new PanelFrame(this::fail), new PanelLink(workspace, added));
            open = made;
            failing = false;
            item.setSelected(true);
            made.frame().guard(() -> {
                made.frame().add(Objects.requireNonNull(panel.create(made.link()), "it gave no component"));
                tabs.addTab("", made.frame());
                tabs.setTabComponentAt(tabs.getTabCount() - 1, Widgets.heading(title));
                tabs.setSelectedComponent(made.frame());
                if (tabs.getTabCount() == 1) {
                    layOut();
                }
            });
        }

        void follow() {
            if (open != null && !failing) {
                open.frame().guard(open.link()::follow);
            }
        }

        /** Later, since Swing may be in the middle of painting it. */
        private void fail(Throwable thrown) {
            if (!failing) {
                failing = true;
                SwingUtilities.invokeLater(() -> {
                    close();
                    report(title, installed, "is closed", thrown);
                });
            }
        }

        void close() {
            Open closing = open;
            open = null;
            item.setSelected(false);
            if (closing != null) {
                closing.link().close().forEach(closing.frame()::guard);
                closing.frame().guard(() -> tabs.remove(closing.frame()));
                if (tabs.getTabCount() == 0) {
                    layOut();
                }
            }
        }

        boolean isIn(Throwable thrown) {
            String name = installed.type().getName();
            return Stream.of(thrown.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .anyMatch(caller -> caller.equals(name) || caller.startsWith(name + "$"));
        }
    }
}
