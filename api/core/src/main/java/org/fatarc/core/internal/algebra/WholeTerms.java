package org.fatarc.core.internal.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Measures and exact values of polynomials that are given as whole coefficients by their exponents. */
public final class WholeTerms {
    private WholeTerms() {}

    /** The total degree; -1 for zero. */
    public static int degree(Map<List<Integer>, BigInteger> terms) {
        return terms.keySet().stream().mapToInt(WholeTerms::degreeOf).max().orElse(-1);
    }

    public static int degreeOf(List<Integer> exponents) {
        int sum = 0;
        for (int exponent : exponents) {
            sum += exponent;
        }
        return sum;
    }

    /** The length of the longest coefficient. */
    public static int bits(Map<List<Integer>, BigInteger> terms) {
        return terms.values().stream().mapToInt(c -> c.abs().bitLength()).max().orElse(0);
    }

    public static boolean allVanishAt(List<Map<List<Integer>, BigInteger>> polynomials, List<Ratio> point) {
        return polynomials.stream().allMatch(terms -> vanishesAt(terms, point));
    }

    private static boolean vanishesAt(Map<List<Integer>, BigInteger> terms, List<Ratio> point) {
        BigInteger[][] powers = new BigInteger[point.size()][];
        for (int axis = 0; axis < powers.length; axis++) {
            powers[axis] = wholePowers(point.get(axis), degree(terms, axis));
        }
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<List<Integer>, BigInteger> term : terms.entrySet()) {
            BigInteger product = term.getValue();
            for (int axis = 0; axis < powers.length; axis++) {
                product = product.multiply(powers[axis][term.getKey().get(axis)]);
            }
            sum = sum.add(product);
        }
        return sum.signum() == 0;
    }

    static int degree(Map<List<Integer>, BigInteger> terms, int axis) {
        return terms.keySet().stream()
                .mapToInt(exponents -> exponents.get(axis))
                .max()
                .orElse(0);
    }

    /** The powers up to a degree, over their common denominator. */
    private static BigInteger[] wholePowers(Ratio base, int degree) {
        BigInteger[] powers = new BigInteger[degree + 1];
        powers[0] = base.bottom().pow(degree);
        for (int i = 1; i <= degree; i++) {
            powers[i] = powers[i - 1].divide(base.bottom()).multiply(base.top());
        }
        return powers;
    }
}
