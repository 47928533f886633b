package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Majorant;

/**
 * A patch as a Taylor polynomial about a point of its domain, measured from a nearby origin in space. Its values are as
 * small as the step is short, so a pole or a far-off weight costs no accuracy. It is scratch space for one thread.
 */
public final class Expansion {
    /** The last {@link #evaluate}: (wx, wy, wz, w), then its derivative along u, then along v. */
    public final double[] jet = new double[12];

    /** The last {@link #majorise}, of (wx, wy, wz) and of w. */
    public final Majorant point = new Majorant(2);

    public final Majorant weight = new Majorant(2);

    private Net net = new Net(0, 0, new double[4], 0, false);
    private double[] taylor = new double[0];
    private double[] lengths = new double[0];
    private double[] factors = new double[4];
    private double[] row = new double[4];
    private double[] scratch = new double[4];
    private double error;
    private double leastWeight;
    private double centreU;
    private double centreV;
    private double evaluatedU;
    private double evaluatedV;
    private boolean wantsSharp;

    /** Whether the constant term now held was computed in double-double. */
    private boolean sharp;

    public void load(Net patch) {
        net = patch;
        wantsSharp = false;
        sharp = false;
        jet[3] = 1;
        jet[7] = 0;
        jet[11] = 0;
        int degree = Math.max(patch.degreeU, patch.degreeV);
        if (factors.length <= degree) {
            factors = new double[degree + 1];
            row = new double[degree + 1];
            scratch = new double[degree + 1];
        }
        if (taylor.length < patch.coefficients.length) {
            taylor = new double[patch.coefficients.length];
            lengths = new double[patch.coefficients.length / 4];
        }
    }

    /** Until the next {@link #load}, each new constant term is computed in double-double. False if already so. */
    public boolean sharpen() {
        boolean before = wantsSharp;
        wantsSharp = true;
        return !before;
    }

    Net net() {
        return net;
    }

    /** The coefficients, laid out as the net's. Not to be changed. */
    double[] taylor() {
        return taylor;
    }

    public int totalDegree() {
        return net.degreeU + net.degreeV;
    }

    /** Expands about a point of the unit square. Call {@link #measureFrom} before anything but {@link #centre}. */
    public void expandAt(double u, double v) {
        centreU = u;
        centreV = v;
        toTaylor(net.coefficients, 0, u);
        toTaylor(taylor, 1, v);
        error = net.error + (5 * totalDegree() + 4) * UNIT;
    }

    /** Cuts each row at t and takes differences on the longer side, where dividing by the length is harmless. */
    private void toTaylor(double[] from, int axis, double t) {
        int degree = net.degree(axis);
        int stride = net.stride(axis);
        boolean mirrored = t > 0.5;
        double share = mirrored ? 1 - t : t;
        double length = mirrored ? -t : 1 - t;
        double power = 1;
        for (int order = 1; order <= degree; order++) {
            power *= length;
            factors[order] = Binomials.of(degree, order) / power;
        }
        int start = mirrored ? degree * stride : 0;
        int step = mirrored ? -stride : stride;
        for (int at = 0, blockEnd = stride; at < net.coefficients.length; ) {
            if (degree > 0 && degree <= 3) {
                cubicToTaylor(from, at + start, step, degree, share, at, stride);
            } else {
                rowToTaylor(from, at + start, step, degree, share, at, stride);
            }
            if (++at == blockEnd) {
                at += degree * stride;
                blockEnd = at + stride;
            }
        }
    }

    private void rowToTaylor(double[] from, int first, int step, int degree, double share, int to, int stride) {
        // De Casteljau's triangle, a diagonal at a time from the far end, leaves the part beyond t.
        for (int i = degree; i >= 0; i--) {
            double near = from[first + i * step];
            for (int level = degree; level > i; level--) {
                double far = scratch[level];
                scratch[level] = near;
                near += share * (far - near);
            }
            scratch[i] = near;
            row[i] = near;
        }
        for (int order = 0; order <= degree; order++) {
            double difference = row[order];
            for (int level = 0; level < order; level++) {
                double before = scratch[level];
                scratch[level] = difference;
                difference -= before;
            }
            scratch[order] = difference;
            taylor[to + order * stride] = order == 0 ? difference : factors[order] * difference;
        }
    }

    /** The same, written out for degrees 1 to 3. */
    private void cubicToTaylor(double[] from, int first, int step, int degree, double share, int to, int stride) {
        double a = from[first], b = from[first + step], c = degree > 1 ? from[first + 2 * step] : 0, d = 0;
        if (degree == 3) {
            d = from[first + 3 * step];
            a += share * (b - a);
            b += share * (c - b);
            c += share * (d - c);
        }
        if (degree > 1) {
            a += share * (b - a);
            b += share * (c - b);
        }
        a += share * (b - a);
        double bend = (c - b) - (b - a);
        taylor[to] = a;
        taylor[to + stride] = factors[1] * (b - a);
        if (degree > 1) {
            taylor[to + 2 * stride] = factors[2] * bend;
        }
        if (degree == 3) {
            taylor[to + 3 * stride] = factors[3] * (((d - c) - (c - b)) - bend);
        }
    }

    /** Writes a point of the frame's cube at or near the patch's point at the centre of the expansion. */
    public void centre(double[] out) {
        for (int i = 0; i < 3; i++) {
            out[i] = Math.max(-1, Math.min(1, taylor[i] / taylor[3]));
        }
    }

    /** Moves the origin of space to a point of the frame's cube. */
    public void measureFrom(double[] origin) {
        for (int at = 0; at < net.coefficients.length; at += 4) {
            double w = taylor[at + 3];
            taylor[at] -= origin[0] * w;
            taylor[at + 1] -= origin[1] * w;
            taylor[at + 2] -= origin[2] * w;
            lengths[at >> 2] = Vectors.length(taylor[at], taylor[at + 1], taylor[at + 2]);
        }
        sharp = wantsSharp;
        if (sharp) {
            SharpPoint.from(origin, net, centreU, centreV, taylor);
            lengths[0] = Vectors.length(taylor[0], taylor[1], taylor[2]);
        }
    }

    /** One of (wx, wy, wz, w) of the term u^i v^j. */
    public double coefficient(int i, int j, int component) {
        return taylor[i * net.stride(0) + j * net.stride(1) + component];
    }

    /** Before {@link #measureFrom}, no term is further from the exact one than that of this (1 + 4u)^p (1 + 4v)^q. */
    public double error() {
        return error;
    }

    /** Fills {@link #jet} at an offset from the centre, by Horner's rule. */
    public void evaluate(double u, double v) {
        evaluatedU = u;
        evaluatedV = v;
        Horner.evaluate(taylor, net, u, v, jet);
    }

    /** Moves the point in {@link #jet} along its tangent plane to a nearby offset. */
    public void slide(double u, double v) {
        double du = u - evaluatedU;
        double dv = v - evaluatedV;
        jet[0] += du * jet[4] + dv * jet[8];
        jet[1] += du * jet[5] + dv * jet[9];
        jet[2] += du * jet[6] + dv * jet[10];
        jet[3] += du * jet[7] + dv * jet[11];
    }

    /** About how fast the patch moves along an axis at the centre. */
    public double pace(int axis) {
        return lengths[net.stride(axis) >> 2] / taylor[3];
    }

    /** Fills {@link #point} and {@link #weight} for offsets up to the given sizes. */
    public void majorise(double u, double v) {
        // The error of a Taylor coefficient is at most that of the same term in error (1 + 4u)^p (1 + 4v)^q.
        double noise = error * Rounding.power(1 + 4 * u, net.degreeU) * Rounding.power(1 + 4 * v, net.degreeV);
        double noiseGain = 4.0 * Math.max(net.degreeU, net.degreeV);
        point.setPolynomial(lengths, 0, 1, net.degreeU, net.degreeV, u, v);
        point.addNoise(ROOT_3 * (net.rational ? 2 : 1) * noise, noiseGain);
        if (sharp) {
            // The constant term keeps only the net's own error.
            double left = noise * Rounding.UP - error + net.error + SharpPoint.ERROR;
            point.noise = (ROOT_3 * (net.rational ? 2 : 1) * left + UNIT * lengths[0]) * Rounding.UP;
        }
        if (net.rational) {
            weight.setPolynomial(taylor, 3, 4, net.degreeU, net.degreeV, u, v);
            weight.addNoise(noise, noiseGain);
            leastWeight = 2 * taylor[3] - weight.value * Rounding.UP;
        } else {
            weight.setConstant(1);
            leastWeight = 1;
        }
    }

    /** A lower bound on the weight, for the real offsets of the last {@link #majorise}. It may be negative. */
    public double leastWeight() {
        return leastWeight;
    }

    /** A bound on how fast the patch moves along an axis, for those offsets, if {@link #leastWeight} is positive. */
    public double speed(int axis) {
        return (point.slope[axis] + point.value * weight.slope[axis] / leastWeight) / leastWeight;
    }
}
