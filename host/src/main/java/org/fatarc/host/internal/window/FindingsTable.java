package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Pick;
import org.jspecify.annotations.Nullable;

/** The list of a result's findings. Sorting it by size brings a tiny loop to the top. */
@SuppressWarnings("serial")
final class FindingsTable extends JTable {
    private static final List<String> COLUMNS = List.of("Finding", "Size", "Bound");

    private final Rows rows = new Rows();
    private transient IntFunction<Color> colours = curve -> Color.GRAY;
    private boolean updating;

    FindingsTable(Consumer<Finding> chosen, Consumer<Finding> opened) {
        setName("findings");
        setModel(rows);
        setAutoCreateRowSorter(true);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        getTableHeader()
                .setToolTipText(
                        "Click to sort. Size is a curve's length, the area of a region or an overlap, or a box's diagonal");
        getTableHeader().setDefaultRenderer(aligned(getTableHeader().getDefaultRenderer()));
        setDefaultRenderer(Number.class, new Cell());
        setDefaultRenderer(Double.class, new Cell());
        getColumnModel().getColumn(0).setPreferredWidth(UIScale.scale(120));
        getSelectionModel().addListSelectionListener(event -> {
            if (!updating) {
                selected().ifPresent(chosen);
            }
        });
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    selected().ifPresent(opened);
                }
            }
        });
        registerKeyboardAction(event -> selected().ifPresent(opened), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    }

    void show(List<Finding> findings, IntFunction<Color> colours) {
        this.colours = colours;
        if (findings != rows.findings) {
            updating = true;
            rows.findings = findings;
            rows.fireTableDataChanged();
            boolean points =
                    !findings.isEmpty() && findings.stream().allMatch(finding -> finding.part() == Pick.Part.POINT);
            getColumnModel().getColumn(1).setHeaderValue(points ? "Status" : COLUMNS.get(1));
            getTableHeader().repaint();
            updating = false;
        }
        repaint();
    }

    /** Marks a row, or none, without telling the listener. */
    void mark(@Nullable Finding finding) {
        updating = true;
        int row = finding == null ? -1 : rows.findings.indexOf(finding);
        if (row < 0) {
            clearSelection();
        } else {
            changeSelection(convertRowIndexToView(row), 0, false, false);
        }
        updating = false;
    }

    private Optional<Finding> selected() {
        return getSelectedRow() < 0 ? Optional.empty() : Optional.of(at(getSelectedRow()));
    }

    private Finding at(int row) {
        return rows.findings.get(convertRowIndexToModel(row));
    }

    private static TableCellRenderer aligned(TableCellRenderer plain) {
        return (table, value, selected, focused, row, column) -> align(
                (JLabel) plain.getTableCellRendererComponent(table, value, selected, focused, row, column), column);
    }

    private static JLabel align(JLabel label, int column) {
        label.setHorizontalAlignment(column == 0 ? JLabel.LEADING : JLabel.TRAILING);
        label.setBorder(Widgets.padding(2, column == 0 ? 12 : 0, 2, column == 0 ? 0 : 12));
        return label;
    }

    private static final class Rows extends AbstractTableModel {
        private transient List<Finding> findings = List.of();

        @Override
        public int getRowCount() {
            return findings.size();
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
        public Class<?> getColumnClass(int column) {
            return Double.class;
        }

        /** What the column sorts by. */
        @Override
        public Double getValueAt(int row, int column) {
            Finding finding = findings.get(row);
            return column == 0 ? row : column == 1 ? finding.size() : finding.bound();
        }
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            Finding finding = at(row);
            String text = switch (column) {
                case 0 -> finding.name();
                case 1 ->
                    switch (finding.part()) {
                        case POINT -> finding.certainty();
                        case MARK -> "";
                        default -> Widgets.brief(finding.size());
                    };
                default ->
                    Double.isNaN(finding.bound())
                            ? ""
                            : Text.bound(finding.bound(), finding.result().tolerance());
            };
            super.getTableCellRendererComponent(table, text, selected, false, row, column);
            setIcon(column == 0 ? finding.icon(colours.apply(finding.index())) : null);
            return align(this, column);
        }
    }
}
