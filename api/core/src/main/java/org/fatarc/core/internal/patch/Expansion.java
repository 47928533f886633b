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
    private double error;
    private double leastWeight;
    private double centreU;
    private double centreV;
    private boolean wantsSharp;

    /** Whether the constant term now held was computed in double-double. */
    private boolean sharp;

    public void load(Net patch) {
        net = patch;
        wantsSharp = false;
        sharp = false;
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

    public boolean isRational() {
        return net.rational;
    }

    public int totalDegree() {
        return net.degreeU + net.degreeV;
    }

    /** Expands about a point of the unit square. Call {@link #measureFrom} before anything but {@link #centre}. */
    public void expandAt(double u, double v) {
        System.arraycopy(net.coefficients, 0, taylor, 0, net.coefficients.length);
        centreU = u;
        centreV = v;
        toTaylor(0, u);
        toTaylor(1, v);
        error = net.error + (5 * totalDegree() + 4) * UNIT;
    }

    /** Cuts each row at t and takes differences on the longer side, where dividing by the length is harmless. */
    private void toTaylor(int axis, double t) {
        int degree = net.degree(axis);
        int stride = net.stride(axis);
        int rowStride = net.stride(1 - axis);
        int end = rowStride * (net.degree(1 - axis) + 1);
        boolean mirrored = t > 0.5;
        double share = mirrored ? 1 - t : t;
        double length = mirrored ? -t : 1 - t;
        for (int first = 0; first < end; first += rowStride) {
            for (int i = 0; mirrored && 2 * i < degree; i++) {
                swap(first + i * stride, first + (degree - i) * stride);
            }
            for (int last = first + degree * stride; last > first; last -= stride) {
                for (int at = first; at < last; at += stride) {
                    Net.blend(taylor, at, at + stride, share);
                }
            }
            double power = 1;
            for (int order = 1; order <= degree; order++) {
                for (int at = first + degree * stride; at >= first + order * stride; at -= stride) {
                    taylor[at] -= taylor[at - stride];
                    taylor[at + 1] -= taylor[at - stride + 1];
                    taylor[at + 2] -= taylor[at - stride + 2];
                    taylor[at + 3] -= taylor[at - stride + 3];
                }
            }
            for (int order = 1, at = first + stride; order <= degree; order++, at += stride) {
                power *= length;
                double factor = Binomials.of(degree, order) / power;
                taylor[at] *= factor;
                taylor[at + 1] *= factor;
                taylor[at + 2] *= factor;
                taylor[at + 3] *= factor;
            }
        }
    }

    private void swap(int a, int b) {
        for (int i = 0; i < 4; i++) {
            double kept = taylor[a + i];
            taylor[a + i] = taylor[b + i];
            taylor[b + i] = kept;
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
        double[] c = taylor;
        int rowLength = 4 * (net.degreeU + 1);
        double x = 0, y = 0, z = 0, w = 0;
        double xu = 0, yu = 0, zu = 0, wu = 0;
        double xv = 0, yv = 0, zv = 0, wv = 0;
        for (int first = net.degreeV * rowLength; first >= 0; first -= rowLength) {
            int at = first + rowLength - 8;
            double slopeX = c[at + 4], slopeY = c[at + 5], slopeZ = c[at + 6], slopeW = c[at + 7];
            double rowX = slopeX * u + c[at];
            double rowY = slopeY * u + c[at + 1];
            double rowZ = slopeZ * u + c[at + 2];
            double rowW = slopeW * u + c[at + 3];
            while (at != first) {
                at -= 4;
                slopeX = slopeX * u + rowX;
                slopeY = slopeY * u + rowY;
                slopeZ = slopeZ * u + rowZ;
                slopeW = slopeW * u + rowW;
                rowX = rowX * u + c[at];
                rowY = rowY * u + c[at + 1];
                rowZ = rowZ * u + c[at + 2];
                rowW = rowW * u + c[at + 3];
            }
            xv = xv * v + x;
            yv = yv * v + y;
            zv = zv * v + z;
            wv = wv * v + w;
            x = x * v + rowX;
            y = y * v + rowY;
            z = z * v + rowZ;
            w = w * v + rowW;
            xu = xu * v + slopeX;
            yu = yu * v + slopeY;
            zu = zu * v + slopeZ;
            wu = wu * v + slopeW;
        }
        store(0, x, y, z, w);
        store(4, xu, yu, zu, wu);
        store(8, xv, yv, zv, wv);
    }

    private void store(int at, double x, double y, double z, double w) {
        jet[at] = x;
        jet[at + 1] = y;
        jet[at + 2] = z;
        jet[at + 3] = w;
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
