package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A dyadic square of a patch's domain. Neighbours are quartered in step, so they always share whole borders. Border 2a
 * is where axis a is least, and 2a + 1 where it is greatest. For one thread.
 */
final class Tile {
    final Patch patch;
    final Net net;
    final Placement place;

    /** The square within the unit square of the whole patch. */
    final double[] square;

    private final double[] points;

    /** Bit sets of borders: those of the whole surface, those that are one point, and those on a doubled row. */
    private final int outer;

    private final int poles;
    private final int stalls;

    private final ScalarNet[] @Nullable [] slopes = new ScalarNet[2][];
    private @Nullable List<Tile> quarters;

    /** The extent is the placement of the whole surface. */
    Tile(Patch patch, Placement extent, double contact) {
        this.patch = patch;
        net = patch.net();
        place = patch.placements().get(0);
        points = net.points();
        square = new double[] {0, 1, 0, 1};
        int outside = 0;
        int collapsed = 0;
        int doubled = 0;
        double near = contact + 2 * net.pointError();
        for (int border = 0; border < 4; border++) {
            outside |= level(place, border) == level(extent, border) ? 1 << border : 0;
            collapsed |= spread(border) <= near ? 1 << border : 0;
            doubled |= isDoubled(border, near) ? 1 << border : 0;
        }
        outer = outside;
        poles = collapsed;
        stalls = doubled;
    }

    private Tile(Tile parent, Patch patch, int i, int j) {
        this.patch = patch;
        net = patch.net();
        place = patch.placements().get(0);
        points = net.points();
        square = parent.square.clone();
        square[1 - i] = 0.5 * (square[0] + square[1]);
        square[3 - j] = 0.5 * (square[2] + square[3]);
        int kept = (1 << i) | (4 << j);
        outer = parent.outer & kept;
        poles = parent.poles & kept;
        stalls = parent.stalls & kept;
    }

    private double spread(int border) {
        double most = 0;
        for (int k = 1; k <= degreeAlong(border); k++) {
            most = Math.max(most, Vectors.distance(point(index(border, 0)), point(index(border, k))));
        }
        return most;
    }

    private boolean isDoubled(int border, double near) {
        int inward = (border % 2 == 0 ? 1 : -1) * (border < 2 ? 1 : net.degree(0) + 1);
        for (int k = 0; k <= degreeAlong(border); k++) {
            if (Vectors.distance(point(index(border, k)), point(index(border, k) + inward)) > near) {
                return false;
            }
        }
        for (ScalarNet part : slope(border / 2)) {
            if (part.largestAt(border) > part.error() + near) {
                return false;
            }
        }
        return net.degree(border / 2) > 1;
    }

    List<Tile> quarters() {
        if (quarters == null) {
            quarters = new ArrayList<>(4);
            Patch[] columns = patch.halves(0);
            for (int i = 0; i < 2; i++) {
                Patch[] cells = columns[i].halves(1);
                quarters.add(new Tile(this, cells[0], i, 0));
                quarters.add(new Tile(this, cells[1], i, 1));
            }
        }
        return quarters;
    }

    double[] box() {
        return patch.whole().box();
    }

    boolean isOuter(int border) {
        return ((outer >> border) & 1) != 0;
    }

    boolean isPole(int border) {
        return ((poles >> border) & 1) != 0;
    }

    /** The surface's own parameter on a border. */
    double level(int border) {
        return level(place, border);
    }

    private static double level(Placement place, int border) {
        Placement.Range range = border < 2 ? place.u() : place.v();
        return border % 2 == 0 ? range.start() : range.end();
    }

    int degreeAlong(int border) {
        return net.degree(1 - border / 2);
    }

    /** The number of the k-th control point of a border. */
    int index(int border, int k) {
        int across = border % 2 * net.degree(border / 2);
        return border < 2 ? k * (net.degree(0) + 1) + across : across * (net.degree(0) + 1) + k;
    }

    int pointCount() {
        return points.length / 4;
    }

    double[] point(int index) {
        return Vectors.at(points, 4 * index);
    }

    /** The derivative along an axis, times the squared weight. */
    ScalarNet[] slope(int axis) {
        ScalarNet[] slope = slopes[axis];
        if (slope == null) {
            slope = new ScalarNet[3];
            ScalarNet weight = net.weight();
            for (int i = 0; i < 3; i++) {
                ScalarNet x = net.coordinate(i);
                slope[i] = net.isRational()
                        ? x.derivative(axis).times(weight).plus(-1, x.times(weight.derivative(axis)))
                        : x.derivative(axis);
            }
            slopes[axis] = slope;
        }
        return slope;
    }

    static double[] coefficient(ScalarNet[] field, int index) {
        return new double[] {field[0].coefficient(index), field[1].coefficient(index), field[2].coefficient(index)};
    }

    /**
     * Adds vectors whose positive combinations hold the derivative along an axis, even if control points move by a
     * shift. The rows on which it vanishes, along a pole or across a doubled row, are left out.
     */
    void addSlopes(int axis, int sign, double shift, Cone cone) {
        ScalarNet[] slope = slope(axis);
        int own = 3 << (2 * axis);
        int vanishing = (stalls & own) | (poles & ~own);
        double error = slope[0].error() + slope[1].error() + slope[2].error();
        double doubt = (error + 8 * net.degree(axis) * shift) * Rounding.UP;
        int lastU = slope[0].degree(0);
        int lastV = slope[0].degree(1);
        for (int j = 0, at = 0; j <= lastV; j++) {
            for (int i = 0; i <= lastU; i++, at++) {
                int borders = (i == 0 ? 1 : 0) | (i == lastU ? 2 : 0) | (j == 0 ? 4 : 0) | (j == lastV ? 8 : 0);
                if ((borders & vanishing) == 0) {
                    cone.add(Vectors.times(sign, coefficient(slope, at)), doubt);
                }
            }
        }
    }
}
