package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

/**
 * Parts two large pieces whose parameter lines run alike, as on a moved copy or an offset, however thin the wall between
 * them. If they met, the difference of two {@link Facing} points would lie in the cone of the pieces' secants. See
 * "Close sheets" in docs/guarantee.md.
 */
public final class Clearance {
    /** The sine up to which the parameter lines of two pieces count as running alike. */
    private static final double ASKEW = 0.5;

    /** Only the first is a proof. */
    public enum Verdict {
        APART,
        /** The pieces look like the sides of a wall, so that their parts may be proven apart. */
        UNDECIDED,
        NO_WALL
    }

    private final Slab slab;
    /** For the secants along u and along v: how far they drift sideways and rise, for a unit run. */
    private final double[] drifts = new double[2], rises = new double[2];

    private Clearance(Slab slab) {
        this.slab = slab;
    }

    /** A quick guess at whether {@link #of} is worth asking. */
    public static boolean suits(Sight sight) {
        return Math.max(Math.abs(sight.uv), Math.abs(sight.vu)) < ASKEW
                || Math.max(Math.abs(sight.uu), Math.abs(sight.vv)) < ASKEW;
    }

    /**
     * Whether the pieces are more than a margin apart.
     *
     * @param sight the second piece's slab as the first's sees it
     */
    public static Verdict of(Piece first, Piece second, Sight sight, double margin) {
        Facing facing = Facing.of(first.form(), second.form(), sight, margin);
        if (facing == null) {
            return Verdict.NO_WALL;
        }
        Clearance clearance = new Clearance(first.slab());
        Sight own = first.slab().sightOf(first.slab());
        for (int axis = 0; axis < 2; axis++) {
            double[] theirs = second.secants().box(facing.exchanged ? 1 - axis : axis);
            if (!(clearance.admit(axis, first.secants().box(axis), own, 1)
                    && clearance.admit(axis, theirs, sight, facing.senses[axis]))) {
                return Verdict.UNDECIDED;
            }
        }
        return clearance.isClear(first.form(), second.form(), facing, margin) ? Verdict.APART : Verdict.UNDECIDED;
    }

    /** Widens the cone to hold a box of derivatives, times a sense. False unless they all run forward. */
    private boolean admit(int axis, double[] box, Sight t, double sense) {
        double size = 0;
        for (double entry : box) {
            size += Math.abs(entry);
        }
        double error = 2 * t.error() * size;
        double u = t.uu * box[0] + t.uv * box[1] + t.un * box[2];
        double v = t.vu * box[0] + t.vv * box[1] + t.vn * box[2];
        double n = t.nu * box[0] + t.nv * box[1] + t.nn * box[2];
        double radiusU = radius(box, t.uu, t.uv, t.un) + error;
        double radiusV = radius(box, t.vu, t.vv, t.vn) + error;
        double run = axis == 0 ? sense * u - radiusU : sense * v - radiusV;
        double drift = axis == 0 ? Math.abs(v) + radiusV : Math.abs(u) + radiusU;
        drifts[axis] = Math.max(drifts[axis], drift / run * UP);
        rises[axis] = Math.max(rises[axis], (Math.abs(n) + radius(box, t.nu, t.nv, t.nn) + error) / run * UP);
        return run > 0;
    }

    private static double radius(double[] box, double u, double v, double n) {
        return Math.abs(u) * box[3] + Math.abs(v) * box[4] + Math.abs(n) * box[5];
    }

    /** With the numerators P, Q, the weights w, z and a scale k, it bounds kz (A - B) = (P - kQ) - A (w - kz). */
    private boolean isClear(CentredForm first, CentredForm second, Facing facing, double margin) {
        int along = facing.exchanged ? 1 : 0;
        double[] own = first.termsOn(facing.middles[0], facing.halves[0], 0);
        double[] theirs = second.termsOn(facing.middles[1], facing.halves[1], along);
        double scale = (first.isRational() ? own[3] : 1) / (second.isRational() ? theirs[3] : 1);
        int columns = 1 + Math.max(first.degreeU, second.degree(along));
        int rows = 1 + Math.max(first.degreeV, second.degree(1 - along));
        double[] terms = new double[4 * columns * rows];
        add(terms, second, theirs, -scale, facing.exchanged ? 4 * columns : 4, facing.exchanged ? 4 : 4 * columns);
        double weight = 0;
        for (int at = 3; at < terms.length; at += 4) {
            weight += Math.abs(terms[at]);
        }
        add(terms, first, own, 1, 4, 4 * columns);

        Axes axes = slab.axes;
        double sumU = 0, sumV = 0, height = 0, sumN = 0, sumW = 0;
        for (int at = 0; at < terms.length; at += 4) {
            double w = terms[at + 3];
            double x = terms[at] - w * slab.centreX;
            double y = terms[at + 1] - w * slab.centreY;
            double z = terms[at + 2] - w * slab.centreZ;
            sumU += Math.abs(axes.u(x, y, z));
            sumV += Math.abs(axes.v(x, y, z));
            sumW += Math.abs(w);
            if (at == 0) {
                height = Math.abs(axes.n(x, y, z));
            } else {
                sumN += Math.abs(axes.n(x, y, z));
            }
        }
        double error = first.error
                + scale * second.error
                + (3 * (columns + rows) + 8) * UNIT * (first.sumOfSizes() + scale * second.sumOfSizes());
        double centre = Math.abs(slab.centreX) + Math.abs(slab.centreY) + Math.abs(slab.centreZ);
        double pad = axes.skew
                * (error * (ROOT_3 + centre + slab.extent())
                        + sumW * axes.defect() * slab.extent()
                        + margin * (weight + error));
        double u = sumU + sumW * slab.halfU + pad;
        double v = sumV + sumW * slab.halfV + pad;
        // A sum of a secant along each axis that stays within u and v has runs of at most these, over the area.
        double area = 1 - drifts[0] * drifts[1] * UP;
        double rise = (rises[0] * (u + drifts[1] * v) + rises[1] * (v + drifts[0] * u)) / area;
        return scale > 0 && area > 0 && height > (sumN + sumW * slab.halfN + pad + rise) * UP;
    }

    /** Adds a multiple of terms that are laid out as a form's to a sum with four numbers in a term. */
    private static void add(double[] sum, CentredForm form, double[] terms, double factor, int strideU, int strideV) {
        for (int j = 0, from = 0; j <= form.degreeV; j++) {
            for (int i = 0, to = j * strideV; i <= form.degreeU; i++, to += strideU) {
                for (int k = 0; k < form.width; k++) {
                    sum[to + k] += factor * terms[from++];
                }
            }
        }
        sum[3] += form.isRational() ? 0 : factor;
    }
}
