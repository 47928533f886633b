package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Vectors;

/**
 * A parallelepiped that holds a patch. Its edges follow the patch's two chords and their normal, so it is tight to
 * second order on all six sides, however the patch is sheared. See "Empty cells" in docs/guarantee.md.
 */
public final class Slab {
    /** Chords that meet at a smaller sine than this are not used as a pair of axes. */
    private static final double LEAST_SINE = 1.0 / 16;

    /** Three unit vectors, right-handed: along u, along v, and normal to both. */
    final double[] axes = new double[9];

    /** The three rows that give a vector's coordinates on the axes. */
    final double[] dual = new double[9];

    final double[] centre = new double[3];
    final double[] half = new double[3];

    /** A bound on the length of a row of {@link #dual}. */
    final double skew;

    /** Whether the chords are too nearly parallel, so that the second axis is not the one along v. */
    boolean squared;

    /** A bound on the error of each coordinate of a point of the patch. {@link #half} includes it. */
    double pad;

    Slab(Net net, double[] points) {
        chooseAxes(points, net.degreeU, net.degreeV);
        double sine = Vectors.normalise(axes, 6);
        Vectors.cross(axes, 3, 6, 1 / sine, dual, 0);
        Vectors.cross(axes, 6, 0, 1 / sine, dual, 3);
        System.arraycopy(axes, 6, dual, 6, 3);
        skew = UP / sine;
        enclose(points, pointError(net));
    }

    /** A bound on the distance of a projected control point from the exact one. */
    static double pointError(Net net) {
        if (!net.rational) {
            return ROOT_3 * net.error;
        }
        double lightest = 1;
        for (int at = 3; at < net.coefficients.length; at += 4) {
            lightest = Math.min(lightest, net.coefficients[at]);
        }
        // Where rounding may have swamped a weight, the patch is only known to lie in the frame's cube.
        return lightest > 4 * net.error ? ROOT_3 * (2 * net.error / lightest + 3 * UNIT) : 8;
    }

    private void chooseAxes(double[] points, int degreeU, int degreeV) {
        int alongU = 4 * degreeU;
        int alongV = 4 * degreeV * (degreeU + 1);
        for (int i = 0; i < 3; i++) {
            double diagonal = points[alongU + alongV + i] - points[i];
            double across = points[alongU + i] - points[alongV + i];
            axes[i] = diagonal + across;
            axes[3 + i] = diagonal - across;
        }
        if (Vectors.normalise(axes, 0) == 0) {
            axes[0] = 1;
        }
        Vectors.normalise(axes, 3);
        Vectors.cross(axes, 0, 3, 1, axes, 6);
        if (!(Vectors.dot(axes, 6, axes, 6) >= LEAST_SINE * LEAST_SINE)) {
            squareUp();
        }
    }

    /** Turns the second axis to a right angle with the first, within their plane if they span one. */
    private void squareUp() {
        squared = true;
        if (Vectors.normalise(axes, 6) < 0x1p-40) {
            boolean mostlyX = Math.abs(axes[0]) > 0.6;
            axes[6] = mostlyX ? 0 : 1;
            axes[7] = mostlyX ? 1 : 0;
            axes[8] = 0;
        }
        Vectors.cross(axes, 6, 0, 1, axes, 3);
        Vectors.normalise(axes, 3);
        Vectors.cross(axes, 0, 3, 1, axes, 6);
    }

    private void enclose(double[] points, double pointError) {
        double lowX = 0, lowY = 0, lowZ = 0, highX = 0, highY = 0, highZ = 0;
        for (int at = 4; at < points.length; at += 4) {
            double dx = points[at] - points[0];
            double dy = points[at + 1] - points[1];
            double dz = points[at + 2] - points[2];
            double x = Vectors.dot(dual, 0, dx, dy, dz);
            double y = Vectors.dot(dual, 3, dx, dy, dz);
            double z = Vectors.dot(dual, 6, dx, dy, dz);
            lowX = Math.min(lowX, x);
            highX = Math.max(highX, x);
            lowY = Math.min(lowY, y);
            highY = Math.max(highY, y);
            lowZ = Math.min(lowZ, z);
            highZ = Math.max(highZ, z);
        }
        half[0] = 0.5 * (highX - lowX);
        half[1] = 0.5 * (highY - lowY);
        half[2] = 0.5 * (highZ - lowZ);
        for (int i = 0; i < 3; i++) {
            double twice = (highX + lowX) * axes[i] + (highY + lowY) * axes[3 + i] + (highZ + lowZ) * axes[6 + i];
            centre[i] = points[i] + 0.5 * twice;
        }
        double extent = extent();
        pad = skew * (pointError + 2 * defect() * extent + 8 * UNIT * (1 + extent));
        for (int i = 0; i < 3; i++) {
            half[i] += pad;
        }
    }

    /** A bound on the relative error of taking a vector to its coordinates and back. */
    double defect() {
        return 64 * UNIT * skew * skew;
    }

    /** A bound on the distance of any point from the centre. */
    public double extent() {
        return half[0] + half[1] + half[2];
    }

    /** About the length of the patch, without the allowance for rounding: it shrinks for as long as splitting helps. */
    public double size() {
        return 2 * (extent() - 3 * pad);
    }

    /** About half the length of the patch along u (0), along v (1) or across (2). */
    public double half(int axis) {
        return half[axis];
    }

    /** A box around the slab. */
    double[] box() {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double reach = Math.abs(axes[axis]) * half[0]
                    + Math.abs(axes[3 + axis]) * half[1]
                    + Math.abs(axes[6 + axis]) * half[2];
            box[2 * axis] = Math.nextDown(centre[axis] - reach * UP);
            box[2 * axis + 1] = Math.nextUp(centre[axis] + reach * UP);
        }
        return box;
    }

    /** A net's homogeneous coefficients, on these axes and from this centre. */
    double[] localise(Net net) {
        double[] c = net.coefficients;
        double[] local = new double[c.length];
        for (int at = 0; at < c.length; at += 4) {
            double weight = c[at + 3];
            double x = c[at] - weight * centre[0];
            double y = c[at + 1] - weight * centre[1];
            double z = c[at + 2] - weight * centre[2];
            local[at] = Vectors.dot(dual, 0, x, y, z);
            local[at + 1] = Vectors.dot(dual, 3, x, y, z);
            local[at + 2] = Vectors.dot(dual, 6, x, y, z);
            local[at + 3] = weight;
        }
        return local;
    }

    /** The coordinates of another slab's centre. */
    double[] centreOf(Slab other) {
        double x = other.centre[0] - centre[0];
        double y = other.centre[1] - centre[1];
        double z = other.centre[2] - centre[2];
        return new double[] {Vectors.dot(dual, 0, x, y, z), Vectors.dot(dual, 3, x, y, z), Vectors.dot(dual, 6, x, y, z)
        };
    }

    /** What to allow on each coordinate of another slab's points, for a margin in space and for rounding. */
    double allowance(Slab other, double margin) {
        double size = extent() + other.extent();
        for (int axis = 0; axis < 3; axis++) {
            size += Math.abs(other.centre[axis] - centre[axis]);
        }
        return skew * (margin + 2 * defect() * size);
    }

    /** The middle and half width, along each chord, of the part of this slab that is within a margin of another. */
    double[] window(Slab other, double[] transfer, double margin) {
        double[] origin = centreOf(other);
        double allowance = allowance(other, margin);
        double[] window = new double[4];
        for (int chord = 0; chord < 2; chord++) {
            double reach = other.reach(transfer, 3 * chord) + allowance;
            double low = Math.max(-half[chord], Math.min(half[chord], origin[chord] - reach));
            double high = Math.min(half[chord], Math.max(-half[chord], origin[chord] + reach));
            window[2 * chord] = 0.5 * (low + high);
            window[2 * chord + 1] = 0.5 * (high - low) + 2 * UNIT * half[chord];
        }
        return window;
    }

    /** Whether the slab is so thin that its patch is close to a paraboloid. */
    public boolean isShallow() {
        return half[2] < 0.15 * Math.max(half[0], half[1]);
    }

    /** Whether another slab and this one lie, all over, within about a distance of one plane. */
    public boolean isFlush(Slab other, double[] transfer, double distance) {
        return half[2] + other.reach(transfer, 6) < distance + 2 * (pad + other.pad);
    }

    /** Whether the slab lies, all over, within about a distance of a plane with this normal. */
    public boolean isFlush(double[] normal, double distance) {
        return reach(along(normal), 0) < distance + 2 * pad;
    }

    /** The matrix, by rows, that takes coordinates on another slab's axes to coordinates on these. */
    public double[] transferFrom(Slab other) {
        double[] matrix = new double[9];
        for (int row = 0; row < 9; row += 3) {
            matrix[row] = Vectors.dot(dual, row, other.axes, 0);
            matrix[row + 1] = Vectors.dot(dual, row, other.axes, 3);
            matrix[row + 2] = Vectors.dot(dual, row, other.axes, 6);
        }
        return matrix;
    }

    /** A bound on the error of each entry of {@link #transferFrom}. */
    public double transferError() {
        return skew * defect();
    }

    /** The products of a vector with the three axes. */
    public double[] along(double[] vector) {
        return new double[] {
            Vectors.dot(axes, 0, vector, 0), Vectors.dot(axes, 3, vector, 0), Vectors.dot(axes, 6, vector, 0)
        };
    }

    /** Whether |normal . p - offset| exceeds a margin at every point p, for a normal with coordinates up to 1. */
    public boolean misses(double[] normal, double offset, double margin) {
        double reach = reach(along(normal), 0) + margin + 16 * UNIT * (2 + extent());
        return Math.abs(Vectors.dot(normal, centre) - offset) > reach * UP;
    }

    /**
     * Whether another slab is more than a margin away, as shown by a face of this one or by a pair of edges.
     *
     * @param transfer {@link #transferFrom} the other slab
     */
    public boolean misses(Slab other, double[] transfer, double margin) {
        double[] origin = centreOf(other);
        double x = origin[0];
        double y = origin[1];
        double z = origin[2];
        double allowance = allowance(other, margin);
        if (Math.abs(z) > half[2] + allowance + other.reach(transfer, 6)
                || Math.abs(x) > half[0] + allowance + other.reach(transfer, 0)
                || Math.abs(y) > half[1] + allowance + other.reach(transfer, 3)) {
            return true;
        }
        for (int edge = 0; edge < 2; edge++) {
            if (missesAcrossEdges(other, transfer, edge, 0, x, z, allowance)
                    || missesAcrossEdges(other, transfer, edge, 1, y, z, allowance)) {
                return true;
            }
        }
        return false;
    }

    /** Looks along one of this slab's chords, so that axis {@code side} and the normal remain, and across an edge. */
    private boolean missesAcrossEdges(
            Slab other, double[] transfer, int edge, int side, double sideways, double up, double allowance) {
        double run = transfer[3 * side + edge];
        double rise = transfer[6 + edge];
        double reach = Math.abs(rise) * (half[side] + allowance)
                + Math.abs(run) * (half[2] + allowance)
                + Math.abs(run * transfer[7 - edge] - rise * transfer[3 * side + 1 - edge]) * other.half[1 - edge]
                + Math.abs(run * transfer[8] - rise * transfer[3 * side + 2]) * other.half[2];
        return Math.abs(run * up - rise * sideways) > reach;
    }

    /** The largest value over the slab of a linear form in its coordinates. */
    private double reach(double[] form, int at) {
        return Math.abs(form[at]) * half[0] + Math.abs(form[at + 1]) * half[1] + Math.abs(form[at + 2]) * half[2];
    }
}
