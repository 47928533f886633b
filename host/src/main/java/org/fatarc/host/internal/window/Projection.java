package org.fatarc.host.internal.window;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mark;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;

/**
 * A result in more than three variables, with the chosen three brought to the front, where the viewport looks. The
 * others stay behind them: an arc is circular only in all its dimensions.
 */
record Projection(Outcome source, List<Integer> axes, Result result, List<Box> cells) {
    static Projection of(Outcome source, List<Integer> axes) {
        Result result = source.result().orElseThrow();
        UnaryOperator<Point> point = at -> reordered(at, axes);
        UnaryOperator<Box> box = old -> new Box(point.apply(old.min()), point.apply(old.max()));
        Result seen = Result.of(
                        result.tolerance(),
                        result.curves().stream()
                                .map(curve -> ArcCurve.of(
                                        curve.kind(),
                                        curve.arcs().stream()
                                                .map(arc -> FatArc.of(
                                                        point.apply(arc.start()),
                                                        point.apply(arc.mid()),
                                                        point.apply(arc.end()),
                                                        arc.bound(),
                                                        List.of()))
                                                .toList()))
                                .toList(),
                        result.points().stream()
                                .map(old -> FatPoint.of(old.kind(), point.apply(old.at()), old.bound()))
                                .toList(),
                        result.overlaps().stream()
                                .map(old -> Overlap.of(old.area(), box.apply(old.box())))
                                .toList(),
                        result.unresolved().stream()
                                .map(old -> Unresolved.of(box.apply(old.box()), old.reason()))
                                .toList())
                .withMarks(result.marks().stream()
                        .map(old -> Mark.of(point.apply(old.at()), old.kind(), old.text()))
                        .toList());
        return new Projection(
                source,
                axes,
                seen,
                List.copyOf(source.cells().orElse(List.of()).stream().map(box).toList()));
    }

    @SuppressWarnings("ReferenceEquality") // Comparing results arc by arc is too slow for a drag.
    boolean isOf(Outcome outcome, List<Integer> chosen) {
        return source == outcome && axes.equals(chosen);
    }

    private static Point reordered(Point point, List<Integer> axes) {
        return Point.of(
                IntStream.concat(axes.stream().mapToInt(Integer::intValue), IntStream.range(0, point.dimension()))
                        .filter(axis -> axis < point.dimension())
                        .distinct()
                        .mapToDouble(point::get)
                        .toArray());
    }

    /** The names of a result's coordinates, if it solves a system of equations; else none. */
    static List<String> variablesOf(Workspace workspace, ItemId result) {
        if (!(workspace.state().item(result).content() instanceof Recipe recipe)) {
            return List.of();
        }
        Declaration<?> operation = workspace.extensions().operations().get(recipe.operation());
        try {
            return operation != null && !Inputs.areEquations(operation.inputs())
                    ? List.of()
                    : Equation.variablesOf(workspace
                            .state()
                            .equationsOf(recipe.inputs().stream()
                                    .flatMap(List::stream)
                                    .toList()));
        } catch (InvalidInputException e) {
            // The equations disagree on their variables, which the result reports as its failure.
            return List.of();
        }
    }
}
