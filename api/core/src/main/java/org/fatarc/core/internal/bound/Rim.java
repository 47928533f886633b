package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** The domain's rectangle. A position on it runs anticlockwise, from 0 to 4, by one for each side. */
final class Rim {
    static final int SIDES = 4;

    private final Chart chart;

    Rim(Chart chart) {
        this.chart = chart;
    }

    /** The axis whose parameter is constant on a side. */
    private static int axis(int side) {
        return 1 - side % 2;
    }

    private static int end(int side) {
        return side == 1 || side == 2 ? 1 : 0;
    }

    private boolean isOpen(int side) {
        return chart.border(axis(side), end(side)) == Chart.Border.OPEN;
    }

    /** Whether the surface has a border at which a face cannot end without an edge. */
    boolean hasOpenSide() {
        return isOpen(0) || isOpen(1) || isOpen(2) || isOpen(3);
    }

    /** Roughly how far in space the nearest seam or pole is; infinite if there is none. */
    double distance(Spot spot) {
        return distance(spot, nearestSide(spot));
    }

    private double distance(Spot spot, int side) {
        return isOpen(side)
                ? Double.POSITIVE_INFINITY
                : Math.abs(spot.get(axis(side)) - end(side)) * chart.extent(axis(side));
    }

    private int nearestSide(Spot spot) {
        int nearest = 0;
        for (int side = 1; side < SIDES; side++) {
            nearest = distance(spot, side) < distance(spot, nearest) ? side : nearest;
        }
        return nearest;
    }

    /** The nearest position on a seam or a pole. */
    double position(Spot spot) {
        int side = nearestSide(spot);
        double along = Math.max(0, Math.min(1, spot.get(1 - axis(side))));
        return side + (side < 2 ? along : 1 - along);
    }

    /** Roughly the length in space of the open borders between two positions. The second may be in the next round. */
    double openLength(double from, double to) {
        double length = 0;
        for (int k = (int) from; k < to; k++) {
            int side = k % SIDES;
            if (isOpen(side)) {
                length += (Math.min(to, k + 1) - Math.max(from, k)) * chart.borderLength(axis(side), end(side));
            }
        }
        return length;
    }

    /** The way between two positions, in the surface's own parameters. */
    List<NurbsCurve> walk(double from, double to) {
        List<NurbsCurve> segments = new ArrayList<>();
        for (int k = (int) from; k < to; k++) {
            double start = Math.max(from - k, 0);
            double stop = Math.min(to - k, 1);
            if (stop - start > 1e-14) {
                segments.add(Primitives.segment(point(k % SIDES, start), point(k % SIDES, stop)));
            }
        }
        return segments;
    }

    private Point point(int side, double along) {
        double[] parameters = new double[3];
        parameters[axis(side)] = chart.parameter(axis(side), end(side));
        parameters[1 - axis(side)] = chart.parameter(1 - axis(side), side < 2 ? along : 1 - along);
        return Point.of(parameters);
    }
}
