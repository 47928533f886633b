package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.files.Selections;

/** What a document's items are to operations and exporters: their shapes in place, and the shapes that results made. */
public final class Operands {
    private final DocumentState state;

    Operands(DocumentState state) {
        this.state = state;
    }

    /** Like {@link DocumentState#areAll}, but a result stands for the shapes that it made. */
    public boolean canSupply(Collection<ItemId> ids, Class<? extends Shape> kind) {
        List<ItemId> others =
                ids.stream().filter(id -> state.madeBy(id).isEmpty()).toList();
        Predicate<Shape> fits = shape -> Kinds.fits(shape, kind);
        return !ids.isEmpty()
                && (others.isEmpty() || state.areAll(others, fits))
                && ids.stream().flatMap(id -> state.madeBy(id).stream()).allMatch(fits);
    }

    /** The items' shapes in their places, as one input of an operation or an exporter. */
    public <S extends Shape> Selection<S> selection(Collection<ItemId> ids, Class<S> kind) {
        // Leaving a part out would give an answer that looks whole and is not.
        unknownAmong(ids).findFirst().ifPresent(item -> {
            throw new InvalidInputException(item.name() + " needs a later release of Fatarc");
        });
        List<Item> sources = sourcesOf(ids);
        boolean oneFile = sources.stream()
                        .map(item -> state.groupsAround(item.id()).stream()
                                .map(Item::id)
                                .reduce((inner, outer) -> outer))
                        .distinct()
                        .count()
                == 1;
        List<ModelObject<S>> objects = new ArrayList<>();
        for (Item item : sources) {
            List<Shape> shapes = state.placed(item.id())
                    .map(placed -> List.of(placed.shape()))
                    .orElseGet(() -> state.madeBy(item.id()));
            if (shapes.isEmpty()) {
                throw new InvalidInputException(item.name() + " has made no shape");
            }
            for (Shape shape : shapes.stream()
                    .flatMap(whole -> (kind.isInstance(whole) || !Kinds.fits(whole, kind)
                                    ? List.of(whole)
                                    : Kinds.given(whole, kind))
                            .stream())
                    .toList()) {
                if (!kind.isInstance(shape)) {
                    throw new InvalidInputException(item.name() + " is a " + Names.ofShape(shape) + ", where a "
                            + Names.of(kind) + " is needed");
                }
                int number = oneFile && item.content() instanceof Content.Imported imported
                        ? imported.number()
                        : objects.size() + 1;
                objects.add(state.objectOf(item, number, kind.cast(shape)));
            }
        }
        String name = ids.stream().map(id -> state.item(id).name()).collect(Collectors.joining(", "));
        return Selections.of(name, objects, state.unit(), state.skipped(ids));
    }

    /** A result with its inputs, for an exporter. One that is stale or has failed is refused. */
    public Scene scene(ItemId id) {
        Outcome outcome = state.outcome(id);
        if (!(state.item(id).content() instanceof Recipe recipe)
                || state.isStale(id)
                || outcome.failure().isPresent()
                || outcome.result().isEmpty()) {
            throw new InvalidInputException(state.item(id).name() + " has no result that is up to date");
        }
        return Scene.of(
                IntStream.range(0, recipe.inputs().size())
                        .mapToObj(i -> asCounted(selection(recipe.inputs().get(i), Shape.class), outcome, i))
                        .toList(),
                outcome.result().get());
    }

    /** If the operation was given the parts of a plugin's shapes, its footprints count those. */
    private static Selection<Shape> asCounted(Selection<Shape> input, Outcome outcome, int index) {
        boolean parts = index < outcome.members().size()
                && outcome.members().get(index).size() > input.shapes().size();
        return parts ? Kinds.given(input, Shape.class) : input;
    }

    /** The item of each shape that an operation is given for these. */
    List<ItemId> membersOf(List<ItemId> input, Class<? extends Shape> kind) {
        return sourcesOf(input).stream()
                .flatMap(item -> state
                        .placed(item.id())
                        .map(placed -> List.of(placed.original()))
                        .orElseGet(() -> state.madeBy(item.id()))
                        .stream()
                        .flatMap(shape -> Collections.nCopies(Kinds.countGiven(shape, kind), item.id()).stream()))
                .toList();
    }

    Question question(Recipe recipe) {
        List<List<ItemId>> members = recipe.inputs().stream()
                .map(input -> sourcesOf(input).stream()
                        .flatMap(item ->
                                Collections.nCopies(
                                        item.isGeometry()
                                                ? 1
                                                : state.madeBy(item.id()).size(),
                                        item.id())
                                        .stream())
                        .toList())
                .toList();
        List<PlacedShape> shapes = members.stream()
                .flatMap(List::stream)
                .flatMap(id -> state.placed(id).stream())
                .toList();
        List<Shape> made = recipe.inputs().stream()
                .flatMap(List::stream)
                .flatMap(id -> state.madeBy(id).stream())
                .toList();
        Map<ItemId, Placement> unknown = new HashMap<>();
        recipe.inputs().stream()
                .flatMap(this::unknownAmong)
                .forEach(item -> unknown.put(
                        item.id(), state.item(item.group().orElse(item.id())).placement()));
        return new Question(recipe.operation(), recipe.options(), members, shapes, made, unknown);
    }

    /** The shapes and the results among these items and in these groups, each once. */
    private List<Item> sourcesOf(Collection<ItemId> ids) {
        return state.withMembers(ids)
                .filter(item -> item.content() instanceof Content.Geometry || item.content() instanceof Recipe)
                .toList();
    }

    private Stream<Item> unknownAmong(Collection<ItemId> ids) {
        return state.withMembers(ids).filter(item -> item.content() instanceof Content.Unknown);
    }
}
