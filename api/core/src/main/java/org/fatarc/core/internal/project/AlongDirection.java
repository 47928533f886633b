package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** Parallel rays. The depth is the offset times the direction, and is negative behind the curve. */
final class AlongDirection implements Casting {
    /** Scaled by a power of two, so that the largest coordinate is in (1/2, 1]. */
    private final double[] direction;

    /** Made of the direction's own coordinates, and so exactly at right angles to it. */
    private final double[][] across = new double[2][3];

    AlongDirection(Point towards) {
        direction = towards.toArray();
        int largest = 0;
        for (int axis = 1; axis < 3; axis++) {
            largest = Math.abs(direction[axis]) > Math.abs(direction[largest]) ? axis : largest;
        }
        // Two steps, because a subnormal number's exponent understates how small it is.
        for (int step = 0; step < 2; step++) {
            double scale = Rounding.unitScale(Math.abs(direction[largest]));
            for (int axis = 0; axis < 3; axis++) {
                direction[axis] *= scale;
            }
        }
        for (int which = 0; which < 2; which++) {
            int axis = (largest + 1 + which) % 3;
            across[which][axis] = direction[largest];
            across[which][largest] = -direction[axis];
        }
    }

    @Override
    public ScalarNet[] across(Net patch, int which, double contact) {
        double[] vector = across[which];
        return new ScalarNet[] {
            ScalarNet.constant(vector[0]), ScalarNet.constant(vector[1]), ScalarNet.constant(vector[2])
        };
    }

    @Override
    public Series depth(Series[] offset) {
        return Series.constant(0, 0)
                .plus(direction[0], offset[0])
                .plus(direction[1], offset[1])
                .plus(direction[2], offset[2]);
    }

    @Override
    public double leastDepth(double[] offsets) {
        return least(1, direction, offsets);
    }

    @Override
    public boolean excludes(double[] offsets, double distance) {
        double margin = 2 * distance;
        for (double[] vector : across) {
            if (least(1, vector, offsets) > margin || least(-1, vector, offsets) > margin) {
                return true;
            }
        }
        return least(-1, direction, offsets) > margin;
    }

    private static double least(int sign, double[] vector, double[] box) {
        double sum = 0;
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double term = Math.min(sign * vector[axis] * box[2 * axis], sign * vector[axis] * box[2 * axis + 1]);
            sum += term;
            size += Math.abs(term);
        }
        return sum - 4 * UNIT * size;
    }
}
