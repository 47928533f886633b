package org.fatarc.core.internal.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.internal.algebra.WholeTerms;

/**
 * Exact differences of equations that share their leading terms. In doubles, what is left of two circles in a huge box,
 * or of two equations that agree to twenty digits, would be lost in rounding.
 */
final class Echelon {
    private static final int CANCELLED_BITS = 20;

    private static final Comparator<List<Integer>> GRADED = (a, b) -> {
        int order = Integer.compare(WholeTerms.degreeOf(a), WholeTerms.degreeOf(b));
        for (int axis = 0; order == 0 && axis < a.size(); axis++) {
            order = a.get(axis).compareTo(b.get(axis));
        }
        return order;
    };

    private Echelon() {}

    /** A system with the same roots. An equation is replaced only if its degree falls, or most of it cancels. */
    static List<Map<List<Integer>, BigInteger>> of(List<Map<List<Integer>, BigInteger>> polynomials) {
        Comparator<Map.Entry<List<Integer>, BigInteger>> highest = Map.Entry.comparingByKey(GRADED);
        Comparator<Map.Entry<List<Integer>, BigInteger>> largest =
                Map.Entry.comparingByValue(Comparator.comparing(BigInteger::abs));
        return eliminated(eliminated(polynomials, highest), largest.thenComparing(highest));
    }

    /** Each equation clears the later ones of its first term in an order. */
    private static List<Map<List<Integer>, BigInteger>> eliminated(
            List<Map<List<Integer>, BigInteger>> polynomials, Comparator<Map.Entry<List<Integer>, BigInteger>> order) {
        Map<List<Integer>, Map<List<Integer>, BigInteger>> byLeader = new LinkedHashMap<>();
        List<Map<List<Integer>, BigInteger>> system = new ArrayList<>();
        for (Map<List<Integer>, BigInteger> given : polynomials) {
            Map<List<Integer>, BigInteger> row = primitive(given);
            Map<List<Integer>, BigInteger> chosen = row;
            for (Map.Entry<List<Integer>, Map<List<Integer>, BigInteger>> pivot : byLeader.entrySet()) {
                BigInteger own = row.get(pivot.getKey());
                if (own != null) {
                    BigInteger factor = pivot.getValue().getOrDefault(pivot.getKey(), BigInteger.ZERO);
                    Map<List<Integer>, BigInteger> rest = difference(factor, row, own, pivot.getValue());
                    boolean cancelled =
                            WholeTerms.bits(rest) + CANCELLED_BITS < WholeTerms.bits(row) + factor.bitLength();
                    row = primitive(rest);
                    chosen = cancelled || WholeTerms.degree(row) < WholeTerms.degree(chosen) ? row : chosen;
                }
            }
            if (!row.isEmpty()) {
                byLeader.put(Collections.max(row.entrySet(), order).getKey(), row);
            }
            system.add(chosen);
        }
        return system;
    }

    private static Map<List<Integer>, BigInteger> difference(
            BigInteger a, Map<List<Integer>, BigInteger> f, BigInteger b, Map<List<Integer>, BigInteger> g) {
        Map<List<Integer>, BigInteger> terms = new HashMap<>();
        f.forEach((monomial, c) -> terms.put(monomial, a.multiply(c)));
        g.forEach((monomial, c) -> terms.merge(monomial, b.multiply(c).negate(), BigInteger::add));
        return terms;
    }

    /** Without its zero terms, and without the factor that the rest share. */
    private static Map<List<Integer>, BigInteger> primitive(Map<List<Integer>, BigInteger> terms) {
        BigInteger content = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        Map<List<Integer>, BigInteger> divided = new HashMap<>();
        terms.forEach((monomial, c) -> {
            if (c.signum() != 0) {
                divided.put(monomial, c.divide(content));
            }
        });
        return divided;
    }
}
