package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.ValueType;

/** Asks for an operation's inputs and options, as its declaration lists them. */
final class OperationForm {
    private final Workspace workspace;
    private final Declaration<?> operation;
    private final List<List<ItemId>> inputs;
    private final List<OptionField> options;
    private final Runnable close;
    private final Form form = new Form();
    private final JTextArea refusal = Widgets.paragraph("", Ink.ERROR);

    OperationForm(Workspace workspace, Declaration<?> operation, List<List<ItemId>> dealt, Runnable close) {
        this.workspace = workspace;
        this.operation = operation;
        this.close = close;
        inputs = new ArrayList<>(dealt);
        options = OptionField.allOf(operation);
        form.setName("form");
        form.wide(Widgets.heading(Widgets.title(operation.name())));
        form.wide(Widgets.paragraph(operation.help(), Ink.MUTED));
        for (int i = 0; i < inputs.size(); i++) {
            addInput(i);
        }
        options.forEach(option -> form.row(option.label(), option.field().show(option.usual())));
        suggestPlanes();
        refusal.setVisible(false);
        form.wide(refusal);
        JButton run = Widgets.primaryButton("Run", this::run);
        JPanel buttons = new JPanel(new GridLayout(1, 2, UIScale.scale(6), 0));
        buttons.add(run);
        buttons.add(Widgets.button("Close", close));
        form.row("", buttons);
        form.registerKeyboardAction(
                event -> run(), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    JComponent component() {
        return form;
    }

    void focus() {
        options.get(0).field().focus();
    }

    /** False once an input has been deleted or undone. */
    boolean isPossible() {
        return inputs.stream()
                .flatMap(List::stream)
                .allMatch(id -> workspace.state().find(id).isPresent());
    }

    private void addInput(int index) {
        Parameter.Input input = operation.inputs().get(index);
        JLabel names = new JLabel(Inputs.names(workspace, inputs.get(index)));
        JPanel row = new JPanel(new BorderLayout());
        row.setToolTipText(input.help());
        row.add(names);
        row.add(
                Widgets.iconButton(Glyph.FIT_SELECTION, "Take what is selected now", () -> {
                    if (workspace.state().areAll(workspace.selection(), input.kind())) {
                        inputs.set(index, workspace.selection());
                        names.setText(Inputs.names(workspace, workspace.selection()));
                        refuse("");
                    } else {
                        refuse(Inputs.need(List.of(input)) + " first");
                    }
                }),
                BorderLayout.EAST);
        form.row(Widgets.title(input.name()), row);
    }

    /** A plane that has no default starts level, through the middle of the inputs. */
    private void suggestPlanes() {
        Optional<Box> extent = Editing.extent(
                workspace.state(), inputs.stream().flatMap(List::stream).toList());
        for (int i = 0; i < operation.options().size(); i++) {
            Parameter.Option option = operation.options().get(i);
            if (option.type().equals(ValueType.PLANE) && option.orElse().isEmpty() && extent.isPresent()) {
                options.get(i)
                        .field()
                        .show("0, 0, 1, "
                                + ValueType.format(Editing.middle(extent.get()).z()));
            }
        }
    }

    private void run() {
        List<OptionField> bad =
                options.stream().filter(option -> !option.field().verify()).toList();
        if (!bad.isEmpty()) {
            bad.get(0).field().focus();
            return;
        }
        Recipe recipe = new Recipe(operation.name(), inputs, Map.of());
        for (OptionField option : options) {
            recipe = recipe.withOption(option.name(), option.field().value());
        }
        try {
            ItemId result = workspace.document().addResult(recipe);
            close.run();
            workspace.select(List.of(result));
        } catch (InvalidInputException e) {
            refuse(Objects.toString(e.getMessage()));
        }
    }

    private void refuse(String reason) {
        refusal.setText(Widgets.sentence(reason));
        refusal.setVisible(!reason.isEmpty());
    }
}
