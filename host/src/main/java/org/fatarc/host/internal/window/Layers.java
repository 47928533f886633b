package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Handle;
import org.fatarc.api.view.Legend;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.api.view.ShapeLayer;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.PlacedShape;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Diagnosis;
import org.fatarc.host.internal.extension.InstalledLayer;
import org.fatarc.host.internal.viewport.Decor;

/** The plugins' layers: which are on, and what they add to the view of the workspace as it is now. */
final class Layers {
    static final int OFF = -1;

    /** What all the layers add up to. Each figure list belongs to one drawing. */
    record Added(
            Map<ItemId, Decor.Coat> coats, List<List<Shape>> figures, List<Decor.Grip> grips, List<Legend> legends) {}

    /** One drawing: a shape layer's, or a result layer's for one result. */
    private record Use(InstalledLayer layer, Optional<ItemId> result) {}

    private final Workspace workspace;
    private final Consumer<String> report;
    /** By name, so that they outlast a reload. */
    private final Map<String, Integer> choices = new HashMap<>();

    private final Set<InstalledLayer> faulty = new HashSet<>();
    private final Map<Use, LayerRun> runs = new HashMap<>();

    Layers(Workspace workspace, Consumer<String> report) {
        this.workspace = workspace;
        this.report = report;
    }

    List<InstalledLayer> all() {
        return List.copyOf(workspace.extensions().layers().values());
    }

    /** The position of the choice, 0 for a result layer that is on, or {@link #OFF}. */
    int choice(InstalledLayer layer) {
        int choice = choices.getOrDefault(layer.name(), layer.choices().isEmpty() ? 0 : OFF);
        return works(layer) && choice < Math.max(1, layer.choices().size()) ? choice : OFF;
    }

    void choose(InstalledLayer layer, int choice) {
        choices.put(layer.name(), choice);
        workspace.refresh();
    }

    boolean works(InstalledLayer layer) {
        return !faulty.contains(layer);
    }

    private void fail(InstalledLayer layer, String cause) {
        if (all().contains(layer) && faulty.add(layer)) {
            report.accept("The layer '" + layer.name() + "' of the plugin " + layer.plugin() + " is switched off: "
                    + cause.replaceAll("\\s+", " "));
            workspace.refresh();
        }
    }

    /** Asks for what has changed, and gives the drawings there are so far. */
    Added update() {
        Map<Use, List<ItemId>> shapes = new LinkedHashMap<>();
        faulty.retainAll(all());
        DocumentState state = workspace.state();
        List<InstalledLayer> on =
                all().stream().filter(layer -> choice(layer) != OFF).toList();
        for (InstalledLayer layer : on) {
            if (layer.layer() instanceof ShapeLayer ofShapes) {
                Use use = new Use(layer, Optional.empty());
                shapes.put(use, ask(use, ofShapes, state));
            }
        }
        for (Item item : resultsByRank(state)) {
            Recipe recipe = (Recipe) item.content();
            Optional<Class<?>> parameters = Optional.ofNullable(
                            workspace.extensions().operations().get(recipe.operation()))
                    .map(Declaration::record);
            for (InstalledLayer layer : on) {
                if (layer.layer() instanceof ResultLayer<?> ofResults
                        && layer.parameters().equals(parameters)) {
                    Use use = new Use(layer, Optional.of(item.id()));
                    shapes.put(use, ask(use, ofResults, recipe, state));
                }
            }
        }
        runs.keySet().retainAll(shapes.keySet());
        return gather(shapes);
    }

    /** The one selected last, and then the newest first. */
    private List<Item> resultsByRank(DocumentState state) {
        return state.roots().stream()
                .filter(item -> item.content() instanceof Recipe && state.isShown(item.id()))
                .sorted(Comparator.comparing(
                                (Item item) -> !workspace.inspected().equals(Optional.of(item.id())))
                        .thenComparing(item -> -item.id().value()))
                .toList();
    }

    private List<ItemId> ask(Use use, ShapeLayer layer, DocumentState state) {
        List<Item> shown =
                state.items().stream().filter(item -> state.isShown(item.id())).toList();
        List<PlacedShape> placed = placed(state, shown);
        int choice = choice(use.layer);
        run(use).ask(List.of(placed, choice), () -> layer.draw(PlacedShape.shownLazily(placed), choice));
        return shownShapes(state, shown);
    }

    private <P extends Record> List<ItemId> ask(Use use, ResultLayer<P> layer, Recipe recipe, DocumentState state) {
        List<ItemId> ids = recipe.inputs().stream().flatMap(List::stream).toList();
        List<Item> inputs = state.shapesOf(ids);
        List<List<Shape>> made = ids.stream().map(state::madeBy).toList();
        Optional<Result> result = use.result.flatMap(workspace::result);
        run(use).ask(List.of(recipe, placed(state, inputs), made, result), () -> {
            // Options that the operation refuses are the result's failure, and no fault of the layer.
            Optional<P> parameters =
                    workspace.document().parameters(recipe, state).map(layer.parameters()::cast);
            return parameters.isPresent() ? layer.draw(parameters.get(), result) : Drawing.empty();
        });
        return Stream.concat(
                        shownShapes(state, inputs).stream(),
                        ids.stream().filter(id -> workspace.isResult(id) && state.isShown(id)))
                .toList();
    }

    private static List<PlacedShape> placed(DocumentState state, List<Item> items) {
        return items.stream().flatMap(item -> state.placed(item.id()).stream()).toList();
    }

    private static List<ItemId> shownShapes(DocumentState state, List<Item> items) {
        return items.stream()
                .map(Item::id)
                .filter(id -> state.isShown(id) && state.placed(id).isPresent())
                .toList();
    }

    private LayerRun run(Use use) {
        return runs.computeIfAbsent(use, key -> new LayerRun(workspace::refresh, cause -> fail(key.layer, cause)));
    }

    /** The first drawing that would shade a shape does. */
    private Added gather(Map<Use, List<ItemId>> shapes) {
        Added added = new Added(new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        shapes.forEach((use, ids) -> {
            LayerRun.Drawn drawn = run(use).drawn();
            int before = added.coats.size();
            drawn.coat().ifPresent(coat -> ids.forEach(id -> added.coats.putIfAbsent(id, coat)));
            // A shading that shows nowhere needs no legend, and no figures stand in for faces that it did not hide.
            Optional<Decor.Coat> idle = drawn.coat().filter(any -> added.coats.size() == before);
            if (idle.isEmpty()) {
                drawn.drawing().legend().ifPresent(added.legends::add);
            }
            if (idle.filter(coat -> coat.shading().isHidden()).isEmpty()
                    && !drawn.figures().isEmpty()) {
                added.figures.add(drawn.figures());
            }
            if (use.result.isPresent() && use.result.equals(workspace.inspected())) {
                drawn.drawing().handles().forEach(handle -> added.grips.add(grip(use, handle)));
            }
        });
        return added;
    }

    private Decor.Grip grip(Use use, Handle handle) {
        return new Decor.Grip(
                handle,
                to -> drag(use, handle, to),
                keep -> workspace.endDrag(keep && works(use.layer) ? Document.Drag::commit : Document.Drag::abandon));
    }

    private void drag(Use use, Handle handle, Point to) {
        ItemId id = use.result.orElseThrow();
        if (!works(use.layer) || workspace.state().find(id).isEmpty()) {
            return;
        }
        Map<String, String> options;
        try {
            options = Map.copyOf(handle.optionsAt(to));
        } catch (Throwable e) {
            fail(use.layer, Diagnosis.of(e).text());
            return;
        }
        // Where the operation refuses the options, the handle stays behind.
        Recipe changed = with(options, (Recipe) workspace.state().item(id).content());
        if (workspace.document().parameters(changed, workspace.state()).isPresent()) {
            workspace.drag("Drag " + handle.label(), Edit.changeRecipe(id, recipe -> with(options, recipe)));
        }
    }

    private static Recipe with(Map<String, String> options, Recipe recipe) {
        Recipe changed = recipe;
        for (Map.Entry<String, String> option : options.entrySet()) {
            changed = changed.withOption(option.getKey(), option.getValue());
        }
        return changed;
    }
}
