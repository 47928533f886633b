package org.fatarc.host.internal.window;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.JLabel;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.document.TypedFormula;
import org.fatarc.host.internal.extension.Declaration;

/** The properties of a result: its inputs and its operation's options. */
record RecipeRows(PropertyForm rows) {
    void add(ItemId id, Recipe recipe) {
        Supplier<Recipe> now = () -> (Recipe) rows.item(id).content();
        Declaration<?> operation = rows.workspace.extensions().operations().get(recipe.operation());
        if (operation == null) {
            rows.form.wide(Widgets.paragraph(
                    "No installed plugin has the operation '" + recipe.operation()
                            + "'. The result is kept and saved again, but cannot be recomputed.",
                    Ink.WARNING));
            return;
        }
        List<ItemId> typed = typedInputs(id);
        FormulaRows.add(rows, typed);
        for (int i = 0;
                typed.isEmpty()
                        && i
                                < Math.min(
                                        operation.inputs().size(),
                                        recipe.inputs().size());
                i++) {
            int input = i;
            JLabel names = new JLabel(" ");
            rows.updates.add(() -> names.setText(
                    Inputs.names(rows.workspace, now.get().inputs().get(input))));
            rows.form.row(Widgets.title(operation.inputs().get(i).name()), names);
        }
        List<OptionField> options = OptionField.allOf(operation);
        for (OptionField option : options) {
            rows.updates.add(
                    () -> option.field().show(now.get().options().getOrDefault(option.name(), option.usual())));
            rows.form.row(option.label(), option.field().onCommit(text -> {
                Recipe changed =
                        withTyped((Recipe) rows.item(id).content(), options).withOption(option.name(), text);
                rows.workspace.document().check(changed);
                rows.workspace.edit(
                        rows.workspace.stepName("Change", List.of(id)), Edit.changeRecipe(id, old -> changed));
            }));
        }
    }

    /** The inputs of a result, if they are a few typed formulas. Those are edited in its own properties too. */
    List<ItemId> typedInputs(ItemId id) {
        List<ItemId> inputs = rows.item(id).content() instanceof Recipe recipe
                ? recipe.inputs().stream().flatMap(List::stream).toList()
                : List.of();
        return inputs.size() <= FormulaRows.MAX_FORMULAS
                        && inputs.stream().allMatch(input -> rows.item(input).content() instanceof TypedFormula)
                ? inputs
                : List.of();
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
}
