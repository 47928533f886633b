package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.fatarc.host.internal.console.Transcript;
import org.fatarc.host.internal.console.Transcript.Piece;
import org.fatarc.host.internal.console.Transcript.Voice;

/** Shows the end of the console's transcript, as plain text. */
final class ConsoleOutput {
    private static final int PAUSE_MILLISECONDS = 60;

    private final JTextPane pane = new JTextPane();
    private final Timer soon = new Timer(PAUSE_MILLISECONDS, event -> catchUp());
    private final Transcript transcript = new Transcript(() -> SwingUtilities.invokeLater(soon::start));

    ConsoleOutput() {
        soon.setRepeats(false);
        pane.setName("console-output");
        pane.setEditable(false);
        pane.setDropTarget(null);
        pane.setBorder(Widgets.padding(4, 12, 4, 12));
        pane.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        for (Voice voice : Voice.values()) {
            pane.addStyle(voice.name(), null);
        }
        colour();
        pane.addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::colour));
    }

    Transcript transcript() {
        return transcript;
    }

    JComponent component() {
        JScrollPane scrolling = Widgets.scrolling(pane);
        scrolling.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        return scrolling;
    }

    void clear() {
        pane.setText("");
    }

    private void colour() {
        for (Voice voice : Voice.values()) {
            Ink ink = switch (voice) {
                case ENTRY -> Ink.ACCENT;
                case ECHO, NOTE -> Ink.MUTED;
                case OUTPUT -> Ink.TEXT;
                case ERROR -> Ink.ERROR;
            };
            StyleConstants.setForeground(pane.getStyle(voice.name()), ink.colour());
        }
    }

    private void catchUp() {
        StyledDocument text = pane.getStyledDocument();
        try {
            List<Piece> pieces = transcript.take();
            StringBuilder run = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                Voice voice = pieces.get(i).voice();
                run.append(pieces.get(i).text());
                if (i + 1 == pieces.size() || pieces.get(i + 1).voice() != voice) {
                    // By reference to the style, so that old text follows a change of theme.
                    SimpleAttributeSet look = new SimpleAttributeSet();
                    look.setResolveParent(pane.getStyle(voice.name()));
                    text.insertString(text.getLength(), run.toString(), look);
                    run.setLength(0);
                }
            }
            Element lines = text.getDefaultRootElement();
            int surplus = Math.max(
                    lines.getElementCount() - Transcript.MAX_LINES,
                    lines.getElementIndex(Math.max(0, text.getLength() - Transcript.MAX_LETTERS)));
            text.remove(0, lines.getElement(surplus).getStartOffset());
            pane.setCaretPosition(lines.getElement(lines.getElementCount() - 1).getStartOffset());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
