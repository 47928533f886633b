package org.fatarc.core.internal.trace;

/** A point near a curve with its tangent, and the unknown chosen to run along it. Scratch space. */
final class Heading {
    final double[] point;
    final double[] tangent;
    int running;

    Heading(int unknowns) {
        point = new double[unknowns];
        tangent = new double[unknowns];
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
            double merit = tangent[j] * tangent[j] * speeds[j];
            if (merit > best) {
                best = merit;
                running = j;
            }
        }
    }

    /** The multiple of the tangent that leads deepest into a box, or nearest to it, measured in the box's widths. */
    double slideInto(double[] box) {
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        double enterRate = 0;
        double leaveRate = 0;
        for (int j = 0; j < point.length; j++) {
            if (Math.abs(tangent[j]) > 0x1p-400) {
                double inverse = 1 / tangent[j];
                double low = (box[2 * j] - point[j]) * inverse;
                double high = (box[2 * j + 1] - point[j]) * inverse;
                double rate = Math.abs(tangent[j]) / (box[2 * j + 1] - box[2 * j]);
                if (Math.min(low, high) > enter) {
                    enter = Math.min(low, high);
                    enterRate = rate;
                }
                if (Math.max(low, high) < leave) {
                    leave = Math.max(low, high);
                    leaveRate = rate;
                }
            }
        }
        return (enter * enterRate + leave * leaveRate) / (enterRate + leaveRate);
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
