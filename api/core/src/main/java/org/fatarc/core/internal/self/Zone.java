package org.fatarc.core.internal.self;

import org.fatarc.core.internal.numeric.Boxes;

/**
 * Coordinates for the pairs of points p and q in a dyadic rectangle of a patch, in which the trivial solution q = p is a
 * face. Unknowns 0 and 1 place p, along an axis and across it; unknown 2 is how far q lies along that axis, forward or
 * backward; unknown 3 is the slope from p to q.
 */
final class Zone {
    static final int SEPARATION = 2;
    static final int SLOPE = 3;

    final double[] rectangle;
    final int axis;

    /** The slopes run from here to one more. */
    final double leastSlope;

    /** 1 if q lies forward of p, and -1 if backward. */
    private final int sense;

    Zone(double[] rectangle, int axis, int sense, double leastSlope) {
        this.rectangle = rectangle;
        this.axis = axis;
        this.sense = sense;
        this.leastSlope = leastSlope;
    }

    /** The unknown that moves p along an axis of the patch. */
    int unknownOf(int patchAxis) {
        return patchAxis == axis ? 0 : 1;
    }

    double farthest() {
        return sense * Boxes.width(rectangle, axis);
    }

    /** One parameter, on the patch's unit square, of p (sheet 0) or q (sheet 1). */
    double share(double[] unknowns, int sheet, int patchAxis) {
        double base = rectangle[2 * patchAxis] + Boxes.width(rectangle, patchAxis) * unknowns[unknownOf(patchAxis)];
        double run = sheet * farthest() * unknowns[SEPARATION];
        return base + (patchAxis == axis ? run : run * (leastSlope + unknowns[SLOPE]));
    }

    /** The same as a polynomial. */
    PowerForm share(int[] degrees, int sheet, int patchAxis) {
        PowerForm base = PowerForm.linear(
                degrees, rectangle[2 * patchAxis], Boxes.width(rectangle, patchAxis), unknownOf(patchAxis));
        PowerForm run = PowerForm.linear(degrees, 0, farthest(), SEPARATION);
        return sheet == 0
                ? base
                : base.plus(1, patchAxis == axis ? run : run.times(PowerForm.linear(degrees, leastSlope, 1, SLOPE)));
    }

    boolean holds(Tile tile) {
        return Boxes.holds(rectangle, tile.square);
    }

    /** Whether a rectangle has an area in common with this one. */
    boolean overlaps(double[] other) {
        return other[0] < rectangle[1] && rectangle[0] < other[1] && other[2] < rectangle[3] && rectangle[2] < other[3];
    }
}
