package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.files.UnitConversion;

/** Gives new items their ids, names and looks. The first new item has the state's next id. */
final class Additions {
    private Additions() {}

    static DocumentState file(DocumentState state, Path file, Model model) {
        return group(state, file.toString(), String.valueOf(file.getFileName()), model);
    }

    static DocumentState group(DocumentState state, String source, String name, Model model) {
        if (model.objects().isEmpty()) {
            throw new InvalidInputException(source + ": the file holds no objects");
        }
        Optional<Unit> unit = state.unit().or(model::unit);
        Content.Group file = new Content.Group(name, model.unit(), Optional.empty(), model.skipped());
        Assembly assembly = new Assembly(state.nextId(), unusedName(state, name), nextStyle(state), file);
        for (ModelObject<Shape> object : model.objects()) {
            assembly.add(
                    model.unit().isEmpty() || model.unit().equals(unit)
                            ? object
                            : object.withShape(new UnitConversion(model.unit().get(), unit.orElseThrow())
                                    .apply(source, object.shape())));
        }
        return append(state, assembly.items()).withUnit(unit);
    }

    static DocumentState primitive(DocumentState state, Primitive primitive, Placement placement) {
        String name = unusedName(state, primitive.kind().label());
        return append(state, List.of(new Item(state.nextId(), name, nextStyle(state), placement, primitive)));
    }

    static DocumentState formula(DocumentState state, Formula formula) {
        Item item = new Item(
                state.nextId(),
                unusedName(state, formula.text().strip()),
                nextStyle(state),
                Placement.NONE,
                new TypedFormula(formula));
        return append(state, List.of(item));
    }

    static DocumentState result(DocumentState state, Recipe recipe) {
        String name = unusedName(state, title(recipe.operation()));
        return append(state, List.of(new Item(state.nextId(), name, Style.RESULT, Placement.NONE, recipe)));
    }

    static String title(String operation) {
        return operation.isEmpty() ? "Result" : Character.toUpperCase(operation.charAt(0)) + operation.substring(1);
    }

    private static DocumentState append(DocumentState state, List<Item> added) {
        return state.withItems(
                Stream.concat(state.items().stream(), added.stream()).toList());
    }

    private static Style nextStyle(DocumentState state) {
        return Style.ofShape(
                (int) state.roots().stream().filter(Item::isGeometry).count());
    }

    private static String unusedName(DocumentState state, String base) {
        Set<String> used = state.roots().stream().map(Item::name).collect(Collectors.toSet());
        String name = base;
        for (int n = 2; used.contains(name); n++) {
            name = base + " " + n;
        }
        return name;
    }
}
