package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fatarc.core.internal.fractions.Groebner.Spent;
import org.fatarc.core.internal.fractions.Groebner.Terms;

/**
 * Polynomials modulo equations with finitely many complex roots. The irreducible monomials are a basis, with 1 first,
 * and they are as many as the roots with their multiplicities.
 */
final class Quotient {
    private static final int MOST_ROOTS = 512;

    /** A monomial of the basis: an earlier one times a variable. */
    private static final class Step {
        final int[] monomial;
        final int parent;
        final int axis;

        Step(int[] monomial, int parent, int axis) {
            this.monomial = monomial;
            this.parent = parent;
            this.axis = axis;
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private final List<List<Row>> multiplications = new ArrayList<>();
    private final Groebner work;

    Quotient(List<Terms> basis, int variables, Groebner work) throws Spent {
        this.work = work;
        admit(new Step(new int[variables + 1], 0, 0), basis);
        for (int next = 0; next < steps.size(); next++) {
            // Variables are taken in rising order, so each monomial is reached once.
            for (int axis = steps.get(next).axis; axis < variables; axis++) {
                admit(new Step(raised(steps.get(next).monomial, axis), next, axis), basis);
            }
        }
        for (int axis = 0; axis < variables; axis++) {
            List<Row> columns = new ArrayList<>();
            for (Step step : steps) {
                columns.add(normalForm(raised(step.monomial, axis), basis));
            }
            multiplications.add(columns);
        }
    }

    int size() {
        return steps.size();
    }

    int variables() {
        return multiplications.size();
    }

    /** A variable times each monomial of the basis. */
    List<Row> multiplication(int axis) {
        return multiplications.get(axis);
    }

    /** A linear form times each monomial of the basis. */
    List<Row> multiplication(List<BigInteger> weights) throws Spent {
        List<Row> columns = new ArrayList<>();
        for (int j = 0; j < size(); j++) {
            int column = j;
            columns.add(Row.combination(
                    weights,
                    multiplications.stream().map(all -> all.get(column)).toList(),
                    work));
        }
        return columns;
    }

    /**
     * Each monomial's sum over the roots, which is the trace of multiplying by it. As products commute, that is the sum
     * over k of row k of monomial k's matrix, taken here by Horner's rule.
     */
    Row traces() throws Spent {
        List<Row> sums = new ArrayList<>();
        for (int k = 0; k < size(); k++) {
            sums.add(Row.unit(size(), k));
        }
        for (int k = size() - 1; k > 0; k--) {
            Step step = steps.get(k);
            List<Row> both = List.of(sums.get(step.parent), sums.get(k).times(multiplication(step.axis), work));
            sums.set(
                    step.parent,
                    Row.combination(Collections.nCopies(2, BigInteger.ONE), both, work)
                            .inLowestTerms(work));
        }
        return sums.get(0);
    }

    private void admit(Step step, List<Terms> basis) throws Spent {
        if (basis.stream().noneMatch(terms -> Groebner.divides(terms.lead(), step.monomial))) {
            steps.add(step);
        }
        if (steps.size() > MOST_ROOTS) {
            throw new Spent();
        }
    }

    private Row normalForm(int[] monomial, List<Terms> basis) throws Spent {
        Terms row = Elimination.marked(monomial);
        work.reduce(row, basis, List.of());
        return new Row(
                steps.stream()
                        .map(step -> row.map().getOrDefault(step.monomial, BigInteger.ZERO))
                        .toList(),
                row.map().lastEntry().getValue());
    }

    private static int[] raised(int[] monomial, int axis) {
        int[] product = monomial.clone();
        product[0]++;
        product[axis + 1]++;
        return product;
    }
}
