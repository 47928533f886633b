package org.fatarc.core.internal.project;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** The surface's normals, on both sides. The depth is the square of the distance. */
final class AlongNormals implements Casting {
    /** A derivative, times the square of the weight. */
    @Override
    public ScalarNet[] across(Net patch, int which, double contact) {
        ScalarNet weight = patch.weight();
        ScalarNet[] tangent = new ScalarNet[3];
        for (int axis = 0; axis < 3; axis++) {
            ScalarNet coordinate = patch.coordinate(axis);
            tangent[axis] = patch.isRational()
                    ? coordinate.derivative(which).times(weight).plus(-1, coordinate.times(weight.derivative(which)))
                    : coordinate.derivative(which);
        }
        for (int border = 0; border < 4; border++) {
            // On a collapsed edge a derivative vanishes, which would make a pole the foot of almost any point.
            while (vanishes(tangent, border, contact)) {
                for (int axis = 0; axis < 3; axis++) {
                    tangent[axis] = tangent[axis].dividedAt(border);
                }
            }
        }
        return tangent;
    }

    private static boolean vanishes(ScalarNet[] vector, int border, double contact) {
        double size = Math.max(vector[0].magnitude(), Math.max(vector[1].magnitude(), vector[2].magnitude()));
        for (ScalarNet part : vector) {
            double allowed = part.error() + contact;
            if (part.degree(border / 2) == 0 || part.largestAt(border) > allowed || allowed > 0x1p-12 * size) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Series depth(Series[] offset) {
        return offset[0].times(offset[0]).plus(1, offset[1].times(offset[1])).plus(1, offset[2].times(offset[2]));
    }

    @Override
    public double leastDepth(double[] offsets) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(0, Math.max(offsets[2 * axis], -offsets[2 * axis + 1]));
            sum += gap * gap;
        }
        return sum / Rounding.UP;
    }

    @Override
    public boolean excludes(double[] offsets, double distance) {
        return false;
    }
}
