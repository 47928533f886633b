package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How near a simple root's coordinate can come to a fraction without being it. The difference is a zero of an integer
 * polynomial taken from Macaulay's determinant, whose coefficients are bounded by the product of its rows' norms.
 */
final class Gap {
    /** The finest refinement tried. */
    static final int MOST_BITS = 1 << 17;

    /** The bits of the product over the equations' rows. */
    private final double equationBits;

    /** The number of rows for the coordinate itself: Bézout's number. */
    private final double ownRows;

    Gap(List<Form> equations) {
        int n = equations.size();
        int[] degrees = equations.stream().mapToInt(Gap::degree).toArray();
        int top = Arrays.stream(degrees).sum() - n + 1;
        double monomials = 1;
        for (int i = 1; i <= n; i++) {
            monomials = monomials * (top + i) / i;
        }
        ownRows = Arrays.stream(degrees).asDoubleStream().reduce(1, (a, b) -> a * b);
        int rowBits = equations.stream()
                .mapToInt(equation -> equation.norm().add(BigInteger.ONE).bitLength())
                .max()
                .orElseThrow();
        equationBits = (Math.ceil(monomials) + 1 - ownRows) * rowBits;
    }

    private static int degree(Form form) {
        return IntStream.range(0, form.size())
                .filter(index -> form.coefficient(index).signum() != 0)
                .map(form::totalDegree)
                .reduce(1, Math::max);
    }

    /** A coordinate within 2^-bits of the value equals it. Saturates far above {@link #MOST_BITS}. */
    int bitsToTell(Ratio value) {
        int rowBits = value.top().abs().add(value.bottom()).add(BigInteger.ONE).bitLength();
        return (int) (equationBits + ownRows * rowBits + value.bottom().bitLength() + 1);
    }
}
