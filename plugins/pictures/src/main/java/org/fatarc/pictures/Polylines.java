package org.fatarc.pictures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines on the page. */
final class Polylines {
    private Polylines() {}

    /** Joins segments, given as pairs of ends, wherever ends are equal. */
    static List<List<Vec>> chain(List<Vec> ends) {
        Map<Vec, Integer> waiting = new HashMap<>();
        int[] partner = new int[ends.size()];
        for (int end = 0; end < partner.length; end++) {
            Integer other = waiting.remove(ends.get(end));
            partner[end] = other == null ? -1 : other;
            if (other == null) {
                waiting.put(ends.get(end), end);
            } else {
                partner[other] = end;
            }
        }
        List<List<Vec>> chains = new ArrayList<>();
        BitSet used = new BitSet();
        // Open chains are followed from a free end; what then remains is closed.
        for (boolean closed : new boolean[] {false, true}) {
            for (int start = 0; start < partner.length; start++) {
                if (!used.get(start / 2) && (closed || partner[start] < 0)) {
                    List<Vec> chain = new ArrayList<>(List.of(ends.get(start)));
                    for (int end = start; end >= 0 && !used.get(end / 2); end = partner[end ^ 1]) {
                        used.set(end / 2);
                        chain.add(ends.get(end ^ 1));
                    }
                    chains.add(chain);
                }
            }
        }
        return chains;
    }

    static double length(List<Vec> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).flatDistance(line.get(i - 1));
        }
        return length;
    }

    /** The same line with more points, so that no step is longer than a pixel. */
    static List<Vec> densify(List<Vec> line) {
        List<Vec> dense = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            int steps = (int) Math.ceil(line.get(i).flatDistance(line.get(i - 1)));
            for (int step = 1; step <= steps; step++) {
                dense.add(line.get(i - 1).towards(line.get(i), step / (double) steps));
            }
        }
        return dense;
    }

    /** The points that matter, by Douglas and Peucker's method. */
    static List<Vec> simplify(List<Vec> line, double tolerance) {
        List<Vec> kept = new ArrayList<>(List.of(line.get(0)));
        Vec[] points = line.toArray(new Vec[0]);
        Deque<Integer> targets = new ArrayDeque<>(List.of(line.size() - 1));
        for (int from = 0; from < line.size() - 1; ) {
            int to = targets.element();
            int farthest = farthest(points, from, to, tolerance);
            if (farthest >= 0) {
                targets.push(farthest);
            } else {
                from = targets.pop();
                kept.add(line.get(from));
            }
        }
        return kept;
    }

    /** The point between two that is farthest from their chord, or -1 if all are within the tolerance. */
    private static int farthest(Vec[] points, int from, int to, double tolerance) {
        int farthest = -1;
        double worst = tolerance;
        for (int i = from + 1; i < to; i++) {
            double distance = points[i].flatDistance(points[from], points[to]);
            if (distance > worst) {
                worst = distance;
                farthest = i;
            }
        }
        return farthest;
    }
}
