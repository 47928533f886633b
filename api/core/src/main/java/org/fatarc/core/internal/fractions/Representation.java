package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.internal.fractions.Groebner.Spent;

/**
 * Rouillier's rational univariate representation. The system's roots of multiplicity m are the points whose
 * coordinates are the numerators over the denominator at the roots of the m-th factor, and real ones go with real ones.
 * The numerators and the denominator have equally many coefficients.
 */
record Representation(List<Univariate> factors, List<Univariate> numerators, Univariate denominator) {
    /** Only finitely many of the linear forms that are tried take one value at two roots. */
    static Representation of(Quotient quotient, Groebner work) throws Spent {
        Row traces = quotient.traces();
        for (long attempt = 0; ; attempt++) {
            BigInteger base = BigInteger.valueOf(attempt * (attempt + 2));
            List<BigInteger> weights =
                    IntStream.range(0, quotient.variables()).mapToObj(base::pow).toList();
            Optional<Representation> found = along(weights, quotient, traces, work);
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    /** In the linear form t with these weights, if that tells all complex roots apart. */
    private static Optional<Representation> along(
            List<BigInteger> weights, Quotient quotient, Row traces, Groebner work) throws Spent {
        List<Row> form = quotient.multiplication(weights);
        // Entry j of row k is the sum over the roots of t^k times monomial j.
        List<Row> moments = new ArrayList<>(List.of(traces));
        for (int k = 0; k < quotient.size(); k++) {
            moments.add(moments.get(k).times(form, work).inLowestTerms(work));
        }
        Row one = Row.unit(quotient.size(), 0);
        Row powerSums = one.times(moments, work);
        Univariate all = withPowerSums(powerSums, work);
        Univariate repeated = all.repeatedPart();
        Univariate distinct = all.over(repeated);
        List<Row> sums = new ArrayList<>(List.of(interpolant(distinct, powerSums, work)));
        for (int axis = 0; axis < quotient.variables(); axis++) {
            sums.add(interpolant(distinct, quotient.multiplication(axis).get(0).times(moments, work), work));
        }
        List<Univariate> parts = cleared(sums, work);
        Univariate denominator = parts.get(0);
        List<Univariate> numerators = parts.subList(1, parts.size());
        // A polynomial vanishes at every root just when its product with each monomial sums to zero over them.
        Row below = Row.combination(denominator.coefficients(), moments, work);
        for (int axis = 0; axis < quotient.variables(); axis++) {
            List<Row> sides = List.of(
                    below.times(quotient.multiplication(axis), work),
                    Row.combination(numerators.get(axis).coefficients(), moments, work));
            if (!Row.combination(List.of(BigInteger.ONE, BigInteger.ONE.negate()), sides, work)
                    .isZero()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Representation(byMultiplicity(distinct, repeated), numerators, denominator));
    }

    /** Newton's identities: the polynomial whose roots have these sums of their powers 0, 1, 2, ... */
    private static Univariate withPowerSums(Row sums, Groebner work) throws Spent {
        List<BigInteger> falling = new ArrayList<>(List.of(BigInteger.ONE));
        for (int k = 1; k < sums.tops().size(); k++) {
            BigInteger top = BigInteger.ZERO;
            for (int i = 1; i <= k; i++) {
                top = top.subtract(work.product(falling.get(k - i), sums.tops().get(i)));
            }
            Row next = new Row(List.of(top), sums.bottom().multiply(BigInteger.valueOf(k))).inLowestTerms(work);
            falling.replaceAll(next.bottom()::multiply);
            falling.add(next.tops().get(0));
        }
        Collections.reverse(falling);
        return new Univariate(falling);
    }

    /** The sum over the roots of v f(T) / (T - t), from the sums of v t^k. At T = t only that root's terms are left. */
    private static Row interpolant(Univariate distinct, Row sums, Groebner work) throws Spent {
        List<BigInteger> tops = new ArrayList<>();
        for (int power = 0; power < distinct.degree(); power++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; power + k < distinct.degree(); k++) {
                sum = sum.add(
                        work.product(sums.tops().get(k), distinct.coefficients().get(power + k + 1)));
            }
            tops.add(sum);
        }
        return new Row(tops, sums.bottom()).inLowestTerms(work);
    }

    /** The polynomials times one number that makes them whole. */
    private static List<Univariate> cleared(List<Row> rows, Groebner work) throws Spent {
        BigInteger common = Row.commonBottom(rows, work);
        return rows.stream()
                .map(row -> new Univariate(row.tops().stream()
                        .map(common.divide(row.bottom())::multiply)
                        .toList()))
                .toList();
    }

    private static List<Univariate> byMultiplicity(Univariate distinct, Univariate repeated) throws Spent {
        List<Univariate> factors = new ArrayList<>();
        Univariate atLeast = distinct;
        Univariate rest = repeated;
        while (atLeast.degree() > 0) {
            Univariate more = atLeast.gcd(rest);
            factors.add(atLeast.over(more));
            rest = rest.over(more);
            atLeast = more;
        }
        return factors;
    }
}
