package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;

/** Turns any selection into the one scene that an exporter takes. */
final class Scenes {
    private Scenes() {}

    /** The selected results as one, with their inputs, and then the other selected shapes. */
    static Scene of(DocumentState state, List<ItemId> ids) {
        List<Selection<?>> inputs = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        Set<ItemId> included = new HashSet<>();
        for (ItemId id : ids) {
            if (state.item(id).content() instanceof Recipe recipe) {
                Scene scene = state.operands().scene(id);
                results.add(renumbered(scene.result().orElseThrow(), inputs.size()));
                inputs.addAll(scene.inputs());
                recipe.inputs().forEach(included::addAll);
            } else if (!state.item(id).isGeometry()) {
                throw new InvalidInputException(
                        "cannot export " + state.item(id).name() + ": it is of an unknown kind");
            }
        }
        ids.stream()
                .filter(id -> state.item(id).isGeometry() && !included.contains(id))
                .forEach(id -> inputs.add(state.operands().selection(List.of(id), Shape.class)));
        return results.isEmpty() ? Scene.of(inputs) : Scene.of(inputs, Result.union(results));
    }

    /** The same result, for a scene in which that many other inputs come before its own. */
    private static Result renumbered(Result result, int before) {
        List<ArcCurve> curves = result.curves().stream()
                .map(curve -> {
                    ArcCurve copy = ArcCurve.of(
                            curve.kind(),
                            curve.arcs().stream()
                                    .map(arc -> renumbered(arc, before))
                                    .toList());
                    return curve.level().isPresent()
                            ? copy.withLevel(curve.level().getAsDouble())
                            : copy;
                })
                .toList();
        return result.withCurves(curves);
    }

    private static FatArc renumbered(FatArc arc, int before) {
        return arc.isBridge()
                ? arc
                : FatArc.of(
                        arc.start(),
                        arc.mid(),
                        arc.end(),
                        arc.bound(),
                        arc.footprints().stream()
                                .map(on ->
                                        Footprint.of(on.input() + before, on.object(), on.start(), on.mid(), on.end()))
                                .toList());
    }
}
