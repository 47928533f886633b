package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.Divisors;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.fractions.Groebner.Spent;

/** A polynomial in one variable, from its constant up. The last coefficients may be zero. */
record Univariate(List<BigInteger> coefficients) {
    static Univariate of(Map<List<Integer>, BigInteger> terms) {
        return new Univariate(IntStream.rangeClosed(0, Math.max(0, WholeTerms.degree(terms)))
                .mapToObj(power -> terms.getOrDefault(List.of(power), BigInteger.ZERO))
                .toList());
    }

    Map<List<Integer>, BigInteger> terms() {
        Map<List<Integer>, BigInteger> terms = new HashMap<>();
        IntStream.rangeClosed(0, degree())
                .filter(power -> coefficients.get(power).signum() != 0)
                .forEach(power -> terms.put(List.of(power), coefficients.get(power)));
        return terms;
    }

    int degree() {
        return coefficients.size() - 1;
    }

    Univariate gcd(Univariate other) throws Spent {
        return of(Divisors.gcd(terms(), other.terms()).orElseThrow(Spent::new));
    }

    Univariate repeatedPart() throws Spent {
        return of(Divisors.repeatedPart(terms()).orElseThrow(Spent::new));
    }

    Univariate over(Univariate divisor) {
        return of(Divisors.quotient(terms(), divisor.terms()).orElseThrow());
    }

    /** The value times the denominator to the degree. */
    BigInteger wholeValue(Ratio at) {
        BigInteger value = BigInteger.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(at.top()).add(coefficients.get(power).multiply(scale));
            scale = scale.multiply(at.bottom());
        }
        return value;
    }

    /** Two numbers between which the values on a range lie, scaled as the whole value at its low end is. */
    List<BigInteger> wholeRange(Ratio low, Ratio high) {
        BigInteger reach = ceiling(low).max(ceiling(high));
        BigInteger steepest = BigInteger.ZERO;
        for (int power = degree(); power > 0; power--) {
            steepest =
                    steepest.multiply(reach).add(coefficients.get(power).abs().multiply(BigInteger.valueOf(power)));
        }
        Ratio width = high.minus(low);
        BigInteger swing = ceiling(
                new Ratio(steepest.multiply(width.top()).multiply(low.bottom().pow(degree())), width.bottom()));
        BigInteger value = wholeValue(low);
        return List.of(value.subtract(swing), value.add(swing));
    }

    /** The least whole number that is no smaller than the fraction's size. */
    private static BigInteger ceiling(Ratio value) {
        return value.top().abs().add(value.bottom()).subtract(BigInteger.ONE).divide(value.bottom());
    }
}
