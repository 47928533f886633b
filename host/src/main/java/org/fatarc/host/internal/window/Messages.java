package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.fatarc.host.internal.cli.Failure;
import org.fatarc.host.internal.report.Text;

/** What the user is told: everything goes to the report pane, and a failure also to a banner above the view. */
final class Messages {
    private static final int MAX_LINES = 1000;
    private static final int MAX_BANNER_LENGTH = 400;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

    private record Line(String time, String text, Ink ink) {}

    private final Deque<Line> lines = new ArrayDeque<>();
    private final JTextPane report = new JTextPane();
    private final JPanel banner = new JPanel(new BorderLayout(UIScale.scale(8), 0));
    private final JTextArea bannerText = Widgets.paragraph("", Ink.TEXT);

    Messages() {
        report.setName("report");
        report.setEditable(false);
        // Dropped files go to the window.
        report.setDropTarget(null);
        report.setBorder(Widgets.padding(0, 12, 6, 12));
        report.addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::rewrite));
        bannerText.setName("banner");
        bannerText.setBorder(Widgets.padding(5, 0, 4, 0));
        banner.putClientProperty(FlatClientProperties.STYLE, "background: $Fatarc.errorPaper");
        banner.setBorder(Widgets.padding(4, 12, 4, 6));
        banner.add(new JLabel(Glyph.WARNING.icon()), BorderLayout.WEST);
        banner.add(bannerText);
        banner.add(Widgets.iconButton(Glyph.CLOSE, "Dismiss", this::dismiss), BorderLayout.EAST);
        dismiss();
    }

    JComponent report() {
        return Widgets.scrolling(report);
    }

    JComponent banner() {
        return banner;
    }

    void dismiss() {
        banner.setVisible(false);
    }

    void note(String text) {
        add(text, Ink.TEXT);
    }

    void warn(String text) {
        add(text, Ink.WARNING);
    }

    void fail(String text) {
        add(text, Ink.ERROR);
        String line = Text.printable(text);
        bannerText.setText(line.length() > MAX_BANNER_LENGTH ? line.substring(0, MAX_BANNER_LENGTH) + "…" : line);
        banner.setVisible(true);
    }

    /** Only a fault in the program leaves a stack trace, on standard error. */
    void fail(Throwable thrown) {
        String message = Failure.describe(thrown, System.err);
        // Any other message may begin with a file's name, whose letter case matters.
        fail(message.matches("(?s)(cannot|internal|out of|the plugin) .*") ? Widgets.sentence(message) : message);
    }

    private void add(String text, Ink ink) {
        Line line = new Line(CLOCK.format(LocalTime.now(ZoneId.systemDefault())), Text.printable(text), ink);
        lines.add(line);
        if (lines.size() <= MAX_LINES) {
            append(line);
            return;
        }
        while (lines.size() > MAX_LINES / 2) {
            lines.remove();
        }
        rewrite();
    }

    private void rewrite() {
        report.setText("");
        lines.forEach(this::append);
    }

    private void append(Line line) {
        append((report.getDocument().getLength() == 0 ? "" : "\n") + line.time() + "   ", Ink.MUTED);
        append(line.text(), line.ink());
        report.setCaretPosition(report.getDocument().getLength());
    }

    private void append(String text, Ink ink) {
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setForeground(style, ink.colour());
        try {
            report.getDocument().insertString(report.getDocument().getLength(), text, style);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
