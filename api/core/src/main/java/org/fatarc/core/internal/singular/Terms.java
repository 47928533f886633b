package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.algebra.WholeTerms;

/** A polynomial as its coefficients by their exponents. None is zero. */
record Terms<T>(Arithmetic<T> numbers, Map<List<Integer>, T> map) {
    static Terms<BigFraction> of(Polynomial polynomial, List<String> variables) {
        Map<List<Integer>, BigFraction> map = new LinkedHashMap<>();
        polynomial
                .numerators(variables)
                .forEach((exponents, top) -> map.put(exponents, new BigFraction(top, polynomial.denominator())));
        return new Terms<>(Fractions.EXACT, map);
    }

    /** A positive multiple of the terms. */
    static Polynomial whole(Terms<BigFraction> terms, List<String> variables) {
        BigInteger common = terms.map.values().stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        Map<List<Integer>, BigDecimal> whole = new LinkedHashMap<>();
        terms.map.forEach((exponents, value) ->
                whole.put(exponents, new BigDecimal(value.multiply(common).getNumerator())));
        return Polynomial.of(variables, whole);
    }

    /** The exponents with one of them changed by so much. */
    static List<Integer> moved(List<Integer> exponents, int axis, int change) {
        Integer[] moved = exponents.toArray(Integer[]::new);
        moved[axis] += change;
        return List.of(moved);
    }

    static List<Integer> constant(int variables) {
        return List.copyOf(Collections.nCopies(variables, 0));
    }

    T coefficient(List<Integer> exponents) {
        T value = map.get(exponents);
        return value != null ? value : numbers.of(BigFraction.ZERO);
    }

    int degree() {
        return map.keySet().stream().mapToInt(WholeTerms::degreeOf).max().orElse(0);
    }

    /** The binary logarithm of the largest coefficient, roughly; 0 if there is none. */
    int size() {
        return (int) map.values().stream().mapToDouble(numbers::size).max().orElse(0);
    }

    <U> Terms<U> mapped(Arithmetic<U> target, Function<T, U> change) {
        Map<List<Integer>, U> changed = new LinkedHashMap<>();
        map.forEach((exponents, value) -> target.add(changed, exponents, change.apply(value)));
        return new Terms<>(target, changed);
    }

    /** The expansion in offsets from a point, up to a total degree. */
    Terms<T> about(List<T> point, int degree, Budget budget) {
        Map<List<Integer>, T> terms = map;
        for (int axis = 0; axis < point.size(); axis++) {
            terms = shifted(terms, axis, point.get(axis), degree, budget);
        }
        return new Terms<>(numbers, terms);
    }

    Terms<T> about(List<T> point, Budget budget) {
        return about(point, Integer.MAX_VALUE, budget);
    }

    private Map<List<Integer>, T> shifted(Map<List<Integer>, T> terms, int axis, T origin, int degree, Budget budget) {
        List<T> powers = new ArrayList<>(List.of(numbers.of(BigFraction.ONE)));
        Map<List<Integer>, T> shifted = new LinkedHashMap<>();
        terms.forEach((exponents, value) -> {
            int power = exponents.get(axis);
            while (powers.size() <= power) {
                powers.add(numbers.times(powers.get(powers.size() - 1), origin));
            }
            int most = Math.min(power, degree - WholeTerms.degreeOf(exponents.subList(0, axis)));
            budget.spend((most + 1) * numbers.cost(value));
            BigInteger binomial = BigInteger.ONE;
            for (int kept = 0; kept <= most; kept++) {
                T part = kept == power ? value : numbers.times(value, powers.get(power - kept));
                if (kept > 0 && kept < power) {
                    part = numbers.times(part, numbers.of(new BigFraction(binomial)));
                }
                numbers.add(shifted, moved(exponents, axis, kept - power), part);
                binomial = binomial.multiply(BigInteger.valueOf(power - kept)).divide(BigInteger.valueOf(kept + 1L));
            }
        });
        return shifted;
    }

    Terms<T> derivative(int axis) {
        Map<List<Integer>, T> derived = new LinkedHashMap<>();
        map.forEach((exponents, value) -> {
            int power = exponents.get(axis);
            if (power > 0) {
                derived.put(moved(exponents, axis, -1), numbers.times(value, numbers.of(new BigFraction(power))));
            }
        });
        return new Terms<>(numbers, derived);
    }
}
