package org.fatarc.core.internal.distance;

/** The function rise z + xx x^2 + yy y^2 + zz z^2 of the coordinates on some axes. */
record Quadric(Axes axes, double rise, double xx, double yy, double zz) {
    double square(int axis) {
        return axis == 0 ? xx : axis == 1 ? yy : zz;
    }

    /** A bound on the sum of the terms' sizes, where those of the coordinates are at most these. */
    double size(double[] reach) {
        double sum = Math.abs(rise) * reach[2];
        for (int axis = 0; axis < 3; axis++) {
            sum += Math.abs(square(axis)) * reach[axis] * reach[axis];
        }
        return sum;
    }
}
