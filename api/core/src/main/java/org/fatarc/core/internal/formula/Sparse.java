package org.fatarc.core.internal.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic on polynomials, as integer terms over one denominator. The form is unique: no term is zero, every
 * variable occurs, and the denominator is positive and as small as can be.
 */
public final class Sparse {
    static final Sparse ONE = ratio(BigInteger.ONE, BigInteger.ONE);

    private final List<String> variables;
    private final Map<Powers, BigInteger> terms;
    private final BigInteger denominator;

    private Sparse(List<String> variables, Map<Powers, BigInteger> terms, BigInteger denominator) {
        this.variables = variables;
        this.terms = terms;
        this.denominator = denominator;
    }

    public static Sparse constant(BigDecimal value) {
        if (value.signum() == 0) {
            return ratio(BigInteger.ZERO, BigInteger.ONE);
        }
        if (Math.abs((long) value.scale()) > Limits.DIGITS) {
            throw new InvalidInputException(Limits.LONG_NUMBER);
        }
        return value.scale() <= 0
                ? ratio(value.toBigIntegerExact(), BigInteger.ONE)
                : ratio(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    public static Sparse variable(String name) {
        return new Sparse(List.of(name), Map.of(new Powers(1), BigInteger.ONE), BigInteger.ONE);
    }

    static Sparse ratio(BigInteger numerator, BigInteger denominator) {
        BigInteger signed = denominator.signum() < 0 ? numerator.negate() : numerator;
        return reduced(List.of(), new HashMap<>(Map.of(new Powers(), signed)), denominator.abs());
    }

    public static Sparse sum(List<Sparse> parts) {
        List<String> all = variablesOf(parts);
        BigInteger common = BigInteger.ONE;
        for (Sparse part : parts) {
            common = common.multiply(part.denominator.divide(common.gcd(part.denominator)));
            if (common.bitLength() > 2 * Limits.BITS) {
                throw new InvalidInputException(Limits.LONG_NUMBER);
            }
        }
        Map<Powers, BigInteger> sum = new HashMap<>();
        for (Sparse part : parts) {
            BigInteger factor = common.divide(part.denominator);
            part.termsIn(all).forEach((powers, value) -> sum.merge(powers, value.multiply(factor), BigInteger::add));
        }
        return reduced(all, sum, common);
    }

    public Sparse negated() {
        Map<Powers, BigInteger> negated = new HashMap<>(terms);
        negated.replaceAll((powers, value) -> value.negate());
        return new Sparse(variables, negated, denominator);
    }

    public Sparse times(Sparse other) {
        List<String> all = variablesOf(List.of(this, other));
        Map<Powers, BigInteger> right = other.termsIn(all);
        Map<Powers, BigInteger> product = new HashMap<>();
        termsIn(all)
                .forEach((p, a) -> right.forEach((q, b) -> product.merge(p.times(q), a.multiply(b), BigInteger::add)));
        return reduced(all, product, denominator.multiply(other.denominator));
    }

    public Sparse power(int exponent) {
        if (size() <= 1 && exponent > 1) {
            Sparse half = power(exponent / 2);
            return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
        }
        // With several terms, squaring multiplies far more pairs than this does.
        Sparse power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.times(this);
        }
        return power;
    }

    /** One over this, which must be a number other than zero. */
    public Sparse reciprocal() {
        return ratio(denominator, constantNumerator());
    }

    public Sparse derivative(String variable) {
        int at = variables.indexOf(variable);
        Map<Powers, BigInteger> slopes = new HashMap<>();
        terms.forEach((powers, value) -> {
            if (at >= 0 && powers.get(at) > 0) {
                slopes.put(powers.with(at, powers.get(at) - 1), value.multiply(BigInteger.valueOf(powers.get(at))));
            }
        });
        return reduced(variables, slopes, denominator);
    }

    /** Replaces all the given variables at once, by Horner's rule in one after the other. */
    public Sparse substitute(Map<String, Sparse> values) {
        for (int at = 0; at < variables.size(); at++) {
            Sparse value = values.get(variables.get(at));
            if (value != null) {
                Sparse sum = sum(List.of());
                for (Sparse coefficient : coefficientsFromHighest(at)) {
                    sum = sum(List.of(sum.times(value), coefficient.substitute(values)));
                }
                return sum;
            }
        }
        return this;
    }

    private List<Sparse> coefficientsFromHighest(int variable) {
        List<Map<Powers, BigInteger>> byPower = new ArrayList<>();
        terms.forEach((powers, value) -> {
            while (byPower.size() <= powers.get(variable)) {
                byPower.add(new HashMap<>());
            }
            byPower.get(powers.get(variable)).put(powers.with(variable, 0), value);
        });
        Collections.reverse(byPower);
        return byPower.stream()
                .map(part -> reduced(variables, part, denominator))
                .toList();
    }

    public List<String> variables() {
        return variables;
    }

    public int degree() {
        return terms.keySet().stream().mapToInt(Powers::degree).max().orElse(0);
    }

    public int size() {
        return terms.size();
    }

    public BigInteger denominator() {
        return denominator;
    }

    /** The terms in the order of writing, by the exponents of these variables. */
    public Map<List<Integer>, BigInteger> numerators(List<String> order) {
        Map<List<Integer>, BigInteger> listed = new LinkedHashMap<>();
        new TreeMap<>(termsIn(order))
                .forEach((powers, value) -> listed.put(
                        IntStream.range(0, order.size()).mapToObj(powers::get).toList(), value));
        return Collections.unmodifiableMap(listed);
    }

    boolean isConstant() {
        return variables.isEmpty();
    }

    BigInteger constantNumerator() {
        return terms.getOrDefault(new Powers(new int[variables.size()]), BigInteger.ZERO);
    }

    /** The length of the longest number. */
    int bits() {
        int longest =
                terms.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        return Math.max(longest, denominator.bitLength());
    }

    private Map<Powers, BigInteger> termsIn(List<String> order) {
        if (order.equals(variables)) {
            return terms;
        }
        int[] places = order.stream().mapToInt(variables::indexOf).toArray();
        Map<Powers, BigInteger> moved = new HashMap<>();
        terms.forEach((powers, value) -> moved.put(powers.picked(places), value));
        return moved;
    }

    private static List<String> variablesOf(List<Sparse> parts) {
        return parts.stream()
                .flatMap(part -> part.variables.stream())
                .distinct()
                .sorted(Names.ORDER)
                .toList();
    }

    private static Sparse reduced(List<String> variables, Map<Powers, BigInteger> terms, BigInteger denominator) {
        terms.values().removeIf(value -> value.signum() == 0);
        BigInteger divisor = denominator;
        for (BigInteger value : terms.values()) {
            divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(value);
        }
        BigInteger common = divisor;
        if (!common.equals(BigInteger.ONE)) {
            terms.replaceAll((powers, value) -> value.divide(common));
        }
        List<String> occurring = IntStream.range(0, variables.size())
                .filter(i -> terms.keySet().stream().anyMatch(powers -> powers.get(i) > 0))
                .mapToObj(variables::get)
                .toList();
        Sparse whole = new Sparse(variables, terms, denominator.divide(common));
        return new Sparse(occurring, whole.termsIn(occurring), whole.denominator);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sparse that
                && variables.equals(that.variables)
                && denominator.equals(that.denominator)
                && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables, terms, denominator);
    }
}
