package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.curve.Feet;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** Guesses whether two patches share an area. If so, a strip along a border of one lies on the other. */
final class Layering {
    /** Far enough in from a border that sheets which only touch there have parted. */
    private static final double INSET = 0x1p-12;

    private static final double WIDEST_GAP = INSET * INSET * INSET;
    private static final double[] STATIONS = {2 * INSET, 0.27, 0.53, 0.79, 1 - 2 * INSET};

    private static final double[][] OFFSETS = {{7, 2}, {-3, 7}, {-1, -6}};

    /** A curve of intersection may pass one or two samples by chance. */
    private static final int LEAST_HITS = 3;

    private Layering() {}

    static boolean isLikely(Tile a, Tile b, double contact) {
        double gap = Math.min(contact, WIDEST_GAP);
        return hits(a, b, gap) + hits(b, a, gap) >= LEAST_HITS;
    }

    private static long hits(Tile tile, Tile other, double gap) {
        Feet own = new Feet(tile.net);
        List<double[]> samples = new ArrayList<>();
        double[] middle = own.of(Boxes.centre(Boxes.common(tile.box(), other.box())), new double[] {0.5, 0.5});
        for (int border = 0; border < 4; border++) {
            double across = border % 2 == 0 ? INSET : 1 - INSET;
            for (double along : STATIONS) {
                samples.add(border < 2 ? own.jet(across, along) : own.jet(along, across));
            }
        }
        // Narrow patches may cross between the stations.
        if (isWithin(middle, Double.POSITIVE_INFINITY, 8 * INSET)) {
            for (double[] offset : OFFSETS) {
                samples.add(own.jet(middle[0] + INSET * offset[0], middle[1] + INSET * offset[1]));
            }
        }
        Feet feet = new Feet(other.net);
        return samples.stream()
                .map(jet -> Vectors.at(jet, 0))
                .filter(point -> Boxes.meet(other.box(), Boxes.around(point, 0), gap))
                .filter(point -> isWithin(feet.of(point, new double[] {0.5, 0.5}), gap, INSET / 16))
                .count();
    }

    private static boolean isWithin(double[] foot, double gap, double inset) {
        return foot[2] <= gap && Math.max(Math.abs(foot[0] - 0.5), Math.abs(foot[1] - 0.5)) < 0.5 - inset;
    }
}
