package org.fatarc.core.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A polynomial with whole coefficients, known up to a positive factor. Immutable, and never rounded. */
final class WholeForm {
    final Monomials monomials;
    final BigInteger[] coefficients;

    WholeForm(Monomials monomials, Map<List<Integer>, BigInteger> terms) {
        this(monomials, new BigInteger[monomials.size()]);
        Arrays.setAll(coefficients, i -> terms.getOrDefault(monomials.exponents(i), BigInteger.ZERO));
    }

    private WholeForm(Monomials monomials, BigInteger[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    /** Substitutes origin + unit t for one variable. */
    WholeForm mapped(int axis, BigDecimal origin, BigDecimal unit) {
        int scale = Math.max(0, Math.max(origin.scale(), unit.scale()));
        BigInteger a = origin.movePointRight(scale).toBigIntegerExact();
        BigInteger b = unit.movePointRight(scale).toBigIntegerExact();
        BigInteger q = BigInteger.TEN.pow(scale);
        BigInteger common = a.gcd(b).gcd(q);
        return mapped(axis, a.divide(common), b.divide(common), q.divide(common));
    }

    /** Substitutes (a + b t) / q. */
    private WholeForm mapped(int axis, BigInteger a, BigInteger b, BigInteger q) {
        int degree = monomials.degree(axis);
        int[] exponent = monomials.exponents[axis];
        BigInteger[] ofQ = powers(q, degree);
        BigInteger[] ofB = powers(b, degree);
        BigInteger[] c = new BigInteger[coefficients.length];
        Arrays.setAll(c, i -> coefficients[i].multiply(ofQ[degree - exponent[i]]));
        for (int[] row : monomials.rows[axis]) {
            for (int first = 0; first < row.length - 1 && a.signum() != 0; first++) {
                for (int k = row.length - 2; k >= first; k--) {
                    c[row[k]] = c[row[k]].add(a.multiply(c[row[k + 1]]));
                }
            }
        }
        Arrays.setAll(c, i -> c[i].multiply(ofB[exponent[i]]));
        return new WholeForm(monomials, c);
    }

    private static BigInteger[] powers(BigInteger base, int degree) {
        BigInteger[] powers = new BigInteger[degree + 1];
        Arrays.setAll(powers, k -> k == 0 ? BigInteger.ONE : powers[k - 1].multiply(base));
        return powers;
    }

    /**
     * Writes each coefficient, times the power of two that brings the largest to about 1, as a sum of two doubles. That
     * is within 2^-103 of its size, or within the least normal double.
     */
    void round(double[] high, double[] low) {
        int longest = Arrays.stream(coefficients)
                .mapToInt(BigInteger::bitLength)
                .max()
                .orElse(0);
        for (int i = 0; i < coefficients.length; i++) {
            int dropped = coefficients[i].bitLength() - 106;
            BigInteger leading = coefficients[i].shiftRight(dropped);
            long upper = leading.shiftRight(53).longValue();
            long lower = leading.longValue() & ((1L << 53) - 1);
            high[i] = Math.scalb((double) upper, dropped + 53 - longest);
            low[i] = Math.scalb((double) lower, dropped - longest);
        }
    }
}
