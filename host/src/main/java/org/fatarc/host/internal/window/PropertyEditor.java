package org.fatarc.host.internal.window;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.fatarc.core.Equation;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;

/** The properties of what is selected. */
final class PropertyEditor {
    private final Workspace workspace;
    private final JScrollPane pane = Widgets.scrolling(new Form());
    /** It is kept while the selection is, so that typing can go on. */
    private PropertyForm rows;

    private List<Object> subject = List.of();
    private Optional<Field> name = Optional.empty();

    PropertyEditor(Workspace workspace) {
        this.workspace = workspace;
        rows = new PropertyForm(workspace);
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
                ids.stream().map(new RecipeRows(rows)::typedInputs).toList(),
                List.copyOf(workspace.extensions().operations().values()),
                ids.stream().map(id -> rows.item(id).content().getClass()).toList());
        if (!wanted.equals(subject)) {
            subject = wanted;
            build(ids);
        }
        rows.updates.forEach(Runnable::run);
    }

    private boolean arePlaceable(List<ItemId> ids) {
        return workspace.state().formulasOf(ids).stream()
                .allMatch(formula -> formula instanceof Equation equation && equation.isSurface());
    }

    private void build(List<ItemId> ids) {
        rows = new PropertyForm(workspace);
        name = Optional.empty();
        if (ids.isEmpty()) {
            rows.form.wide(Widgets.paragraph("Nothing is selected.", Ink.MUTED));
        } else if (ids.size() > 1) {
            rows.form.wide(Widgets.muted(ids.size() + " items are selected."));
            FormulaRows.add(rows, ids);
            new DisplayRows(rows).add(ids);
        } else if (rows.item(ids.get(0)).content() instanceof Content.Unknown unknown) {
            rows.form.wide(Widgets.paragraph(
                    "This release cannot show an item of the kind '" + unknown.kind()
                            + "'. It is saved again as it came.",
                    Ink.MUTED));
        } else {
            addOne(ids.get(0));
        }
        pane.setViewportView(rows.form);
    }

    private void addOne(ItemId id) {
        Field field = rows.bind(
                Field.text("name", "", text -> {}),
                () -> rows.item(id).name(),
                "Rename",
                List.of(id),
                text -> Edit.rename(id, text));
        name = Optional.of(field);
        rows.form.row("Name", field);
        Content content = rows.item(id).content();
        if (content instanceof Recipe recipe) {
            new RecipeRows(rows).add(id, recipe);
        } else {
            if (content instanceof Primitive primitive) {
                addSizes(id, primitive.kind());
            }
            FormulaRows.add(rows, List.of(id));
            if (arePlaceable(List.of(id))) {
                new PlacementRows(rows).add(id);
            }
        }
        new DisplayRows(rows).add(List.of(id));
        new FactRows(rows).add(id);
    }

    private void addSizes(ItemId id, Primitive.Kind kind) {
        for (String size : kind.sizeNames()) {
            int index = kind.sizeNames().indexOf(size);
            rows.form.row(
                    Widgets.title(size),
                    rows.number(
                            size,
                            () -> ((Primitive) rows.item(id).content()).sizes().get(index),
                            "Resize",
                            id,
                            value -> Edit.resize(id, size, value)));
        }
    }
}
