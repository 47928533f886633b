package org.fatarc.core.internal.mesh;

import java.math.BigInteger;

/** An integer times a power of two. Every double is one, and sums and products are exact. */
final class Dyadic {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    /** A double, and whether it is the very number that was rounded. */
    record Rounded(double value, boolean isExact) {}

    private final BigInteger digits;
    private final int exponent;

    private Dyadic(BigInteger digits, int exponent) {
        this.digits = digits;
        this.exponent = exponent;
    }

    static Dyadic of(double value) {
        if (value == 0) {
            return ZERO;
        }
        int unit = Math.getExponent(value) - 52;
        long whole = (long) Math.scalb(value, -unit);
        int zeros = Long.numberOfTrailingZeros(whole);
        return new Dyadic(BigInteger.valueOf(whole >> zeros), unit + zeros);
    }

    int sign() {
        return digits.signum();
    }

    Dyadic negate() {
        return new Dyadic(digits.negate(), exponent);
    }

    Dyadic plus(Dyadic other) {
        if (sign() == 0 || other.sign() == 0) {
            return sign() == 0 ? other : this;
        }
        int unit = Math.min(exponent, other.exponent);
        return new Dyadic(digits.shiftLeft(exponent - unit).add(other.digits.shiftLeft(other.exponent - unit)), unit);
    }

    Dyadic minus(Dyadic other) {
        return plus(other.negate());
    }

    Dyadic times(Dyadic other) {
        return other == ONE ? this : new Dyadic(digits.multiply(other.digits), exponent + other.exponent);
    }

    /** The determinant ad - bc. */
    static Dyadic determinant(Dyadic a, Dyadic b, Dyadic c, Dyadic d) {
        return a.times(d).minus(b.times(c));
    }

    static Dyadic dot(Dyadic[] a, Dyadic[] b) {
        return a[0].times(b[0]).plus(a[1].times(b[1])).plus(a[2].times(b[2]));
    }

    /** One coordinate of the cross product. */
    static Dyadic cross(Dyadic[] a, Dyadic[] b, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return determinant(a[u], a[v], b[u], b[v]);
    }

    /** The quotient by a positive number, rounded to nearest. It depends on the quotient alone, and rises with it. */
    Rounded over(Dyadic divisor) {
        if (sign() == 0) {
            return new Rounded(0, true);
        }
        BigInteger size = digits.abs();
        int shift = 56 + divisor.digits.bitLength() - size.bitLength();
        BigInteger[] division =
                size.shiftLeft(Math.max(0, shift)).divideAndRemainder(divisor.digits.shiftLeft(Math.max(0, -shift)));
        // There are at least three bits to spare, so the lowest can stand for the remainder.
        long quotient = division[0].longValueExact() | division[1].signum();
        double nearest = (double) quotient;
        double value = Math.scalb(nearest, exponent - divisor.exponent - shift);
        return new Rounded(sign() * value, (long) nearest == quotient && value > Double.MIN_NORMAL);
    }
}
