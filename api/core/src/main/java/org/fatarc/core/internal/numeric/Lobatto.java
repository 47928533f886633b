package org.fatarc.core.internal.numeric;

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
        for (int k = 0; k <= degree; k++) {
            out[at + k] = 0;
        }
        for (int i = 1; i < degree; i++) {
            double sag = samples[at + i] - mean - rise * nodes[i];
            for (int k = 0; k <= degree; k++) {
                out[at + k] += sag * lagrange[i * (degree + 1) + k];
            }
        }
        out[at] += mean;
        out[at + 1] += rise;
    }
}
