package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.JTextComponent;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.extension.Parameter;
import org.jspecify.annotations.Nullable;

/** One value as the user types or chooses it. A bad value is flagged as it is typed, and is never handed on. */
final class Field {
    private static final int PAUSE_MILLISECONDS = 600;
    private static final Color MARK = new Color(0xE0, 0x1E, 0x3C, 0x80);

    private final JComponent component;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private final Consumer<String> check;
    private final JTextArea complaint = Widgets.paragraph("", Ink.ERROR);
    private Consumer<String> onCommit = text -> {};
    private String committed = "";
    private boolean writing;
    private @Nullable Object mark;

    private Field(
            String name,
            JComponent component,
            Supplier<String> reader,
            Consumer<String> writer,
            Consumer<String> check) {
        this.component = component;
        this.reader = reader;
        this.writer = writer;
        this.check = check;
        component.setName(name);
        complaint.setVisible(false);
    }

    /**
     * A line of text, committed by Enter or by leaving it, and restored by Escape.
     *
     * @param check throws {@link InvalidInputException} for a bad value
     */
    static Field text(String name, String placeholder, Consumer<String> check) {
        JTextField text = new JTextField(3);
        text.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholder);
        Field field = new Field(
                name,
                text,
                () -> text.getText().strip(),
                value -> {
                    text.setText(value);
                    text.setCaretPosition(0);
                },
                check);
        text.putClientProperty(Field.class, field);
        text.addCaretListener(event -> field.typed());
        text.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_ENTER) {
                    field.commit();
                } else if (event.getKeyCode() == KeyEvent.VK_ESCAPE
                        && !field.value().equals(field.committed)) {
                    field.write(field.committed);
                    event.consume();
                }
            }
        });
        text.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                field.commit();
            }
        });
        return field;
    }

    /** Several lines of text, which their form reads when it is done. */
    static Field lines(String name, Consumer<String> check) {
        JTextArea text = new JTextArea(4, 3) {
            // A form that lacks room falls back on this.
            @Override
            public Dimension getMinimumSize() {
                return new Dimension(0, getPreferredSize().height);
            }
        };
        text.setLineWrap(true);
        text.setBorder(UIManager.getBorder("TextField.border"));
        // Tab leaves it, as it does any other field.
        text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        Field field = new Field(name, text, text::getText, text::setText, check);
        // A formula is wrong until it is finished, so it is judged only in a pause.
        Timer pause = new Timer(PAUSE_MILLISECONDS, event -> field.typed());
        pause.setRepeats(false);
        text.addCaretListener(event -> pause.restart());
        return field;
    }

    /** A box whose value is "true" or "false". */
    static Field flag(String name, String label) {
        JCheckBox box = PlainText.in(new JCheckBox());
        box.setText(label);
        Field field = new Field(
                name,
                box,
                () -> Boolean.toString(box.isSelected()),
                value -> box.setSelected(Boolean.parseBoolean(value)),
                value -> {});
        box.addActionListener(event -> field.commit());
        return field;
    }

    static Field choice(String name, List<String> choices) {
        JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
        Field field = new Field(
                name,
                box,
                () -> String.valueOf(box.getSelectedItem()),
                value -> choices.stream().filter(value::equalsIgnoreCase).forEach(box::setSelectedItem),
                value -> {});
        box.addActionListener(event -> field.commit());
        return field;
    }

    /** The field that suits an option's type. */
    static Field of(Parameter.Option option) {
        Field field;
        if (option.isFlag()) {
            field = flag(option.name(), "");
        } else if (option.type().choices().isEmpty()) {
            field = text(option.name(), option.type().label(), text -> {
                if (!text.isEmpty()) {
                    Objects.requireNonNull(option.parse(text));
                } else if (option.fallback().isEmpty()) {
                    throw new InvalidInputException("a value is needed");
                }
            });
        } else {
            List<String> choices = new ArrayList<>(option.type().choices());
            if (option.mayBeBlank()) {
                choices.add(0, "");
            }
            field = choice(option.name(), choices);
        }
        return field.tip(option.help()
                + option.range().map(range -> ", " + range).orElse("")
                + (option.type().separator().equals(";") ? ". Put ; between several" : ""));
    }

    /** Commits what is being typed, so that saving does not leave it out. */
    static void commitFocused() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner() instanceof JComponent owner
                && owner.getClientProperty(Field.class) instanceof Field field) {
            field.commit();
        }
    }

    Field tip(String text) {
        component.setToolTipText(text);
        return this;
    }

    /** The listener may still refuse the value, with {@link InvalidInputException}. */
    Field onCommit(Consumer<String> listener) {
        onCommit = listener;
        return this;
    }

    JComponent component() {
        return component;
    }

    JComponent complaint() {
        return complaint;
    }

    void focus() {
        component.requestFocusInWindow();
        if (component instanceof JTextField text) {
            text.selectAll();
        }
    }

    String value() {
        return reader.get();
    }

    /** Shows a value that comes from the document. What is being typed stays, unless that value has changed. */
    Field show(String value) {
        if (!value.equals(committed)) {
            write(value);
        }
        return this;
    }

    /** Whether the value is good. If not, the field says why. */
    boolean verify() {
        return attempt(() -> check.accept(value()));
    }

    /** Hands the value on, if it is new and good. */
    void commit() {
        String value = value();
        String before = committed;
        if (!writing && !value.equals(before) && verify()) {
            committed = value;
            if (!attempt(() -> onCommit.accept(value))) {
                committed = before;
            }
        }
    }

    private void typed() {
        if (!writing && (complaint.isVisible() || !value().isEmpty())) {
            verify();
        }
    }

    private void write(String value) {
        writing = true;
        writer.accept(value);
        writing = false;
        committed = value;
        flag("");
    }

    private boolean attempt(Runnable step) {
        try {
            step.run();
            flag("");
            return true;
        } catch (InvalidInputException e) {
            flag(Objects.toString(e.getMessage()));
            if (e instanceof Formulas.Mistake mistake) {
                mark(mistake.offset());
            }
            return false;
        }
    }

    /** Paints the character at which a formula goes wrong; the last, if it ends too soon. */
    private void mark(int offset) {
        if (component instanceof JTextComponent text && !text.getText().isEmpty()) {
            int at = Math.min(offset, text.getText().length() - 1);
            try {
                mark = text.getHighlighter()
                        .addHighlight(at, at + 1, new DefaultHighlighter.DefaultHighlightPainter(MARK));
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void flag(String problem) {
        if (mark != null && component instanceof JTextComponent text) {
            text.getHighlighter().removeHighlight(mark);
            mark = null;
        }
        component.putClientProperty(
                FlatClientProperties.OUTLINE, problem.isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
        complaint.setText(Widgets.sentence(problem));
        complaint.setVisible(!problem.isEmpty());
    }
}
