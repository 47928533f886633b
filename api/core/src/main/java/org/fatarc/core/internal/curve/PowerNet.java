package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;

/** A Bézier net measured from a centre, in power form on the square [-1, 1]². */
final class PowerNet {
    /** For each degree, the power form of each Bernstein polynomial, rounded once. */
    private static final Map<Integer, double[][]> BASES = new ConcurrentHashMap<>();

    /** For each of wx, wy, wz and w: the coefficients, with u running fastest, and the sum of their errors. */
    final double[][] coefficients = new double[4][];

    final double[] errors = new double[4];

    /** Bounds on the errors of their values on the square, which at a high degree are far smaller. */
    final double[] valueErrors = new double[4];

    PowerNet(Net net, double[] centre) {
        double[][] basisU = BASES.computeIfAbsent(net.degree(0), PowerNet::basis);
        double[][] basisV = BASES.computeIfAbsent(net.degree(1), PowerNet::basis);
        double[] centred = centred(net, centre);
        double growth = totalSize(basisU) * totalSize(basisV);
        for (int component = 0; component < 4; component++) {
            double[] values = new double[centred.length / 4];
            double largest = 0;
            for (int i = 0; i < values.length; i++) {
                // Rounding is then relative to the size of the piece.
                values[i] = centred[4 * i + component] - centred[component];
                largest = Math.max(largest, Math.abs(values[i]));
            }
            if (component == 3 && !net.isRational()) {
                coefficients[3] = new double[values.length];
                coefficients[3][0] = 1;
            } else {
                coefficients[component] = convert(convert(values, basisU, 1), basisV, basisU.length);
                coefficients[component][0] += centred[component];
                double rounding = (basisU.length + basisV.length + 4) * UNIT * largest
                        + UNIT * Math.abs(centred[component]) / growth;
                valueErrors[component] = (centredError(net, centre) + growth * rounding) * UP;
                errors[component] = growth * (centredError(net, centre) + rounding) * UP;
            }
        }
    }

    /** The net's coefficients, measured from a centre. */
    static double[] centred(Net net, double[] centre) {
        double[] c = net.coefficients();
        for (int at = 0; at < c.length; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                c[at + axis] = Math.fma(-centre[axis], c[at + 3], c[at + axis]);
            }
        }
        return c;
    }

    /** A bound on the error of each of the {@link #centred} coefficients. */
    static double centredError(Net net, double[] centre) {
        double reach = Vectors.magnitude(centre);
        return (net.error() * (net.isRational() ? 1 + reach : 1) + UNIT * (1 + reach)) * UP;
    }

    private static double[] convert(double[] values, double[][] basis, int stride) {
        double[] converted = new double[values.length];
        for (int at = 0; at < values.length; at++) {
            int i = at / stride % basis.length;
            for (int k = 0; k < basis.length; k++) {
                converted[at + (k - i) * stride] += values[at] * basis[i][k];
            }
        }
        return converted;
    }

    private static double[][] basis(int degree) {
        double[][] basis = new double[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            // The whole numbers of (1 + t)^i (1 - t)^(degree - i), which are exact.
            double[] row = basis[i];
            row[0] = 1;
            for (int factor = 0; factor < degree; factor++) {
                for (int k = degree; k > 0; k--) {
                    row[k] += factor < i ? row[k - 1] : -row[k - 1];
                }
            }
            for (int k = 0; k <= degree; k++) {
                row[k] *= Math.scalb(Binomials.of(degree, i), -degree);
            }
        }
        return basis;
    }

    private static double totalSize(double[][] basis) {
        double sum = 0;
        for (double[] row : basis) {
            for (double coefficient : row) {
                sum += Math.abs(coefficient);
            }
        }
        return sum;
    }
}
