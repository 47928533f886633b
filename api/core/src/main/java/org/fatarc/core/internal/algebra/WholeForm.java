package org.fatarc.core.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

    /** Gaussian elimination on the linear terms. Each pivot is the one that is largest for its polynomial. */
    static List<WholeForm> triangular(List<WholeForm> forms) {
        List<WholeForm> rows = new ArrayList<>(forms);
        for (int done = 0; done < rows.size() - 1; done++) {
            int row = -1;
            int column = 0;
            // A polynomial whose linear terms are this small would only swamp the others.
            int best = -8;
            for (int i = done; i < rows.size(); i++) {
                WholeForm form = rows.get(i);
                int longest = form.longest();
                for (int m = 1; m <= form.monomials.variables(); m++) {
                    if (form.coefficients[m].signum() != 0 && form.coefficients[m].bitLength() - longest > best) {
                        best = form.coefficients[m].bitLength() - longest;
                        row = i;
                        column = m;
                    }
                }
            }
            if (row < 0) {
                break;
            }
            Collections.swap(rows, done, row);
            for (int i = done + 1; i < rows.size(); i++) {
                rows.set(i, rows.get(i).without(column, rows.get(done)));
            }
        }
        return rows;
    }

    /** Cancels 128 bits of a term. Longer multipliers would double the coefficients' length each time. */
    private WholeForm without(int monomial, WholeForm pivot) {
        if (coefficients[monomial].signum() == 0) {
            return this;
        }
        BigInteger[] c = new BigInteger[coefficients.length];
        int dropped = Math.min(coefficients[monomial].bitLength(), pivot.coefficients[monomial].bitLength()) - 128;
        BigInteger own = coefficients[monomial].shiftRight(Math.max(0, dropped));
        BigInteger other = pivot.coefficients[monomial].shiftRight(Math.max(0, dropped));
        Arrays.setAll(c, i -> coefficients[i].multiply(other).subtract(pivot.coefficients[i].multiply(own)));
        return new WholeForm(monomials, c);
    }

    private int longest() {
        return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    /** Substitutes origin + unit t for one variable. */
    WholeForm mapped(int axis, BigDecimal origin, BigDecimal unit) {
        if (origin.signum() == 0 && unit.compareTo(BigDecimal.ONE) == 0) {
            return this;
        }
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
        int longest = longest();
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
