package org.fatarc.host.internal.window;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.ValueType;

/** Asks for an operation's inputs and options, as its declaration lists them. */
final class OperationForm extends TaskForm {
    private final Workspace workspace;
    private final Declaration<?> operation;
    private final List<List<ItemId>> inputs;
    private final List<OptionField> options;
    private final Runnable close;
    private final Runnable fit;

    /** For each input that was dealt nothing, the field in which its equations are typed. */
    private final Map<Integer, Field> typed = new TreeMap<>();

    private final EquationFields domain = new EquationFields();

    OperationForm(
            Workspace workspace, Declaration<?> operation, List<List<ItemId>> dealt, Runnable close, Runnable fit) {
        this.fit = fit;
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
        if (!typed.isEmpty() || Inputs.lackBox(workspace.state(), inputs)) {
            domain.addTo(form);
        }
        options.forEach(option -> form.row(option.label(), option.field().show(option.usual())));
        suggestPlanes();
        addButtons("Run", this::run, close);
    }

    @Override
    void focus() {
        typed.values().stream().findFirst().orElse(options.get(0).field()).focus();
    }

    @Override
    boolean isPossible() {
        return workspace.extensions().operations().containsValue(operation)
                && inputs.stream()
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
                    if (workspace.state().operands().canSupply(workspace.selection(), input.kind())) {
                        inputs.set(index, workspace.selection());
                        names.setText(Inputs.names(workspace, workspace.selection()));
                        refuse("");
                    } else {
                        refuse(Inputs.need(List.of(input)) + " first");
                    }
                }),
                BorderLayout.EAST);
        form.row(Widgets.title(input.name()), row);
        if (inputs.get(index).isEmpty() && input.optional()) {
            names.setText("none");
        } else if (inputs.get(index).isEmpty()) {
            Field lines = EquationFields.lines(input.name(), typedAs(input));
            names.setText(input.kind() == PlanarSet.class ? "type inequalities" : "type them, one a line");
            typed.put(index, lines);
            form.wide(lines.component());
            form.wide(lines.complaint());
        }
    }

    private static Class<? extends Shape> typedAs(Parameter.Input input) {
        return input.kind() == PlanarSet.class ? PlanarSet.class : Equation.class;
    }

    /** A plane that has no default starts level, through the middle of the inputs. */
    private void suggestPlanes() {
        Optional<Box> extent = Editing.extent(
                workspace.state(), inputs.stream().flatMap(List::stream).toList());
        double level = extent.map(box -> Editing.middle(box).z()).orElse(0.0);
        for (int i = 0; i < operation.options().size(); i++) {
            Parameter.Option option = operation.options().get(i);
            if (option.type().equals(ValueType.PLANE) && option.orElse().isEmpty()) {
                options.get(i).field().show("0, 0, 1, " + ValueType.format(level));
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
        if (!typed.values().stream().allMatch(Field::verify) || !domain.verify()) {
            return;
        }
        List<Formula> equations = new ArrayList<>();
        List<List<ItemId>> all = new ArrayList<>(inputs);
        typed.forEach((index, field) -> {
            Parameter.Input input = operation.inputs().get(index);
            List<Formula> own = domain.read(
                    field.value(),
                    typedAs(input),
                    input.kind() == Equation.class && inputs.get(index).isEmpty());
            all.set(
                    index,
                    Stream.concat(
                                    inputs.get(index).stream(),
                                    workspace.document().state().nextIds(equations.size(), own.size()).stream())
                            .toList());
            equations.addAll(own);
            if (all.get(index).isEmpty()) {
                throw new InvalidInputException(input.name() + ": type a formula, or take what is selected");
            }
        });
        all.removeIf(List::isEmpty);
        Recipe recipe = new Recipe(operation.name(), all, Map.of());
        for (OptionField option : options) {
            recipe = recipe.withOption(option.name(), option.field().value());
        }
        Edit preparation = Edit.addFormulas(equations);
        boolean lackBox = Inputs.lackBox(workspace.state(), inputs);
        if (lackBox) {
            preparation = Edit.changeFormulas(
                            inputs.stream().flatMap(List::stream).toList(), domain::complete)
                    .then(preparation);
        }
        ItemId result = workspace.document().addResult(preparation, recipe);
        close.run();
        workspace.select(List.of(result));
        if (lackBox || !equations.isEmpty()) {
            fit.run();
        }
    }
}
