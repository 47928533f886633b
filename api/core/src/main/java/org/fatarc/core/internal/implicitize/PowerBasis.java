package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.Monomials;

/** All monomials up to a total degree. */
final class PowerBasis {
    final Monomials monomials;
    final int dimension;
    final int degree;
    final int size;

    /** The monomials as a formula lists them: the highest degree first, and x before y. */
    final List<Integer> falling;

    /** For each axis and monomial, the monomial with that exponent lowered by one, or -1. */
    private final int[][] lowered;

    PowerBasis(int dimension, int degree) {
        this.dimension = dimension;
        this.degree = degree;
        List<List<Integer>> highest = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            for (int j = dimension == 2 ? degree - i : 0; i + j <= degree; j++) {
                highest.add(List.of(i, j, degree - i - j).subList(0, dimension));
            }
        }
        monomials = Monomials.dividing(dimension, highest);
        size = monomials.size();
        lowered = new int[dimension][size];
        for (int axis = 0; axis < dimension; axis++) {
            for (int monomial = 0; monomial < size; monomial++) {
                List<Integer> exponents = new ArrayList<>(monomials.exponents(monomial));
                exponents.set(axis, exponents.get(axis) - 1);
                lowered[axis][monomial] = exponents.get(axis) < 0 ? -1 : monomials.indexOf(exponents);
            }
        }
        falling = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(monomials::degreeOf)
                        .thenComparingInt(monomial -> monomials.exponent(monomial, 0))
                        .thenComparingInt(monomial -> monomials.exponent(monomial, 1))
                        .reversed())
                .toList();
    }

    int lowered(int monomial, int axis) {
        return lowered[axis][monomial];
    }

    double[] one() {
        double[] one = new double[size];
        one[falling.get(size - 1)] = 1;
        return one;
    }

    /** The product of a polynomial below the full degree and an affine function, whose constant is last. */
    double[] times(double[] polynomial, double[] affine) {
        double[] product = new double[size];
        for (int monomial = 0; monomial < size; monomial++) {
            product[monomial] = affine[dimension] * polynomial[monomial];
            for (int axis = 0; axis < dimension; axis++) {
                int from = lowered[axis][monomial];
                product[monomial] += from < 0 ? 0 : affine[axis] * polynomial[from];
            }
        }
        return product;
    }

    double[] derivative(double[] polynomial, int axis) {
        double[] derivative = new double[size];
        for (int monomial = 0; monomial < size; monomial++) {
            if (lowered[axis][monomial] >= 0) {
                derivative[lowered[axis][monomial]] = monomials.exponent(monomial, axis) * polynomial[monomial];
            }
        }
        return derivative;
    }
}
