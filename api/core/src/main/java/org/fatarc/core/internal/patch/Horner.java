package org.fatarc.core.internal.patch;

/**
 * Evaluates a patch in powers, and its two derivatives. Terms are four numbers apart, u running
 * fastest, and so are the three results. The common degrees are written out.
 */
final class Horner {
    private Horner() {}

    /** The terms are laid out as the net's coefficients. Where it has no weights, the jet's may be left as they are. */
    static void evaluate(double[] c, Net net, double u, double v, double[] jet) {
        int p = net.degreeU;
        int q = net.degreeV;
        int components = net.rational ? 4 : 3;
        if (p == 3 && q == 3) {
            for (int at = 0; at < components; at++) {
                bicubic(c, at, u, v, jet);
            }
        } else if (p == 2 && q == 2) {
            for (int at = 0; at < components; at++) {
                biquadratic(c, at, u, v, jet);
            }
        } else if (q == 1 && p <= 3) {
            for (int at = 0; at < components; at++) {
                ruled(c, at, p, 4, 4 * (p + 1), u, v, jet, 4);
            }
        } else if (p == 1 && q > 0 && q <= 3) {
            for (int at = 0; at < components; at++) {
                ruled(c, at, q, 8, 4, v, u, jet, 8);
            }
        } else {
            ofTwo(c, 0, p, q, u, v, jet);
            ofTwo(c, 2, p, q, u, v, jet);
        }
    }

    private static void bicubic(double[] c, int at, double u, double v, double[] jet) {
        double top3 = c[at + 60], top2 = c[at + 44], top1 = c[at + 28], top0 = c[at + 12];
        double high3 = top3 * u + c[at + 56], high2 = top2 * u + c[at + 40];
        double high1 = top1 * u + c[at + 24], high0 = top0 * u + c[at + 8];
        double low3 = high3 * u + c[at + 52], low2 = high2 * u + c[at + 36];
        double low1 = high1 * u + c[at + 20], low0 = high0 * u + c[at + 4];
        double row3 = low3 * u + c[at + 48];
        double high = row3 * v + (low2 * u + c[at + 32]);
        double low = high * v + (low1 * u + c[at + 16]);
        jet[at] = low * v + (low0 * u + c[at]);
        jet[at + 4] = ((((top3 * u + high3) * u + low3) * v + ((top2 * u + high2) * u + low2)) * v
                                + ((top1 * u + high1) * u + low1))
                        * v
                + ((top0 * u + high0) * u + low0);
        jet[at + 8] = (row3 * v + high) * v + low;
    }

    private static void biquadratic(double[] c, int at, double u, double v, double[] jet) {
        double top2 = c[at + 32] * u, top1 = c[at + 20] * u, top0 = c[at + 8] * u;
        double low2 = top2 + c[at + 28], low1 = top1 + c[at + 16], low0 = top0 + c[at + 4];
        double top = (low2 * u + c[at + 24]) * v;
        double low = top + (low1 * u + c[at + 12]);
        jet[at] = low * v + (low0 * u + c[at]);
        jet[at + 4] = ((top2 + low2) * v + (top1 + low1)) * v + (top0 + low0);
        jet[at + 8] = top + low;
    }

    /** Linear along one axis, and of degree 1 to 3 along the other, whose derivative goes to an index of the jet. */
    private static void ruled(
            double[] c, int at, int degree, int along, int across, double t, double s, double[] jet, int slopeAt) {
        double c1 = c[at + along], d1 = c[at + along + across];
        double slope = c1, crossSlope = d1;
        if (degree > 1) {
            double c2 = c[at + 2 * along], d2 = c[at + 2 * along + across];
            double c3 = degree > 2 ? c[at + 3 * along] * t : 0, d3 = degree > 2 ? c[at + 3 * along + across] * t : 0;
            c2 += c3;
            d2 += d3;
            c1 += c2 * t;
            d1 += d2 * t;
            slope = (c3 + c2) * t + c1;
            crossSlope = (d3 + d2) * t + d1;
        }
        double cross = d1 * t + c[at + across];
        jet[at] = cross * s + (c1 * t + c[at]);
        jet[at + slopeAt] = crossSlope * s + slope;
        jet[at + 12 - slopeAt] = cross;
    }

    /** Two neighbouring components at once, for any degrees. */
    private static void ofTwo(double[] c, int component, int degreeU, int degreeV, double u, double v, double[] jet) {
        int rowLength = 4 * (degreeU + 1);
        double x = 0, y = 0, xu = 0, yu = 0, xv = 0, yv = 0;
        for (int first = degreeV * rowLength + component; first >= 0; first -= rowLength) {
            int at = first + rowLength - 8;
            double slopeX = c[at + 4], slopeY = c[at + 5];
            double rowX = slopeX * u + c[at], rowY = slopeY * u + c[at + 1];
            while (at != first) {
                at -= 4;
                slopeX = slopeX * u + rowX;
                slopeY = slopeY * u + rowY;
                rowX = rowX * u + c[at];
                rowY = rowY * u + c[at + 1];
            }
            xv = xv * v + x;
            yv = yv * v + y;
            x = x * v + rowX;
            y = y * v + rowY;
            xu = xu * v + slopeX;
            yu = yu * v + slopeY;
        }
        jet[component] = x;
        jet[component + 1] = y;
        jet[component + 4] = xu;
        jet[component + 5] = yu;
        jet[component + 8] = xv;
        jet[component + 9] = yv;
    }
}
