package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** The two equations of one patch and one span of the curve, in Bernstein form in (u, v, t), u running fastest. */
final class FootEquations {
    final int[] degrees;

    private final double[][] coefficients;

    /** Bounds on the error of a Bernstein coefficient, and on what expanding adds to it. */
    private final double error;

    private final double rounding;

    FootEquations(Screen screen, Net curve) {
        ScalarNet[][] factors = screen.factors();
        degrees = new int[] {factors[0][0].degree(0), factors[0][0].degree(1), curve.degree(0)};
        coefficients = new double[2][(degrees[0] + 1) * (degrees[1] + 1) * (degrees[2] + 1)];
        double[] points = curve.coefficients();
        double worst = 0;
        double largest = 0;
        for (int equation = 0; equation < 2; equation++) {
            double[] sum = coefficients[equation];
            double doubt = 0;
            for (int k = 0; k < 4; k++) {
                ScalarNet factor = factors[equation][k];
                addProduct(factor, points, k, sum);
                doubt += factor.error() + factor.magnitude() * (curve.error() + 4 * UNIT);
            }
            for (double coefficient : sum) {
                largest = Math.max(largest, Math.abs(coefficient));
            }
            worst = Math.max(worst, doubt);
        }
        error = worst * UP;
        // Each change of basis rounds its matrix three times for each degree, and its sum once.
        rounding = (5 * totalDegree() + 12) * UNIT * largest * UP;
    }

    private void addProduct(ScalarNet factor, double[] points, int component, double[] sum) {
        for (int k = 0, at = 0; k <= degrees[2]; k++) {
            for (int i = 0; i < factor.size(); i++) {
                sum[at++] += factor.coefficient(i) * points[4 * k + component];
            }
        }
    }

    int totalDegree() {
        return degrees[0] + degrees[1] + degrees[2];
    }

    /**
     * A bound on the error of an {@link #expand}ed equation for offsets up to the given sizes. The sizes of the Bernstein
     * polynomials' Taylor coefficients add up to at most those of (1 + 2x)^degree.
     */
    double noise(double[] reach) {
        return (error + rounding) * growth(reach);
    }

    /** The same for real offsets. Within the unit box the Bernstein polynomials add up to 1, and magnify nothing. */
    double realNoise(double[] centre, double[] reach) {
        double[] beyond = new double[3];
        Arrays.setAll(beyond, axis -> Math.max(0, reach[axis] - Math.min(centre[axis], 1 - centre[axis])));
        return error * growth(beyond) + rounding * growth(reach);
    }

    private double growth(double[] reach) {
        double growth = UP;
        for (int axis = 0; axis < 3; axis++) {
            growth *= Rounding.power(1 + 2 * reach[axis], degrees[axis]);
        }
        return growth;
    }

    /** Both equations in powers of the offsets from a point of the unit box. */
    double[][] expand(double[] centre) {
        double[][] forms = coefficients.clone();
        for (int axis = 0, stride = 1; axis < 3; stride *= degrees[axis] + 1, axis++) {
            double[][] basis = basisAbout(centre[axis], degrees[axis]);
            forms[0] = change(forms[0], basis, stride);
            forms[1] = change(forms[1], basis, stride);
        }
        return forms;
    }

    /** For each Bernstein polynomial, its Taylor coefficients. */
    private static double[][] basisAbout(double centre, int degree) {
        double[][] basis = new double[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            double[] row = basis[i];
            row[0] = Binomials.of(degree, i);
            for (int factor = 0; factor < degree; factor++) {
                double constant = factor < i ? centre : 1 - centre;
                double slope = factor < i ? 1 : -1;
                for (int k = factor + 1; k > 0; k--) {
                    row[k] = constant * row[k] + slope * row[k - 1];
                }
                row[0] *= constant;
            }
        }
        return basis;
    }

    private static double[] change(double[] form, double[][] basis, int stride) {
        double[] changed = new double[form.length];
        for (int block = 0; block < form.length; block += stride * basis.length) {
            for (int i = 0; i < basis.length; i++) {
                double[] row = basis[i];
                for (int offset = block; offset < block + stride; offset++) {
                    double coefficient = form[offset + i * stride];
                    for (int k = 0, at = offset; k < row.length; k++, at += stride) {
                        changed[at] += row[k] * coefficient;
                    }
                }
            }
        }
        return changed;
    }
}
