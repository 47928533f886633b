package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.fatarc.core.InvalidInputException;

/** A form that stands in the task panel until it is done or closed. */
abstract class TaskForm {
    final Form form = new Form();

    private final JTextArea refusal = Widgets.paragraph("", Ink.ERROR);

    JComponent component() {
        return form;
    }

    abstract void focus();

    /** False once something that it needs has been deleted or undone. */
    boolean isPossible() {
        return true;
    }

    /** Ends the form. Enter does the action too, and in a field of several lines Ctrl+Enter does. */
    final void addButtons(String verb, Runnable action, Runnable close) {
        Runnable attempt = () -> {
            try {
                action.run();
            } catch (InvalidInputException e) {
                refuse(Objects.toString(e.getMessage()));
            }
        };
        refusal.setVisible(false);
        form.wide(refusal);
        JPanel buttons = new JPanel(new GridLayout(1, 2, UIScale.scale(6), 0));
        buttons.add(Widgets.primaryButton(verb, attempt));
        buttons.add(Widgets.button("Close", close));
        form.row("", buttons);
        for (String keys : List.of("ENTER", "menu ENTER")) {
            form.registerKeyboardAction(
                    event -> attempt.run(), Command.stroke(keys), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        }
    }

    final void refuse(String reason) {
        refusal.setText(Widgets.sentence(reason));
        refusal.setVisible(!reason.isEmpty());
    }
}
