package org.fatarc.core.internal.deviation;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * Proves how far the points of one cell are from a zero. A point where q is negative has a zero on the way to any point
 * where it is not, and likewise for the other sign. Side 0 is the way up and side 1 the way down; each takes the best
 * of three proofs.
 */
final class Reach {
    private final Chart chart;
    private final double[] box;
    private final ScalarNet[] nets;

    /** Bounds on the power of the weight that the nets carry. */
    private final double lightest;

    private final double heaviest;
    private final double[] distances = new double[2];
    private boolean linear;

    Reach(Chart chart, double[] box, ScalarNet[] nets, ScalarNet weight) {
        this.chart = chart;
        this.box = box;
        this.nets = nets;
        lightest = Rounding.power(Math.max(0, weight.lower()), chart.degree()) / UP;
        heaviest = Rounding.power(weight.upper(), chart.degree()) * UP;
        for (int side = 0; side < 2; side++) {
            distances[side] = shortfall(side) <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
    }

    double bound() {
        return Math.max(distances[0], distances[1]);
    }

    /** Whether the slope gave a bound to which the bend added little. */
    boolean isLinear() {
        return linear;
    }

    /** Along a direction d with q_d > 0, a step t gains at least t q_d less what the second derivative takes. */
    void bySlope() {
        double[] direction = Vectors.unit(new double[] {nets[1].middle(), nets[2].middle(), nets[3].middle()});
        double error = 0;
        for (int axis = 0; axis < 3; axis++) {
            error += Math.abs(direction[axis]) * (nets[1 + axis].error() + 5 * UNIT * nets[1 + axis].magnitude()) * UP;
        }
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        // In one Bernstein basis, a quotient is nowhere above the largest quotient of coefficients.
        double[] steps = new double[2];
        for (int i = 0; i < nets[0].size(); i++) {
            double slope = direction[0] * nets[1].coefficient(i)
                    + direction[1] * nets[2].coefficient(i)
                    + direction[2] * nets[3].coefficient(i);
            double low = slope - error;
            if (!(low > 0)) {
                return;
            }
            least = Math.min(least, low);
            greatest = Math.max(greatest, slope + error);
            steps[0] = Math.max(steps[0], (nets[0].error() - nets[0].coefficient(i)) / low);
            steps[1] = Math.max(steps[1], (nets[0].error() + nets[0].coefficient(i)) / low);
        }
        double longest = Math.max(steps[0], steps[1]);
        double reach = 2.001 * longest;
        double[] bend = chart.bendRange(box, direction, reach);
        for (int side = 0; side < 2; side++) {
            double against = side == 0 ? -bend[0] : bend[1];
            double drag = against > 0 ? against * heaviest / least : against * lightest / greatest;
            // The least t with t - drag t^2 >= step. A negative radicand gives NaN, which proves nothing.
            double radicand = 1 - 4 * steps[side] * drag * (drag > 0 ? UP : 1);
            offer(side, Double.isFinite(radicand) ? 2 * steps[side] / (1 + Math.sqrt(radicand)) : Double.NaN, reach);
        }
        linear = bound() <= 1.1 * longest;
    }

    /** Where q bends one way along a line, it gains that much in one of the two senses, whatever its slope: a node. */
    void byBend(double goal) {
        List<Chart.Bend> bends = chart.bends(Boxes.centre(box));
        for (int side = 0; side < 2 && !bends.isEmpty(); side++) {
            Chart.Bend bend = bends.get(side == 0 ? 0 : 2);
            double need = shortfall(side) / lightest;
            double hope = Math.sqrt(need / (sign(side) * bend.size));
            if (distances[side] > goal && hope < distances[side]) {
                double gain = sign(side) * chart.bendRange(box, bend.direction, 2 * hope)[side];
                offer(side, gain > 0 ? Math.sqrt(need / gain) : Double.NaN, 2 * hope);
            }
        }
    }

    /** One point of the right sign serves the whole cell. This is coarse, but holds at cusps and far from any zero. */
    void byWitness(double[] start, double goal) {
        for (int side = 0; side < 2; side++) {
            if (distances[side] > Math.max(goal, 0.5 * Boxes.diagonal(box))) {
                Probe probe = new Probe(chart, start, sign(side));
                if (Double.isFinite(probe.distance())) {
                    offer(side, furthest(probe.place()), Double.MAX_VALUE);
                }
            }
        }
    }

    private double furthest(double[] point) {
        double[] gap = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            gap[axis] = Math.max(point[axis] - box[2 * axis], box[2 * axis + 1] - point[axis]);
        }
        return Vectors.length(gap);
    }

    /** Takes a distance if its proof, which holds out to the reach, covers it. */
    private void offer(int side, double distance, double reach) {
        if (distance * UP <= reach) {
            distances[side] = Math.min(distances[side], distance * UP);
        }
    }

    /** How far the value's net may be on the wrong side of zero. */
    private double shortfall(int side) {
        return side == 0 ? -nets[0].lower() : nets[0].upper();
    }

    private static int sign(int side) {
        return 1 - 2 * side;
    }
}
