package org.fatarc.host.internal.window;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;

/** Chooses what is drawn for each equation, and gives the same object each time, so that its drawing is kept. */
final class DrawnEquations {
    private Map<Equation, Equation> boxed = new HashMap<>();
    private Map<Equation, Equation> before = new HashMap<>();
    private List<Domain.Range> room = List.of();

    /** Starts on a state. An equation without a box is drawn in a round one about everything else. */
    void begin(DocumentState state) {
        List<Item> shown =
                state.items().stream().filter(item -> state.isShown(item.id())).toList();
        Stream<Box> points = shown.stream()
                .flatMap(item -> state.outcome(item.id()).result().stream())
                .flatMap(result -> result.points().stream())
                .map(point -> Point.of(Arrays.copyOf(point.at().toArray(), 3)))
                .map(at -> new Box(at, at));
        Box others = Editing.extent(
                        state,
                        shown.stream()
                                .filter(item -> item.content() instanceof Content.Geometry)
                                .map(Item::id)
                                .toList())
                .orElseGet(
                        () -> points.reduce(new Box(Point.of(-1.5, -1.5, -1.5), Point.of(1.5, 1.5, 1.5)), Box::union));
        double step = Math.scalb(1.0, others.diagonal() > 0 ? Math.getExponent(others.diagonal()) - 3 : 0);
        room = IntStream.range(0, 3)
                .mapToObj(axis -> new Domain.Range(
                        BigDecimal.valueOf(step * (Math.floor(others.min().get(axis) / step) - 1)),
                        BigDecimal.valueOf(step * (Math.ceil(others.max().get(axis) / step) + 1))))
                .toList();
        before = boxed;
        boxed = new HashMap<>();
    }

    /** Nothing for an equation that is neither a surface nor a planar curve. */
    Optional<Equation> of(Equation equation) {
        int dimension = Tessellation.dimensionOf(equation);
        if (dimension == 0 || equation.isBounded()) {
            return Optional.of(equation).filter(any -> dimension > 0);
        }
        Equation wanted = equation.within(equation.domain().withRanges(room.subList(0, dimension)));
        return Optional.of(boxed.computeIfAbsent(wanted, key -> before.getOrDefault(key, key)));
    }
}
