package org.fatarc.core.internal.voronoi;

import java.util.Comparator;
import java.util.List;
import org.fatarc.core.Domain;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Precision;

/**
 * The box's sides in the frame, numbered as in {@link Boxes}. Borders are cut a contact distance inside them, so one that
 * runs along a side or meets others on it needs no care; their ends are then moved onto the sides.
 */
final class Walls {
    final double[] box = new double[4];

    /** The contact distance, kept above rounding and well below the tolerance. */
    final double inset;

    Walls(List<Domain.Range> ranges, Precision precision) {
        inset = Math.max(0x1p-42, Math.min(precision.contact, precision.tolerance / 16));
        for (int axis = 0; axis < 2; axis++) {
            box[2 * axis] = precision.frame.place(axis, ranges.get(axis).low());
            box[2 * axis + 1] = precision.frame.place(axis, ranges.get(axis).high());
            if (!(Boxes.width(box, axis) > 16 * inset)) {
                throw new InvalidInputException(
                        "the box is too thin: a side is hardly longer than the contact distance");
            }
        }
    }

    /** 1 if the inside is above the side, and otherwise -1. */
    static int inward(int side) {
        return side % 2 == 0 ? 1 : -1;
    }

    /** Where borders are cut. */
    double cut(int side) {
        return box[side] + inward(side) * inset;
    }

    /** Moves a point onto the sides that a box about it comes near, and returns it. */
    double[] settle(double[] at, double[] knot) {
        for (int side = 0; side < 4; side++) {
            if (inward(side) * (knot[side] - cut(side)) <= inset / 2) {
                at[side / 2] = box[side];
            }
        }
        return at;
    }

    boolean holds(double[] at) {
        return at[0] == box[0] || at[0] == box[1] || at[1] == box[2] || at[1] == box[3];
    }

    List<double[]> corners() {
        return List.of(
                new double[] {box[0], box[2]},
                new double[] {box[1], box[2]},
                new double[] {box[1], box[3]},
                new double[] {box[0], box[3]});
    }

    /** Orders points of the sides anticlockwise, from the first corner. */
    Comparator<double[]> anticlockwise() {
        return Comparator.<double[]>comparingInt(this::leg)
                .thenComparingDouble(at -> leg(at) < 2 ? at[leg(at)] : -at[leg(at) - 2]);
    }

    private int leg(double[] at) {
        return at[1] == box[2] ? 0 : at[0] == box[1] ? 1 : at[1] == box[3] ? 2 : 3;
    }
}
