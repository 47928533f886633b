package org.fatarc.core.internal.numeric;

/** Boxes as plain arrays: the least and the greatest coordinate of each axis in turn. */
public final class Boxes {
    private Boxes() {}

    public static double[] empty(int dimension) {
        double[] box = new double[2 * dimension];
        for (int i = 0; i < box.length; i += 2) {
            box[i] = Double.POSITIVE_INFINITY;
            box[i + 1] = Double.NEGATIVE_INFINITY;
        }
        return box;
    }

    /** Grows a box to hold a range on one axis. */
    public static void include(double[] box, int axis, double low, double high) {
        box[2 * axis] = Math.min(box[2 * axis], low);
        box[2 * axis + 1] = Math.max(box[2 * axis + 1], high);
    }

    /** Grows a box to hold another. */
    public static void include(double[] box, double[] other) {
        for (int i = 0; i < box.length; i += 2) {
            include(box, i / 2, other[i], other[i + 1]);
        }
    }

    /** The box, with some padding, of the space points that are four numbers apart. */
    public static double[] ofPoints(double[] points, double pad) {
        double lowX = points[0], lowY = points[1], lowZ = points[2];
        double highX = lowX, highY = lowY, highZ = lowZ;
        for (int at = 4; at < points.length; at += 4) {
            lowX = Math.min(lowX, points[at]);
            highX = Math.max(highX, points[at]);
            lowY = Math.min(lowY, points[at + 1]);
            highY = Math.max(highY, points[at + 1]);
            lowZ = Math.min(lowZ, points[at + 2]);
            highZ = Math.max(highZ, points[at + 2]);
        }
        return new double[] {lowX - pad, highX + pad, lowY - pad, highY + pad, lowZ - pad, highZ + pad};
    }

    public static double[] around(double[] point, double radius) {
        double[] box = new double[2 * point.length];
        for (int axis = 0; axis < point.length; axis++) {
            box[2 * axis] = Math.nextDown(point[axis] - radius);
            box[2 * axis + 1] = Math.nextUp(point[axis] + radius);
        }
        return box;
    }

    /** Whether the boxes come within a distance on every axis. */
    public static boolean meet(double[] a, double[] b, double distance) {
        for (int i = 0; i < a.length; i += 2) {
            if (a[i] - b[i + 1] > distance || b[i] - a[i + 1] > distance) {
                return false;
            }
        }
        return true;
    }

    public static boolean holds(double[] outer, double[] inner) {
        for (int i = 0; i < outer.length; i += 2) {
            if (!(outer[i] <= inner[i] && inner[i + 1] <= outer[i + 1])) {
                return false;
            }
        }
        return true;
    }

    /** The common part of two boxes; on an axis where they miss each other, the gap between them. */
    public static double[] common(double[] a, double[] b) {
        double[] box = new double[a.length];
        for (int i = 0; i < a.length; i += 2) {
            double low = Math.max(a[i], b[i]);
            double high = Math.min(a[i + 1], b[i + 1]);
            box[i] = Math.min(low, high);
            box[i + 1] = Math.max(low, high);
        }
        return box;
    }

    public static double diagonal(double[] box) {
        double sum = 0;
        for (int i = 0; i < box.length; i += 2) {
            sum += (box[i + 1] - box[i]) * (box[i + 1] - box[i]);
        }
        return Math.sqrt(sum) * Rounding.UP;
    }

    public static double middle(double[] box, int axis) {
        return 0.5 * (box[2 * axis] + box[2 * axis + 1]);
    }

    public static double width(double[] box, int axis) {
        return box[2 * axis + 1] - box[2 * axis];
    }

    public static double[] centre(double[] box) {
        double[] centre = new double[box.length / 2];
        for (int axis = 0; axis < centre.length; axis++) {
            centre[axis] = middle(box, axis);
        }
        return centre;
    }
}
