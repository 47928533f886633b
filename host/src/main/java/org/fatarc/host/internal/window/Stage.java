package org.fatarc.host.internal.window;

import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.viewport.Decor;
import org.fatarc.host.internal.viewport.Pick;
import org.fatarc.host.internal.viewport.Placement;
import org.fatarc.host.internal.viewport.Style;
import org.fatarc.host.internal.viewport.Style.Feature;
import org.fatarc.host.internal.viewport.Thing;
import org.fatarc.host.internal.viewport.Viewport;
import org.fatarc.host.internal.viewport.ViewportListener;
import org.jspecify.annotations.Nullable;

/** Keeps the viewport showing the workspace, and turns clicks and drags in it into selections and edits. */
final class Stage implements ViewportListener {
    private static final double FAINT = 0.12;
    private static final double MADE_OPACITY = 0.3;

    private final Workspace workspace;
    private final Viewport viewport;
    private final Messages messages;
    private final Layers layers;
    private Consumer<MouseEvent> contextMenu = event -> {};
    private List<Object> drawn = List.of();
    private final DrawnEquations equations = new DrawnEquations();
    private final Map<ItemId, Projection> projections = new HashMap<>();
    private boolean moving;
    private boolean fitResult;
    private final FlatView flat;

    Stage(Workspace workspace, Viewport viewport, Messages messages) {
        this.workspace = workspace;
        this.viewport = viewport;
        this.messages = messages;
        flat = new FlatView(workspace, viewport);
        layers = new Layers(workspace, this::failed);
        viewport.addListener(this);
        workspace.onChange(this::update);
        workspace.onHover(
                () -> viewport.setHovered(thingsOf(workspace.hovered().stream().toList())));
    }

    void onContextMenu(Consumer<MouseEvent> show) {
        contextMenu = show;
    }

    Layers layers() {
        return layers;
    }

    FlatView flatView() {
        return flat;
    }

    boolean isMoveTool() {
        return moving;
    }

    void setMoveTool(boolean on) {
        moving = on;
        viewport.setMoveTool(on);
        workspace.refresh();
    }

    void zoomTo(ItemId result, Finding finding) {
        viewport.zoomTo(nameOf(result), finding.part(), finding.index());
    }

    /** Brings what has just been added into view; from above, if all of it lies in the plane. */
    void fitNew() {
        DocumentState state = workspace.state();
        List<ItemId> all = Editing.roots(workspace).stream()
                .filter(id -> state.item(id).isGeometry() && state.isShown(id))
                .toList();
        flat.suit(all);
        // Equations that are not drawn leave nothing to fit but their result, which is yet to come.
        fitResult = state.roots().stream().anyMatch(item -> state.isStale(item.id()))
                && state.equationsOf(all).stream()
                        .anyMatch(equation -> Tessellation.dimensionOf(equation) == 0 || !equation.isBounded());
        viewport.fitAll();
        workspace.refresh();
    }

    private void update() {
        DocumentState state = workspace.state();
        Layers.Added added = layers.update();
        Map<String, Feature> shaded = decorate(added);
        List<Object> wanted = List.of(state, workspace.display(), shaded, added.figures());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            Set<ItemId> amidSpheres = amidSpheres(state);
            Set<ItemId> redrawn = redrawn(state);
            equations.begin(state);
            projections.keySet().removeIf(id -> state.find(id).isEmpty());
            Stream<Thing> items = state.items().stream()
                    .filter(item -> state.isShown(item.id()) && !redrawn.contains(item.id()))
                    .flatMap(item -> Stream.concat(
                            shape(item, amidSpheres).or(() -> result(item)).stream(), made(item).stream()))
                    .map(thing -> Optional.ofNullable(shaded.get(thing.id()))
                            .map(thing::with)
                            .orElse(thing));
            Stream<Thing> figures = added.figures().stream().map(some -> Thing.of("figures", some, Style.ofShape(0)));
            viewport.setThings(Stream.concat(items, figures).toList());
        }
        flat.welcomeRegions();
        if (fitResult && state.roots().stream().noneMatch(item -> state.isStale(item.id()))) {
            fitResult = false;
            viewport.fitAll();
        }
        Optional<Finding> chosen = workspace.focus().map(Workspace.Focus::finding);
        // One finding cannot stand out while its whole result is lit.
        viewport.setSelection(chosen.isPresent() ? Set.of() : thingsOf(workspace.selection()));
        chosen.ifPresentOrElse(
                finding -> viewport.highlight(
                        nameOf(workspace.inspected().orElseThrow()), finding.part(), finding.index()),
                () -> viewport.highlight(null, Pick.Part.CURVE, 0));
    }

    /**
     * Shows what needs no tessellation, and gives the feature that each shaded thing needs. Faces are hidden by that
     * and not by a coat, so that they stay until their figure is there.
     */
    private Map<String, Feature> decorate(Layers.Added added) {
        Map<String, Decor.Coat> coats = new HashMap<>();
        Map<String, Feature> features = new HashMap<>();
        added.coats().forEach((id, coat) -> {
            features.put(nameOf(id), coat.shading().isHidden() ? Feature.REPLACED : Feature.TRUE_NORMALS);
            if (!coat.shading().isHidden()) {
                coats.put(nameOf(id), coat);
            }
        });
        viewport.setDecor(new Decor(coats, added.grips(), added.legends()));
        return features;
    }

    /** The inputs of the diagrams that bring their own sites, as after a drag. Their old places would mislead. */
    private Set<ItemId> redrawn(DocumentState state) {
        return state.roots().stream()
                .map(Item::id)
                .filter(id -> state.isShown(id)
                        && workspace
                                .result(id)
                                .filter(result -> !result.regions().isEmpty()
                                        && !result.shapes().isEmpty())
                                .isPresent())
                .flatMap(id -> state.outcome(id).members().stream())
                .flatMap(List::stream)
                .filter(id -> state.placed(id).isPresent())
                .collect(Collectors.toSet());
    }

    /** The inputs of the results whose fat spheres are shown. Opaque, they would hide half of every cell. */
    private static Set<ItemId> amidSpheres(DocumentState state) {
        return state.roots().stream()
                .filter(item -> item.content() instanceof Recipe recipe
                        && recipe.recordCells()
                        && item.style().visible())
                .map(item -> state.outcome(item.id()))
                .filter(outcome -> !outcome.spheres().isEmpty())
                .flatMap(outcome -> outcome.members().stream())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private Optional<Thing> shape(Item item, Set<ItemId> amidSpheres) {
        return workspace.state().placed(item.id()).flatMap(placed -> {
            Style style = Style.ofShape(0)
                    .withColour(item.style().colour())
                    .withOpacity(Math.min(1 - item.style().transparency(), amidSpheres.contains(item.id()) ? FAINT : 1))
                    .with(Feature.FACES, !item.style().wireframe())
                    .with(Feature.WIREFRAME, item.style().wireframe())
                    .with(Feature.CONTROL_NET, item.style().controlNet())
                    .with(Feature.KNOT_LINES, item.style().knotLines());
            if (placed.original() instanceof Equation equation
                    && !(equation.isBounded() && keepsAxes(placed.transform()))) {
                // Its box lies along the model's axes wherever it is put, so it is drawn in its place.
                return equations.of((Equation) placed.shape()).map(shown -> Thing.of(nameOf(item.id()), shown, style));
            }
            return Optional.of(placed.original())
                    .filter(shape -> !(shape instanceof Equation equation) || Tessellation.dimensionOf(equation) > 0)
                    .filter(shape -> !(shape instanceof PlanarSet set) || Formulas.hasBox(set))
                    .map(shape -> Thing.of(nameOf(item.id()), Kinds.shown(shape), style)
                            .withPlacement(Placement.ofRows(placed.transform().matrix())));
        });
    }

    /** A result's shapes are translucent, since they often lie on its inputs. */
    private Optional<Thing> made(Item item) {
        List<Shape> shapes = workspace.state().madeBy(item.id()).stream()
                .<Shape>flatMap(shape -> shape instanceof Equation equation
                        ? equations.of(equation).stream()
                        : Kinds.shown(shape).stream())
                .toList();
        Style style = Style.ofShape(0).withColour(item.style().colour()).withOpacity(MADE_OPACITY);
        return shapes.isEmpty() ? Optional.empty() : Optional.of(Thing.of(nameOf(item.id()), shapes, style));
    }

    private static boolean keepsAxes(Transform transform) {
        double[] matrix = transform.matrix();
        return IntStream.of(1, 2, 4, 6, 8, 9).allMatch(entry -> matrix[entry] == 0);
    }

    private Optional<Thing> result(Item item) {
        boolean cells = item.content() instanceof Recipe recipe && recipe.recordCells();
        Style style = workspace.display().style(item.style().colour()).with(Feature.CELLS, cells);
        Outcome outcome = workspace.state().outcome(item.id());
        return workspace.result(item.id()).map(result -> {
            List<Integer> axes = workspace.display().axesAmong(Projection.variablesOf(workspace, item.id()));
            if (axes.equals(ResultDisplay.FIRST_AXES)) {
                return Thing.of(nameOf(item.id()), result, style)
                        .withCells(outcome.cells().orElse(List.of()))
                        .withSpheres(outcome.spheres());
            }
            Projection seen = projections.get(item.id());
            if (seen == null || !seen.isOf(outcome, axes)) {
                seen = Projection.of(outcome, axes);
                projections.put(item.id(), seen);
            }
            return Thing.of(nameOf(item.id()), seen.result(), style).withCells(seen.cells());
        });
    }

    private Set<String> thingsOf(List<ItemId> ids) {
        return Stream.concat(
                        workspace.state().shapesOf(ids).stream().map(Item::id),
                        ids.stream().filter(workspace::isResult))
                .map(Stage::nameOf)
                .collect(Collectors.toSet());
    }

    private static String nameOf(ItemId id) {
        return Integer.toString(id.value());
    }

    private Optional<Item> itemOf(@Nullable Pick pick) {
        return Optional.ofNullable(pick).flatMap(hit -> workspace.state().find(new ItemId(Integer.parseInt(hit.id()))));
    }

    @Override
    public void clicked(@Nullable Pick pick, MouseEvent event) {
        boolean adding = event.isControlDown() || event.isShiftDown() || event.isMetaDown();
        Optional<Item> item = itemOf(pick);
        if (pick == null || item.isEmpty()) {
            workspace.select(adding ? workspace.selection() : List.of());
            return;
        }
        ItemId id = item.get().id();
        boolean twice = event.getClickCount() == 2;
        Optional<Result> result = workspace.result(id);
        if (twice
                && item.get().group().isPresent()
                && !workspace.whole(id).equals(item.get().group().get())) {
            List<ItemId> ids = new ArrayList<>(adding ? workspace.selection() : List.of());
            ids.add(item.get().group().get());
            workspace.select(ids);
        } else if (adding) {
            workspace.toggle(workspace.whole(id));
        } else if (result.isPresent() && pick.part() != Pick.Part.SHAPE) {
            Finding finding = new Finding(result.get(), pick.part(), pick.index());
            // The viewport may still be showing the result before this one.
            if (Finding.allOf(result.get()).contains(finding)) {
                workspace.focusOn(id, finding, pick.arc());
            }
        } else {
            workspace.select(List.of(id));
        }
    }

    @Override
    public void menuRequested(@Nullable Pick pick, MouseEvent event) {
        itemOf(pick)
                .filter(item -> !thingsOf(workspace.selection()).contains(nameOf(item.id())))
                .ifPresent(item -> workspace.select(List.of(item.id())));
        contextMenu.accept(event);
    }

    @Override
    public void hovered(@Nullable Pick pick) {
        workspace.hover(itemOf(pick).map(Item::id));
    }

    @Override
    public void moved(Point translation) {
        workspace.drag(
                workspace.stepName("Move", workspace.selection()), Edit.move(workspace.selection(), translation));
    }

    @Override
    public void moveEnded(Point translation) {
        moved(translation);
        workspace.endDrag(Document.Drag::commit);
    }

    @Override
    public void moveCancelled() {
        workspace.endDrag(Document.Drag::abandon);
    }

    @Override
    public void failed(String sentence) {
        messages.fail(Widgets.sentence(sentence));
    }
}
