package org.fatarc.core.internal.planar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.algebra.Divisors;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.algebra.WholeTerms;

/**
 * Polynomials as products of powers of factors that are square-free and share nothing. So each piece of curve belongs
 * to one factor, which changes sign across it.
 */
final class Factors {
    final List<Map<List<Integer>, BigInteger>> all = new ArrayList<>();

    /** For each polynomial: the power of each factor, and the sign of the constant that is left. */
    private final int[][] powers;

    private final int[] constants;

    Factors(List<Map<List<Integer>, BigInteger>> polynomials) {
        for (Map<List<Integer>, BigInteger> polynomial : polynomials) {
            for (Map<List<Integer>, BigInteger> rest = polynomial; WholeTerms.degree(rest) > 0; ) {
                Map<List<Integer>, BigInteger> repeated =
                        SquareFree.repeatedFactor(rest, 2).orElse(Map.of());
                insert(repeated.isEmpty() ? rest : divide(rest, repeated));
                rest = repeated;
            }
        }
        powers = new int[polynomials.size()][all.size()];
        constants = new int[polynomials.size()];
        for (int i = 0; i < powers.length; i++) {
            constants[i] = split(polynomials.get(i), powers[i]);
        }
    }

    private void insert(Map<List<Integer>, BigInteger> squareFree) {
        Map<List<Integer>, BigInteger> rest = squareFree;
        for (int i = all.size() - 1; i >= 0; i--) {
            Optional<Map<List<Integer>, BigInteger>> shared = SquareFree.sharedFactor(all.get(i), rest, 2);
            if (shared.isPresent()) {
                add(divide(all.remove(i), shared.get()));
                add(shared.get());
                rest = divide(rest, shared.get());
            }
        }
        add(rest);
    }

    /** Without a common divisor of its coefficients, a factor divides in whole numbers. */
    private void add(Map<List<Integer>, BigInteger> factor) {
        if (WholeTerms.degree(factor) > 0) {
            all.add(primitive(factor));
        }
    }

    private static Map<List<Integer>, BigInteger> primitive(Map<List<Integer>, BigInteger> terms) {
        BigInteger content = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return Divisors.quotient(terms, Map.of(List.of(0, 0), content)).orElseThrow();
    }

    private static Map<List<Integer>, BigInteger> divide(
            Map<List<Integer>, BigInteger> whole, Map<List<Integer>, BigInteger> factor) {
        return Divisors.quotient(whole, primitive(factor)).orElseThrow();
    }

    private int split(Map<List<Integer>, BigInteger> polynomial, int[] power) {
        Map<List<Integer>, BigInteger> rest = polynomial;
        for (int k = 0; k < all.size() && WholeTerms.degree(rest) > 0; ) {
            Optional<Map<List<Integer>, BigInteger>> quotient = Divisors.quotient(rest, all.get(k));
            if (quotient.isPresent()) {
                rest = quotient.get();
                power[k]++;
            } else {
                k++;
            }
        }
        if (WholeTerms.degree(rest) > 0) {
            throw new InvalidInputException("the numbers are too long to find the factors that the curves share");
        }
        return rest.values().stream().mapToInt(BigInteger::signum).sum();
    }

    boolean divides(int factor, int polynomial) {
        return powers[polynomial][factor] > 0;
    }

    /** The polynomials' signs, from those of the factors. */
    int[] signs(int[] ofFactors) {
        int[] signs = constants.clone();
        for (int i = 0; i < signs.length; i++) {
            for (int k = 0; k < ofFactors.length; k++) {
                signs[i] *= powers[i][k] == 0 ? 1 : powers[i][k] % 2 == 0 ? Math.abs(ofFactors[k]) : ofFactors[k];
            }
        }
        return signs;
    }
}
