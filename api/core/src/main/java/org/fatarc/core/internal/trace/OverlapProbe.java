package org.fatarc.core.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;

/** Guesses whether the solutions near a cell fill an area. It only ever decides how soon to give up. */
final class OverlapProbe {
    /** Offsets in two unknowns that lie on no line and no special direction. */
    private static final double[][] OFFSETS = {{0.11, 0.023}, {0.031, 0.13}, {0.17, 0.19}};

    private OverlapProbe() {}

    /** An area of solutions is a graph over a surface's parameters, or else over some two of the unknowns. */
    static boolean suggests(Stepper stepper, double[] cell) {
        double[] centre = stepper.expandNear(Boxes.centre(cell));
        int candidates = stepper.system.placements().isEmpty() ? centre.length : 2;
        for (int second = 1; second < candidates; second++) {
            for (int first = 0; first < second; first++) {
                if (isGraphOver(first, second, cell, centre, stepper)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isGraphOver(int first, int second, double[] cell, double[] centre, Stepper stepper) {
        int[] free = IntStream.range(0, centre.length)
                .filter(j -> j != first && j != second)
                .toArray();
        // An implicit surface may fill only a small part of its box.
        double scale = stepper.system.placements().isEmpty() ? Math.max(0x1p-8, Boxes.width(cell, first)) : 1;
        for (double[] offset : OFFSETS) {
            double[] point = new double[centre.length];
            point[first] = scale * (centre[first] < 0.5 ? offset[0] : -offset[0]);
            point[second] = scale * (centre[second] < 0.5 ? offset[1] : -offset[1]);
            if (!(stepper.newton.leastResidual(point, free) <= Math.max(stepper.precision.contact, 0x1p-44))) {
                return false;
            }
            Arrays.setAll(point, j -> centre[j] + point[j]);
            if (!stepper.system.overlapsCarryOn() && Branches.outside(point) > 0x1p-30) {
                return false;
            }
        }
        return true;
    }
}
