package org.fatarc.core.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction with a positive denominator. It is never reduced, as a gcd costs more than all else done to it. */
public record Ratio(BigInteger top, BigInteger bottom) {
    public static final Ratio ZERO = new Ratio(BigInteger.ZERO, BigInteger.ONE);
    private static final double LN_2 = StrictMath.log(2);

    public static Ratio of(BigDecimal value) {
        BigDecimal plain = value.setScale(Math.max(0, value.scale()));
        return new Ratio(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    public static Ratio of(double value) {
        return of(new BigDecimal(value));
    }

    public static Ratio powerOfTwo(int exponent) {
        return new Ratio(
                BigInteger.ONE.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
    }

    /** The fraction of least denominator in a closed range: the ends' continued fractions, as far as they agree. */
    public static Ratio simplest(Ratio low, Ratio high) {
        if (high.top.signum() < 0) {
            return simplest(high.negated(), low.negated()).negated();
        }
        if (low.top.signum() <= 0) {
            return ZERO;
        }
        Ratio earlier = ZERO;
        BigInteger top = BigInteger.ONE;
        BigInteger bottom = BigInteger.ZERO;
        while (true) {
            BigInteger[] split = low.top.divideAndRemainder(low.bottom);
            BigInteger ceiling = split[1].signum() == 0 ? split[0] : split[0].add(BigInteger.ONE);
            if (ceiling.multiply(high.bottom).compareTo(high.top) <= 0) {
                return new Ratio(
                        ceiling.multiply(top).add(earlier.top),
                        ceiling.multiply(bottom).add(earlier.bottom));
            }
            Ratio last = new Ratio(top, bottom);
            top = split[0].multiply(top).add(earlier.top);
            bottom = split[0].multiply(bottom).add(earlier.bottom);
            earlier = last;
            Ratio nextLow = new Ratio(high.bottom, high.top.subtract(split[0].multiply(high.bottom)));
            high = new Ratio(low.bottom, split[1]);
            low = nextLow;
        }
    }

    /** An estimate of the binary logarithm of an integer's size. */
    public static double log2(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - 60);
        return dropped
                + StrictMath.log(Math.abs((double) value.shiftRight(dropped).longValue())) / LN_2;
    }

    public double log2() {
        return log2(top) - log2(bottom);
    }

    public Ratio negated() {
        return new Ratio(top.negate(), bottom);
    }

    public Ratio minus(Ratio other) {
        return new Ratio(
                top.multiply(other.bottom).subtract(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    public boolean isBelow(Ratio other) {
        return top.multiply(other.bottom).compareTo(other.top.multiply(bottom)) < 0;
    }

    /** The nearest double, which may be infinite. */
    public double nearest() {
        return new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The least double that is no smaller. */
    public double above() {
        double near = Math.max(-Double.MAX_VALUE, nearest());
        return Double.isFinite(near) && of(near).isBelow(this) ? Math.nextUp(near) : near;
    }

    public double below() {
        return 0 - negated().above();
    }
}
