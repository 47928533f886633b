package org.fatarc.core.internal.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.BSplines;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;

/** Proposes the parameters of the point of a patch that is nearest to a given one. For one thread. */
public final class Feet implements Equations {
    /** Two more equations hold each parameter back by this share of the speeds, so that a pole does not throw it off. */
    private static final double DAMPING = 0x1p-34;

    private static final int ROWS = 5;
    private static final int HELD = 4;

    private final double[] net;
    private final int[] degrees;
    private final double[][] knots = new double[2][];
    private final Newton newton = new Newton(this);
    private final double[] offset = new double[ROWS];
    private final double[] slopes = new double[ROWS * (ROWS + 1)];
    private double[] target = new double[3];

    public Feet(Net net) {
        this.net = net.coefficients();
        degrees = new int[] {net.degree(0), net.degree(1)};
        Arrays.setAll(
                knots,
                axis -> IntStream.range(0, 2 * degrees[axis] + 2)
                        .mapToDouble(i -> i > degrees[axis] ? 1 : 0)
                        .toArray());
    }

    /** The parameters in the unit square, and then the distance and the two speeds there. */
    public double[] of(double[] point, double[] start) {
        double[] free = continued(point, start);
        double[] found = measure(free[0], free[1]);
        double[] unmoved = measure(start[0], start[1]);
        return found[2] < unmoved[2] ? found : unmoved;
    }

    /** The parameters on the patch continued beyond its borders. */
    public double[] continued(double[] point, double[] start) {
        target = point;
        double[] unknowns = {0, 0, 0, 0, start[0], start[1]};
        newton.leastResidual(unknowns, HELD);
        return new double[] {unknowns[HELD], unknowns[HELD + 1]};
    }

    /** The point and its two derivatives, one after another. */
    public double[] jet(double u, double v) {
        target = new double[3];
        evaluate(new double[] {0, 0, 0, 0, u, v}, offset, slopes);
        double[] jet = Arrays.copyOf(offset, 9);
        System.arraycopy(slopes, ROWS * HELD, jet, 3, 3);
        System.arraycopy(slopes, ROWS * (HELD + 1), jet, 6, 3);
        return jet;
    }

    private double[] measure(double u, double v) {
        double[] at = {0, 0, 0, 0, Math.max(0, Math.min(1, u)), Math.max(0, Math.min(1, v))};
        evaluate(at, offset, slopes);
        return new double[] {at[HELD], at[HELD + 1], Vectors.length(offset), speed(slopes, 0), speed(slopes, 1)};
    }

    private static double speed(double[] jacobian, int axis) {
        return Vectors.length(Vectors.at(jacobian, ROWS * (HELD + axis)));
    }

    @Override
    public int unknowns() {
        return ROWS + 1;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        double[][] u = BSplines.basis(knots[0], degrees[0], degrees[0], at[HELD]);
        double[][] v = BSplines.basis(knots[1], degrees[1], degrees[1], at[HELD + 1]);
        double[] sums = new double[12];
        for (int j = 0, index = 0; j <= degrees[1]; j++) {
            for (int i = 0; i <= degrees[0]; i++) {
                for (int k = 0; k < 4; k++, index++) {
                    sums[k] += u[0][i] * v[0][j] * net[index];
                    sums[4 + k] += u[1][i] * v[0][j] * net[index];
                    sums[8 + k] += u[0][i] * v[1][j] * net[index];
                }
            }
        }
        for (int k = 0; k < 3; k++) {
            double coordinate = sums[k] / sums[3];
            values[k] = coordinate - target[k];
            jacobian[ROWS * HELD + k] = (sums[4 + k] - coordinate * sums[7]) / sums[3];
            jacobian[ROWS * (HELD + 1) + k] = (sums[8 + k] - coordinate * sums[11]) / sums[3];
        }
        double damping = DAMPING * (speed(jacobian, 0) + speed(jacobian, 1));
        jacobian[ROWS * HELD + 3] = damping;
        jacobian[ROWS * (HELD + 1) + 4] = damping;
    }
}
