package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The part of a step between two values of t, in either direction.
 *
 * @param slack what its arcs must allow beyond the step's bound, for a node or a border at its end
 */
public record Segment(Step step, double from, double to, double slack) {
    public Segment reversed() {
        return new Segment(step, to, from, slack);
    }

    public Segment withSlack(double more) {
        return new Segment(step, from, to, Math.max(slack, more));
    }

    /** The t at a share of the way, exact at both ends. */
    public double at(double share) {
        return share <= 0 ? from : share >= 1 ? to : from + share * (to - from);
    }

    /** Grows a box of the frame to hold the segment's own true points, without its slack. */
    public void enclose(double[] box) {
        double[] part = new double[step.degree() + 1];
        for (int axis = 0; axis < box.length / 2; axis++) {
            step.restrict(step.unknowns() + axis, from, to, part, 0);
            double reach = (Polynomials.swing(part, 0, step.degree()) + step.bound()) * Rounding.UP;
            Boxes.include(box, axis, Math.nextDown(part[0] - reach), Math.nextUp(part[0] + reach));
        }
    }

    /** About how long the image is. */
    public double length(int dimension) {
        double middle = 0.5 * (from + to);
        double first = 0;
        double second = 0;
        for (int component = step.unknowns(); component < step.unknowns() + dimension; component++) {
            double centre = step.value(component, middle);
            double before = centre - step.value(component, from);
            double after = step.value(component, to) - centre;
            first += before * before;
            second += after * after;
        }
        return Math.sqrt(first) + Math.sqrt(second);
    }
}
