package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Polynomials.ROUNDING;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Chebyshev;

/** A function on [-1, 1] that is within an error of a short sum of Chebyshev polynomials. */
final class ChebyshevSum {
    private static final int TERMS = 13;

    private final double[] terms = new double[TERMS];
    private double error;

    /** A bound on a polynomial of the plane along a curve in its square, given as two rows of powers. */
    static double largestAlong(Taylor polynomial, double[] curve) {
        Monomials monomials = polynomial.monomials();
        ChebyshevSum x = of(curve, 0);
        ChebyshevSum y = of(curve, MedianCircle.ROW);
        ChebyshevSum[] powers = new ChebyshevSum[monomials.degree(0) + 1];
        powers[0] = new ChebyshevSum();
        powers[0].terms[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1].times(x);
        }
        ChebyshevSum[] rows = new ChebyshevSum[monomials.degree(1) + 1];
        Arrays.setAll(rows, row -> new ChebyshevSum());
        for (int i = monomials.size() - 1; i >= 0; i--) {
            rows[monomials.exponent(i, 1)].add(polynomial.coefficient(i), powers[monomials.exponent(i, 0)]);
        }
        for (int row = rows.length - 1; row > 0; row--) {
            rows[row - 1].add(1, rows[row].times(y));
        }
        return (rows[0].norm() + rows[0].error + polynomial.error()) * UP;
    }

    private static ChebyshevSum of(double[] powers, int at) {
        ChebyshevSum sum = new ChebyshevSum();
        System.arraycopy(powers, at, sum.terms, 0, MedianCircle.ROW);
        sum.error = ROUNDING * sum.norm();
        Chebyshev.fromPowers(sum.terms, 0, MedianCircle.DEGREE);
        return sum;
    }

    private double norm() {
        double sum = 0;
        for (double term : terms) {
            sum += Math.abs(term);
        }
        return sum;
    }

    private void add(double factor, ChebyshevSum other) {
        for (int k = 0; k < TERMS; k++) {
            terms[k] += factor * other.terms[k];
        }
        error += Math.abs(factor) * other.error + 0x1p-52 * (norm() + Math.abs(factor) * other.norm());
    }

    private ChebyshevSum times(ChebyshevSum other) {
        ChebyshevSum product = new ChebyshevSum();
        product.error = error * (other.norm() + other.error) + norm() * (other.error + ROUNDING * other.norm());
        for (int j = 0; j < TERMS; j++) {
            for (int k = 0; k < TERMS; k++) {
                double half = 0.5 * terms[j] * other.terms[k];
                product.terms[Math.abs(j - k)] += half;
                if (j + k < TERMS) {
                    product.terms[j + k] += half;
                } else {
                    product.error += Math.abs(half);
                }
            }
        }
        return product;
    }
}
