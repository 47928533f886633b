package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

/** A polynomial in the offsets from a point, with a bound on the error of each coefficient. Its owner may change it. */
public final class Jet {
    public final double[] coefficients;
    public final double[] errors;

    Jet(double[] coefficients, double[] errors) {
        this.coefficients = coefficients;
        this.errors = errors;
    }

    public void scale(double factor) {
        for (int i = 0; i < errors.length; i++) {
            coefficients[i] *= factor;
            errors[i] = (Math.abs(factor) * errors[i] + UNIT * Math.abs(coefficients[i])) * UP;
        }
    }

    /** Takes away a multiple of a jet with the same monomials. */
    public void subtract(double factor, Jet other) {
        for (int i = 0; i < errors.length; i++) {
            double term = factor * other.coefficients[i];
            coefficients[i] -= term;
            errors[i] += Math.abs(factor) * other.errors[i] + UNIT * (Math.abs(term) + Math.abs(coefficients[i]));
            errors[i] *= UP;
        }
    }
}
