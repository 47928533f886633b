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
    private static final int DEGREE = 10;
    private static final int SAMPLED_DEGREE = 2 * DEGREE;
    private static final double LEBESGUE = 2.94;
    private static final double[] ELLIPSES = {3, 8};

    /** The cosines of multiples of pi / SAMPLED_DEGREE. */
    private static final double[] COSINES = new double[2 * SAMPLED_DEGREE];

    static {
        Arrays.setAll(COSINES, k -> StrictMath.cos(Math.PI * k / SAMPLED_DEGREE));
    }

    private final Gap gap;
    private final int n;

    /** By the two Chebyshev degrees, then by unknown. */
    private final double[][][] terms;

    /** The rectangle is its middle and its two half sides, as offsets of the free unknowns. */
    Sheet(Gap gap, double[] middle, double[] first, double[] second) {
        this.gap = gap;
        n = gap.n;
        double[][][] points = new double[DEGREE + 1][DEGREE + 1][n];
        for (int i = 0; i <= DEGREE; i++) {
            for (int j = 0; j <= DEGREE; j++) {
                double x = COSINES[2 * i];
                double y = COSINES[2 * j];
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
    private static double[][][] transformed(double[][][] samples) {
        int degree = samples.length - 1;
        double[][][] out = new double[degree + 1][degree + 1][samples[0][0].length];
        for (int k = 0; k <= degree; k++) {
            for (int i = 0; i <= degree; i++) {
                double weight = (k % degree == 0 ? 1.0 : 2.0) / (i % degree == 0 ? 2 * degree : degree);
                weight *= COSINES[k * i * (SAMPLED_DEGREE / degree) % COSINES.length];
                for (int j = 0; j <= degree; j++) {
                    Vectors.add(out[j][k], weight, samples[i][j]);
                }
            }
        }
        return out;
    }

    /** The points over the middle of the square, and over the middles of two sides. */
    double[][] corners() {
        int middle = SAMPLED_DEGREE / 2;
        return new double[][] {at(rowAt(middle), middle), at(rowAt(0), middle), at(rowAt(middle), 0)};
    }

    private double[][] rowAt(int node) {
        double[][] row = new double[DEGREE + 1][n];
        for (int i = 0; i <= DEGREE; i++) {
            for (int j = 0; j <= DEGREE; j++) {
                Vectors.add(row[j], COSINES[i * node % COSINES.length], terms[i][j]);
            }
        }
        return row;
    }

    private double[] at(double[][] row, int node) {
        double[] point = new double[n];
        for (int j = 0; j <= DEGREE; j++) {
            Vectors.add(point, COSINES[j * node % COSINES.length], row[j]);
        }
        return point;
    }

    /** Bounds on the unknowns' sizes where the two variables lie in Bernstein ellipses; 1 stands for real values. */
    double[] reach(double firstEllipse, double secondEllipse) {
        double[] reach = new double[n];
        double outer = UP;
        for (int i = 0; i <= DEGREE; i++, outer *= firstEllipse) {
            double growth = outer;
            for (int j = 0; j <= DEGREE; j++, growth *= secondEllipse) {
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
        for (int i = 0; i <= DEGREE; i++) {
            for (int j = Math.max(0, 2 - i); j <= DEGREE; j++) {
                sum += Math.abs(terms[i][j][unknown]);
            }
        }
        return sum * UP;
    }

    /** A bound on the length of the equations all over the sheet. */
    double residual() {
        double[][][] samples = new double[SAMPLED_DEGREE + 1][SAMPLED_DEGREE + 1][n - 1];
        double largest = 0;
        for (int i = 0; i <= SAMPLED_DEGREE; i++) {
            double[][] row = rowAt(i);
            for (int j = 0; j <= SAMPLED_DEGREE; j++) {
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
        for (double ellipse : ELLIPSES) {
            double size = gap.system.majorise(reach(ellipse, 1)).equations.value;
            size += LEBESGUE * gap.system.majorise(reach(1, ellipse)).equations.value;
            double tail = 4 * size / (StrictMath.pow(ellipse, SAMPLED_DEGREE) * (ellipse - 1));
            remainder = tail < remainder ? tail : remainder;
        }
        double[] reach = reach(1, 1);
        Majorant real = gap.system.majorise(reach).equations;
        double rounding = UNIT * ((4 * gap.system.degree() + 8) * real.value + 64 * Vectors.dot(real.slope, reach));
        return (sum + remainder + LEBESGUE * LEBESGUE * rounding + real.noise) * UP;
    }
}
