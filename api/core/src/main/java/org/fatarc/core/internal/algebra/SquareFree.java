package org.fatarc.core.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fatarc.core.Equation;
import org.fatarc.core.Polynomial;

/** Takes each factor of an equation once. The zero set stays, and the gradient no longer vanishes all along it. */
public final class SquareFree {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

    private SquareFree() {}

    public static List<Equation> of(List<Equation> equations) {
        return equations.stream().map(SquareFree::of).toList();
    }

    /** The equation itself if no factor repeats, or if its numbers are too long to divide. */
    public static Equation of(Equation equation) {
        Polynomial polynomial = equation.polynomial();
        if (polynomial.degree() < 2) {
            return equation;
        }
        List<String> variables = polynomial.variables();
        Map<List<Integer>, BigInteger> terms = polynomial.numerators(variables);
        return repeatedFactor(terms, variables.size())
                .flatMap(repeated -> Divisors.quotient(terms, repeated))
                .map(once -> {
                    Map<List<Integer>, BigDecimal> decimal = new HashMap<>();
                    once.forEach((exponents, value) -> decimal.put(exponents, new BigDecimal(value)));
                    return Equation.of(Polynomial.of(variables, decimal)).within(equation.domain());
                })
                .orElse(equation);
    }

    /** Each factor once less than it occurs, if that is not a constant and its numbers are not too long. */
    public static Optional<Map<List<Integer>, BigInteger>> repeatedFactor(
            Map<List<Integer>, BigInteger> terms, int variables) {
        int degree = WholeTerms.degree(terms);
        return degree >= 2 && mayRepeat(onALine(terms, variables, degree))
                ? Divisors.repeatedPart(terms).filter(repeated -> WholeTerms.degree(repeated) > 0)
                : Optional.empty();
    }

    /** The coefficients along an arbitrary line, modulo the prime, from the constant up. */
    private static long[] onALine(Map<List<Integer>, BigInteger> terms, int variables, int degree) {
        Random random = new Random(1);
        long[][][] powers = new long[variables][degree + 1][degree + 1];
        for (long[][] axis : powers) {
            long start = random.nextInt(Integer.MAX_VALUE);
            long step = random.nextInt(Integer.MAX_VALUE);
            Arrays.fill(axis[0], 1);
            for (int power = 1; power <= degree; power++) {
                for (int node = 0; node <= degree; node++) {
                    axis[power][node] = axis[power - 1][node] * ((start + node * step) % PRIME) % PRIME;
                }
            }
        }
        long[] values = new long[degree + 1];
        terms.forEach((exponents, coefficient) -> {
            long residue = coefficient.mod(MODULUS).longValue();
            for (int node = 0; node <= degree; node++) {
                long product = residue;
                for (int axis = 0; axis < variables; axis++) {
                    product = product * powers[axis][exponents.get(axis)][node] % PRIME;
                }
                values[node] = (values[node] + product) % PRIME;
            }
        });
        return interpolated(values);
    }

    /** Turns values at 0, 1, 2, ... into divided differences, and those into coefficients. */
    private static long[] interpolated(long[] values) {
        int degree = values.length - 1;
        for (int order = 1; order <= degree; order++) {
            long inverse = inverse(order);
            for (int i = degree; i >= order; i--) {
                values[i] = Math.floorMod((values[i] - values[i - 1]) * inverse, PRIME);
            }
        }
        for (int node = degree - 1; node > 0; node--) {
            for (int i = node; i < degree; i++) {
                values[i] = Math.floorMod(values[i] - node * values[i + 1], PRIME);
            }
        }
        return values;
    }

    /** A repeated factor repeats on every line that keeps the degree, and so divides the derivative there. */
    private static boolean mayRepeat(long[] line) {
        if (line[line.length - 1] == 0) {
            return true;
        }
        long[] slope = new long[line.length - 1];
        Arrays.setAll(slope, i -> (i + 1) * line[i + 1] % PRIME);
        return shareARoot(line, slope);
    }

    /** The factor that two polynomials share, if it is not a constant and its numbers are not too long. */
    public static Optional<Map<List<Integer>, BigInteger>> sharedFactor(
            Map<List<Integer>, BigInteger> a, Map<List<Integer>, BigInteger> b, int variables) {
        if (WholeTerms.degree(a) < 1 || WholeTerms.degree(b) < 1) {
            return Optional.empty();
        }
        long[] first = onALine(a, variables, WholeTerms.degree(a));
        long[] second = onALine(b, variables, WholeTerms.degree(b));
        return first[first.length - 1] == 0 || second[second.length - 1] == 0 || shareARoot(first, second)
                ? Divisors.gcd(a, b).filter(factor -> WholeTerms.degree(factor) > 0)
                : Optional.empty();
    }

    private static boolean shareARoot(long[] first, long[] second) {
        long[] dividend = first;
        long[] divisor = second;
        while (divisor.length > 0) {
            long[] remainder = remainder(dividend, divisor);
            dividend = divisor;
            divisor = remainder;
        }
        return dividend.length > 1;
    }

    private static long[] remainder(long[] dividend, long[] divisor) {
        long[] rest = dividend.clone();
        int length = rest.length;
        long inverse = inverse(divisor[divisor.length - 1]);
        for (; length >= divisor.length || (length > 0 && rest[length - 1] == 0); length--) {
            long factor = rest[length - 1] * inverse % PRIME;
            for (int i = 1; i <= divisor.length && factor != 0; i++) {
                rest[length - i] = Math.floorMod(rest[length - i] - factor * divisor[divisor.length - i], PRIME);
            }
        }
        return Arrays.copyOf(rest, length);
    }

    private static long inverse(long value) {
        return BigInteger.valueOf(value).modInverse(MODULUS).longValue();
    }
}
