package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * An immutable polynomial in power form on the cube [-1, 1]^n. The errors of its coefficients add up to at most {@link
 * #error}, and every operation keeps that true. On a part of the cube that sum cannot grow.
 */
public final class Taylor {
    /** Smaller terms count as error. Halving would soon make them subnormal, and arithmetic on those is slow. */
    private static final double NEGLIGIBLE = 0x1p-500;

    private final Monomials monomials;
    private final double[] coefficients;
    private final double error;
    private final double norm;

    /** Keeps the array. The error is widened to cover its own rounding, and underflow. */
    public Taylor(Monomials monomials, double[] coefficients, double error) {
        this.monomials = monomials;
        this.coefficients = coefficients;
        this.error = error * UP + Double.MIN_NORMAL;
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.abs(coefficient);
        }
        norm = sum * UP;
    }

    /** A sum of multiples of polynomials that share their monomials. */
    public static Taylor combination(double[] weights, List<Taylor> terms) {
        Monomials monomials = terms.get(0).monomials;
        double[] sum = new double[monomials.size()];
        double error = 0;
        for (int j = 0; j < terms.size(); j++) {
            double weight = weights[j];
            Taylor term = terms.get(j);
            for (int i = 0; i < sum.length && weight != 0; i++) {
                sum[i] += weight * term.coefficients[i];
            }
            error += Math.abs(weight) * (term.error + terms.size() * UNIT * term.norm);
        }
        return new Taylor(monomials, sum, error);
    }

    public Monomials monomials() {
        return monomials;
    }

    public double coefficient(int monomial) {
        return coefficients[monomial];
    }

    public double error() {
        return error;
    }

    /** A bound on the sum of the sizes of the coefficients, stored or exact, and so on every value. */
    public double magnitude() {
        return (norm + error) * UP;
    }

    /** No value on the cube is below this. */
    public double lower() {
        return -extreme(-1);
    }

    /** No value on the cube is above this. */
    public double upper() {
        return extreme(1);
    }

    /** Whether one strict sign is proven on the whole closed cube. */
    public boolean keepsSign() {
        return extreme(coefficients[0] > 0 ? -1 : 1) < 0;
    }

    /** An upper bound on sign times the polynomial. Squares count one way only, and each axis's parabola exactly. */
    private double extreme(int sign) {
        double sum = sign * coefficients[0];
        int n = monomials.variables();
        for (int axis = 0; axis < n; axis++) {
            double linear = Math.abs(coefficients[1 + axis]);
            int square = monomials.square(axis);
            double drop = square < 0 ? 0 : Math.max(0, -sign * coefficients[square]);
            sum += linear < 2 * drop ? linear / (4 * drop) * linear : linear - drop;
        }
        for (int i = n + 1; i < coefficients.length; i++) {
            double term = sign * coefficients[i];
            sum += term > 0 ? term : monomials.even[i] ? 0 : -term;
        }
        return sum + (error + (coefficients.length + 8) * UNIT * norm) * UP;
    }

    /** A bound on how far the true polynomial on the cube is from the stored one's constant and linear terms. */
    public double curvedPart() {
        double sum = error;
        for (int i = monomials.variables() + 1; i < coefficients.length; i++) {
            sum += Math.abs(coefficients[i]);
        }
        return sum * UP;
    }

    /** The stored derivative along an axis at the centre. */
    public double slope(int axis) {
        return coefficients[1 + axis];
    }

    /** A bound on how far the true derivative on the cube is from {@link #slope}. */
    public double slopeSwing(int axis) {
        int[] exponent = monomials.exponents[axis];
        double sum = monomials.degree(axis) * error;
        for (int i = monomials.variables() + 1; i < exponent.length; i++) {
            sum += exponent[i] * Math.abs(coefficients[i]);
        }
        return sum * UP;
    }

    /** The same on a larger box about the centre, given the {@link Monomials#powers} of its half widths, none below 1. */
    public double slopeSwing(int axis, double[] powers) {
        int[] exponent = monomials.exponents[axis];
        int[] lowered = monomials.lowered[axis];
        double sum = 0;
        double largest = 1;
        for (int i = monomials.variables() + 1; i < exponent.length; i++) {
            double factor = exponent[i] * powers[lowered[i]];
            sum += factor * Math.abs(coefficients[i]);
            largest = factor > largest ? factor : largest;
        }
        return (sum + largest * error) * UP;
    }

    /** The stored polynomial's value, from the {@link Monomials#powers} of a point. */
    public double value(double[] powers) {
        return monomials.value(coefficients, powers);
    }

    /** The same for its derivative along an axis. */
    public double slope(int axis, double[] powers) {
        return monomials.slope(coefficients, powers, axis);
    }

    /** How far {@link #value} at a point of the cube may be from the true value. */
    public double valueError() {
        return (error + (coefficients.length + monomials.degree() + 1) * UNIT * norm) * UP;
    }

    /** The lower (0) or upper (1) half along an axis, stretched to the cube. */
    public Taylor half(int axis, int which) {
        return restrict(axis, which - 0.5, 0.5);
    }

    /** Substitutes centre + radius t for one variable. The range may reach beyond the cube, at a cost in error. */
    public Taylor restrict(int axis, double centre, double radius) {
        double[] part = coefficients.clone();
        substitute(part, axis, centre, radius);
        int degree = monomials.degree(axis);
        double growth = Rounding.power(Math.max(1, Math.abs(centre) + radius), degree);
        return new Taylor(monomials, part, growth * (error + (3 * degree + 1) * UNIT * norm));
    }

    /** Restricts every axis at once. Each centre and radius may itself have been rounded twice. */
    public Taylor restrict(double[] centre, double[] radii) {
        double[] part = coefficients.clone();
        double growth = 1;
        int roundings = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            if (centre[axis] != 0 || radii[axis] != 1) {
                substitute(part, axis, centre[axis], radii[axis]);
                int degree = monomials.degree(axis);
                growth *= Rounding.power(Math.max(1, Math.abs(centre[axis]) + radii[axis]), degree);
                roundings += 5 * degree + 1;
            }
        }
        return new Taylor(monomials, part, growth * (error + roundings * UNIT * norm));
    }

    private void substitute(double[] part, int axis, double centre, double radius) {
        monomials.shift(part, axis, centre);
        for (int[] row : monomials.rows[axis]) {
            double power = 1;
            for (int k = 1; k < row.length; k++) {
                power *= radius;
                part[row[k]] *= power;
            }
        }
    }

    public Taylor times(double factor) {
        return combination(new double[] {factor}, List.of(this));
    }

    /** A positive multiple whose magnitude is about 1. */
    public Taylor normalised() {
        double factor = Rounding.unitScale(magnitude());
        double least = NEGLIGIBLE / factor;
        double[] scaled = new double[coefficients.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = Math.abs(coefficients[i]) < least ? 0 : factor * coefficients[i];
        }
        return new Taylor(monomials, scaled, factor * (error + UNIT * norm) + 2 * scaled.length * NEGLIGIBLE);
    }

    /** The product. All products of the same two sets of monomials, in the same order, share theirs. */
    public Taylor times(Taylor other) {
        Monomials.Product table = monomials.times(other.monomials);
        double[] product = new double[table.monomials.size()];
        int pair = 0;
        for (double mine : coefficients) {
            for (double theirs : other.coefficients) {
                product[table.numbers[pair++]] += mine * theirs;
            }
        }
        double rounding = (Math.min(coefficients.length, other.coefficients.length) + 1) * UNIT * norm * other.norm;
        return new Taylor(table.monomials, product, error * other.magnitude() + norm * other.error + rounding);
    }
}
