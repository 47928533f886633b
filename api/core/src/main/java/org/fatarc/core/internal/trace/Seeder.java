package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Newton;
import org.jspecify.annotations.Nullable;

/** Looks for a point of the curve in or near a cell. It proves nothing. */
final class Seeder {
    private static final int ROUNDS = 3;

    private final Stepper stepper;
    private final Heading seed;
    private final double[] offset;

    Seeder(Stepper stepper) {
        this.stepper = stepper;
        seed = new Heading(stepper.system.unknowns());
        offset = new double[seed.point.length];
    }

    /**
     * A seed, if Newton's iteration finds one. The object is reused.
     *
     * @param signs non-zero for the unknowns that may be held fixed in this cell
     */
    @Nullable
    Heading find(double[] cell, int[] signs) {
        for (int j = 0; j < offset.length; j++) {
            seed.point[j] = Boxes.middle(cell, j);
            seed.tangent[j] = 1;
        }
        double[] centre = stepper.expandNear(seed.point);
        Newton newton = stepper.newton;
        for (int round = 0; round < ROUNDS; round++) {
            for (int j = 0; j < offset.length; j++) {
                offset[j] = seed.point[j] - centre[j];
            }
            // The first round is one linear solve, to learn where the curve passes.
            if (!newton.correct(offset, steepest(cell, signs), round == 0 ? 2 : 0x1p-44)) {
                return null;
            }
            for (int j = 0; j < offset.length; j++) {
                seed.point[j] = centre[j] + offset[j];
                seed.tangent[j] = newton.tangent()[j];
            }
            if (round > 0 && seed.outside(cell) < Cover.NEAR && Branches.outside(seed.point) < Branches.MARGIN / 2) {
                return seed;
            }
            double slide = seed.slideInto(cell);
            for (int j = 0; j < offset.length; j++) {
                seed.point[j] += slide * seed.tangent[j];
            }
            if (!(seed.outside(cell) < (round == 0 ? 2 : 1) * Cover.NEAR)) {
                return null;
            }
        }
        return null;
    }

    /** Among the monotone unknowns, the one along which the tangent crosses the cell soonest. */
    private int steepest(double[] cell, int[] signs) {
        int best = 0;
        double most = -1;
        for (int j = 0; j < signs.length; j++) {
            double rate = Math.abs(seed.tangent[j]) / Boxes.width(cell, j);
            if (signs[j] != 0 && rate > most) {
                best = j;
                most = rate;
            }
        }
        return best;
    }
}
