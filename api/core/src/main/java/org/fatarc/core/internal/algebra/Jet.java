package org.fatarc.core.internal.algebra;

/** A polynomial in the offsets from a point, with a bound on the error of each coefficient. Its owner may change it. */
public final class Jet {
    public final double[] coefficients;
    public final double[] errors;

    Jet(double[] coefficients, double[] errors) {
        this.coefficients = coefficients;
        this.errors = errors;
    }
}
