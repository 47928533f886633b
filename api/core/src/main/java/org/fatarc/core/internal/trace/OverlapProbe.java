package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Boxes;

/** Guesses whether the solutions near a cell fill an area. It only ever decides how soon to give up. */
final class OverlapProbe {
    /** Offsets in the first two unknowns that lie on no line and no special direction. */
    private static final double[][] OFFSETS = {{0.11, 0.023}, {0.031, 0.13}, {0.17, 0.19}};

    private OverlapProbe() {}

    static boolean suggests(Stepper stepper, double[] cell) {
        double[] centre = stepper.expandNear(Boxes.centre(cell));
        for (double[] offset : OFFSETS) {
            double[] point = new double[centre.length];
            point[0] = centre[0] < 0.5 ? offset[0] : -offset[0];
            point[1] = centre[1] < 0.5 ? offset[1] : -offset[1];
            if (!(stepper.newton.leastResidual(point, 2) <= Math.max(stepper.precision.contact, 0x1p-44))) {
                return false;
            }
        }
        return true;
    }
}
