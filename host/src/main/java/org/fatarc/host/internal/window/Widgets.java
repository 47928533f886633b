package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.math.BigDecimal;
import java.math.MathContext;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.border.Border;
import javax.swing.text.DefaultCaret;
import org.fatarc.host.internal.report.Text;

/** The small parts that every panel is made of. Sizes are given unscaled. */
final class Widgets {
    private Widgets() {}

    static Border padding(int top, int left, int bottom, int right) {
        return new ScaledEmptyBorder(top, left, bottom, right);
    }

    static JLabel muted(String text) {
        return Ink.MUTED.on(new JLabel(text));
    }

    static JLabel heading(String text) {
        JLabel label = new JLabel(text);
        label.putClientProperty(FlatClientProperties.STYLE_CLASS, "semibold");
        return label;
    }

    /** Text that wraps, and can be copied. */
    static JTextArea paragraph(String text, Ink ink) {
        JTextArea area = new JTextArea();
        // Setting the text must not scroll the panel that holds it.
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setDropTarget(null);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setBorder(padding(0, 0, 0, 0));
        return ink.on(area);
    }

    static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    static JButton primaryButton(String text, Runnable action) {
        JButton button = button(text, action);
        button.putClientProperty(FlatClientProperties.STYLE_CLASS, "primary");
        return button;
    }

    static JButton iconButton(Glyph glyph, String tip, Runnable action) {
        JButton button = button("", action);
        button.setIcon(glyph.icon());
        button.setToolTipText(tip);
        button.getAccessibleContext().setAccessibleName(tip);
        button.setFocusable(false);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        return button;
    }

    static JPanel titled(String title, JComponent content) {
        JLabel label = heading(title);
        label.setBorder(padding(8, 12, 6, 12));
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(label, BorderLayout.NORTH);
        panel.add(content);
        return panel;
    }

    /** With a line along one side. */
    static JPanel ruled(JComponent content, String side) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(content);
        panel.add(new JSeparator(), side);
        return panel;
    }

    static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(padding(0, 0, 0, 0));
        pane.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        return pane;
    }

    /** Two panels, of which the first gets that share of any extra room. */
    static JSplitPane split(int orientation, JComponent first, JComponent second, double share) {
        first.setMinimumSize(size(60, 34));
        second.setMinimumSize(size(60, 34));
        JSplitPane pane = new JSplitPane(orientation, true, first, second);
        pane.setResizeWeight(share);
        return pane;
    }

    static Dimension size(int width, int height) {
        return UIScale.scale(new Dimension(width, height));
    }

    /** A copy for antialiased drawing, which the caller disposes of. */
    static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    static BasicStroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** A declared name as a label: {@code both-sides} gives "Both sides". */
    static String title(String name) {
        return sentence(name.replace('-', ' '));
    }

    /** Four digits, for where there is little room. */
    static String brief(double value) {
        return Text.number(Double.isFinite(value) ? new BigDecimal(value, new MathContext(4)).doubleValue() : value);
    }

    static String sentence(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
