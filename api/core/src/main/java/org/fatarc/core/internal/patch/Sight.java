package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

/** One slab as another sees it: on the viewer's axes, and from its centre. */
public final class Sight {
    final Slab viewer;
    final Slab seen;
    /** The first letter names the viewer's coordinate, and the second the seen slab's axis. */
    final double uu, uv, un, vu, vv, vn, nu, nv, nn;
    /** The seen slab's centre. */
    final double u, v, n;
    /** A bound on the distance between any two of their points. */
    final double span;

    Sight(Slab viewer, Slab seen) {
        this.viewer = viewer;
        this.seen = seen;
        Axes a = viewer.axes;
        Axes b = seen.axes;
        uu = a.u(b.ux, b.uy, b.uz);
        uv = a.u(b.vx, b.vy, b.vz);
        un = a.u(b.nx, b.ny, b.nz);
        vu = a.v(b.ux, b.uy, b.uz);
        vv = a.v(b.vx, b.vy, b.vz);
        vn = a.v(b.nx, b.ny, b.nz);
        nu = a.n(b.ux, b.uy, b.uz);
        nv = a.n(b.vx, b.vy, b.vz);
        nn = a.n(b.nx, b.ny, b.nz);
        double x = seen.centreX - viewer.centreX;
        double y = seen.centreY - viewer.centreY;
        double z = seen.centreZ - viewer.centreZ;
        u = a.u(x, y, z);
        v = a.v(x, y, z);
        n = a.n(x, y, z);
        span = viewer.extent() + seen.extent() + Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    /** The size of the cosine between the normals. */
    public double parallelism() {
        return Math.abs(nn);
    }

    /** The size of the sine at which the seen slab's u axis meets the viewer's plane. */
    public double rise() {
        return Math.abs(nu);
    }

    /** A bound on the error of each coordinate of the seen axes. */
    double error() {
        return viewer.axes.skew * viewer.axes.defect();
    }

    /** What to allow on each coordinate of the seen slab's points, for a margin in space and for rounding. */
    double allowance(double margin) {
        return viewer.axes.skew * (margin + 2 * viewer.axes.defect() * span);
    }

    /** The middle and half width, along u and v, of the part of the viewer that is within a margin of the other. */
    double[] window(double margin) {
        double[] window = new double[4];
        for (int axis = 0; axis < 2; axis++) {
            double half = viewer.half(axis);
            double middle = axis == 0 ? u : v;
            double reach = (axis == 0 ? seen.reach(uu, uv, un) : seen.reach(vu, vv, vn)) + allowance(margin);
            double low = Math.max(-half, Math.min(half, middle - reach));
            double high = Math.min(half, Math.max(-half, middle + reach));
            window[2 * axis] = 0.5 * (low + high);
            window[2 * axis + 1] = 0.5 * (high - low) + 2 * UNIT * half;
        }
        return window;
    }

    /** Whether both slabs lie, all over, within about a distance of one plane. */
    public boolean isFlush(double distance) {
        return viewer.halfN + seen.reach(nu, nv, nn) < distance + 2 * (viewer.pad + seen.pad);
    }

    /** Whether the slabs are more than a margin apart, as shown by a face of the viewer. */
    public boolean missesAFace(double margin) {
        double allowance = allowance(margin);
        return Math.abs(n) > viewer.halfN + allowance + seen.reach(nu, nv, nn)
                || Math.abs(u) > viewer.halfU + allowance + seen.reach(uu, uv, un)
                || Math.abs(v) > viewer.halfV + allowance + seen.reach(vu, vv, vn);
    }

    /** The same, as shown by a long edge of each. */
    public boolean missesAcrossEdges(double margin) {
        double allowance = allowance(margin);
        return missesEndOn(u, viewer.halfU + allowance, viewer.halfN + allowance, uu, uv, un)
                || missesEndOn(v, viewer.halfV + allowance, viewer.halfN + allowance, vu, vv, vn);
    }

    /** Looks along one of the viewer's long edges, so that the other and the normal remain. */
    private boolean missesEndOn(double sideways, double width, double height, double runU, double runV, double runN) {
        double area = Math.abs(runU * nv - nu * runV);
        return Math.abs(runU * n - nu * sideways)
                        > Math.abs(nu) * width
                                + Math.abs(runU) * height
                                + area * seen.halfV
                                + Math.abs(runU * nn - nu * runN) * seen.halfN
                || Math.abs(runV * n - nv * sideways)
                        > Math.abs(nv) * width
                                + Math.abs(runV) * height
                                + area * seen.halfU
                                + Math.abs(runV * nn - nv * runN) * seen.halfN;
    }

    /** Whether the slabs are more than a margin apart, by all the tests above from either side. */
    public boolean misses(double margin) {
        return missesAFace(margin)
                || missesAcrossEdges(margin)
                || seen.sightOf(viewer).missesAFace(margin);
    }
}
