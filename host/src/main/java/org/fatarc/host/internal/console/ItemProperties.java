package org.fatarc.host.internal.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fatarc.core.Formula;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.document.Style;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.script.Literals;

/** An item as a script sees it: its properties by name, each as a Python expression. One that is unset is absent. */
record ItemProperties(Extensions extensions, References references) {
    /** What every object has, and a parameter must not hide. */
    private static final Set<String> TAKEN = Set.of("Shape", "Label", "Name", "Visibility", "Document", "State");

    /** What makes the item the shape or the result that it is. */
    Map<String, String> ofContent(DocumentState state, Item item) {
        Map<String, String> found = new LinkedHashMap<>();
        if (item.content() instanceof Primitive primitive) {
            List<String> names = primitive.kind().sizeNames();
            for (int i = 0; i < names.size(); i++) {
                found.put(
                        Literals.property(names.get(i)),
                        Literals.of(primitive.sizes().get(i)));
            }
        } else if (item.content() instanceof Content.Geometry shape && shape.original() instanceof Formula formula) {
            found.put("Formula", Literals.of(formula.text()));
            found.put("Vars", Literals.of(Formulas.variables(formula)));
            found.put("Box", Literals.of(Formulas.box(formula)));
            found.values().removeIf(Literals.of("")::equals);
        } else if (item.content() instanceof Recipe recipe) {
            addRecipe(state, recipe, found);
        }
        return found;
    }

    private void addRecipe(DocumentState state, Recipe recipe, Map<String, String> found) {
        Declaration<?> operation = extensions.operations().get(recipe.operation());
        List<Parameter.Input> inputs = operation == null ? List.of() : operation.inputs();
        for (int i = 0; i < Math.min(inputs.size(), recipe.inputs().size()); i++) {
            List<ItemId> ids = recipe.inputs().get(i);
            found.put(
                    property(inputs.get(i).name()),
                    ids.size() == 1 ? references.to(state, ids.get(0)) : references.toList(state, ids));
        }
        recipe.options().forEach((name, typed) -> {
            boolean flag = operation != null
                    && operation.options().stream()
                            .anyMatch(option -> option.isFlag() && option.name().equals(name));
            found.put(property(name), flag ? Literals.of(Boolean.valueOf(typed)) : Values.option(typed));
        });
        if (recipe.recordCells()) {
            found.put("RecordCells", "True");
        }
    }

    private static String property(String parameter) {
        String name = Literals.property(parameter);
        return TAKEN.contains(name) ? name + "_" : name;
    }

    static Map<String, String> ofView(Style style) {
        Map<String, String> found = new LinkedHashMap<>();
        found.put("Visibility", Literals.of(style.visible()));
        found.put("ShapeColor", Values.colour(style.colour()));
        found.put("Transparency", Values.percent(style.transparency()));
        found.put("Wireframe", Literals.of(style.wireframe()));
        found.put("ControlNet", Literals.of(style.controlNet()));
        found.put("KnotLines", Literals.of(style.knotLines()));
        return found;
    }
}
