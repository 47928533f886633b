package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A polynomial map from the square [-1, 1]² into the unknowns, and a bound on the gap all over it. The free unknowns
 * run over a rectangle. See "Zones" in docs/guarantee.md.
 */
final class Sheet {
    private static final double LEBESGUE = 2.94;

    /** On a rectangle this small, a cubic is exact to rounding. */
    private static final double TINY = 0x1p-15;

    private static final Grid FINE = new Grid(10, 3, 8);
    private static final Grid COARSE = new Grid(3, 64, 512);

    /** A degree, twice which is sampled, and the Bernstein ellipses to try for the remainder. */
    private static final class Grid {
        final int degree;
        final double[] ellipses;
        final double[] cosines;

        Grid(int degree, double... ellipses) {
            this.degree = degree;
            this.ellipses = ellipses;
            cosines = new double[4 * degree];
            Arrays.setAll(cosines, k -> StrictMath.cos(Math.PI * k / (2 * degree)));
        }
    }

    private final int degree;
    private final int sampledDegree;
    private final double[] ellipses;

    /** The cosines of multiples of pi / sampledDegree. */
    private final double[] cosines;

    private final Gap gap;
    private final int n;

    /** By the two Chebyshev degrees, then by unknown. */
    private final double[][][] terms;

    /** The rectangle is its middle and its two half sides, as offsets of the free unknowns. */
    Sheet(Gap gap, double[] middle, double[] first, double[] second) {
        this.gap = gap;
        n = gap.n;
        Grid grid = Vectors.length(first) + Vectors.length(second) <= TINY ? COARSE : FINE;
        degree = grid.degree;
        sampledDegree = 2 * degree;
        ellipses = grid.ellipses;
        cosines = grid.cosines;
        double[][][] points = new double[degree + 1][degree + 1][n];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= degree; j++) {
                double x = cosines[2 * i];
                double y = cosines[2 * j];
                gap.over(
                        middle[0] + x * first[0] + y * second[0],
                        middle[1] + x * first[1] + y * second[1],
                        points[i][j]);
            }
        }
        terms = transformed(transformed(points));
        for (int axis = 0; axis < 2; axis++) {
            for (double[][] row : terms) {
                for (double[] term : row) {
                    term[gap.free[axis]] = 0;
                }
            }
            terms[0][0][gap.free[axis]] = middle[axis];
            terms[1][0][gap.free[axis]] = first[axis];
            terms[0][1][gap.free[axis]] = second[axis];
        }
    }

    /** From samples to Chebyshev coefficients in the first index, which then becomes the second. */
    private double[][][] transformed(double[][][] samples) {
        int last = samples.length - 1;
        double[][][] out = new double[last + 1][last + 1][samples[0][0].length];
        for (int k = 0; k <= last; k++) {
            for (int i = 0; i <= last; i++) {
                double weight = (k % last == 0 ? 1.0 : 2.0) / (i % last == 0 ? 2 * last : last);
                weight *= cosines[k * i * (sampledDegree / last) % cosines.length];
                for (int j = 0; j <= last; j++) {
                    Vectors.add(out[j][k], weight, samples[i][j]);
                }
            }
        }
        return out;
    }

    /** The points over the middle of the square, and over the middles of two sides. */
    double[][] corners() {
        int middle = sampledDegree / 2;
        return new double[][] {at(rowAt(middle), middle), at(rowAt(0), middle), at(rowAt(middle), 0)};
    }

    private double[][] rowAt(int node) {
        double[][] row = new double[degree + 1][n];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= degree; j++) {
                Vectors.add(row[j], cosines[i * node % cosines.length], terms[i][j]);
            }
        }
        return row;
    }

    private double[] at(double[][] row, int node) {
        double[] point = new double[n];
        for (int j = 0; j <= degree; j++) {
            Vectors.add(point, cosines[j * node % cosines.length], row[j]);
        }
        return point;
    }

    /** Bounds on the unknowns' sizes where the two variables lie in Bernstein ellipses; 1 stands for real values. */
    double[] reach(double firstEllipse, double secondEllipse) {
        double[] reach = new double[n];
        double outer = UP;
        for (int i = 0; i <= degree; i++, outer *= firstEllipse) {
            double growth = outer;
            for (int j = 0; j <= degree; j++, growth *= secondEllipse) {
                for (int unknown = 0; unknown < n; unknown++) {
                    reach[unknown] += growth * Math.abs(terms[i][j][unknown]);
                }
            }
        }
        return reach;
    }

    /** How far an unknown may be from a linear function on the square. */
    double warp(int unknown) {
        double sum = 0;
        for (int i = 0; i <= degree; i++) {
            for (int j = Math.max(0, 2 - i); j <= degree; j++) {
                sum += Math.abs(terms[i][j][unknown]);
            }
        }
        return sum * UP;
    }

    /** A bound on the length of the equations all over the sheet. */
    double residual() {
        double[][][] samples = new double[sampledDegree + 1][sampledDegree + 1][n - 1];
        double largest = 0;
        for (int i = 0; i <= sampledDegree; i++) {
            double[][] row = rowAt(i);
            for (int j = 0; j <= sampledDegree; j++) {
                largest = Math.max(largest, gap.residual(at(row, j), samples[i][j]));
            }
        }
        double sum = 0x1p-30 * largest;
        for (double[][] row : transformed(transformed(samples))) {
            for (double[] term : row) {
                sum += Vectors.length(term);
            }
        }
        double remainder = Double.POSITIVE_INFINITY;
        for (double ellipse : ellipses) {
            double size = gap.system.majorise(reach(ellipse, 1)).equations.value;
            size += LEBESGUE * gap.system.majorise(reach(1, ellipse)).equations.value;
            double tail = 4 * size / (StrictMath.pow(ellipse, sampledDegree) * (ellipse - 1));
            remainder = tail < remainder ? tail : remainder;
        }
        double[] reach = reach(1, 1);
        Majorant real = gap.system.majorise(reach).equations;
        double rounding = UNIT * ((4 * gap.system.degree() + 8) * real.value + 64 * Vectors.dot(real.slope, reach));
        return (sum + remainder + LEBESGUE * LEBESGUE * rounding + real.noise) * UP;
    }
}
