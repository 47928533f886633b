package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.patch.Net;

/** A patch in powers of the offsets from one point of its domain: three linear forms of (wx, wy, wz), and then w. */
final class PowerPatch {
    static final int WEIGHT = 3;
    private static final Germ ONE = Germ.linear(1, 0, 0);

    final boolean rational;
    private final int degreeU;
    private final int degreeV;

    /** By component, power of v and power of u. */
    private final double[][][] terms;

    /** For each component, no term errs by more than the same term of this (1 + 4u)^p (1 + 4v)^q. */
    private final double[] noise = new double[4];

    /** The expansion is of the net, and is measured from its origin already. */
    PowerPatch(Net net, Expansion expansion, double[][] forms) {
        rational = net.isRational();
        degreeU = net.degree(0);
        degreeV = net.degree(1);
        terms = new double[4][degreeV + 1][degreeU + 1];
        for (int j = 0; j <= degreeV; j++) {
            for (int i = 0; i <= degreeU; i++) {
                for (int k = 0; k < 3; k++) {
                    for (int axis = 0; axis < 3; axis++) {
                        terms[k][j][i] += forms[k][axis] * expansion.coefficient(i, j, axis);
                    }
                }
                terms[WEIGHT][j][i] = expansion.coefficient(i, j, WEIGHT);
            }
        }
        // No term exceeds twice that of the noise's polynomial, which bounds the rounding of the origin and the forms.
        double error = (rational ? 2 : 1) * expansion.error() + 12 * UNIT;
        for (int k = 0; k < 3; k++) {
            noise[k] = (Math.abs(forms[k][0]) + Math.abs(forms[k][1]) + Math.abs(forms[k][2])) * error;
        }
        noise[WEIGHT] = rational ? expansion.error() : 0;
    }

    /** The four components with series in place of the offsets, kept to a total degree. */
    Germ[] at(Germ u, Germ v, int order) {
        Germ[] powers = new Germ[degreeU + 1];
        Arrays.setAll(powers, i -> i == 0 ? ONE : i == 1 ? u : powers[i - 1].times(u, order));
        double growth = growth(u.magnitude(), v.magnitude());
        Germ[] components = {ONE, ONE, ONE, ONE};
        Germ[] parts = Arrays.copyOf(powers, degreeU + 2);
        double[] factors = new double[degreeU + 2];
        factors[degreeU + 1] = 1;
        for (int k = 0; k < (rational ? 4 : 3); k++) {
            Germ sum = Germ.combination(terms[k][degreeV], 0, powers);
            for (int j = degreeV - 1; j >= 0; j--) {
                System.arraycopy(terms[k][j], 0, factors, 0, degreeU + 1);
                parts[degreeU + 1] = v.times(sum, order);
                sum = Germ.combination(factors, 0, parts);
            }
            components[k] = sum.blurred(noise[k] * growth);
        }
        return components;
    }

    /** The error that a component has at the centre itself. */
    double noise(int component) {
        return noise[component];
    }

    /** The derivative of a component at the centre, as stored. */
    double slope(int component, int axis) {
        return (axis == 0 ? degreeU : degreeV) == 0 ? 0 : terms[component][axis][1 - axis];
    }

    /** A bound on how far that derivative strays from the {@link #slope}, for offsets up to the given sizes. */
    double stray(int component, int axis, double u, double v) {
        double sum = 0;
        for (int j = degreeV; j >= axis; j--) {
            double row = 0;
            for (int i = degreeU; i >= 1 - axis; i--) {
                row = row * u + (i + j == 1 ? 0 : (axis == 0 ? i : j) * Math.abs(terms[component][j][i]));
            }
            sum = sum * v + row;
        }
        return (sum + 4 * Math.max(degreeU, degreeV) * noise[component] * growth(u, v)) * UP;
    }

    private double growth(double u, double v) {
        return Rounding.power(1 + 4 * u, degreeU) * Rounding.power(1 + 4 * v, degreeV) * UP;
    }
}
