package org.fatarc.core.internal.trace;

/** A point near a curve with its tangent, and the unknown chosen to run along it. Scratch space. */
final class Heading {
    final double[] point;
    final double[] tangent;
    int running;
    private final double[] toMiddle;
    private final double[] rate;

    Heading(int unknowns) {
        point = new double[unknowns];
        tangent = new double[unknowns];
        toMiddle = new double[unknowns];
        rate = new double[unknowns];
    }

    /** Takes a step's point, tangent and running unknown at t. */
    void set(Step step, double t) {
        for (int j = 0; j < point.length; j++) {
            point[j] = step.value(j, t);
            tangent[j] = step.slope(j, t);
        }
        running = step.running;
    }

    /** The change of an unknown for a unit change of the running one. */
    double slope(int unknown) {
        return tangent[unknown] / tangent[running];
    }

    /**
     * Runs the unknown that changes fastest. Its speed in space counts too, though less: near a pole the angle about it
     * changes fast but is poorly determined, and where a surface folds its parameter has no speed but is the only choice.
     */
    void chooseRunning(double[] speeds) {
        double best = -1;
        for (int j = 0; j < point.length; j++) {
            double merit = Math.abs(tangent[j]) * Math.sqrt(speeds[j] * Math.sqrt(speeds[j]));
            if (merit > best) {
                best = merit;
                running = j;
            }
        }
    }

    /** The multiple of the tangent that leads deepest into a box, or nearest to it, measured in the box's widths. */
    double slideInto(double[] box) {
        int fastest = 0;
        for (int j = 0; j < point.length; j++) {
            double scale = (tangent[j] < 0 ? -1 : 1) / (box[2 * j + 1] - box[2 * j]);
            toMiddle[j] = (0.5 * (box[2 * j] + box[2 * j + 1]) - point[j]) * scale;
            rate[j] = tangent[j] * scale;
            fastest = rate[j] > rate[fastest] ? j : fastest;
        }
        // An unknown that barely moves, as along a border, cannot be helped and must not steer.
        for (int j = 0; j < point.length; j++) {
            toMiddle[j] = rate[j] < rate[fastest] / 1024 ? 0 : toMiddle[j];
        }
        // The answer balances two unknowns: those that cannot both be brought as near their middles as any other pair.
        double slide = toMiddle[fastest] / rate[fastest];
        double worst = 0;
        for (int i = 1; i < point.length; i++) {
            for (int j = 0; j < i; j++) {
                double inverse = 1 / (rate[i] + rate[j]);
                double miss = Math.abs(rate[j] * toMiddle[i] - rate[i] * toMiddle[j]) * inverse;
                if (miss > worst) {
                    worst = miss;
                    slide = (toMiddle[i] + toMiddle[j]) * inverse;
                }
            }
        }
        return slide;
    }

    /** How far the point lies outside a box, in the box's widths; negative inside. */
    double outside(double[] box) {
        double most = -1;
        for (int j = 0; j < point.length; j++) {
            double distance = Math.max(box[2 * j] - point[j], point[j] - box[2 * j + 1]);
            most = Math.max(most, distance / (box[2 * j + 1] - box[2 * j]));
        }
        return most;
    }
}
