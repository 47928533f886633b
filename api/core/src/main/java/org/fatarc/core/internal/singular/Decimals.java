package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;

/** Arithmetic to 120 digits: near a root of depth d, the equations' values show only one in d of the point's digits. */
final class Decimals implements Arithmetic<BigDecimal> {
    static final Arithmetic<BigDecimal> LONG = new Decimals();
    private static final MathContext DIGITS = new MathContext(120, RoundingMode.DOWN);
    private static final double BITS_PER_DIGIT = 3.321928094887362;

    @Override
    public BigDecimal of(BigFraction value) {
        return over(new BigDecimal(value.getNumerator()), new BigDecimal(value.getDenominator()));
    }

    @Override
    public BigDecimal plus(BigDecimal a, BigDecimal b) {
        return a.add(b, DIGITS);
    }

    @Override
    public BigDecimal times(BigDecimal a, BigDecimal b) {
        return a.multiply(b, DIGITS);
    }

    @Override
    public BigDecimal over(BigDecimal a, BigDecimal b) {
        // Division strips an exact quotient's zeros one by one, which costs more than all the rest.
        int scale = DIGITS.getPrecision() - (a.precision() - a.scale()) + (b.precision() - b.scale());
        return a.divide(b, scale, RoundingMode.DOWN);
    }

    @Override
    public BigDecimal negated(BigDecimal a) {
        return a.negate();
    }

    @Override
    public boolean isZero(BigDecimal a) {
        return a.signum() == 0;
    }

    @Override
    public double size(BigDecimal a) {
        return a.unscaledValue().bitLength() - a.scale() * BITS_PER_DIGIT;
    }

    @Override
    public long cost(BigDecimal a) {
        return 2;
    }
}
