package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

/**
 * Two boxes, on a slab's axes, that hold a patch's mean derivatives along u and along v, from any of its points to any
 * point of a domain that may be wider than its own. See "Covered cells" in docs/guarantee.md.
 */
public final class Secants {
    /** The rounding of the product of a plane's normal with a unit vector. */
    private static final double NORMAL_ERROR = 6 * UNIT;

    private final Slab slab;
    private final Range alongU;
    private final Range alongV;
    /** How much a plane spanned by a u and a v derivative can rise along each axis; infinite if it may stand upright. */
    private final double tiltU, tiltV;

    /** A box of derivatives: along the slab's matching axis, along its other axis, and up its normal. */
    private static final class Range {
        double run, drift, rise;
        double runRadius, driftRadius, riseRadius;

        /** Allows for the weight's derivative, seen from anywhere in the slab, and for rounding. */
        void widen(Slab slab, double weightSlope, double ownHalf, double otherHalf, double error) {
            double size = Math.abs(run) + Math.abs(drift) + Math.abs(rise) + runRadius + driftRadius + riseRadius;
            double pad = slab.axes.skew
                    * (2 * ROOT_3 * (error + 2 * UNIT * weightSlope) * (1 + slab.extent())
                            + 8 * slab.axes.defect() * size);
            runRadius = (runRadius + weightSlope * ownHalf + pad) * UP;
            driftRadius = (driftRadius + weightSlope * otherHalf + pad) * UP;
            riseRadius = (riseRadius + weightSlope * slab.halfN + pad) * UP;
        }

        double tiltWith(Range other) {
            double least = run - runRadius;
            double otherLeast = other.run - other.runRadius;
            double astray = Math.abs(drift) + driftRadius;
            double area = least * otherLeast - astray * (Math.abs(other.drift) + other.driftRadius) * (UP * UP);
            return least > 0 && otherLeast > 0 && area > 0
                    ? ((Math.abs(rise) + riseRadius) * otherLeast + astray * (Math.abs(other.rise) + other.riseRadius))
                            / area
                            * UP
                    : Double.POSITIVE_INFINITY;
        }

        /** The sign of a linear form all over the box, or 0. Each coefficient is known only to within its doubt. */
        int sign(double a, double b, double c, double doubtA, double doubtB, double doubtC) {
            double centre = a * run + b * drift + c * rise;
            double spread = Math.abs(a) * runRadius
                    + Math.abs(b) * driftRadius
                    + Math.abs(c) * riseRadius
                    + doubtB * (Math.abs(drift) + driftRadius)
                    + doubtC * (Math.abs(rise) + riseRadius);
            // The run's own length varies too, but where it is short its share of the doubt is as small.
            boolean helps = centre * a > 0 && Math.abs(a) > doubtA && run > runRadius;
            spread += doubtA * (helps ? run - runRadius : Math.abs(run) + runRadius);
            spread += 8 * UNIT * (Math.abs(a * run) + Math.abs(b * drift) + Math.abs(c * rise));
            return Math.abs(centre) > spread * UP ? (centre > 0 ? 1 : -1) : 0;
        }
    }

    /** For coordinates up to the given sizes, where those of the patch itself are 1. */
    Secants(CentredForm form, Slab slab, double reachU, double reachV) {
        this.slab = slab;
        alongU = new Range();
        alongV = new Range();
        double[] c = form.terms;
        Axes axes = slab.axes;
        boolean rational = form.isRational();
        double uRun = 0, uDrift = 0, uRise = 0, uWeight = 0, vRun = 0, vDrift = 0, vRise = 0, vWeight = 0;
        double size = 1, rowSize = 1;
        double perU = 1 / reachU, perV = 1 / reachV;
        double timesU = 0, timesV = 0;
        for (int at = 0, i = 0, j = 0; (at += form.width) < c.length; ) {
            if (++i > form.degreeU) {
                i = 0;
                j++;
                timesU = 0;
                timesV += perV;
                size = rowSize *= reachV;
            } else {
                timesU += perU;
                size *= reachU;
            }
            // The largest values of the monomial's two derivatives.
            double byU = timesU * size, byV = timesV * size;
            double x = c[at], y = c[at + 1], z = c[at + 2];
            if (rational) {
                double w = c[at + 3];
                x -= w * slab.centreX;
                y -= w * slab.centreY;
                z -= w * slab.centreZ;
                uWeight += byU * Math.abs(w);
                vWeight += byV * Math.abs(w);
            }
            double u = axes.uRowX * x + axes.uRowY * y + axes.uRowZ * z;
            double v = axes.vRowX * x + axes.vRowY * y + axes.vRowZ * z;
            double n = axes.nx * x + axes.ny * y + axes.nz * z;
            // A derivative with even powers alone keeps its sign, and a constant one its value.
            if ((i & ~j & 1) != 0) {
                double share = i + j == 1 ? 1 : 0.5 * byU;
                alongU.run += share * u;
                alongU.drift += share * v;
                alongU.rise += share * n;
                byU = i + j == 1 ? 0 : share;
            } else if ((j & ~i & 1) != 0) {
                double share = i + j == 1 ? 1 : 0.5 * byV;
                alongV.run += share * v;
                alongV.drift += share * u;
                alongV.rise += share * n;
                byV = i + j == 1 ? 0 : share;
            }
            u = Math.abs(u);
            v = Math.abs(v);
            n = Math.abs(n);
            uRun += byU * u;
            uDrift += byU * v;
            uRise += byU * n;
            vRun += byV * v;
            vDrift += byV * u;
            vRise += byV * n;
        }
        alongU.runRadius = uRun;
        alongU.driftRadius = uDrift;
        alongU.riseRadius = uRise;
        alongV.runRadius = vRun;
        alongV.driftRadius = vDrift;
        alongV.riseRadius = vRise;
        // The last monomial's size bounds the sum of the sizes of the Bernstein polynomials.
        alongU.widen(slab, uWeight, slab.halfU, slab.halfV, form.degreeU * form.error * size);
        alongV.widen(slab, vWeight, slab.halfV, slab.halfU, form.degreeV * form.error * size);
        tiltU = alongU.tiltWith(alongV);
        tiltV = alongV.tiltWith(alongU);
    }

    /** The box of the derivative along an axis: its middle on the slab's three axes, and then its radii. */
    double[] box(int axis) {
        Range r = axis == 0 ? alongU : alongV;
        return axis == 0
                ? new double[] {r.run, r.drift, r.rise, r.runRadius, r.driftRadius, r.riseRadius}
                : new double[] {r.drift, r.run, r.rise, r.driftRadius, r.runRadius, r.riseRadius};
    }

    /** How much the derivative along an axis turns, times the weight. Turning out of the plane counts most. */
    double variation(int axis) {
        Range range = axis == 0 ? alongU : alongV;
        // On a tiny piece, turning within the plane means a wedge at a pole. A contact there needs narrow ones.
        return (slab.extent() < 0x1p-6 ? 1 : 0.2) * range.driftRadius + range.riseRadius;
    }

    /** About the mean speed along an axis, times the weight. */
    double speed(int axis) {
        Range range = axis == 0 ? alongU : alongV;
        return Math.abs(range.run)
                + Math.abs(range.drift)
                + Math.abs(range.rise)
                + 0.1 * (range.runRadius + range.driftRadius + range.riseRadius);
    }

    /** Writes the signs of the derivatives along v and, negated, along u, on a plane's normal; 0 if not proven. */
    public void signsAlong(double[] normal, int[] signs) {
        double[] form = slab.along(normal);
        signs[0] = alongV.sign(form[1], form[0], form[2], NORMAL_ERROR, NORMAL_ERROR, NORMAL_ERROR);
        signs[1] = -alongU.sign(form[0], form[1], form[2], NORMAL_ERROR, NORMAL_ERROR, NORMAL_ERROR);
    }

    /**
     * The same on the normal of every secant plane of another patch, times a sign.
     *
     * @param sight this patch's slab as the other's sees it
     */
    public void signsAcross(Secants other, Sight sight, int factor, int[] signs, int at) {
        // How far the height above a secant plane can be from that above the slab, for a unit along each axis here.
        double error = sight.error() * (1 + other.tiltU + other.tiltV);
        double doubtU = (other.tiltU * Math.abs(sight.uu) + other.tiltV * Math.abs(sight.vu) + error) * UP;
        double doubtV = (other.tiltU * Math.abs(sight.uv) + other.tiltV * Math.abs(sight.vv) + error) * UP;
        double doubtN = (other.tiltU * Math.abs(sight.un) + other.tiltV * Math.abs(sight.vn) + error) * UP;
        signs[at] = factor * alongV.sign(sight.nv, sight.nu, sight.nn, doubtV, doubtU, doubtN);
        signs[at + 1] = -factor * alongU.sign(sight.nu, sight.nv, sight.nn, doubtU, doubtV, doubtN);
    }
}
