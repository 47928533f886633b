package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Binomials;

/**
 * A fat paraboloid that holds a patch: on its slab's axes, z is within {@code thickness} of {@code level + xx x^2 + xy x
 * y + yy y^2}. The thickness is of third order, so bowls part sheets that run too close for slabs. Unlike a sphere, a
 * paraboloid follows both principal curvatures. See "Empty cells" in docs/guarantee.md.
 */
public final class Bowl {
    private final Slab slab;
    private final double xx;
    private final double xy;
    private final double yy;
    private double level;
    private double thickness;

    Bowl(Net net, Slab slab) {
        this.slab = slab;
        double[] local = slab.localise(net);
        int alongU = net.degreeU * net.stride(0);
        int alongV = net.degreeV * net.stride(1);
        double twist =
                height(local, alongU + alongV) - height(local, alongU) - height(local, alongV) + height(local, 0);
        xx = sag(local, net, 0) / (8 * slab.halfU * slab.halfU);
        yy = sag(local, net, 1) / (8 * slab.halfV * slab.halfV);
        xy = twist / (4 * slab.halfU * slab.halfV);
        enclose(local, net);
    }

    private static double height(double[] local, int at) {
        return local[at + 2] / local[at + 3];
    }

    /** About the mean second derivative of the height along an axis. */
    private static double sag(double[] local, Net net, int axis) {
        int stride = net.stride(axis);
        double sum = 0;
        for (int row = 0; row <= net.degree(1 - axis); row++) {
            int first = row * net.stride(1 - axis);
            int last = first + net.degree(axis) * stride;
            sum += height(local, last)
                    - height(local, last - stride)
                    - height(local, first + stride)
                    + height(local, first);
        }
        return sum * net.degree(axis) / (net.degree(1 - axis) + 1);
    }

    private void enclose(double[] c, Net net) {
        double reach = reach(c);
        double[] range = misfits(c, net);
        double low = range[0];
        double high = range[1];
        level = 0.5 * (low + high);
        double pad = slab.axes.skew * (net.pointError() + 2 * slab.axes.defect() * reach + 8 * UNIT * (1 + reach));
        double x = slab.halfU + pad;
        double y = slab.halfV + pad;
        double rounding = (c.length + 32) * UNIT * (reach + size(reach, reach));
        thickness = (0.5 * (high - low) + rounding + pad * (1 + steepness(x, y))) * UP;
    }

    /** The most that the sizes of a control point's coordinates add up to. */
    private static double reach(double[] local) {
        double most = 0;
        for (int at = 0; at < local.length; at += 4) {
            most = Math.max(
                    most,
                    (Math.abs(local[at]) + Math.abs(local[at + 1]) + Math.abs(local[at + 2]))
                            / Math.abs(local[at + 3]));
        }
        return most;
    }

    /** The misfit is a quotient of polynomials of twice the degree, so it lies between their coefficients' quotients. */
    private double[] misfits(double[] c, Net net) {
        int columns = net.degreeU + 1;
        for (int at = 0; at < c.length; at++) {
            c[at] *= Binomials.of(net.degreeU, at / 4 % columns) * Binomials.of(net.degreeV, at / 4 / columns);
        }
        int width = 2 * (2 * columns - 1);
        double[] product = new double[width * (2 * net.degreeV + 1)];
        for (int at = 0; at < c.length; at += 4) {
            double forX = -(xx * c[at] + xy * c[at + 1]);
            double forY = -yy * c[at + 1];
            double weight = c[at + 3];
            int to = at / 4 / columns * width + at / 4 % columns * 2;
            for (int other = 0; other < c.length; to += width - 2 * columns) {
                for (int end = other + 4 * columns; other < end; other += 4, to += 2) {
                    product[to] += forX * c[other] + forY * c[other + 1] + weight * c[other + 2];
                    product[to + 1] += weight * c[other + 3];
                }
            }
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < product.length; at += 2) {
            double misfit = product[at + 1] > 0 ? product[at] / product[at + 1] : Double.NaN;
            low = Math.min(low, misfit);
            high = Math.max(high, misfit);
        }
        return new double[] {low, high};
    }

    /** A bound on the quadratic terms where |x| and |y| are at most these. */
    private double size(double x, double y) {
        return Math.abs(xx) * x * x + Math.abs(xy) * x * y + Math.abs(yy) * y * y;
    }

    /** A bound on the sum of the sizes of the two slopes there. */
    private double steepness(double x, double y) {
        return (2 * Math.abs(xx) + Math.abs(xy)) * x + (2 * Math.abs(yy) + Math.abs(xy)) * y;
    }

    /** Whether a piece of a curve stays more than a margin above the paraboloid, or below it. */
    public boolean misses(Piece curve, double margin) {
        double[] local = slab.localise(curve.net());
        double reach = reach(local);
        double[] range = misfits(local, curve.net());
        double shift = slab.axes.skew
                * (margin + curve.net().pointError() + 2 * slab.axes.defect() * reach + 16 * UNIT * (2 + reach));
        double far = reach + 2 * shift;
        double rounding = (local.length + 32) * UNIT * (far + size(far, far));
        double doubt = (thickness + shift * (1 + steepness(far, far)) + rounding) * UP;
        return range[0] - level > doubt || level - range[1] > doubt;
    }

    /**
     * Whether another patch stays more than a margin from this one: over the rectangle where their slabs overlap, the
     * difference of the two paraboloids keeps its sign by more than both thicknesses.
     *
     * @param t the other slab as this one sees it
     * @param back this one as the other sees it
     */
    public boolean misses(Bowl other, Sight t, Sight back, double margin) {
        Slab theirs = other.slab;
        double pad = t.allowance(margin);
        double[] window = back.window(margin);
        double u = window[0];
        double v = window[2];
        double x = t.u + t.uu * u + t.uv * v;
        double y = t.v + t.vu * u + t.vv * v;
        double slopeX = 2 * xx * x + xy * y;
        double slopeY = 2 * yy * y + xy * x;
        double theirSlopeU = 2 * other.xx * u + other.xy * v;
        double theirSlopeV = 2 * other.yy * v + other.xy * u;
        double theirHeight = other.level + 0.5 * (theirSlopeU * u + theirSlopeV * v);
        double gap = t.n + t.nu * u + t.nv * v + t.nn * theirHeight - level - 0.5 * (slopeX * x + slopeY * y);
        double gapU = t.nu + t.nn * theirSlopeU - slopeX * t.uu - slopeY * t.vu;
        double gapV = t.nv + t.nn * theirSlopeV - slopeX * t.uv - slopeY * t.vv;
        double gapUu = t.nn * other.xx - (xx * t.uu * t.uu + xy * t.uu * t.vu + yy * t.vu * t.vu);
        double gapVv = t.nn * other.yy - (xx * t.uv * t.uv + xy * t.uv * t.vv + yy * t.vv * t.vv);
        double gapUv =
                t.nn * other.xy - (2 * xx * t.uu * t.uv + xy * (t.uu * t.vv + t.uv * t.vu) + 2 * yy * t.vu * t.vv);
        double sign = Math.signum(gap);
        double change = window[1] * (Math.abs(gapU) + window[1] * Math.max(0, -sign * gapUu))
                + window[3] * (Math.abs(gapV) + window[3] * Math.max(0, -sign * gapVv))
                + window[1] * window[3] * Math.abs(gapUv);

        // Their height also shifts a point sideways on our axes, which the quadratic above leaves out.
        double shift = Math.max(Math.abs(t.un), Math.abs(t.vn)) * theirs.halfN + pad;
        double doubt = thickness + Math.abs(t.nn) * other.thickness + pad;
        doubt += shift * steepness(slab.halfU + shift, slab.halfV + shift);
        double span = theirs.halfU + theirs.halfV + window[1] + window[3];
        double far = Math.abs(t.u) + Math.abs(t.v) + slab.axes.skew * span;
        double rounding = 64 * UNIT * (size(far, far) + other.size(span, span) + Math.abs(t.n) + span);
        return Math.abs(gap) > (change + doubt + rounding) * UP;
    }
}
