package org.fatarc.host.internal.window;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fatarc.core.Formula;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;

/** The properties of formulas: the text of each, and the box and the variables, which a system has to share. */
record FormulaRows(Workspace workspace, List<Runnable> updates) {
    static final int MAX_FORMULAS = 6;

    /** Adds nothing unless all the items are formulas. */
    static void add(PropertyForm properties, List<ItemId> ids) {
        Workspace workspace = properties.workspace;
        Form form = properties.form;
        if (!workspace.state().areAll(ids, Formula.class)) {
            return;
        }
        FormulaRows rows = new FormulaRows(workspace, properties.updates);
        List<Item> items = workspace.state().shapesOf(ids);
        for (int i = 0; i < items.size() && items.size() <= MAX_FORMULAS; i++) {
            List<ItemId> one = List.of(items.get(i).id());
            Field text = Field.text(
                    i == 0 ? "formula" : "formula-" + (i + 1),
                    "",
                    typed -> rows.formulas(one)
                            .forEach(old -> Objects.requireNonNull(Formulas.like(old, typed, "", ""))));
            form.row(
                    items.size() == 1 ? "Formula" : "Formula " + (i + 1),
                    rows.bind(
                            text,
                            one,
                            Formula::text,
                            (old, typed) -> Formulas.like(old, typed, Formulas.box(old), Formulas.variables(old))));
        }
        form.row(
                "Box",
                rows.bind(
                        EquationFields.box(),
                        ids,
                        Formulas::box,
                        (old, typed) -> Formulas.like(old, old.text(), typed, Formulas.variables(old))));
        form.row(
                "Variables",
                rows.bind(
                        EquationFields.variables(),
                        ids,
                        Formulas::variables,
                        (old, typed) -> Formulas.like(old, old.text(), Formulas.box(old), typed)));
    }

    /** A field may still be asked after its item has gone, when it loses the focus. */
    private List<Formula> formulas(List<ItemId> ids) {
        return workspace
                .state()
                .formulasOf(ids.stream()
                        .filter(id -> workspace.state().find(id).isPresent())
                        .toList());
    }

    private Field bind(
            Field field, List<ItemId> ids, Function<Formula, String> get, BiFunction<Formula, String, Formula> set) {
        updates.add(() -> field.show(formulas(ids).stream().findFirst().map(get).orElse("")));
        return field.onCommit(text -> workspace.edit(
                workspace.stepName("Change", ids), Edit.changeFormulas(ids, old -> set.apply(old, text))));
    }
}
