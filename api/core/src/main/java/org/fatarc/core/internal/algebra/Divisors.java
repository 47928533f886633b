package org.fatarc.core.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Exact quotients and greatest common divisors of polynomials with whole coefficients, given by their exponents. */
public final class Divisors {
    /** The gcd of longer integers takes many seconds. */
    private static final int MOST_BITS = 1 << 19;

    private static final int SPARE_BITS = 16;
    private static final int TRIES = 4;

    private static final Comparator<List<Integer>> LEXICAL = (a, b) -> {
        int order = 0;
        for (int axis = 0; axis < a.size() && order == 0; axis++) {
            order = a.get(axis).compareTo(b.get(axis));
        }
        return order;
    };

    private Divisors() {}

    /** The greatest common divisor, up to its sign; empty if the numbers grow too long. */
    public static Optional<Map<List<Integer>, BigInteger>> gcd(
            Map<List<Integer>, BigInteger> a, Map<List<Integer>, BigInteger> b) {
        return gcd(a, b, 0);
    }

    /**
     * Char, Geddes and Gonnet: put a large number for a variable, take the gcd there, and read its digits as
     * coefficients. If the number exceeds twice the smaller height by 2, a result that divides both is the greatest.
     */
    private static Optional<Map<List<Integer>, BigInteger>> gcd(
            Map<List<Integer>, BigInteger> a, Map<List<Integer>, BigInteger> b, int axis) {
        if (a.isEmpty() || b.isEmpty()) {
            return Optional.of(a.isEmpty() ? b : a);
        }
        List<Integer> some = a.keySet().iterator().next();
        if (axis == some.size()) {
            return Optional.of(Map.of(some, content(a).gcd(content(b))));
        }
        Map<List<Integer>, BigInteger> first = primitive(a);
        Map<List<Integer>, BigInteger> second = primitive(b);
        long degree = Math.max(WholeTerms.degree(a, axis), WholeTerms.degree(b, axis));
        int bits = Math.min(WholeTerms.bits(first), WholeTerms.bits(second)) + SPARE_BITS;
        for (int tries = 0; tries < TRIES && bits * degree <= MOST_BITS; tries++, bits *= 2) {
            Optional<Map<List<Integer>, BigInteger>> image =
                    gcd(packed(first, axis, bits), packed(second, axis, bits), axis + 1);
            if (image.isEmpty()) {
                break;
            }
            Map<List<Integer>, BigInteger> divisor = primitive(unpacked(image.get(), axis, bits));
            if (quotient(first, divisor).isPresent()
                    && quotient(second, divisor).isPresent()) {
                BigInteger shared = content(a).gcd(content(b));
                divisor.replaceAll((exponents, value) -> value.multiply(shared));
                return Optional.of(divisor);
            }
        }
        return Optional.empty();
    }

    /** The quotient by a polynomial that is not zero, if it is whole and leaves nothing. */
    public static Optional<Map<List<Integer>, BigInteger>> quotient(
            Map<List<Integer>, BigInteger> dividend, Map<List<Integer>, BigInteger> divisor) {
        Map.Entry<List<Integer>, BigInteger> lead = divisor.entrySet().stream()
                .max(Map.Entry.comparingByKey(LEXICAL))
                .orElseThrow();
        int[] room = IntStream.range(0, lead.getKey().size())
                .map(axis -> WholeTerms.degree(dividend, axis) - WholeTerms.degree(divisor, axis))
                .toArray();
        NavigableMap<List<Integer>, BigInteger> rest = new TreeMap<>(LEXICAL);
        rest.putAll(dividend);
        Map<List<Integer>, BigInteger> quotient = new HashMap<>();
        while (!rest.isEmpty()) {
            List<Integer> shift = combined(rest.lastKey(), lead.getKey(), -1);
            BigInteger[] split = rest.lastEntry().getValue().divideAndRemainder(lead.getValue());
            if (split[1].signum() != 0
                    || IntStream.range(0, room.length).anyMatch(i -> shift.get(i) < 0 || shift.get(i) > room[i])) {
                return Optional.empty();
            }
            quotient.put(shift, split[0]);
            BigInteger factor = split[0].negate();
            divisor.forEach((exponents, value) -> add(rest, combined(exponents, shift, 1), value.multiply(factor)));
        }
        return Optional.of(quotient);
    }

    /** The greatest common divisor with all partial derivatives: each factor once less than it occurs. */
    public static Optional<Map<List<Integer>, BigInteger>> repeatedPart(Map<List<Integer>, BigInteger> terms) {
        int variables = terms.keySet().stream().findAny().map(List::size).orElse(0);
        Optional<Map<List<Integer>, BigInteger>> common = Optional.of(terms);
        for (int axis = 0; axis < variables; axis++) {
            Map<List<Integer>, BigInteger> slope = derivative(terms, axis);
            common = common.flatMap(divisor -> gcd(divisor, slope));
        }
        return common;
    }

    private static Map<List<Integer>, BigInteger> derivative(Map<List<Integer>, BigInteger> terms, int axis) {
        Map<List<Integer>, BigInteger> slope = new HashMap<>();
        terms.forEach((exponents, value) -> {
            int power = exponents.get(axis);
            add(slope, with(exponents, axis, power - 1), value.multiply(BigInteger.valueOf(power)));
        });
        return slope;
    }

    /** The polynomial with 2^bits for one variable. */
    private static Map<List<Integer>, BigInteger> packed(Map<List<Integer>, BigInteger> terms, int axis, int bits) {
        Map<List<Integer>, BigInteger> image = new HashMap<>();
        terms.forEach((exponents, value) ->
                add(image, with(exponents, axis, 0), value.shiftLeft(bits * exponents.get(axis))));
        return image;
    }

    /** Reads signed digits of that many bits as the variable's coefficients. */
    private static Map<List<Integer>, BigInteger> unpacked(Map<List<Integer>, BigInteger> image, int axis, int bits) {
        Map<List<Integer>, BigInteger> terms = new HashMap<>();
        BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
        image.forEach((exponents, value) -> {
            BigInteger rest = value;
            for (int power = 0; rest.signum() != 0; power++) {
                BigInteger higher = rest.add(half).shiftRight(bits);
                add(terms, with(exponents, axis, power), rest.subtract(higher.shiftLeft(bits)));
                rest = higher;
            }
        });
        return terms;
    }

    private static BigInteger content(Map<List<Integer>, BigInteger> terms) {
        return terms.values().stream()
                .sorted(Comparator.comparingInt(BigInteger::bitLength))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
    }

    private static Map<List<Integer>, BigInteger> primitive(Map<List<Integer>, BigInteger> terms) {
        BigInteger content = content(terms);
        Map<List<Integer>, BigInteger> divided = new HashMap<>(terms);
        divided.replaceAll((exponents, value) -> value.divide(content));
        return divided;
    }

    private static void add(Map<List<Integer>, BigInteger> terms, List<Integer> exponents, BigInteger value) {
        if (terms.merge(exponents, value, BigInteger::add).signum() == 0) {
            terms.remove(exponents);
        }
    }

    private static List<Integer> with(List<Integer> exponents, int axis, int power) {
        List<Integer> changed = new ArrayList<>(exponents);
        changed.set(axis, power);
        return changed;
    }

    private static List<Integer> combined(List<Integer> first, List<Integer> second, int power) {
        return IntStream.range(0, first.size())
                .mapToObj(axis -> first.get(axis) + power * second.get(axis))
                .toList();
    }
}
