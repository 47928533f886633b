package org.fatarc.core.internal.numeric;

/**
 * Vectors as plain arrays. Methods that take an index read the space vector that begins there. Those that
 * return a new space vector are for code outside the inner loops.
 */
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

    /** Adds a multiple of a vector, in place. */
    public static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** a + factor b, in any dimension. */
    public static double[] sum(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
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

    public static double[] at(double[] packed, int offset) {
        return new double[] {packed[offset], packed[offset + 1], packed[offset + 2]};
    }

    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    public static double[] times(double factor, double[] a) {
        return new double[] {factor * a[0], factor * a[1], factor * a[2]};
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** The largest coordinate, regardless of sign. */
    public static double magnitude(double[] a) {
        return Math.max(Math.abs(a[0]), Math.max(Math.abs(a[1]), Math.abs(a[2])));
    }

    /** The direction of a vector; zero has none and stays zero. */
    public static double[] unit(double[] a) {
        double length = length(a);
        return length == 0 ? new double[3] : new double[] {a[0] / length, a[1] / length, a[2] / length};
    }
}
