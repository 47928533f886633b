package org.fatarc.core.internal.planar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.join.Splices;

/** The pieces that are reported as curves. End 2i starts piece i, and end 2i + 1 ends it. */
final class Borders {
    private final List<ArcCurve> pieces = new ArrayList<>();
    private final List<Integer> factors = new ArrayList<>();
    private final Map<Point, List<Integer>> ends = new HashMap<>();

    void add(ArcCurve piece, int factor) {
        for (int side = 0; side < 2; side++) {
            ends.computeIfAbsent(Splices.end(piece, side), key -> new ArrayList<>())
                    .add(2 * pieces.size() + side);
        }
        pieces.add(piece);
        factors.add(factor);
    }

    boolean reach(Point point) {
        return ends.containsKey(point);
    }

    /** Whether borders meet at a point, other than as one curve that runs through it. */
    boolean isCorner(Point point) {
        List<Integer> here = ends.get(point);
        return here != null && !runsThrough(here);
    }

    private boolean runsThrough(List<Integer> here) {
        return here.size() == 2 && factors.get(here.get(0) / 2).equals(factors.get(here.get(1) / 2));
    }

    /** Maximal curves: a piece was also cut where it met a curve that is no border. */
    List<ArcCurve> joinedBetween(Set<Point> stops) {
        Splices splices = new Splices(pieces);
        ends.forEach((point, here) -> {
            if (runsThrough(here) && !stops.contains(point)) {
                splices.join(here.get(0), here.get(1));
            }
        });
        return splices.curves();
    }
}
