package org.fatarc.core;

/** Arithmetic on vectors of three doubles, for code outside the inner loops. */
final class Vectors {
    private Vectors() {}

    static double[] at(double[] packed, int offset) {
        return new double[] {packed[offset], packed[offset + 1], packed[offset + 2]};
    }

    static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** a + factor b. */
    static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    static double[] times(double factor, double[] a) {
        return new double[] {factor * a[0], factor * a[1], factor * a[2]};
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The largest coordinate, regardless of sign. */
    static double magnitude(double[] a) {
        return Math.max(Math.abs(a[0]), Math.max(Math.abs(a[1]), Math.abs(a[2])));
    }

    /** The direction of a vector; zero has none and stays zero. */
    static double[] unit(double[] a) {
        double length = length(a);
        return length == 0 ? new double[3] : new double[] {a[0] / length, a[1] / length, a[2] / length};
    }
}
