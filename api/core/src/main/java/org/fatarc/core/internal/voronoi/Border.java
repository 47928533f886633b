package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.trace.Segment;

/**
 * A stretch of a bisector that is proven to part two cells, between two knots.
 *
 * @param spine none for a straight border
 */
record Border(int left, int right, Knot from, Knot to, List<Segment> spine) {
    Border reversed() {
        return new Border(right, left, to, from, reversed(spine));
    }

    static List<Segment> reversed(List<Segment> spine) {
        return IntStream.range(0, spine.size())
                .mapToObj(i -> spine.get(spine.size() - 1 - i).reversed())
                .toList();
    }

    /** The two sites beyond borders that lie side by side and run one way, left first. Empty if those are the same. */
    static List<Integer> outermost(List<Border> borders) {
        List<Integer> lefts = new ArrayList<>(borders.stream().map(Border::left).toList());
        List<Integer> rights = new ArrayList<>();
        for (Border border : borders) {
            if (!lefts.remove(Integer.valueOf(border.right))) {
                rights.add(border.right);
            }
        }
        return lefts.isEmpty() ? List.of() : List.of(lefts.get(0), rights.get(0));
    }
}
