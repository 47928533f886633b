package org.fatarc.core.internal.numeric;

/** Vectors as plain arrays. Methods that take an index read the space vector that begins there. */
public final class Vectors {
    private Vectors() {}

    public static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double dot(double[] a, int at, double x, double y, double z) {
        return a[at] * x + a[at + 1] * y + a[at + 2] * z;
    }

    public static double dot(double[] a, int aAt, double[] b, int bAt) {
        return dot(a, aAt, b[bAt], b[bAt + 1], b[bAt + 2]);
    }

    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    /** Writes a multiple of the cross product of two vectors of one array. */
    public static void cross(double[] a, int first, int second, double factor, double[] out, int at) {
        out[at] = factor * (a[first + 1] * a[second + 2] - a[first + 2] * a[second + 1]);
        out[at + 1] = factor * (a[first + 2] * a[second] - a[first] * a[second + 2]);
        out[at + 2] = factor * (a[first] * a[second + 1] - a[first + 1] * a[second]);
    }

    /** Scales a vector to unit length, unless it is too short to have a direction, and returns its former length. */
    public static double normalise(double[] a, int at) {
        double length = length(a[at], a[at + 1], a[at + 2]);
        double factor = length > 0x1p-300 ? 1 / length : 0;
        a[at] *= factor;
        a[at + 1] *= factor;
        a[at + 2] *= factor;
        return factor == 0 ? 0 : length;
    }
}
