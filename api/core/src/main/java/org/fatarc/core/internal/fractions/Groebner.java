package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Buchberger's algorithm in graded reverse lexicographic order, on integers or modulo a prime, within an allowance of
 * work. A monomial is its total degree followed by its exponents.
 */
final class Groebner {
    /** The allowance is used up, or the job has stopped. */
    static final class Spent extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** Terms from the greatest monomial down. */
    record Terms(NavigableMap<int[], BigInteger> map) {
        Terms() {
            this(new TreeMap<>(ORDER.reversed()));
        }

        static Terms of(Map<List<Integer>, BigInteger> polynomial) {
            Terms terms = new Terms();
            polynomial.forEach((exponents, value) -> terms.add(monomial(exponents), value));
            return terms;
        }

        int[] lead() {
            return map.firstKey();
        }

        void add(int[] monomial, BigInteger value) {
            if (map.merge(monomial, value, BigInteger::add).signum() == 0) {
                map.remove(monomial);
            }
        }

        Terms times(int[] monomial) {
            Terms product = new Terms();
            map.forEach((own, value) -> product.map.put(combine(own, monomial, 1), value));
            return product;
        }
    }

    private static final Comparator<int[]> ORDER = (a, b) -> {
        int order = Integer.compare(a[0], b[0]);
        for (int i = a.length - 1; i > 0 && order == 0; i--) {
            order = Integer.compare(b[i], a[i]);
        }
        return order;
    };

    /** The cost of handling one term, in multiplications of machine words. */
    private static final int TERM_COST = 100;

    private static final int GCD_COST = 40;

    private final Optional<BigInteger> prime;
    private final BooleanSupplier stopped;
    private long allowance;

    Groebner(Optional<BigInteger> prime, long allowance, BooleanSupplier stopped) {
        this.prime = prime;
        this.allowance = allowance;
        this.stopped = stopped;
    }

    static int[] monomial(List<Integer> exponents) {
        int[] monomial = new int[exponents.size() + 1];
        for (int i = 0; i < exponents.size(); i++) {
            monomial[i + 1] = exponents.get(i);
            monomial[0] += exponents.get(i);
        }
        return monomial;
    }

    /** A basis in which no leading monomial divides another. The generators are used up. */
    List<Terms> basis(List<Terms> generators) throws Spent {
        List<Terms> all = new ArrayList<>();
        List<Terms> minimal = new ArrayList<>();
        PriorityQueue<Pair> pairs = new PriorityQueue<>(Comparator.comparing(pair -> multiple(all, pair), ORDER));
        Set<Pair> done = new HashSet<>();
        for (int next = 0; next < generators.size() || !pairs.isEmpty(); next++) {
            Terms candidate = next < generators.size() ? generators.get(next) : critical(pairs.remove(), all, done);
            reduce(candidate, minimal, List.of());
            if (!candidate.map.isEmpty()) {
                all.add(candidate);
                spend((long) TERM_COST * TERM_COST / 10 * all.size());
                IntStream.range(0, all.size() - 1).forEach(i -> pairs.add(new Pair(i, all.size() - 1)));
                minimal.removeIf(old -> divides(candidate.lead(), old.lead()));
                minimal.add(candidate);
            }
        }
        return minimal;
    }

    /** The pair's S-polynomial, or zero where one of Buchberger's criteria shows that it reduces to zero. */
    private Terms critical(Pair pair, List<Terms> all, Set<Pair> done) throws Spent {
        int[] multiple = multiple(all, pair);
        Terms first = all.get(pair.first);
        Terms second = all.get(pair.second);
        spend(10L * all.size());
        boolean needless = multiple[0] == first.lead()[0] + second.lead()[0]
                || IntStream.range(0, all.size())
                        .anyMatch(third -> divides(all.get(third).lead(), multiple)
                                && done.contains(Pair.of(pair.first, third))
                                && done.contains(Pair.of(pair.second, third)));
        done.add(pair);
        if (needless) {
            return new Terms();
        }
        Terms difference = first.times(combine(multiple, first.lead(), -1));
        cancel(difference, multiple, second);
        return difference;
    }

    /**
     * Removes from the target, up to a factor, each term that the basis divides or that leads one of the rows. Rows are
     * subtracted as they are, never times a monomial.
     */
    void reduce(Terms target, List<Terms> basis, List<Terms> rows) throws Spent {
        normalise(target);
        int[] at = target.map.isEmpty() ? null : target.lead();
        for (; at != null; at = target.map.higherKey(at)) {
            int[] monomial = at;
            Optional<Terms> reducer = basis.stream()
                    .filter(terms -> divides(terms.lead(), monomial))
                    .findFirst()
                    .or(() -> rows.stream()
                            .filter(row -> Arrays.equals(row.lead(), monomial))
                            .findFirst());
            if (reducer.isPresent()) {
                cancel(target, monomial, reducer.get());
            }
        }
        normalise(target);
    }

    private void cancel(Terms target, int[] monomial, Terms reducer) throws Spent {
        BigInteger own = target.map.getOrDefault(monomial, BigInteger.ZERO);
        BigInteger lead = reducer.map.firstEntry().getValue();
        BigInteger shared = gcd(own, lead);
        BigInteger raise = lead.divide(shared);
        BigInteger factor = own.divide(shared).negate();
        if (!raise.equals(BigInteger.ONE)) {
            spend(target.map.size() * (TERM_COST + words(own) * words(raise)));
            target.map.replaceAll((key, value) -> value.multiply(raise));
        }
        spend(reducer.map.size() * (2 * TERM_COST + words(lead) * words(factor)));
        int[] shift = combine(monomial, reducer.lead(), -1);
        BigInteger reduced = prime.map(factor::mod).orElse(factor);
        reducer.map.forEach((key, value) -> target.add(combine(key, shift, 1), value.multiply(reduced)));
        target.map.remove(monomial);
    }

    /** Divides by the content, or modulo the prime by the leading coefficient. */
    private void normalise(Terms terms) throws Spent {
        if (prime.isPresent()) {
            BigInteger modulus = prime.get();
            terms.map.values().removeIf(value -> value.mod(modulus).signum() == 0);
            if (!terms.map.isEmpty()) {
                BigInteger inverse = terms.map.firstEntry().getValue().modInverse(modulus);
                terms.map.replaceAll((key, value) -> value.multiply(inverse).mod(modulus));
            }
            return;
        }
        BigInteger content = BigInteger.ZERO;
        for (BigInteger value : terms.map.values()) {
            spend(2 * words(value) * words(content));
            content = content.signum() == 0 ? value.abs() : gcd(content, value.mod(content));
        }
        BigInteger divisor = content;
        terms.map.replaceAll((key, value) -> value.divide(divisor));
    }

    /** A product, charged to the allowance. */
    BigInteger product(BigInteger a, BigInteger b) throws Spent {
        spend(TERM_COST / 4 + words(a) * words(b));
        return a.multiply(b);
    }

    /** A greatest common divisor, charged little where the first, which is not zero, divides the second. */
    BigInteger divisor(BigInteger a, BigInteger b) throws Spent {
        spend(words(a) * Math.max(1, words(b) - words(a)));
        return gcd(a, b.remainder(a));
    }

    private BigInteger gcd(BigInteger a, BigInteger b) throws Spent {
        long shorter = Math.min(words(a), words(b));
        spend(GCD_COST * shorter * shorter);
        return a.gcd(b);
    }

    private void spend(long work) throws Spent {
        allowance -= work;
        if (allowance < 0 || stopped.getAsBoolean()) {
            throw new Spent();
        }
    }

    private static long words(BigInteger value) {
        return value.bitLength() / Integer.SIZE + 1L;
    }

    private static int[] multiple(List<Terms> all, Pair pair) {
        int[] first = all.get(pair.first).lead();
        int[] second = all.get(pair.second).lead();
        int[] multiple = new int[first.length];
        for (int i = 1; i < multiple.length; i++) {
            multiple[i] = Math.max(first[i], second[i]);
            multiple[0] += multiple[i];
        }
        return multiple;
    }

    static boolean divides(int[] divisor, int[] monomial) {
        for (int i = 0; i < divisor.length; i++) {
            if (divisor[i] > monomial[i]) {
                return false;
            }
        }
        return true;
    }

    /** The product of two monomials, or with the power -1 their quotient. */
    private static int[] combine(int[] first, int[] second, int power) {
        int[] result = new int[first.length];
        Arrays.setAll(result, i -> first[i] + power * second[i]);
        return result;
    }

    private record Pair(int first, int second) {
        static Pair of(int a, int b) {
            return new Pair(Math.min(a, b), Math.max(a, b));
        }
    }
}
