package org.fatarc.core.internal.deviation;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;

/** The polynomial in the frame, and the table that differentiates its expansions. */
final class Field {
    private final ExactForm form;
    private final Monomials monomials;

    /** For each axis and monomial, the monomial with one power less, or -1. */
    private final int[][] lowered;

    Field(ExactForm form) {
        this.form = form;
        monomials = form.monomials();
        lowered = new int[3][monomials.size()];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < monomials.size(); i++) {
                List<Integer> exponents = new ArrayList<>(monomials.exponents(i));
                int power = exponents.get(axis);
                exponents.set(axis, power - 1);
                lowered[axis][i] = power == 0 ? -1 : monomials.indexOf(exponents);
            }
        }
    }

    Taylor on(double[] centre, double[] radii) {
        return form.on(centre, radii);
    }

    /** The derivative along an axis of the cube, written with the same monomials. */
    Taylor derivative(Taylor taylor, int axis) {
        double[] slopes = new double[monomials.size()];
        for (int i = 0; i < slopes.length; i++) {
            if (lowered[axis][i] >= 0) {
                slopes[lowered[axis][i]] = monomials.exponent(i, axis) * taylor.coefficient(i);
            }
        }
        return new Taylor(monomials, slopes, monomials.degree(axis) * (taylor.error() + UNIT * taylor.magnitude()));
    }
}
