package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A parallelepiped that holds a patch. Its edges follow the patch's two directions and their normal, so it is tight to
 * second order on all six sides, however the patch is sheared. See "Empty cells" in docs/guarantee.md.
 */
public final class Slab {
    /** A form whose weight may fall below this share of that at its centre encloses worse than a box. */
    private static final double LEAST_WEIGHT = 0.25;
    /** So does one that reaches further than the frame's cube. */
    private static final double WIDEST = 8;

    final Axes axes;
    final double centreX, centreY, centreZ;
    final double halfU, halfV, halfN;
    /** The allowance for rounding that each half width includes. */
    final double pad;

    /** Around an origin: the middle and the half width on each axis. */
    private Slab(
            Axes axes, double[] origin, double u, double v, double n, double du, double dv, double dn, double error) {
        this.axes = axes;
        centreX = origin[0] + (u * axes.ux + v * axes.vx + n * axes.nx);
        centreY = origin[1] + (u * axes.uy + v * axes.vy + n * axes.ny);
        centreZ = origin[2] + (u * axes.uz + v * axes.vz + n * axes.nz);
        double extent = du + dv + dn;
        pad = axes.skew * (error + 2 * axes.defect() * extent + 8 * UNIT * (1 + extent));
        halfU = du + pad;
        halfV = dv + pad;
        halfN = dn + pad;
    }

    /** The box of a net's control points, for a patch that is too wild for its centred form. */
    static Slab around(Net net) {
        double[] box = net.box();
        return new Slab(
                Axes.OF_THE_FRAME,
                Boxes.centre(box),
                0,
                0,
                0,
                Boxes.width(box, 0) / 2,
                Boxes.width(box, 1) / 2,
                Boxes.width(box, 2) / 2,
                0);
    }

    /**
     * Adds up the sizes of the terms that a parallelogram leaves over. Null if the form is too wild for that.
     *
     * <p>The patch is the parallelogram plus R / w, where R is its numerator less w times the parallelogram.
     */
    static @Nullable Slab around(CentredForm form) {
        double[] c = form.terms;
        boolean rational = form.isRational();
        int width = form.width;
        int row = form.stride(1);
        double[] origin = rational ? new double[] {c[0] / c[3], c[1] / c[3], c[2] / c[3]} : c;
        double[] slopes = form.meanSlopes(origin);
        Axes axes = Axes.along(slopes[0], slopes[1], slopes[2], slopes[3], slopes[4], slopes[5]);
        double perWeight = rational ? 1 / c[3] : 1;
        double edgeU = axes.u(slopes[0], slopes[1], slopes[2]) * perWeight;
        double edgeV = axes.v(slopes[3], slopes[4], slopes[5]) * perWeight;
        double midU = 0, midV = 0, midN = 0, sumU = 0, sumV = 0, fall = 0, weights = form.weight(0);
        double sumN =
                Math.abs(axes.n(slopes[0], slopes[1], slopes[2])) + Math.abs(axes.n(slopes[3], slopes[4], slopes[5]));
        double[] strays = form.monomials.strays;
        for (int at = width, term = 1, i = 0, j = 0; at < c.length; at += width, term++) {
            if (++i > form.degreeU) {
                i = 0;
                j++;
            }
            double x = c[at], y = c[at + 1], z = c[at + 2], w = 0;
            double u = at == width && i == 1 ? -edgeU : 0;
            double v = at == row ? -edgeV : 0;
            if (rational) {
                w = c[at + 3];
                x -= w * origin[0];
                y -= w * origin[1];
                z -= w * origin[2];
                u = i > 0 ? -edgeU * c[at - 1] : 0;
                v = j > 0 ? -edgeV * c[at - row + 3] : 0;
                // The product with the weight is one degree higher.
                sumU += i == form.degreeU ? Math.abs(edgeU * w) : 0;
                sumV += j == form.degreeV ? Math.abs(edgeV * w) : 0;
                weights += Math.abs(w);
            }
            u += axes.uRowX * x + axes.uRowY * y + axes.uRowZ * z;
            v += axes.vRowX * x + axes.vRowY * y + axes.vRowZ * z;
            double n = axes.nx * x + axes.ny * y + axes.nz * z;
            if (((i | j) & 1) == 0) {
                // Even powers keep their sign, and so move the middle.
                midU += u *= 0.5;
                midV += v *= 0.5;
                midN += 0.5 * n;
                w = 0.5 * (w - Math.abs(w));
            }
            sumU += Math.abs(u);
            sumV += Math.abs(v);
            sumN += strays[term] * Math.abs(n);
            fall += Math.abs(w);
        }
        double lightest = rational ? c[3] - (fall + form.error) * UP : 1;
        double scale = rational ? 1 / lightest : 1;
        double halfU = (Math.abs(edgeU) + sumU * scale) * UP;
        double halfV = (Math.abs(edgeV) + sumV * scale) * UP;
        double halfN = sumN * scale * UP;
        if (!(lightest > LEAST_WEIGHT * form.weight(0) && halfU + halfV + halfN < WIDEST)) {
            return null;
        }
        double error = rational
                ? (form.error + UNIT * (4 * weights + c.length * (weights - c[3])))
                        * (ROOT_3 + Vectors.length(origin))
                        * scale
                : ROOT_3 * form.error;
        error += (c.length * UNIT + 4 * axes.defect()) * (halfU + halfV + halfN) * weights * scale;
        return new Slab(axes, origin, midU * scale, midV * scale, midN * scale, halfU, halfV, halfN, error);
    }

    /** A bound on the distance of any point from the centre. */
    public double extent() {
        return halfU + halfV + halfN;
    }

    /** About the length of the patch, without the allowance for rounding: it shrinks for as long as splitting helps. */
    public double size() {
        return 2 * (extent() - 3 * pad);
    }

    /** About half the length of the patch along u (0), along v (1) or across (2). */
    public double half(int axis) {
        return axis == 0 ? halfU : axis == 1 ? halfV : halfN;
    }

    /** A box around the slab. */
    double[] box() {
        double x = reach(axes.ux, axes.vx, axes.nx) * UP;
        double y = reach(axes.uy, axes.vy, axes.ny) * UP;
        double z = reach(axes.uz, axes.vz, axes.nz) * UP;
        return new double[] {
            Math.nextDown(centreX - x), Math.nextUp(centreX + x),
            Math.nextDown(centreY - y), Math.nextUp(centreY + y),
            Math.nextDown(centreZ - z), Math.nextUp(centreZ + z)
        };
    }

    /** A net's homogeneous coefficients, on these axes and from this centre. */
    double[] localise(Net net) {
        double[] c = net.coefficients;
        double[] local = new double[c.length];
        for (int at = 0; at < c.length; at += 4) {
            double weight = c[at + 3];
            double x = c[at] - weight * centreX;
            double y = c[at + 1] - weight * centreY;
            double z = c[at + 2] - weight * centreZ;
            local[at] = axes.u(x, y, z);
            local[at + 1] = axes.v(x, y, z);
            local[at + 2] = axes.n(x, y, z);
            local[at + 3] = weight;
        }
        return local;
    }

    /** Whether the slab is so thin that its patch is close to a paraboloid. */
    public boolean isShallow() {
        return halfN < 0.15 * halfU || halfN < 0.15 * halfV;
    }

    /** Whether the slab lies, all over, within about a distance of a plane with this normal. */
    public boolean isFlush(double[] normal, double distance) {
        return reach(along(normal)) < distance + 2 * pad;
    }

    /** The products of a vector with the three axes. */
    double[] along(double[] vector) {
        return new double[] {
            Vectors.dot(vector, 0, axes.ux, axes.uy, axes.uz),
            Vectors.dot(vector, 0, axes.vx, axes.vy, axes.vz),
            Vectors.dot(vector, 0, axes.nx, axes.ny, axes.nz)
        };
    }

    /** Whether |normal . p - offset| exceeds a margin at every point p, for a normal with coordinates up to 1. */
    public boolean misses(double[] normal, double offset, double margin) {
        double reach = reach(along(normal)) + margin + 16 * UNIT * (2 + extent());
        return Math.abs(Vectors.dot(normal, 0, centreX, centreY, centreZ) - offset) > reach * UP;
    }

    /** Another slab, on these axes and from this centre. */
    public Sight sightOf(Slab other) {
        return new Sight(this, other);
    }

    private double reach(double[] form) {
        return reach(form[0], form[1], form[2]);
    }

    /** The largest value over the slab of a linear form in its coordinates. */
    double reach(double u, double v, double n) {
        return Math.abs(u) * halfU + Math.abs(v) * halfV + Math.abs(n) * halfN;
    }
}
