package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fatarc.api.Model;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Kinds;

/** A change to a document, for {@link Document#apply} or {@link Document.Drag#update}. */
@FunctionalInterface
public interface Edit {
    DocumentState applyTo(DocumentState state);

    /** Both changes as one. */
    default Edit then(Edit next) {
        return state -> next.applyTo(applyTo(state));
    }

    /** Adds a file's objects as a group, converted to the document's unit if both state one. */
    static Edit addFile(Path file, Model model) {
        return state -> Additions.file(state, file, model);
    }

    /** Adds shapes as a group, as if a file of that name had held them. */
    static Edit addNamed(String name, List<? extends Shape> shapes) {
        require(!name.isBlank(), "a name cannot be empty");
        require(!shapes.isEmpty(), name + " has no shapes");
        Model.Builder model = Model.builder();
        for (Shape shape : shapes) {
            Shape held = Kinds.held(shape);
            require(
                    ShapeCodec.canStore(held),
                    "no plugin has declared a shape kind for "
                            + shape.getClass().getName());
            if (shapes.size() == 1) {
                model.add(name, held);
            } else {
                model.add(held);
            }
        }
        return state -> Additions.group(state, name, name, model.build());
    }

    static Edit addPrimitive(Primitive primitive, Placement placement) {
        return state -> Additions.primitive(state, primitive, placement);
    }

    static Edit addFormulas(List<? extends Formula> formulas) {
        return formulas.stream()
                .<Edit>map(formula -> state -> Additions.formula(state, formula))
                .reduce(state -> state, Edit::then);
    }

    /** Changes the formulas among the items and in the groups. One that is named by its text stays so. */
    static Edit changeFormulas(Collection<ItemId> ids, UnaryOperator<Formula> change) {
        return state -> each(state.shapesOf(ids).stream().map(Item::id).toList(), item -> {
                    if (!(((Content.Geometry) item.content()).original() instanceof Formula before)) {
                        return item;
                    }
                    Formula after = change.apply(before);
                    Item named = item.name().equals(before.text().strip())
                            ? item.withName(after.text().strip())
                            : item;
                    return named.withContent(
                            item.content() instanceof Content.Imported imported
                                    ? new Content.Imported(
                                            imported.group(), imported.number(), after, imported.coloured())
                                    : new TypedFormula(after));
                })
                .applyTo(state);
    }

    static Edit addResult(Recipe recipe) {
        return state -> Additions.result(state, recipe);
    }

    /** Removes all of {@link DocumentState#removedWith}. A result that loses part of an input goes on with the rest. */
    static Edit remove(Collection<ItemId> ids) {
        return state -> {
            Set<ItemId> gone = state.removedWith(ids);
            return state.withItems(state.items().stream()
                    .filter(item -> !gone.contains(item.id()))
                    .map(item ->
                            item.content() instanceof Recipe recipe ? item.withContent(without(recipe, gone)) : item)
                    .toList());
        };
    }

    private static Recipe without(Recipe recipe, Set<ItemId> gone) {
        return recipe.withInputs(recipe.inputs().stream()
                .map(input -> input.stream().filter(id -> !gone.contains(id)).toList())
                .toList());
    }

    static Edit rename(ItemId id, String name) {
        return each(List.of(id), item -> {
            require(!name.isBlank(), "a name cannot be empty");
            require(
                    !(item.content() instanceof Content.Unknown),
                    item.name() + " is of a kind that this release cannot change");
            return item.withName(name);
        });
    }

    /** Changes the items' styles, and those of the groups' members too. Items of unknown kinds are left as they are. */
    static Edit restyle(Collection<ItemId> ids, UnaryOperator<Style> change) {
        return state -> {
            List<ItemId> all = state.withMembers(ids).map(Item::id).toList();
            return each(
                            all,
                            item -> item.content() instanceof Content.Unknown
                                    ? item
                                    : item.withStyle(change.apply(item.style())))
                    .applyTo(state);
        };
    }

    static Edit place(ItemId id, UnaryOperator<Placement> change) {
        return each(List.of(id), item -> {
            require(item.isGeometry(), item.name() + " is no shape, and cannot be placed");
            return item.withPlacement(change.apply(item.placement()));
        });
    }

    /** Moves the shapes and groups among the items by a vector in model space, each once. */
    static Edit move(Collection<ItemId> ids, Point by) {
        Set<ItemId> moving = Set.copyOf(ids);
        return state -> each(moving, item -> {
                    if (!item.isGeometry()
                            || state.groupsAround(item.id()).stream()
                                    .map(Item::id)
                                    .anyMatch(moving::contains)) {
                        return item;
                    }
                    List<Item> groups = state.groupsAround(item.id());
                    Point shift = by;
                    for (int outer = groups.size() - 1; outer >= 0; outer--) {
                        shift = groups.get(outer).placement().inOwnFrame(shift);
                    }
                    return item.withPlacement(item.placement().movedBy(shift));
                })
                .applyTo(state);
    }

    static Edit resize(ItemId id, String size, double value) {
        return content(id, Primitive.class, "primitive", primitive -> primitive.withSize(size, value));
    }

    static Edit changeRecipe(ItemId id, UnaryOperator<Recipe> change) {
        return content(id, Recipe.class, "result", change);
    }

    private static <C extends Content> Edit content(ItemId id, Class<C> kind, String noun, UnaryOperator<C> change) {
        return each(List.of(id), item -> {
            require(kind.isInstance(item.content()), item.name() + " is no " + noun);
            return item.withContent(change.apply(kind.cast(item.content())));
        });
    }

    private static Edit each(Collection<ItemId> ids, UnaryOperator<Item> change) {
        return state -> {
            Map<ItemId, Item> changed = new HashMap<>();
            ids.forEach(id -> changed.put(id, change.apply(state.item(id))));
            return state.withItems(state.items().stream()
                    .map(item -> changed.getOrDefault(item.id(), item))
                    .toList());
        };
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }
}
