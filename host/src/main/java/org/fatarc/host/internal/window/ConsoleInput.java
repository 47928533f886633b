package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.console.Shell;

/** Where Python is typed, and what the keys do there. */
final class ConsoleInput {
    private static final String INDENT = "    ";

    private final JTextArea area = new JTextArea();
    private final Shell shell;
    private final Completions completions;
    private final Runnable clear;
    private final Consumer<String> hint;

    /** @param hint shows the docstring of the function whose arguments are being typed */
    ConsoleInput(Shell shell, Runnable clear, Consumer<String> hint) {
        this.shell = shell;
        this.clear = clear;
        this.hint = hint;
        completions = new Completions(area, shell);
        area.setName("console-input");
        area.getAccessibleContext().setAccessibleName("Python");
        area.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        area.setLineWrap(true);
        area.setTabSize(INDENT.length());
        area.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if ((completions.isOpen() && choose(event)) || edit(event)) {
                    event.consume();
                }
            }

            @Override
            public void keyTyped(KeyEvent event) {
                shell.warmUp();
                if (event.getKeyChar() == '(') {
                    Completions.nameEnding(beforeCaret())
                            .ifPresent(name -> shell.describe(
                                    name, text -> hint.accept(area.getText().contains(name + "(") ? text : "")));
                }
                if (event.getKeyChar() != '\t') {
                    SwingUtilities.invokeLater(completions::follow);
                }
            }
        });
    }

    JTextArea component() {
        return area;
    }

    private boolean choose(KeyEvent event) {
        switch (event.getKeyCode()) {
            case KeyEvent.VK_UP -> completions.step(-1);
            case KeyEvent.VK_DOWN -> completions.step(1);
            case KeyEvent.VK_ENTER, KeyEvent.VK_TAB -> completions.accept();
            case KeyEvent.VK_ESCAPE -> completions.close();
            case KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT, KeyEvent.VK_HOME, KeyEvent.VK_END -> {
                completions.close();
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Says whether the key has been dealt with. */
    private boolean edit(KeyEvent event) {
        int key = event.getKeyCode();
        boolean control = event.isControlDown() && !event.isAltDown() && !event.isShiftDown();
        boolean plain = event.getModifiersEx() == 0;
        if (key == KeyEvent.VK_ENTER && event.isShiftDown()) {
            area.replaceSelection("\n" + indentAfter(beforeCaret()));
        } else if (key == KeyEvent.VK_ENTER) {
            submit();
        } else if (key == KeyEvent.VK_TAB && plain) {
            if (lastLine(beforeCaret()).isBlank()) {
                area.replaceSelection(INDENT);
            } else {
                completions.complete();
            }
        } else if (key == KeyEvent.VK_BACK_SPACE && plain && isInIndent()) {
            area.replaceRange("", area.getCaretPosition() - INDENT.length(), area.getCaretPosition());
        } else if (key == KeyEvent.VK_UP && plain && !beforeCaret().contains("\n")) {
            show(shell.history().older(area.getText()));
        } else if (key == KeyEvent.VK_DOWN && plain && area.getText().indexOf('\n', area.getCaretPosition()) < 0) {
            show(shell.history().newer());
        } else if (key == KeyEvent.VK_ESCAPE || (key == KeyEvent.VK_C && control && area.getSelectedText() == null)) {
            if (!shell.canStop()) {
                reset();
            }
            shell.stop();
        } else if (key == KeyEvent.VK_L && control) {
            clear.run();
        } else {
            return false;
        }
        return true;
    }

    private boolean isInIndent() {
        String line = lastLine(beforeCaret());
        return area.getSelectedText() == null && line.isBlank() && line.endsWith(INDENT);
    }

    private void submit() {
        String text = area.getText();
        reset();
        shell.enter(text);
    }

    private void reset() {
        area.setText("");
        hint.accept("");
        shell.history().rewind();
    }

    private void show(Optional<String> entry) {
        entry.ifPresent(area::setText);
    }

    /** That of the text's last line, and one more after a colon. */
    private static String indentAfter(String text) {
        String line = lastLine(text);
        return line.substring(0, line.length() - line.stripLeading().length())
                + (line.strip().endsWith(":") ? INDENT : "");
    }

    private static String lastLine(String text) {
        return text.substring(text.lastIndexOf('\n') + 1);
    }

    private String beforeCaret() {
        return area.getText().substring(0, area.getCaretPosition());
    }
}
