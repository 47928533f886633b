package org.fatarc.core.internal.tangent;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fatarc.core.internal.numeric.Boxes;

/** The enclosing cells that were far too large to be troughs, so that their next few halves need not be tried. */
final class Misses {
    private static final double MOST_SHRINKING = 6;

    private final Deque<Miss> enclosing = new ArrayDeque<>();

    private static final class Miss {
        final double[] cell;
        final double promisingVolume;

        Miss(double[] cell, double promisingVolume) {
            this.cell = cell;
            this.promisingVolume = promisingVolume;
        }
    }

    boolean isPromising(double[] cell) {
        while (!enclosing.isEmpty() && !Boxes.holds(enclosing.getFirst().cell, cell)) {
            enclosing.removeFirst();
        }
        return enclosing.isEmpty() || volume(cell) <= enclosing.getFirst().promisingVolume;
    }

    /** Halving one side seldom does more than halve the excess. */
    void add(double[] cell, double excess) {
        if (excess > 2) {
            enclosing.addFirst(new Miss(cell, volume(cell) / Math.min(MOST_SHRINKING, excess)));
        }
    }

    void clear() {
        enclosing.clear();
    }

    private static double volume(double[] cell) {
        double volume = 1;
        for (int j = 0; j < cell.length / 2; j++) {
            volume *= Boxes.width(cell, j);
        }
        return volume;
    }
}
