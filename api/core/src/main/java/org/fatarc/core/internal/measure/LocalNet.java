package org.fatarc.core.internal.measure;

import org.fatarc.core.Box;
import org.fatarc.core.internal.numeric.Vectors;

/** Homogeneous control points moved to the origin and scaled to about unit size, where differences keep their digits. */
final class LocalNet {
    /** wx, wy, wz, w of each control point in local coordinates. */
    final double[] values;

    /** The model length of one local unit: a power of two. */
    final double unit;

    private final double[] origin = new double[3];

    /** Overwrites and keeps the array. */
    LocalNet(double[] homogeneous, Box hull) {
        double size =
                Vectors.magnitude(Vectors.minus(hull.max().toArray(), hull.min().toArray()));
        unit = size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
        values = homogeneous;
        for (int axis = 0; axis < 3; axis++) {
            double centre = (hull.min().get(axis) + hull.max().get(axis)) / 2;
            // A model at the origin stays there, so that round coordinates come back round.
            origin[axis] = Math.abs(centre) <= size ? 0 : centre;
            for (int i = 0; i < values.length; i += 4) {
                values[i + axis] = (values[i + axis] - values[i + 3] * origin[axis]) / unit;
            }
        }
    }

    double toModel(int axis, double local) {
        return origin[axis] + unit * local;
    }

    /** A local distance that the rounding of the model's coordinates may account for. */
    double noise() {
        return 16 * Math.ulp(Vectors.magnitude(origin) + unit) / unit;
    }
}
