package org.fatarc.core.internal.numeric;

import java.util.Arrays;

/** Interpolation at the extrema of a Chebyshev polynomial, in rising order from -1 to 1. */
public final class Lobatto {
    private final int degree;
    private final double[] nodes;
    private final double[] lagrange;
    private final double lebesgue;

    public Lobatto(int degree) {
        this.degree = degree;
        nodes = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            nodes[i] = StrictMath.sin(Math.PI * (2 * i - degree) / (2 * degree));
        }
        lagrange = new double[(degree + 1) * (degree + 1)];
        for (int i = 0; i <= degree; i++) {
            expandLagrange(i);
        }
        lebesgue = (2 / Math.PI * StrictMath.log(degree + 1) + 1) * Rounding.UP;
    }

    private void expandLagrange(int node) {
        int row = node * (degree + 1);
        lagrange[row] = 1;
        for (int other = 0; other <= degree; other++) {
            for (int k = degree; k >= 0 && other != node; k--) {
                double lower = k > 0 ? lagrange[row + k - 1] : 0;
                lagrange[row + k] = (lower - nodes[other] * lagrange[row + k]) / (nodes[node] - nodes[other]);
            }
        }
    }

    public int degree() {
        return degree;
    }

    /** A node, within two rounding units of the exact one; the first and last are exact. */
    public double node(int i) {
        return nodes[i];
    }

    /** No interpolant exceeds its largest sample by more than this factor. */
    public double lebesgue() {
        return lebesgue;
    }

    /**
     * How far a function can be from its interpolant, if it is analytic and at most 1 in size on the complex disc of a
     * radius above 1.
     */
    public double remainder(double radius) {
        // The largest Bernstein ellipse in the disc.
        double ellipse = (radius + Math.sqrt(radius * radius - 1)) / Rounding.UP;
        return 4 / (Rounding.power(ellipse, degree) * (ellipse - 1)) * Rounding.UP;
    }

    /** Writes the power form of the polynomial through a run of samples. It proposes: no error is bounded. */
    public void interpolate(double[] samples, int at, double[] out) {
        // Taking the chord out first keeps the rounding as small as the sag.
        double mean = 0.5 * (samples[at + degree] + samples[at]);
        double rise = 0.5 * (samples[at + degree] - samples[at]);
        if (degree == Polynomials.MAX_DEGREE) {
            interpolateFull(samples, at, mean, rise, out);
        } else {
            Arrays.fill(out, at, at + degree + 1, 0);
            for (int i = 1; i < degree; i++) {
                double sag = samples[at + i] - mean - rise * nodes[i];
                for (int k = 0; k <= degree; k++) {
                    out[at + k] += sag * lagrange[i * (degree + 1) + k];
                }
            }
        }
        out[at] += mean;
        out[at + 1] += rise;
    }

    /** The nodes lie in mirrored pairs, whose sums give the even powers and whose differences the odd ones. */
    private void interpolateFull(double[] s, int at, double mean, double rise, double[] out) {
        double even1 = (s[at + 1] - mean) + (s[at + 7] - mean), odd1 = (s[at + 1] - s[at + 7]) - 2 * rise * nodes[1];
        double even2 = (s[at + 2] - mean) + (s[at + 6] - mean), odd2 = (s[at + 2] - s[at + 6]) - 2 * rise * nodes[2];
        double even3 = (s[at + 3] - mean) + (s[at + 5] - mean), odd3 = (s[at + 3] - s[at + 5]) - 2 * rise * nodes[3];
        double middle = s[at + 4] - mean;
        double[] l = lagrange;
        out[at] = middle;
        for (int k = 1; k < 9; k += 2) {
            out[at + k] = odd1 * l[9 + k] + odd2 * l[18 + k] + odd3 * l[27 + k];
            out[at + k + 1] = even1 * l[10 + k] + even2 * l[19 + k] + even3 * l[28 + k] + middle * l[37 + k];
        }
    }

    /** Writes the values at all nodes of a polynomial of {@link Polynomials}, some entries apart. */
    public void sample(double[] c, int at, int order, double[] out, int first, int spacing) {
        double c1 = c[at + 1],
                c2 = order > 1 ? c[at + 2] : 0,
                c3 = order > 2 ? c[at + 3] : 0,
                c4 = order > 3 ? c[at + 4] : 0;
        double c5 = order > 4 ? c[at + 5] : 0,
                c6 = order > 5 ? c[at + 6] : 0,
                c7 = order > 6 ? c[at + 7] : 0,
                c8 = order > 7 ? c[at + 8] : 0;
        for (int node = 0, low = first, high = first + degree * spacing; low <= high; low += spacing, high -= spacing) {
            double t = nodes[node++];
            double square = t * t;
            double even = square * (c2 + square * (c4 + square * (c6 + square * c8)));
            double odd = t * (c1 + square * (c3 + square * (c5 + square * c7)));
            out[low] = c[at] + (even + odd);
            out[high] = c[at] + (even - odd);
        }
    }
}
