package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Rows of labels and fields, as wide as the room that they are given. */
@SuppressWarnings("serial")
final class Form extends Column {
    private static final int LABEL_WIDTH = 78;

    private final JPanel rows = new JPanel(new GridBagLayout());
    private int next;

    Form() {
        add(rows, BorderLayout.NORTH);
        setBorder(Widgets.padding(0, 12, 8, 12));
    }

    void heading(String text) {
        JLabel label = Ink.MUTED.on(Widgets.heading(text));
        label.setBorder(Widgets.padding(8, 0, 0, 0));
        wide(label);
    }

    void row(String name, JComponent component) {
        JLabel label = new JLabel(name);
        label.setLabelFor(component);
        label.setToolTipText(component.getToolTipText());
        Dimension size = label.getPreferredSize();
        size.width = Math.max(size.width + UIScale.scale(8), UIScale.scale(LABEL_WIDTH));
        label.setPreferredSize(size);
        label.setMinimumSize(size);
        GridBagConstraints place = cell(0, 1);
        place.anchor = component instanceof JTextArea ? GridBagConstraints.NORTH : GridBagConstraints.CENTER;
        rows.add(label, place);
        rows.add(narrowable(component), cell(1, 1));
        next++;
    }

    /** A field, with room below it for what is wrong with its value. */
    void row(String name, Field field) {
        row(name, field.component());
        wide(field.complaint());
    }

    static void setRowVisible(JComponent component, boolean visible) {
        component.setVisible(visible);
        ((JLabel) component.getClientProperty("labeledBy")).setVisible(visible);
    }

    void wide(JComponent component) {
        rows.add(narrowable(component), cell(0, 2));
        next++;
    }

    /** A grid that lacks room falls back on minimum sizes, which a long text must not set. */
    private static JComponent narrowable(JComponent component) {
        if (!(component instanceof JTextArea)) {
            component.setMinimumSize(new Dimension(0, component.getPreferredSize().height));
        }
        return component;
    }

    private GridBagConstraints cell(int column, int columns) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = next;
        cell.gridwidth = columns;
        cell.weightx = column + columns - 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(2, 0, 2, 0));
        return cell;
    }
}
