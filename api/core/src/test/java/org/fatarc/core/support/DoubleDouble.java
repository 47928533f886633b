package org.fatarc.core.support;

/** A number of about 32 digits: the unevaluated sum of two doubles. */
public record DoubleDouble(double high, double low) {
    static final DoubleDouble ZERO = of(0);
    static final DoubleDouble ONE = of(1);

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    private static DoubleDouble sum(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return new DoubleDouble(sum, (a - (sum - fromB)) + (b - fromB));
    }

    public DoubleDouble plus(double other) {
        DoubleDouble sum = sum(high, other);
        return sum(sum.high, sum.low + low);
    }

    public DoubleDouble plus(DoubleDouble other) {
        DoubleDouble sum = sum(high, other.high);
        return sum(sum.high, sum.low + (low + other.low));
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(new DoubleDouble(-other.high, -other.low));
    }

    public DoubleDouble times(double other) {
        return times(of(other));
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        return sum(product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
    }

    public DoubleDouble over(DoubleDouble other) {
        double quotient = high / other.high;
        return sum(quotient, minus(other.times(quotient)).high / other.high);
    }
}
