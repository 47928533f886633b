package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.fatarc.host.internal.cli.Failure;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.Text;

/** Lists the plugins, and changes them while the window stays open. */
final class PluginDialog {
    private static final List<String> COLUMNS = List.of("Name", "Version", "From", "State", "Description");
    private static final List<Integer> WIDTHS = List.of(170, 70, 70, 70, 380);

    private enum Load {
        CHANGES,
        AFRESH
    }

    /** What to say after a step, and the plugin to select. */
    private record Done(String news, String select) {}

    private final Plugins plugins;
    private final Chores chores;
    private final Messages messages;
    private final JDialog dialog;
    private final Dialogs dialogs;
    private List<PluginInfo> shown = List.of();
    private final Rows rows = new Rows();
    private final JTable table = new JTable(rows);
    private final JTextArea details = Widgets.paragraph("", Ink.TEXT);
    private final JTextArea news = Widgets.paragraph("", Ink.TEXT);
    private final JButton install = Widgets.primaryButton("Install…", this::install);
    private final JButton toggle = Widgets.button("Disable", () -> selected().ifPresent(this::toggle));
    private final JButton remove = Widgets.button("Remove…", () -> selected().ifPresent(this::remove));
    private final JButton reload;
    private boolean busy;

    PluginDialog(JFrame owner, Plugins plugins, Chores chores, Messages messages) {
        this.plugins = plugins;
        this.chores = chores;
        this.messages = messages;
        dialog = new JDialog(owner, "Plugins");
        dialogs = new Dialogs(dialog);
        reload = Widgets.button("Reload", this::reload);
        reload.setToolTipText("Load your plugins afresh from their files");
        table.setName("plugins");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getSelectionModel().addListSelectionListener(event -> describe());
        table.getTableHeader().setReorderingAllowed(false);
        if (table.getTableHeader().getDefaultRenderer() instanceof JLabel header) {
            header.setHorizontalAlignment(JLabel.LEADING);
        }
        for (int column = 0; column < WIDTHS.size(); column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS.get(column));
        }
        layOut();
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), Command.stroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    private void layOut() {
        JTextArea rights = Widgets.paragraph(Plugins.RIGHTS, Ink.WARNING);
        rights.setRows(2);
        JPanel texts = new JPanel(new GridLayout(2, 1, 0, UIScale.scale(6)));
        texts.add(Widgets.scrolling(details));
        texts.add(Widgets.scrolling(news));
        texts.setPreferredSize(Widgets.size(0, 170));
        JPanel actions = new JPanel(new FlowLayout(FlowLayout.LEADING, UIScale.scale(4), 0));
        List.of(install, toggle, remove, reload).forEach(actions::add);
        JPanel bottom = new JPanel(new BorderLayout(0, UIScale.scale(8)));
        bottom.add(texts, BorderLayout.NORTH);
        bottom.add(actions, BorderLayout.WEST);
        bottom.add(Widgets.button("Close", dialog::dispose), BorderLayout.EAST);
        JPanel content = new JPanel(new BorderLayout(0, UIScale.scale(8)));
        content.setBorder(Widgets.padding(12, 12, 12, 12));
        content.add(rights, BorderLayout.NORTH);
        content.add(new JScrollPane(table));
        content.add(bottom, BorderLayout.SOUTH);
        dialog.setContentPane(content);
        dialog.setMinimumSize(Widgets.size(560, 420));
        dialog.setSize(Widgets.size(800, 560));
    }

    void open() {
        if (!dialog.isVisible()) {
            // The theme may have changed while it was closed.
            SwingUtilities.updateComponentTreeUI(dialog);
            dialog.setLocationRelativeTo(dialog.getOwner());
            tell(plugins.whereabouts(), Ink.MUTED);
            fill(plugin -> !plugin.problems().isEmpty());
        }
        dialog.setVisible(true);
    }

    void reload() {
        Done done = new Done(
                "Reloaded the plugins.", selected().map(PluginInfo::name).orElse(""));
        change("Reloading the plugins", Load.AFRESH, () -> done);
    }

    private void install() {
        List<Dialogs.Format> formats = List.of(new Dialogs.Format(
                "Plugins (" + FileNames.list(plugins.endings()) + ")", List.copyOf(plugins.endings())));
        for (Path file : dialogs.toOpen(formats)) {
            change("Installing " + file.getFileName(), Load.CHANGES, () -> {
                Plugins.Installed installed = plugins.install(file);
                return new Done(installed.news(), installed.plugin().name());
            });
        }
    }

    private void toggle(PluginInfo plugin) {
        boolean enable = plugin.state() == PluginInfo.State.DISABLED;
        change((enable ? "Enabling " : "Disabling ") + plugin.name(), Load.CHANGES, () -> {
            String name = plugins.setEnabled(plugin.name(), enable);
            return new Done((enable ? "Enabled " : "Disabled ") + name + ".", name);
        });
    }

    private void remove(PluginInfo plugin) {
        String file = String.valueOf(plugin.file().getFileName());
        String question = "Delete “" + file + "” from your plugin folder? Documents keep its results.";
        if (dialogs.ask("Remove " + Text.printable(plugin.name()), question, "Remove", "Cancel")
                .equals("Remove")) {
            change(
                    "Removing " + plugin.name(),
                    Load.CHANGES,
                    () -> new Done("Removed " + plugins.remove(file) + ".", ""));
        }
    }

    /** Takes a step off the event thread, since a plugin may be slow to start. Loading follows even a refusal. */
    private void change(String activity, Load load, Supplier<Done> step) {
        busy = true;
        messages.dismiss();
        describe();
        tell(activity + "…", Ink.MUTED);
        chores.run(Text.printable(activity), () -> {
            Runnable report = attempt(load, step);
            return () -> {
                busy = false;
                report.run();
            };
        });
    }

    private Runnable attempt(Load load, Supplier<Done> step) {
        // A reload answers for all plugins, and any other step only for what it changes.
        List<String> known = load == Load.AFRESH ? List.of() : plugins.problems();
        try {
            Done done;
            try {
                done = step.get();
            } finally {
                if (load == Load.AFRESH) {
                    plugins.reload();
                } else {
                    plugins.refresh();
                }
            }
            List<String> problems = plugins.problems().stream()
                    .filter(problem -> !known.contains(problem))
                    .toList();
            return () -> {
                fill(plugin -> plugin.name().equals(done.select));
                messages.note(done.news);
                problems.forEach(dialog.isVisible() ? messages::warn : messages::fail);
                tell(
                        problems.isEmpty() ? done.news : done.news + " But " + String.join("; ", problems),
                        problems.isEmpty() ? Ink.TEXT : Ink.WARNING);
            };
        } catch (RuntimeException | Error thrown) {
            String refusal = Widgets.sentence(Failure.describe(thrown, System.err));
            return () -> {
                fill(plugin -> false);
                messages.warn(refusal);
                tell(refusal, Ink.ERROR);
            };
        }
    }

    private void tell(String text, Ink ink) {
        ink.on(news).setText(Text.printable(text));
    }

    private void fill(Predicate<PluginInfo> select) {
        table.clearSelection();
        shown = plugins.list();
        rows.fireTableDataChanged();
        IntStream.range(0, shown.size())
                .filter(row -> select.test(shown.get(row)))
                .findFirst()
                .ifPresent(row -> table.changeSelection(row, 0, false, false));
        describe();
    }

    private Optional<PluginInfo> selected() {
        int row = table.getSelectedRow();
        return row >= 0 && row < shown.size() ? Optional.of(shown.get(row)) : Optional.empty();
    }

    private void describe() {
        Optional<PluginInfo> plugin = selected();
        boolean bundled = plugin.filter(PluginInfo::bundled).isPresent();
        install.setEnabled(!busy);
        reload.setEnabled(!busy);
        toggle.setEnabled(!busy && plugin.isPresent());
        toggle.setText(
                plugin.filter(one -> one.state() == PluginInfo.State.DISABLED).isPresent() ? "Enable" : "Disable");
        remove.setEnabled(!busy && plugin.isPresent() && !bundled);
        remove.setToolTipText(bundled ? "A bundled plugin can be disabled, but not removed" : null);
        boolean faulty = plugin.filter(one -> !one.problems().isEmpty()).isPresent();
        (faulty ? Ink.ERROR : Ink.TEXT)
                .on(details)
                .setText(plugin.map(PluginDialog::detailsOf).orElse(""));
    }

    private static String detailsOf(PluginInfo plugin) {
        List<String> lines = new ArrayList<>(plugin.problems());
        if (!plugin.description().isEmpty()) {
            lines.add(plugin.description());
        }
        if (!plugin.provides().isEmpty()) {
            lines.add("it adds " + String.join(", ", plugin.provides()) + ".");
        }
        lines.add("File: " + plugin.file());
        return lines.stream().map(Text::printable).map(Widgets::sentence).collect(Collectors.joining("\n"));
    }

    @SuppressWarnings("serial")
    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return shown.size();
        }

        @Override
        public int getColumnCount() {
            return COLUMNS.size();
        }

        @Override
        public String getColumnName(int column) {
            return COLUMNS.get(column);
        }

        @Override
        public Object getValueAt(int row, int column) {
            return Text.printable(shown.get(row).cells().get(column));
        }
    }
}
