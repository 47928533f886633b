package org.fatarc.core.internal.self;

import org.fatarc.core.internal.curve.Feet;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** Guesses whether two patches share an area. If so, a strip along a border of one lies on the other. */
final class Layering {
    /** Far enough in from a border that sheets which only touch there have parted. */
    private static final double INSET = 0x1p-12;

    private static final double WIDEST_GAP = INSET * INSET * INSET;
    private static final double[] STATIONS = {2 * INSET, 0.27, 0.53, 0.79, 1 - 2 * INSET};

    /** A curve of intersection may pass one or two samples by chance. */
    private static final int LEAST_HITS = 3;

    private Layering() {}

    static boolean isLikely(Tile a, Tile b, double contact) {
        double gap = Math.min(contact, WIDEST_GAP);
        return hits(a, b, gap) + hits(b, a, gap) >= LEAST_HITS;
    }

    private static int hits(Tile tile, Tile other, double gap) {
        Feet own = new Feet(tile.net);
        Feet feet = new Feet(other.net);
        int hits = 0;
        for (int border = 0; border < 4; border++) {
            double across = border % 2 == 0 ? INSET : 1 - INSET;
            for (double along : STATIONS) {
                double[] point = Vectors.at(border < 2 ? own.jet(across, along) : own.jet(along, across), 0);
                if (Boxes.meet(other.box(), Boxes.around(point, 0), gap)
                        && isWithin(feet.of(point, new double[] {0.5, 0.5}), gap)) {
                    hits++;
                }
            }
        }
        return hits;
    }

    private static boolean isWithin(double[] foot, double gap) {
        return foot[2] <= gap && Math.max(Math.abs(foot[0] - 0.5), Math.abs(foot[1] - 0.5)) < 0.5 - INSET / 16;
    }
}
