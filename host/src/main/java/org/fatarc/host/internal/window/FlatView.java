package org.fatarc.host.internal.window;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fatarc.core.Equation;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.PlacedShape;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.viewport.StandardView;
import org.fatarc.host.internal.viewport.Viewport;

/** Decides when the view lies flat: for new regions, and while all that is shown belongs to the plane. */
final class FlatView {
    static final String HINT = "Flat view   Pan: drag   Zoom: wheel   Leave: T";

    private final Workspace workspace;
    private final Viewport viewport;

    /** The results that have had regions. Their later ones leave the camera alone. */
    private final Set<ItemId> welcomed = new HashSet<>();

    FlatView(Workspace workspace, Viewport viewport) {
        this.workspace = workspace;
        this.viewport = viewport;
    }

    void toggle() {
        viewport.setFlat(!viewport.isFlat());
        workspace.refresh();
    }

    /** Suits the view to these shapes and groups, after some have been added. */
    void suit(List<ItemId> shown) {
        DocumentState state = workspace.state();
        List<Item> shapes = state.shapesOf(shown);
        if (!shapes.isEmpty()
                && shapes.stream()
                        .flatMap(item -> state.placed(item.id()).stream())
                        .map(PlacedShape::original)
                        .allMatch(FlatView::isPlanar)) {
            viewport.setFlat(true);
        } else if (!shapes.isEmpty() && viewport.isFlat()) {
            viewport.lookFrom(StandardView.ISOMETRIC);
        }
    }

    private static boolean isPlanar(Shape shape) {
        if (shape instanceof Equation equation) {
            return equation.domain().variables().size() == 1 || Tessellation.dimensionOf(equation) == 2;
        }
        return shape instanceof PlanarSet
                || (shape instanceof PluginShape
                        && shape.hull().min().z() == 0
                        && shape.hull().max().z() == 0);
    }

    /** Turns to the first regions of a result, which must already be among the viewport's things. */
    void welcomeRegions() {
        DocumentState state = workspace.state();
        welcomed.removeIf(id -> id.value() >= state.nextId().value());
        for (Item item : state.roots()) {
            if (state.isShown(item.id())
                    && workspace
                            .result(item.id())
                            .filter(result -> !result.regions().isEmpty())
                            .isPresent()
                    && welcomed.add(item.id())) {
                viewport.setFlat(true);
                viewport.fitAll();
            }
        }
    }
}
