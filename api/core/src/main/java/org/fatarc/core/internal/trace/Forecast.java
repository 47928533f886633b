package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Lobatto;

/** Hermite's quintic through three nodes and their slopes, taken at a fourth node. */
final class Forecast {
    final int node;
    private final int first, second, third;
    /** For each known node, the weight of its value and of its slope. */
    private final double[] weights = new double[6];

    Forecast(Lobatto nodes, int node, int first, int second, int third) {
        this.node = node;
        this.first = first;
        this.second = second;
        this.third = third;
        double t = nodes.node(node);
        double[] known = {nodes.node(first), nodes.node(second), nodes.node(third)};
        for (int i = 0; i < 3; i++) {
            double a = known[(i + 1) % 3];
            double b = known[(i + 2) % 3];
            double lagrange = (t - a) * (t - b) / ((known[i] - a) * (known[i] - b));
            double slope = 1 / (known[i] - a) + 1 / (known[i] - b);
            weights[2 * i] = (1 - 2 * slope * (t - known[i])) * lagrange * lagrange;
            weights[2 * i + 1] = (t - known[i]) * lagrange * lagrange;
        }
    }

    /** For a run of values and slopes, by node. */
    double of(double[] values, double[] slopes, int at) {
        double[] w = weights;
        return (w[0] * values[at + first] + w[1] * slopes[at + first])
                + (w[2] * values[at + second] + w[3] * slopes[at + second])
                + (w[4] * values[at + third] + w[5] * slopes[at + third]);
    }
}
