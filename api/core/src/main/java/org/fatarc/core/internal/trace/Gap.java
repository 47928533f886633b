package org.fatarc.core.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Minors;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The gap between two close sheets, as a function of two free unknowns: the others follow so as to make it least. As
 * equations it is the gap's gradient, with a third unknown that is not used. All of it only proposes.
 */
final class Gap implements Equations {
    private static final int MOST_STEPS = 48;
    private static final double AT_A_POLE = 0x1p-20;

    final CurveSystem system;
    final int n;

    /** Where the system is expanded. All points are offsets from it. */
    final double[] centre;

    final int[] free;
    final int[] following;

    private final Newton newton;
    private final double[] values;
    private final double[] jacobian;
    private final double[] minors;
    private final double stride;

    /** Expands the system near a point, about which the gap is flat over some extent of the unknowns. */
    Gap(CurveSystem system, double[] near, double extent) {
        this.system = system;
        n = near.length;
        centre = Arrays.stream(near)
                .map(x -> (Math.max(0, Math.min(1, x)) + 1) - 1)
                .toArray();
        system.expandAt(centre);
        newton = new Newton(system);
        values = new double[n - 1];
        jacobian = new double[n * (n - 1)];
        minors = new double[n];
        stride = Math.max(0x1p-32, Math.min(0x1p-14, extent / 256));
        free = chooseFree();
        following = others(free);
    }

    /** The parameters of the first surface, unless the second is near a pole. Equations may leave any two free. */
    private int[] chooseFree() {
        int[] best = {0, 1};
        double firmest = 16 * firmness(others(best));
        for (int second = 2; second < n; second++) {
            for (int first = 0; first < second; first++) {
                int[] pair = {first, second};
                double firmness = system.placements().isEmpty() || first == 2 ? firmness(others(pair)) : 0;
                if (firmness > firmest) {
                    firmest = firmness;
                    best = pair;
                }
            }
        }
        return best;
    }

    private int[] others(int[] pair) {
        return IntStream.range(0, n).filter(j -> j != pair[0] && j != pair[1]).toArray();
    }

    /** The least singular value of some columns of the Jacobian at the centre. */
    double firmness(int[] unknowns) {
        if (unknowns.length == 0) {
            return 1;
        }
        system.evaluate(new double[n], values, jacobian);
        double[][] columns = new double[unknowns.length][];
        Arrays.setAll(columns, j -> Arrays.copyOfRange(jacobian, unknowns[j] * (n - 1), (unknowns[j] + 1) * (n - 1)));
        if (!Double.isFinite(Vectors.length(jacobian))) {
            return 0;
        }
        return n == 4 && columns.length == 2
                ? leastSingularValue(columns[0], columns[1])
                : new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false))
                        .getSingularValues()[unknowns.length - 1];
    }

    /** The product of the two singular values is the area, and the sum of their squares that of the columns. */
    private static double leastSingularValue(double[] a, double[] b) {
        double aa = Vectors.dot(a, a);
        double bb = Vectors.dot(b, b);
        double largest = Math.sqrt((aa + bb + Vectors.length(aa - bb, 2 * Vectors.dot(a, b), 0)) / 2);
        return largest > 0 ? Vectors.length(Vectors.cross(a, b)) / largest : 0;
    }

    /** Writes the point over two values of the free unknowns, and returns the length of the equations there. */
    double over(double first, double second, double[] point) {
        Arrays.fill(point, 0);
        point[free[0]] = first;
        point[free[1]] = second;
        return newton.leastResidual(point, following, 4);
    }

    /** Moves a point to where the gap closes, if that is within a distance. */
    void closeAt(double[] point, double furthest) {
        newton.approach(point, furthest);
    }

    /** The length of the equations at a point; their values are written too. */
    double residual(double[] point, double[] out) {
        system.sample(point, out, jacobian);
        return Vectors.length(out);
    }

    @Override
    public int unknowns() {
        return 3;
    }

    @Override
    public void evaluate(double[] at, double[] gradient, double[] hessian) {
        gradient(at[0], at[1], gradient);
        double[] ahead = new double[2];
        double[] behind = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            gradient(at[0] + (1 - axis) * stride, at[1] + axis * stride, ahead);
            gradient(at[0] - (1 - axis) * stride, at[1] - axis * stride, behind);
            hessian[2 * axis] = (ahead[0] - behind[0]) / (2 * stride);
            hessian[2 * axis + 1] = (ahead[1] - behind[1]) / (2 * stride);
        }
    }

    /** The curve's tangent is at right angles to the gradient. */
    private void gradient(double first, double second, double[] out) {
        double[] point = new double[n];
        over(first, second, point);
        system.evaluate(point, values, jacobian);
        Minors.of(jacobian, n, minors);
        out[0] = -minors[free[1]];
        out[1] = minors[free[0]];
    }

    /** The unknowns, not offsets, where the gap is most nearly level. At a degenerate point each step gains little. */
    double[] criticalPoint(double furthest) {
        Newton onGradient = new Newton(this);
        double[] at = new double[3];
        double[] best = at.clone();
        double least = onGradient.leastResidual(at, new int[0], 0);
        for (int round = 0, idle = 0; round < MOST_STEPS && idle < 3; round++) {
            double slope = onGradient.leastResidual(at, new int[] {0, 1}, 1);
            idle = slope < 0.9 * least ? 0 : idle + 1;
            if (slope < least && Vectors.length(at) <= furthest) {
                least = slope;
                best = at.clone();
            }
        }
        double[] point = new double[n];
        over(best[0], best[1], point);
        Vectors.add(point, 1, centre);
        return point;
    }

    /** Which free unknown hardly moves its surface at the centre, because that is at a pole; or -1. */
    int collapsedAxis() {
        for (int axis = 0; axis < 2 && !system.placements().isEmpty(); axis++) {
            double across = centre[free[1 - axis]];
            if (system.pace(free[axis]) < AT_A_POLE * system.pace(free[1 - axis])
                    && Math.min(across, 1 - across) < AT_A_POLE) {
                return axis;
            }
        }
        return -1;
    }

    /** The unknowns in the middle of the border that collapses there. */
    double[] middleOfPole(int axis) {
        double[] point = new double[n];
        double across = Math.rint(centre[free[1 - axis]]) - centre[free[1 - axis]];
        over(axis * across, (1 - axis) * across, point);
        Vectors.add(point, 1, centre);
        point[free[axis]] = 0.5;
        return point;
    }

    /** The angle of one of the gap's principal directions. */
    double principalAngle(double first, double second) {
        double[] hessian = new double[6];
        evaluate(new double[] {first, second, 0}, new double[2], hessian);
        return 0.5 * StrictMath.atan2(hessian[1] + hessian[2], hessian[0] - hessian[3]);
    }
}
