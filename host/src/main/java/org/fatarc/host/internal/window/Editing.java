package org.fatarc.host.internal.window;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;

/** The edits that menus, keys and the tree have in common. */
final class Editing {
    private Editing() {}

    static void toggleVisible(Workspace workspace, List<ItemId> ids) {
        boolean show =
                ids.stream().noneMatch(id -> workspace.state().item(id).style().visible());
        workspace.edit(
                workspace.stepName(show ? "Show" : "Hide", ids), Edit.restyle(ids, style -> style.withVisible(show)));
    }

    static void showAll(Workspace workspace) {
        workspace.edit("Show all", Edit.restyle(roots(workspace), style -> style.withVisible(true)));
    }

    static List<ItemId> roots(Workspace workspace) {
        return workspace.state().roots().stream().map(Item::id).toList();
    }

    /** Results go with their inputs, and the report says so. */
    static void delete(Workspace workspace, Messages messages) {
        List<ItemId> ids = workspace.selection();
        workspace.state().removedWith(ids).stream()
                .filter(id -> workspace.isResult(id) && !ids.contains(id))
                .forEach(id -> messages.warn("Deleted " + workspace.fullName(id) + " with its input"));
        workspace.edit(workspace.stepName("Delete", ids), Edit.remove(ids));
    }

    /** Puts a primitive in the middle of what is shown, at a round size that suits it. */
    static void add(Workspace workspace, Primitive.Kind kind) {
        DocumentState state = workspace.state();
        Optional<Box> extent =
                extent(state, roots(workspace).stream().filter(state::isShown).toList());
        double reach = extent.map(Box::diagonal)
                .filter(size -> size > 0)
                .map(size -> size / (kind == Primitive.Kind.PLANE ? 2.5 : 5))
                .orElse(1.0);
        double rounded = new BigDecimal(reach, new MathContext(2)).doubleValue();
        Placement place =
                extent.map(box -> Placement.NONE.withMove(middle(box))).orElse(Placement.NONE);
        workspace.select(List.of(workspace.document().addPrimitive(kind.ofSize(rounded), place)));
    }

    /** A planar set has no picture but its regions, so it comes with the result of the operation that takes one. */
    static Edit addFormulas(Workspace workspace, List<? extends Formula> formulas) {
        Optional<Declaration<?>> onSets = workspace.extensions().operations().values().stream()
                .filter(operation -> operation.inputs().size() == 1
                        && operation.inputs().get(0).kind() == PlanarSet.class
                        && !TaskPanel.needsOptions(operation))
                .findFirst();
        Edit edit = Edit.addFormulas(formulas);
        List<ItemId> ids = workspace.document().state().nextIds(0, formulas.size());
        for (int i = 0; i < formulas.size(); i++) {
            if (formulas.get(i) instanceof PlanarSet set && Formulas.hasBox(set) && onSets.isPresent()) {
                edit = edit.then(
                        Edit.addResult(new Recipe(onSets.get().name(), List.of(List.of(ids.get(i))), Map.of())));
            }
        }
        return edit;
    }

    /** A box around the shapes among the items, found without mapping them. */
    static Optional<Box> extent(DocumentState state, List<ItemId> ids) {
        return state.shapesOf(ids).stream()
                .flatMap(item -> state.placed(item.id()).stream())
                .filter(placed -> !(placed.original() instanceof Equation equation)
                        || (equation.isBounded() && Tessellation.dimensionOf(equation) > 0))
                .filter(placed -> !(placed.original() instanceof PlanarSet set) || Formulas.hasBox(set))
                .flatMap(placed -> corners(placed.original().hull()).map(placed.transform()::apply))
                .map(corner -> new Box(corner, corner))
                .reduce(Box::union);
    }

    /** The middle, to a hundredth or so of the box's size, so that it is short to write. */
    static Point middle(Box box) {
        int decimals = box.diagonal() > 0 ? 2 - (int) Math.floor(Math.log10(box.diagonal())) : 15;
        return Point.of(IntStream.range(0, 3)
                .mapToDouble(axis -> BigDecimal.valueOf(
                                (box.min().get(axis) + box.max().get(axis)) / 2)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue())
                .toArray());
    }

    private static Stream<Point> corners(Box hull) {
        Box box = new Box(
                Point.of(Arrays.copyOf(hull.min().toArray(), 3)),
                Point.of(Arrays.copyOf(hull.max().toArray(), 3)));
        return IntStream.range(0, 8)
                .mapToObj(corner -> Point.of(
                        ((corner & 1) == 0 ? box.min() : box.max()).x(),
                        ((corner & 2) == 0 ? box.min() : box.max()).y(),
                        ((corner & 4) == 0 ? box.min() : box.max()).z()));
    }
}
