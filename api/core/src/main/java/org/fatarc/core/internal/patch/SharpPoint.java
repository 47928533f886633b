package org.fatarc.core.internal.patch;

import org.fatarc.core.internal.numeric.Lost;

/** One point of a net, by de Casteljau's algorithm with the rounding errors carried along. */
final class SharpPoint {
    /** A bound on the error of a coordinate before its last rounding: the errors' own errors are of second order. */
    static final double ERROR = 0x1p-85;

    private SharpPoint() {}

    /** Writes the stored net's (wx, wy, wz) less w times an origin of the frame's cube. */
    static void from(double[] origin, Net net, double u, double v, double[] out) {
        double[] high = net.coefficients.clone();
        double[] low = new double[high.length];
        for (int row = 0; row <= net.degreeV; row++) {
            collapse(high, low, row * net.stride(1), net.stride(0), net.degreeU, u);
        }
        collapse(high, low, 0, net.stride(1), net.degreeV, v);
        for (int axis = 0; axis < 3; axis++) {
            double product = origin[axis] * high[3];
            double difference = high[axis] - product;
            double lost = Lost.inSum(high[axis], -product, difference) - Lost.inProduct(origin[axis], high[3], product);
            out[axis] = difference + (lost + low[axis] - origin[axis] * low[3]);
        }
    }

    private static void collapse(double[] high, double[] low, int first, int stride, int degree, double t) {
        for (int last = degree; last > 0; last--) {
            for (int i = 0; i < 4 * last; i++) {
                int at = first + i / 4 * stride + i % 4;
                double leg = high[at + stride] - high[at];
                double move = t * leg;
                double sum = high[at] + move;
                double legLow = Lost.inSum(high[at + stride], -high[at], leg) + (low[at + stride] - low[at]);
                low[at] += t * legLow + Lost.inProduct(t, leg, move) + Lost.inSum(high[at], move, sum);
                high[at] = sum;
            }
        }
    }
}
