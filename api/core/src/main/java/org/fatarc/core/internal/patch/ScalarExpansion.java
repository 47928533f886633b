package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trace.Majorant;

/** A {@link ScalarNet} as a Taylor polynomial about a point, as {@link Expansion} is for a patch. Scratch space. */
public final class ScalarExpansion {
    /** The last {@link #evaluate}: the value, and its derivatives along u and v. */
    public final double[] jet = new double[3];

    private ScalarNet net = ScalarNet.constant(0);
    private double[] taylor = new double[1];
    private double error;

    public void load(ScalarNet polynomial) {
        net = polynomial;
        taylor = new double[polynomial.coefficients.length];
    }

    public int totalDegree() {
        return net.degreeU + net.degreeV;
    }

    /** The stored value at the centre. */
    public double centre() {
        return taylor[0];
    }

    public void expandAt(double u, double v) {
        System.arraycopy(net.coefficients, 0, taylor, 0, taylor.length);
        toTaylor(0, u);
        toTaylor(1, v);
        error = net.error() + (5 * totalDegree() + 6) * UNIT * net.magnitude();
    }

    private void toTaylor(int axis, double t) {
        int degree = net.degree(axis);
        int stride = net.stride(axis);
        boolean mirrored = t > 0.5;
        double share = mirrored ? 1 - t : t;
        double length = mirrored ? -t : 1 - t;
        double[] row = new double[degree + 1];
        for (int line = 0; line <= net.degree(1 - axis); line++) {
            int first = line * net.stride(1 - axis);
            for (int i = 0; i <= degree; i++) {
                row[i] = taylor[first + (mirrored ? degree - i : i) * stride];
            }
            for (int last = degree; last > 0; last--) {
                for (int i = 0; i < last; i++) {
                    row[i] += share * (row[i + 1] - row[i]);
                }
            }
            double power = 1;
            for (int order = 0; order <= degree; order++, power *= length) {
                taylor[first + order * stride] = row[0] * (Binomials.of(degree, order) / power);
                for (int i = 0; i < degree - order; i++) {
                    row[i] = row[i + 1] - row[i];
                }
            }
        }
    }

    /** Fills {@link #jet} at an offset from the centre, by Horner's rule. */
    public void evaluate(double u, double v) {
        double f = 0;
        double fu = 0;
        double fv = 0;
        for (int at = taylor.length - 1; at >= 0; ) {
            double row = 0;
            double slope = 0;
            for (int i = net.degreeU; i >= 0; i--) {
                slope = slope * u + row;
                row = row * u + taylor[at--];
            }
            fv = fv * v + f;
            f = f * v + row;
            fu = fu * v + slope;
        }
        jet[0] = f;
        jet[1] = fu;
        jet[2] = fv;
    }

    /** Writes the bounds for offsets up to the given sizes. */
    public void majorise(double u, double v, Majorant out) {
        out.setPolynomial(taylor, 0, 1, net.degreeU, net.degreeV, u, v);
        double noise = error * Rounding.power(1 + 4 * u, net.degreeU) * Rounding.power(1 + 4 * v, net.degreeV);
        out.addNoise(noise, 4.0 * Math.max(net.degreeU, net.degreeV));
    }
}
