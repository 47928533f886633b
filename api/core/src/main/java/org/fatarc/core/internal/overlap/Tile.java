package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Piece;
import org.jspecify.annotations.Nullable;

/** A node in a sheet's tree of pieces, with the charts that hold on it. For one thread. */
final class Tile {
    /** Tiles at a pole never get narrower by shrinking, so a sheet that has one is first cut into such wedges. */
    private static final double WEDGE = 0.125;

    final Piece piece;
    final double[] domain = new double[4];

    /** Those that were fitted here, and the parts of those that were fitted further up. */
    final List<Chart> charts = new ArrayList<>();

    private Tile @Nullable [] halves;
    private int axis;
    private boolean chartedBelow;

    /** The axis that runs round the sheet's pole, or -1. */
    private final int round;

    Tile(Piece piece, int round) {
        this.round = round;
        this.piece = piece;
        piece.domain(domain, 0);
    }

    Tile half(int which) {
        if (halves == null) {
            Piece[] pieces = round >= 0 && Boxes.width(domain, round) > WEDGE
                    ? piece.split(round)
                    : new Piece[] {piece.half(0), piece.half(1)};
            Tile[] made = {new Tile(pieces[0], round), new Tile(pieces[1], round)};
            axis = made[0].domain[1] < domain[1] ? 0 : 1;
            halves = made;
            charts.forEach(this::handDown);
        }
        return halves[which];
    }

    void add(Chart chart) {
        charts.add(chart);
        if (halves != null) {
            handDown(chart);
        }
    }

    private void handDown(Chart chart) {
        Chart[] parts = chart.halves(axis);
        half(0).add(parts[0]);
        half(1).add(parts[1]);
    }

    /** Adds a chart to a tile at or below this one. */
    void add(Tile below, Chart chart) {
        if (Arrays.equals(below.domain, domain)) {
            add(chart);
        } else {
            chartedBelow = true;
            half(Boxes.holds(half(0).domain, below.domain) ? 0 : 1).add(below, chart);
        }
    }

    boolean isCharted() {
        return charts.stream().anyMatch(chart -> chart.region().area > 0)
                || (chartedBelow && (half(0).isCharted() || half(1).isCharted()));
    }

    /** Whether charts take all of it into patches of the other input, or to within a distance of their borders. */
    boolean isCovered(double distance) {
        return charts.stream().anyMatch(chart -> chart.overshoot() <= distance)
                || (chartedBelow && half(0).isCovered(distance) && half(1).isCovered(distance));
    }
}
