package org.fatarc.core.internal.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The exponents of one term. The order is that of writing: higher degrees first, then earlier variables. */
final class Powers implements Comparable<Powers> {
    private final int[] exponents;
    private final int hash;

    Powers(int... exponents) {
        this.exponents = exponents;
        int mixed = 0;
        for (int exponent : exponents) {
            // The usual factor of 31 would make terms of degree above 31 collide.
            mixed = (mixed + exponent) * 0x9E3779B1;
        }
        hash = mixed;
    }

    int get(int variable) {
        return exponents[variable];
    }

    int degree() {
        int sum = 0;
        for (int exponent : exponents) {
            sum = Math.addExact(sum, exponent);
        }
        return sum;
    }

    Powers times(Powers other) {
        int[] sum = exponents.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] = Math.addExact(sum[i], other.exponents[i]);
        }
        return new Powers(sum);
    }

    Powers with(int variable, int exponent) {
        int[] changed = exponents.clone();
        changed[variable] = exponent;
        return new Powers(changed);
    }

    /** The exponents found at these places, with zero for a place of -1. */
    Powers picked(int[] places) {
        int[] picked = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            picked[i] = places[i] < 0 ? 0 : exponents[places[i]];
        }
        return new Powers(picked);
    }

    @Override
    public int compareTo(Powers other) {
        int byDegree = Integer.compare(other.degree(), degree());
        return byDegree != 0 ? byDegree : Arrays.compare(other.exponents, exponents);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Powers powers && Arrays.equals(exponents, powers.exponents);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
