package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.text.BadLocationException;
import org.fatarc.host.internal.console.Shell;

/** Offers the names that could stand at the console's caret, with the docstring of the chosen one beside them. */
final class Completions {
    private static final Pattern DOTTED_NAME = Pattern.compile("(?<![\\w.])[A-Za-z_][\\w.]*+\\z");

    private final JTextArea input;
    private final Shell shell;
    private final JPopupMenu popup = new JPopupMenu();
    private final JList<String> names = new JList<>();
    private final JTextArea docstring = Widgets.paragraph("", Ink.TEXT);

    Completions(JTextArea input, Shell shell) {
        this.input = input;
        this.shell = shell;
        names.setName("completions");
        names.setFocusable(false);
        names.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        names.addListSelectionListener(event -> describeChosen());
        names.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                accept();
            }
        });
        docstring.setBorder(Widgets.padding(2, 10, 2, 6));
        JComponent list = Widgets.scrolling(names);
        list.setPreferredSize(Widgets.size(200, 170));
        JPanel both = new JPanel(new BorderLayout());
        both.add(list, BorderLayout.WEST);
        both.add(Widgets.scrolling(docstring));
        both.setPreferredSize(Widgets.size(620, 170));
        popup.setFocusable(false);
        popup.add(both);
    }

    /** The dotted name that ends a text, if any does. */
    static Optional<String> nameEnding(String text) {
        Matcher name = DOTTED_NAME.matcher(text);
        return name.find() ? Optional.of(name.group()) : Optional.empty();
    }

    boolean isOpen() {
        return popup.isVisible();
    }

    void close() {
        popup.setVisible(false);
    }

    /** Fills in as much as all the candidates share, and lists them if there are several. */
    void complete() {
        ask(found -> {
            replaceWord(found.stream().reduce(Completions::sharedStart).orElseGet(this::word));
            show(found.size() > 1 ? found : List.of());
        });
    }

    /** Narrows an open list to what has been typed since. */
    void follow() {
        if (isOpen()) {
            if (nameEnding(beforeCaret()).isEmpty()) {
                close();
            }
            ask(found -> show(isOpen() ? found : List.of()));
        }
    }

    void step(int rows) {
        names.setSelectedIndex(
                Math.floorMod(names.getSelectedIndex() + rows, names.getModel().getSize()));
        names.ensureIndexIsVisible(names.getSelectedIndex());
    }

    void accept() {
        String chosen = names.getSelectedValue();
        close();
        if (chosen != null && chosen.startsWith(word())) {
            replaceWord(chosen);
        }
    }

    /** An answer that comes after more has been typed is dropped. */
    private void ask(Consumer<List<String>> use) {
        String before = beforeCaret();
        nameEnding(before)
                .ifPresent(name -> shell.complete(name, found -> {
                    if (before.equals(beforeCaret()) && input.isShowing()) {
                        use.accept(found);
                    }
                }));
    }

    private void show(List<String> found) {
        if (found.isEmpty()) {
            close();
            return;
        }
        names.setListData(found.toArray(String[]::new));
        names.setSelectedIndex(0);
        names.ensureIndexIsVisible(0);
        try {
            Rectangle2D start = input.modelToView2D(input.getCaretPosition() - word().length());
            if (!isOpen()) {
                popup.show(input, (int) start.getX(), (int) start.getY() - popup.getPreferredSize().height);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void describeChosen() {
        docstring.setText("");
        String chosen = names.getSelectedValue();
        if (chosen != null) {
            String owner = nameEnding(beforeCaret()).orElse("").replaceFirst("\\w*$", "");
            shell.describe(owner + chosen, text -> {
                if (chosen.equals(names.getSelectedValue())) {
                    docstring.setText(text);
                }
            });
        }
    }

    private String beforeCaret() {
        return input.getText().substring(0, input.getCaretPosition());
    }

    private String word() {
        return nameEnding(beforeCaret()).orElse("").replaceFirst(".*\\.", "");
    }

    private void replaceWord(String by) {
        input.replaceRange(by, input.getCaretPosition() - word().length(), input.getCaretPosition());
    }

    private static String sharedStart(String one, String other) {
        int length = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return length < 0 ? one : one.substring(0, length);
    }
}
