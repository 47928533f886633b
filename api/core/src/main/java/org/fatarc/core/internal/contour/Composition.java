package org.fatarc.core.internal.contour;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.ScalarNet;
import org.jspecify.annotations.Nullable;

/** Puts rational functions on the unit square into a polynomial, by Horner's rule with stable Bernstein products. */
public final class Composition {
    private final Taylor polynomial;
    private final Monomials monomials;
    private final List<ScalarNet> numerators;
    private final List<ScalarNet> weightPowers = new ArrayList<>();
    private final List<Integer> exponents = new ArrayList<>();

    private Composition(Taylor polynomial, List<ScalarNet> numerators, ScalarNet weight) {
        this.polynomial = polynomial;
        this.numerators = numerators;
        monomials = polynomial.monomials();
        weightPowers.add(ScalarNet.constant(1));
        for (int k = 1; k <= monomials.degree(); k++) {
            weightPowers.add(weightPowers.get(k - 1).times(weight));
        }
        numerators.forEach(numerator -> exponents.add(0));
    }

    /** The polynomial at the numerators over the weight, times the weight to the power of its degree. */
    public static ScalarNet of(Taylor polynomial, List<ScalarNet> numerators, ScalarNet weight) {
        return of(polynomial, polynomial.monomials().degree(), numerators, weight);
    }

    /** The same for a polynomial that is known to have no terms above a degree. */
    public static ScalarNet of(Taylor polynomial, int degree, List<ScalarNet> numerators, ScalarNet weight) {
        ScalarNet sum = new Composition(polynomial, numerators, weight).horner(0, degree);
        double largest = weight.magnitude();
        for (ScalarNet numerator : numerators) {
            largest = Math.max(largest, numerator.magnitude());
        }
        // No coefficient of a product of that many factors exceeds the product of their magnitudes.
        return (sum == null ? ScalarNet.constant(0) : sum)
                .blurred(polynomial.error() * Rounding.power(largest, degree) * UP);
    }

    /** The terms with the exponents chosen so far, made homogeneous of a degree in the rest. Null stands for zero. */
    private @Nullable ScalarNet horner(int axis, int degree) {
        int monomial = monomials.indexOf(exponents);
        if (monomial < 0) {
            return null;
        }
        if (axis == numerators.size()) {
            double coefficient = polynomial.coefficient(monomial);
            return coefficient == 0 ? null : weightPowers.get(degree).times(coefficient);
        }
        ScalarNet sum = null;
        for (int power = Math.min(degree, monomials.degree(axis)); power >= 0; power--) {
            exponents.set(axis, power);
            ScalarNet term = horner(axis + 1, degree - power);
            sum = sum == null ? null : sum.times(numerators.get(axis));
            sum = term == null ? sum : sum == null ? term : sum.plus(1, term);
        }
        return sum;
    }
}
