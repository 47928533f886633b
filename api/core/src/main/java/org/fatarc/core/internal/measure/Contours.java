package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The chords in which a field's zeros cross the squares of a cell tree. A square is cut up as finely as any cell beside
 * it, so the cells on its two sides find the same chords, and no cracks open.
 */
final class Contours {
    /** An edge of the lattice whose ends differ in sign. */
    record Crossing(long negative, long positive) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Crossing edge && negative == edge.negative && positive == edge.positive;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(Field.scrambled(Field.scrambled(negative) + positive));
        }
    }

    private final Field field;
    private final CellTree tree;
    private final Map<Long, Boolean> negative = new HashMap<>();

    Contours(Field field, CellTree tree) {
        this.field = field;
        this.tree = tree;
    }

    double[] place(Crossing crossing) {
        return field.zeroBetween(field.place(crossing.negative), field.place(crossing.positive));
    }

    /** Adds the chords of the square that two lattice steps span. Swapping the steps reverses every chord. */
    void addChords(long corner, long first, long second, int side, Map<Crossing, Crossing> chords) {
        int half = side / 2;
        long centre = corner + (first + second) * half;
        if (half > 0 && tree.isNode(centre)) {
            for (int k = 0; k < 4; k++) {
                addChords(corner + (k % 2 * first + k / 2 * second) * half, first, second, half, chords);
            }
            return;
        }
        List<Crossing> ring = new ArrayList<>();
        addCrossings(corner, first, side, ring);
        addCrossings(corner + first * side, second, side, ring);
        addCrossings(corner + (first + second) * side, -first, side, ring);
        addCrossings(corner + second * side, -second, side, ring);
        if (isNegative(corner)) {
            Collections.rotate(ring, 1);
        }
        // Even crossings now lead into the negative part. Chords cut off the parts that differ from the centre.
        int partner = ring.size() > 2 && isNegative(centre) ? ring.size() - 1 : 1;
        for (int i = 0; i < ring.size(); i += 2) {
            chords.put(ring.get(i), ring.get((i + partner) % ring.size()));
        }
    }

    private void addCrossings(long from, long step, int length, List<Crossing> ring) {
        int half = length / 2;
        long to = from + step * length;
        if (half > 0 && tree.isNode(from + step * half)) {
            addCrossings(from, step, half, ring);
            addCrossings(from + step * half, step, half, ring);
        } else if (isNegative(from) != isNegative(to)) {
            ring.add(isNegative(from) ? new Crossing(from, to) : new Crossing(to, from));
        }
    }

    private boolean isNegative(long point) {
        return negative.computeIfAbsent(Field.scrambled(point), key -> field.isNegative(point));
    }

    /** Joins chords end to end, and uses them up. A closed chain ends with its first crossing again. */
    static List<List<Crossing>> chains(Map<Crossing, Crossing> chords) {
        List<Crossing> starts = new ArrayList<>(chords.keySet());
        Set<Crossing> ends = new HashSet<>(chords.values());
        starts.sort(Comparator.comparing(ends::contains));
        List<List<Crossing>> chains = new ArrayList<>();
        for (Crossing start : starts) {
            List<Crossing> chain = new ArrayList<>();
            for (Crossing at = start; at != null; at = chords.remove(at)) {
                chain.add(at);
            }
            if (chain.size() > 1) {
                chains.add(chain);
            }
        }
        return chains;
    }
}
