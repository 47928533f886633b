package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;

/** Arithmetic on {@link Taylor} forms in one variable, whose degrees grow and shrink as they need. */
final class Series {
    private static final Map<Integer, Monomials> BY_DEGREE = new ConcurrentHashMap<>();

    static final Taylor ONE = of(new double[] {1}, 0);

    private Series() {}

    /** Negligible high powers move into the error. */
    static Taylor of(double[] coefficients, double error) {
        int degree = coefficients.length - 1;
        double dropped = 0;
        while (degree > 1 && dropped + Math.abs(coefficients[degree]) <= error / 8) {
            dropped += Math.abs(coefficients[degree--]);
        }
        Monomials monomials =
                BY_DEGREE.computeIfAbsent(Math.max(1, degree), key -> Monomials.dividing(1, List.of(List.of(key))));
        return new Taylor(monomials, Arrays.copyOf(coefficients, monomials.size()), error + dropped);
    }

    static int length(Taylor series) {
        return series.monomials().size();
    }

    static Taylor sum(double[] weights, Taylor... terms) {
        int length = 0;
        for (Taylor term : terms) {
            length = Math.max(length, length(term));
        }
        double[] sum = new double[length];
        double error = 0;
        for (int j = 0; j < terms.length; j++) {
            for (int k = 0; k < length(terms[j]); k++) {
                sum[k] += weights[j] * terms[j].coefficient(k);
            }
            error += Math.abs(weights[j]) * (terms[j].error() + terms.length * UNIT * terms[j].magnitude());
        }
        return of(sum, error);
    }

    /** a + factor b. */
    static Taylor plus(Taylor a, double factor, Taylor b) {
        return sum(new double[] {1, factor}, a, b);
    }

    static Taylor product(Taylor a, Taylor b) {
        double[] product = new double[length(a) + length(b) - 1];
        double rounding = 0;
        for (int i = length(a) - 1; i >= 0; i--) {
            for (int j = 0; j < length(b); j++) {
                product[i + j] = Math.fma(a.coefficient(i), b.coefficient(j), product[i + j]);
                rounding += Math.abs(product[i + j]);
            }
        }
        return of(product, a.error() * b.magnitude() + a.magnitude() * b.error() + UNIT * rounding);
    }

    /** The Bernstein polynomials of a degree, taken of a series. */
    static Taylor[] bernstein(int degree, Taylor argument) {
        Taylor[] rising = powers(argument, degree);
        Taylor[] falling = powers(plus(ONE, -1, argument), degree);
        Taylor[] basis = new Taylor[degree + 1];
        Arrays.setAll(basis, i -> product(rising[i], falling[degree - i]).times(Binomials.of(degree, i)));
        return basis;
    }

    static Taylor[] powers(Taylor base, int highest) {
        Taylor[] powers = new Taylor[highest + 1];
        Arrays.setAll(powers, k -> k == 0 ? ONE : k == 1 ? base : product(powers[k - 1], base));
        return powers;
    }

    /** A bound on the length of a vector of series, divided by a positive one. Infinite if that is not proven positive. */
    static double lengthOver(Taylor[] vector, double lowestDivisor) {
        double length = Vectors.length(vector[0].magnitude(), vector[1].magnitude(), vector[2].magnitude());
        return lowestDivisor > 0 ? length / lowestDivisor * UP : Double.POSITIVE_INFINITY;
    }
}
