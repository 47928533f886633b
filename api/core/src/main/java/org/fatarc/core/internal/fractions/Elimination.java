package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.fractions.Groebner.Spent;
import org.fatarc.core.internal.fractions.Groebner.Terms;

/**
 * What algebra adds where subdivision cannot finish: at infinity, at a multiple root, along a curve of roots. An
 * eliminant is the least polynomial in one variable alone that the equations generate; it vanishes at every root.
 */
final class Elimination {
    /** The most work for one attempt, in multiplications of machine words. */
    static final long FULL_ALLOWANCE = 10_000_000_000L;

    static final Optional<BigInteger> PRIME = Optional.of(BigInteger.valueOf(4_611_686_018_427_387_847L));

    /** An exponent so low that terms marked with it come last and are never reduced. */
    private static final int MARK = -(1 << 24);

    private final List<Map<List<Integer>, BigInteger>> equations;
    private final int n;
    private final Job job;
    private long tried;
    private boolean infinite;
    private List<Form> eliminants = List.of();
    private List<Form> repeatedFactors = List.of();

    Elimination(List<Map<List<Integer>, BigInteger>> equations, Job job) {
        this.equations = equations;
        this.job = job;
        n = equations.size();
    }

    /** One for each axis, or none while they are unknown. */
    List<Form> eliminants() {
        return eliminants;
    }

    /** A number that no root's coordinate exceeds in size. It costs far less than the eliminants. */
    Optional<Ratio> rootBound() {
        try {
            Groebner exact = new Groebner(Optional.empty(), FULL_ALLOWANCE, this::stopped);
            infinite = infinite || !isFinite(new Groebner(PRIME, FULL_ALLOWANCE, this::stopped).basis(generators()));
            if (infinite) {
                return Optional.empty();
            }
            List<Terms> basis = exact.basis(generators());
            return isFinite(basis) ? Optional.of(largestRowSum(basis, exact)) : Optional.empty();
        } catch (Spent spent) {
            return Optional.empty();
        }
    }

    /**
     * Each variable times each irreducible monomial reduces to a sum of such monomials. At a root, take the one of
     * largest value: the variable is at most the sum of that row's coefficients in size.
     */
    private Ratio largestRowSum(List<Terms> basis, Groebner exact) throws Spent {
        Ratio largest = Ratio.powerOfTwo(0);
        Deque<int[]> waiting = new ArrayDeque<>();
        Terms seen = new Terms();
        waiting.add(power(0, 0));
        while (!waiting.isEmpty()) {
            int[] monomial = waiting.remove();
            if (seen.map().put(monomial, BigInteger.ONE) != null) {
                continue;
            }
            Terms row = marked(monomial);
            exact.reduce(row, basis, List.of());
            if (row.map().containsKey(monomial)) {
                for (int axis = 0; axis < n; axis++) {
                    waiting.add(row.times(power(axis, 1)).lead());
                }
            }
            BigInteger factor = row.map().pollLastEntry().getValue().abs();
            Ratio sum = new Ratio(
                    row.map().values().stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add), factor);
            largest = largest.isBelow(sum) ? sum : largest;
        }
        return largest;
    }

    /** A monomial and a marked 1, which records what the row is multiplied by. */
    static Terms marked(int[] monomial) {
        Terms row = new Terms();
        row.add(monomial, BigInteger.ONE);
        row.add(Groebner.monomial(Collections.nCopies(monomial.length - 1, MARK)), BigInteger.ONE);
        return row;
    }

    /** Whether the complex solutions are infinitely many, modulo a prime. It only names and times a surrender. */
    boolean isInfinite() {
        return infinite;
    }

    boolean hasRepeatedFactor() {
        return !repeatedFactors.isEmpty();
    }

    /** False if every root in the bounded cell is simple: a multiple one repeats a factor of some eliminant. */
    boolean allowsMultipleRoot(Cell cell) {
        List<Homography> axes = cell.axes().stream()
                .map(axis -> Homography.between(axis.low(), axis.high()))
                .toList();
        return eliminants.isEmpty()
                || repeatedFactors.stream()
                        .anyMatch(factor -> !Cell.of(axes, List.of(factor)).isEmpty());
    }

    /** Tries, unless an attempt with a like allowance has failed. True if that has just given the eliminants. */
    boolean attempt(long wanted) {
        long allowance = Math.min(wanted, FULL_ALLOWANCE);
        if (infinite || !eliminants.isEmpty() || !isWorthwhile(allowance, tried)) {
            return false;
        }
        tried = allowance;
        try {
            Groebner modular = new Groebner(PRIME, allowance, this::stopped);
            infinite = !isFinite(modular.basis(generators()));
            if (!infinite) {
                eliminate(new Groebner(Optional.empty(), allowance, this::stopped), modular);
            }
            return !eliminants.isEmpty();
        } catch (Spent spent) {
            return false;
        }
    }

    static boolean isWorthwhile(long allowance, long tried) {
        return allowance > 4 * tried || (allowance == FULL_ALLOWANCE && tried < allowance);
    }

    private void eliminate(Groebner exact, Groebner modular) throws Spent {
        List<Terms> basis = exact.basis(generators());
        infinite = !isFinite(basis);
        List<Form> found = new ArrayList<>();
        List<Form> repeated = new ArrayList<>();
        for (int axis = 0; axis < n && !infinite; axis++) {
            Terms eliminant = eliminant(axis, basis, exact);
            found.add(form(eliminant));
            // Coprime modulo a prime that spares the leading term is coprime, and far cheaper to see.
            boolean spared = eliminant
                            .map()
                            .firstEntry()
                            .getValue()
                            .mod(PRIME.orElseThrow())
                            .signum()
                    != 0;
            if (!spared || repeatedFactor(eliminant, axis, modular).lead()[0] > 0) {
                repeated.add(form(repeatedFactor(eliminant, axis, exact)));
            }
        }
        eliminants = found;
        repeatedFactors = repeated;
    }

    /** Reduces a variable's powers until they are dependent. Each row carries, marked, the polynomial it came from. */
    private Terms eliminant(int axis, List<Terms> basis, Groebner exact) throws Spent {
        List<Terms> rows = new ArrayList<>();
        Terms row = marked(power(axis, 0));
        exact.reduce(row, basis, rows);
        while (row.lead()[0] >= 0) {
            rows.add(row);
            row = row.times(power(axis, 1));
            exact.reduce(row, basis, rows);
        }
        return row.times(Groebner.monomial(Collections.nCopies(n, -MARK)));
    }

    /** The greatest common divisor of a polynomial in one variable and its derivative. */
    private Terms repeatedFactor(Terms polynomial, int axis, Groebner arithmetic) throws Spent {
        Terms derivative = new Terms();
        polynomial
                .map()
                .forEach((monomial, value) ->
                        derivative.add(power(axis, monomial[0] - 1), value.multiply(BigInteger.valueOf(monomial[0]))));
        Terms dividend = polynomial.times(power(axis, 0));
        Terms divisor = derivative;
        arithmetic.reduce(divisor, List.of(), List.of());
        while (!divisor.map().isEmpty()) {
            Terms remainder = dividend;
            arithmetic.reduce(remainder, List.of(divisor), List.of());
            dividend = divisor;
            divisor = remainder;
        }
        return dividend;
    }

    /** The solutions are finite in number just when a pure power of each variable leads some member. */
    boolean isFinite(List<Terms> basis) {
        return IntStream.rangeClosed(1, n)
                .allMatch(slot -> basis.stream().anyMatch(terms -> terms.lead()[slot] == terms.lead()[0]));
    }

    private int[] power(int axis, int exponent) {
        int[] monomial = new int[n + 1];
        monomial[0] = exponent;
        monomial[axis + 1] = exponent;
        return monomial;
    }

    private Form form(Terms terms) {
        Map<List<Integer>, BigInteger> polynomial = new HashMap<>();
        terms.map()
                .forEach((monomial, value) ->
                        polynomial.put(IntStream.of(monomial).skip(1).boxed().toList(), value));
        return Form.alike(List.of(polynomial), n).get(0);
    }

    List<Terms> generators() {
        return equations.stream().map(Terms::of).toList();
    }

    boolean stopped() {
        return job.stopReason().isPresent();
    }
}
