package org.fatarc.core.internal.distance;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/** An origin and three axes. Coordinates on them are exact by definition, and all but keep lengths. */
final class Axes {
    /** No length in these coordinates exceeds the true one by more than this factor. */
    static final double STRETCH = 1 + 64 * Rounding.UNIT;

    final double[] origin;
    final double[][] rows;

    private Axes(double[] origin, double[][] rows) {
        this.origin = origin;
        this.rows = rows;
    }

    static Axes upright(double[] origin) {
        return new Axes(origin, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    }

    /** Axes with z along one vector and x towards another; upright ones if those prove not to be orthonormal. */
    static Axes of(double[] origin, double[] alongZ, double[] towardsX) {
        double[] z = Vectors.unit(alongZ);
        double[] y = Vectors.unit(Vectors.cross(z, towardsX));
        double[] x = Vectors.unit(Vectors.cross(y, z));
        double[][] rows = {x, Vectors.cross(z, x), z};
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                if (!(Math.abs(Vectors.dot(rows[i], rows[j]) - (i == j ? 1 : 0)) <= 16 * Rounding.UNIT)) {
                    return upright(origin);
                }
            }
        }
        return new Axes(origin, rows);
    }

    /** Axes with z along a vector. */
    static Axes around(double[] origin, double[] alongZ) {
        boolean mostlyX = Math.abs(alongZ[0]) > 0.6 * Vectors.length(alongZ);
        return of(origin, alongZ, mostlyX ? new double[] {0, 1, 0} : new double[] {1, 0, 0});
    }

    double coordinate(int axis, double[] points, int at) {
        return Vectors.dot(
                rows[axis], 0, points[at] - origin[0], points[at + 1] - origin[1], points[at + 2] - origin[2]);
    }

    /** A bound on how far the rounding of its three coordinates moves a point of the frame's cube. */
    double rounding() {
        return 8 * Rounding.UNIT * (2 + Vectors.length(origin));
    }
}
