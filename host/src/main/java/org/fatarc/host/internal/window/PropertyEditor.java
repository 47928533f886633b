package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Formula;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.document.Style;
import org.fatarc.host.internal.document.TypedFormula;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.extension.ValueType;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Style.Colouring;

/** The properties of what is selected. Each change is one step of undo, and shows at once. */
final class PropertyEditor {
    private final Workspace workspace;
    private final JScrollPane pane = Widgets.scrolling(new Form());
    /** Each brings one field up to date. The form is kept while the selection is, so that typing can go on. */
    private final List<Runnable> updates = new ArrayList<>();

    private List<Object> subject = List.of();
    private Form form = new Form();
    private Optional<Field> name = Optional.empty();

    PropertyEditor(Workspace workspace) {
        this.workspace = workspace;
        pane.setName("properties");
        workspace.onChange(this::update);
    }

    JComponent component() {
        return pane;
    }

    void rename() {
        name.ifPresent(Field::focus);
    }

    private void update() {
        List<ItemId> ids = workspace.selection();
        List<Object> wanted = List.of(
                ids,
                arePlaceable(ids),
                ids.stream().map(this::typedInputs).toList(),
                List.copyOf(workspace.extensions().operations().values()),
                ids.stream().map(id -> item(id).content().getClass()).toList());
        if (!wanted.equals(subject)) {
            subject = wanted;
            build(ids);
        }
        updates.forEach(Runnable::run);
    }

    private boolean arePlaceable(List<ItemId> ids) {
        return workspace.state().formulasOf(ids).stream()
                .allMatch(formula -> formula instanceof Equation equation && equation.isSurface());
    }

    private Item item(ItemId id) {
        return workspace.state().item(id);
    }

    private void build(List<ItemId> ids) {
        form = new Form();
        updates.clear();
        name = Optional.empty();
        if (ids.isEmpty()) {
            form.wide(Widgets.paragraph("Nothing is selected.", Ink.MUTED));
        } else if (ids.size() > 1) {
            form.wide(Widgets.muted(ids.size() + " items are selected."));
            addEquations(ids);
            addDisplay(ids);
        } else if (item(ids.get(0)).content() instanceof Content.Unknown unknown) {
            form.wide(Widgets.paragraph(
                    "This release cannot show an item of the kind '" + unknown.kind()
                            + "'. It is saved again as it came.",
                    Ink.MUTED));
        } else {
            addOne(ids.get(0));
        }
        pane.setViewportView(form);
    }

    private void addOne(ItemId id) {
        Field field = bind(
                Field.text("name", "", text -> {}),
                () -> item(id).name(),
                "Rename",
                List.of(id),
                text -> Edit.rename(id, text));
        name = Optional.of(field);
        form.row("Name", field);
        Content content = item(id).content();
        if (content instanceof Recipe recipe) {
            addRecipe(id, recipe);
        } else {
            if (content instanceof Primitive primitive) {
                addSizes(id, primitive.kind());
            }
            addEquations(List.of(id));
            if (arePlaceable(List.of(id))) {
                addPlacement(id);
            }
        }
        addDisplay(List.of(id));
        addFacts(id);
    }

    private Field bind(
            Field field, Supplier<String> value, String verb, List<ItemId> ids, Function<String, Edit> edit) {
        updates.add(() -> field.show(value.get()));
        return field.onCommit(text -> workspace.edit(workspace.stepName(verb, ids), edit.apply(text)));
    }

    private Field number(String fieldName, DoubleSupplier value, String verb, ItemId id, DoubleFunction<Edit> edit) {
        return bind(
                Field.text(fieldName, "", ValueType::number),
                () -> ValueType.format(value.getAsDouble()),
                verb,
                List.of(id),
                text -> edit.apply(ValueType.number(text)));
    }

    private void addSizes(ItemId id, Primitive.Kind kind) {
        for (String size : kind.sizeNames()) {
            int index = kind.sizeNames().indexOf(size);
            form.row(
                    Widgets.title(size),
                    number(
                            size,
                            () -> ((Primitive) item(id).content()).sizes().get(index),
                            "Resize",
                            id,
                            value -> Edit.resize(id, size, value)));
        }
    }

    private void addEquations(List<ItemId> ids) {
        FormulaRows.add(workspace, form, updates, ids);
    }

    /** The inputs of a result, if they are a few typed formulas. Those are edited in its own properties too. */
    private List<ItemId> typedInputs(ItemId id) {
        List<ItemId> inputs = item(id).content() instanceof Recipe recipe
                ? recipe.inputs().stream().flatMap(List::stream).toList()
                : List.of();
        return inputs.size() <= FormulaRows.MAX_FORMULAS
                        && inputs.stream().allMatch(input -> item(input).content() instanceof TypedFormula)
                ? inputs
                : List.of();
    }

    private void addPlacement(ItemId id) {
        form.heading("Placement");
        addVector(id, "Move", "Along ", Placement::move, Placement::withMove);
        addVector(id, "Turn", "Degrees about ", Placement::turn, Placement::withTurn);
        form.row(
                "Scale",
                number(
                                "scale",
                                () -> item(id).placement().scale(),
                                "Scale",
                                id,
                                value -> Edit.place(id, placement -> placement.withScale(value)))
                        .tip("A factor, about the shape's middle"));
    }

    private void addVector(
            ItemId id,
            String verb,
            String tip,
            Function<Placement, Point> get,
            BiFunction<Placement, Point, Placement> set) {
        JPanel row = new JPanel(new GridLayout(1, 3, UIScale.scale(4), 0));
        List<Field> fields = new ArrayList<>();
        for (int axis : List.of(0, 1, 2)) {
            String letter = "xyz".substring(axis, axis + 1);
            Field field = number(
                    verb.toLowerCase(Locale.ROOT) + "-" + letter,
                    () -> get.apply(item(id).placement()).get(axis),
                    verb,
                    id,
                    value -> Edit.place(id, placement -> {
                        double[] xyz = get.apply(placement).toArray();
                        xyz[axis] = value;
                        return set.apply(placement, Point.of(xyz));
                    }));
            JLabel prefix = Widgets.muted(letter);
            prefix.setBorder(Widgets.padding(0, 5, 0, 0));
            field.component().putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_COMPONENT, prefix);
            row.add(field.tip(tip + letter).component());
            fields.add(field);
        }
        form.row(verb, row);
        fields.forEach(field -> form.wide(field.complaint()));
    }

    private void addRecipe(ItemId id, Recipe recipe) {
        Supplier<Recipe> now = () -> (Recipe) item(id).content();
        Declaration<?> operation = workspace.extensions().operations().get(recipe.operation());
        if (operation == null) {
            form.wide(Widgets.paragraph(
                    "No installed plugin has the operation '" + recipe.operation()
                            + "'. The result is kept and saved again, but cannot be recomputed.",
                    Ink.WARNING));
            return;
        }
        List<ItemId> typed = typedInputs(id);
        addEquations(typed);
        for (int i = 0;
                typed.isEmpty()
                        && i
                                < Math.min(
                                        operation.inputs().size(),
                                        recipe.inputs().size());
                i++) {
            int input = i;
            JLabel names = new JLabel(" ");
            updates.add(() ->
                    names.setText(Inputs.names(workspace, now.get().inputs().get(input))));
            form.row(Widgets.title(operation.inputs().get(i).name()), names);
        }
        List<OptionField> options = OptionField.allOf(operation);
        for (OptionField option : options) {
            updates.add(() -> option.field().show(now.get().options().getOrDefault(option.name(), option.usual())));
            form.row(option.label(), option.field().onCommit(text -> {
                Recipe changed = withTyped((Recipe) item(id).content(), options).withOption(option.name(), text);
                workspace.document().check(changed);
                workspace.edit(workspace.stepName("Change", List.of(id)), Edit.changeRecipe(id, old -> changed));
            }));
        }
    }

    /** Options that exclude each other can only change together, so a change that was refused alone is tried again. */
    private static Recipe withTyped(Recipe recipe, List<OptionField> options) {
        Recipe typed = recipe;
        for (OptionField option : options) {
            String text = option.field().value();
            if (!text.equals(recipe.options().getOrDefault(option.name(), option.usual()))
                    && option.field().verify()) {
                typed = typed.withOption(option.name(), text);
            }
        }
        return typed;
    }

    private void addDisplay(List<ItemId> ids) {
        Supplier<Style> style = () -> item(ids.get(0)).style();
        form.heading("Display");
        Swatches swatches = new Swatches(colour -> {
            workspace.edit(workspace.stepName("Colour", ids), Edit.restyle(ids, old -> old.withColour(colour)));
            if (ids.stream().anyMatch(workspace::isResult)) {
                workspace.display(workspace.display().withColouring(Colouring.PLAIN));
            }
        });
        updates.add(() -> swatches.mark(style.get().colour()));
        form.row("Colour", swatches);
        if (ids.stream().allMatch(workspace::isResult)) {
            return;
        }
        addTransparency(ids, style);
        JPanel flags = new JPanel(new GridLayout(0, 2));
        flags.add(flag(ids, "wireframe", () -> style.get().wireframe(), Style::withWireframe));
        if (!workspace.state().areAll(ids, Mesh.class) && !workspace.state().areAll(ids, Formula.class)) {
            flags.add(flag(ids, "knot-lines", () -> style.get().knotLines(), Style::withKnotLines));
            flags.add(flag(ids, "control-net", () -> style.get().controlNet(), Style::withControlNet));
        }
        form.wide(flags);
    }

    private JComponent flag(
            List<ItemId> ids, String flag, BooleanSupplier value, BiFunction<Style, Boolean, Style> set) {
        return bind(
                        Field.flag(flag, Widgets.title(flag)),
                        () -> Boolean.toString(value.getAsBoolean()),
                        "Toggle " + flag.replace('-', ' ') + " of",
                        ids,
                        text -> Edit.restyle(ids, old -> set.apply(old, Boolean.valueOf(text))))
                .component();
    }

    private void addTransparency(List<ItemId> ids, Supplier<Style> style) {
        JSlider slider = new JSlider(0, 100, 100);
        slider.setName("opacity");
        IntSupplier percent = () -> (int) Math.round(100 * (1 - style.get().transparency()));
        updates.add(() -> slider.setValue(percent.getAsInt()));
        slider.addChangeListener(event -> {
            double transparency = (100 - slider.getValue()) / 100.0;
            if (slider.getValue() != percent.getAsInt()) {
                workspace.drag(
                        workspace.stepName("Change opacity of", ids),
                        Edit.restyle(ids, old -> old.withTransparency(transparency)));
            }
            if (!slider.getValueIsAdjusting()) {
                workspace.endDrag(Document.Drag::commit);
            }
        });
        form.row("Opacity", slider);
    }

    private void addFacts(ItemId id) {
        List<Item> shapes = workspace.state().shapesOf(List.of(id));
        workspace
                .state()
                .skipped(List.of(id))
                .forEach(what ->
                        form.wide(Widgets.paragraph("Skipped in its file: " + Text.printable(what), Ink.WARNING)));
        if (shapes.size() != 1) {
            return;
        }
        Shape shape = workspace.state().placed(shapes.get(0).id()).orElseThrow().original();
        form.heading("Geometry");
        if (shape instanceof Face face) {
            int edges = face.loops().stream().mapToInt(List::size).sum();
            form.row(
                    "Trimmed by",
                    new JLabel(Text.count(face.loops().size(), "loop") + ", " + Text.count(edges, "curve")));
            form.row("Normal", new JLabel(face.isReversed() ? "Sv × Su" : "Su × Sv"));
            if (face.accuracy() > 0) {
                form.row("Accuracy", new JLabel(Text.number(face.accuracy())));
            }
        }
        if ((shape instanceof Face face ? face.surface() : shape) instanceof NurbsSurface surface) {
            form.row(
                    "Degree",
                    new JLabel(surface.knotsU().degree() + " × "
                            + surface.knotsV().degree() + (surface.isRational() ? ", rational" : "")));
            form.row(
                    "Net",
                    new JLabel(
                            surface.knotsU().count() + " × " + surface.knotsV().count() + " control points"));
        } else if (shape instanceof NurbsCurve curve) {
            form.row("Degree", new JLabel(curve.knots().degree() + (curve.isRational() ? ", rational" : "")));
            form.row("Net", new JLabel(curve.knots().count() + " control points"));
        } else if (shape instanceof Equation) {
            JLabel degree = new JLabel(" ");
            updates.add(() -> workspace
                    .state()
                    .equationsOf(List.of(id))
                    .forEach(equation -> degree.setText(
                            Integer.toString(equation.polynomial().degree()))));
            form.row("Degree", degree);
        } else if (shape instanceof PluginShape own) {
            form.row("Kind", new JLabel(Text.printable(own.origin().kind())));
            form.row("Plugin", new JLabel(Text.printable(own.origin().plugin())));
            form.row(
                    "Shown as",
                    new JLabel(Text.count(own.parts().size(), "part")
                            + (own.origin().exact() ? ", exact" : ", a likeness")));
        } else if (shape instanceof Mesh mesh) {
            form.row("Triangles", new JLabel(Integer.toString(mesh.triangleCount())));
            form.row("Vertices", new JLabel(Integer.toString(mesh.vertexCount())));
        }
    }
}
