package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.internal.algebra.Ratio;

/** Exact arithmetic. */
final class Fractions implements Arithmetic<BigFraction> {
    static final Arithmetic<BigFraction> EXACT = new Fractions();

    static BigFraction exactly(BigDecimal value) {
        Ratio ratio = Ratio.of(value);
        return new BigFraction(ratio.top(), ratio.bottom());
    }

    /** The fraction of least denominator within a distance. */
    static BigFraction simplestNear(BigFraction value, double distance) {
        BigFraction slack = new BigFraction(distance);
        Ratio simplest = Ratio.simplest(ratio(value.subtract(slack)), ratio(value.add(slack)));
        return new BigFraction(simplest.top(), simplest.bottom());
    }

    static Ratio ratio(BigFraction value) {
        return new Ratio(value.getNumerator(), value.getDenominator());
    }

    static int sign(BigFraction value) {
        return value.getNumerator().signum();
    }

    /** The least double that is no smaller than the absolute value. */
    static double above(BigFraction value) {
        return ratio(value.abs()).above();
    }

    @Override
    public BigFraction of(BigFraction value) {
        return value;
    }

    @Override
    public BigFraction plus(BigFraction a, BigFraction b) {
        return a.add(b);
    }

    @Override
    public BigFraction times(BigFraction a, BigFraction b) {
        return a.multiply(b);
    }

    @Override
    public BigFraction over(BigFraction a, BigFraction b) {
        return a.divide(b);
    }

    @Override
    public BigFraction negated(BigFraction a) {
        return a.negate();
    }

    @Override
    public boolean isZero(BigFraction a) {
        return sign(a) == 0;
    }

    @Override
    public double size(BigFraction a) {
        return a.getNumerator().abs().bitLength() - a.getDenominator().bitLength();
    }

    @Override
    public long cost(BigFraction a) {
        long words = ((long) a.getNumerator().bitLength() + a.getDenominator().bitLength()) / 32;
        return 1 + words * (words + 16) / 4;
    }
}
