package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.trace.Majorant;
import org.jspecify.annotations.Nullable;

/** A polynomial in the offsets, with a bound on the error of each coefficient. */
final class PolynomialExpansion implements Expansion {
    private final Monomials monomials;
    private final double[] coefficients;
    private final double[] errors;

    /** The coefficients' sizes with their errors, and then the monomials' values. Both are made when first needed. */
    private double @Nullable [] sizes;

    private double @Nullable [] powers;

    PolynomialExpansion(Monomials monomials, double[] coefficients, double[] errors) {
        this.monomials = monomials;
        this.coefficients = coefficients;
        this.errors = errors;
    }

    @Override
    public double value() {
        return coefficients[0];
    }

    @Override
    public double slope(int axis) {
        return coefficients[1 + axis];
    }

    private double[] powersOf(double x, double y) {
        if (powers == null) {
            powers = new double[coefficients.length];
        }
        monomials.powers(new double[] {x, y}, powers);
        return powers;
    }

    @Override
    public double remainder(double rx, double ry) {
        double[] reach = powersOf(rx, ry);
        double sum = 0;
        for (int i = 0; i < errors.length; i++) {
            sum += (errors[i] + (i < 3 ? 8 * UNIT : 1) * Math.abs(coefficients[i])) * reach[i];
        }
        return sum * UP;
    }

    @Override
    public double slopeSwing(int axis, double rx, double ry) {
        double steepest = monomials.slope(sizes(), powersOf(rx, ry), axis);
        return steepest * (1 + (errors.length + monomials.degree() + 8) * UNIT) - Math.abs(slope(axis));
    }

    private double[] sizes() {
        if (sizes == null) {
            sizes = new double[errors.length];
            for (int i = 0; i < errors.length; i++) {
                sizes[i] = Math.abs(coefficients[i]) + errors[i];
            }
        }
        return sizes;
    }

    @Override
    public Expansion minus(double factor, Expansion other) {
        PolynomialExpansion theirs = (PolynomialExpansion) other;
        double[] difference = new double[errors.length];
        double[] doubts = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            double term = factor * theirs.coefficients[i];
            difference[i] = coefficients[i] - term;
            double rounding = UNIT * (Math.abs(term) + Math.abs(difference[i]));
            doubts[i] = (errors[i] + Math.abs(factor) * theirs.errors[i] + rounding) * UP;
        }
        return new PolynomialExpansion(monomials, difference, doubts);
    }

    @Override
    public void evaluate(double x, double y, double[] out) {
        double[] at = powersOf(x, y);
        out[0] = monomials.value(coefficients, at);
        out[1] = monomials.slope(coefficients, at, 0);
        out[2] = monomials.slope(coefficients, at, 1);
    }

    @Override
    public void majorise(double rx, double ry, Majorant out) {
        double[] reach = powersOf(rx, ry);
        double[] size = sizes();
        // A sum rounds each term once for every other, and sampling magnifies that by under 3.
        double summing = 3 * size.length * UNIT;
        out.setConstant(monomials.value(size, reach) * UP);
        out.noise = (monomials.value(errors, reach) + summing * out.value) * UP;
        for (int a = 0; a < 2; a++) {
            out.slope[a] = monomials.slope(size, reach, a) * UP;
            out.slopeNoise += (monomials.slope(errors, reach, a) + summing * out.slope[a]) * UP;
            for (int b = 0; b <= a; b++) {
                out.bend[2 * a + b] = monomials.bend(size, reach, a, b) * UP;
                out.bend[2 * b + a] = out.bend[2 * a + b];
            }
        }
    }
}
