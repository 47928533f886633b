package org.fatarc.core.internal.bound;

/**
 * The distances that matter to one face, in the units of its chart.
 *
 * @param size that of the box round its edges
 * @param accuracy what the source counts as nothing
 * @param fit how near the loops keep to the feet of edges that lie on the surface
 */
record Slack(double size, double accuracy, double fit) {
    static Slack of(double size, double accuracy, double noise) {
        double wanted = Math.min(accuracy > 0 ? accuracy : size, 1e-8 * size);
        return new Slack(size, accuracy, Math.max(wanted, Math.max(1e-11 * size, noise)));
    }

    /** An edge this near a border runs along it. */
    double snap() {
        return Math.max(fit, Math.min(accuracy, 1e-6 * size));
    }

    /** Edges that miss the surface or each other by more are a fault, not a rounding. */
    double absurd() {
        return Math.max(size / 8, 100 * Math.max(accuracy, fit));
    }
}
