package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fatarc.core.internal.numeric.Lost;
import org.fatarc.core.internal.numeric.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * An exact polynomial that can be expanded about any point, accurate to rounding however much cancels there. It keeps
 * one expansion in double-double, about its anchor; where that is not enough, it goes back to whole numbers. Every
 * expansion is of some positive multiple of the polynomial. Immutable.
 */
public final class ExactForm {
    /** What one step of Horner's rule in double-double may lose, relative to the sizes of its terms. */
    private static final double WIDE_UNIT = 0x1p-101;

    /** An expansion is sharp if its errors add up to no more than this share of its coefficients. */
    private static final double SHARP = 0x1p-50;

    private final WholeForm whole;
    private final Monomials monomials;
    private final double[] anchor;

    /** For each axis, the power of two in which offsets from the anchor are measured. */
    private final double[] units;

    private final double[] high;
    private final double[] low;

    private ExactForm(WholeForm whole, double[] anchor, double[] units) {
        this.whole = whole;
        this.anchor = anchor;
        this.units = units;
        monomials = whole.monomials;
        high = new double[monomials.size()];
        low = new double[monomials.size()];
        WholeForm moved = whole;
        for (int axis = 0; axis < anchor.length; axis++) {
            if (anchor[axis] != 0 || units[axis] != 1) {
                moved = moved.mapped(axis, new BigDecimal(anchor[axis]), new BigDecimal(units[axis]));
            }
        }
        moved.round(high, low);
    }

    private static ExactForm atOrigin(WholeForm whole) {
        double[] ones = new double[whole.monomials.variables()];
        Arrays.fill(ones, 1);
        return new ExactForm(whole, new double[ones.length], ones);
    }

    /** Polynomials in the same variables, written with the same monomials so that they can be combined. */
    public static List<ExactForm> of(int variables, List<Map<List<Integer>, BigInteger>> polynomials) {
        Monomials monomials = Monomials.dividing(
                variables,
                polynomials.stream().flatMap(terms -> terms.keySet().stream()).toList());
        return polynomials.stream()
                .map(terms -> atOrigin(new WholeForm(monomials, terms)))
                .toList();
    }

    /** Polynomials with the same common zeros, whose gradients at the origin are all but in echelon form. */
    public static List<ExactForm> triangular(List<ExactForm> forms) {
        return WholeForm.triangular(forms.stream().map(form -> form.whole).toList()).stream()
                .map(ExactForm::atOrigin)
                .toList();
    }

    public Monomials monomials() {
        return monomials;
    }

    public boolean isZero() {
        return Arrays.stream(whole.coefficients).allMatch(coefficient -> coefficient.signum() == 0);
    }

    /** The polynomial in new variables t, where each old one is origin + unit t. */
    public ExactForm mapped(List<BigDecimal> origin, List<BigDecimal> unit) {
        WholeForm moved = whole;
        for (int axis = 0; axis < anchor.length; axis++) {
            moved = moved.mapped(axis, origin.get(axis), unit.get(axis));
        }
        return atOrigin(moved);
    }

    /** The same polynomial, prepared to be expanded quickly in and around a box. This is the slow, exact step. */
    public ExactForm anchoredAt(double[] centre, double[] radii) {
        double[] powersOfTwo = new double[radii.length];
        Arrays.setAll(powersOfTwo, axis -> 1 / Rounding.unitScale(Math.max(radii[axis], 0x1p-1000)));
        return new ExactForm(whole, centre.clone(), powersOfTwo);
    }

    /** The polynomial on a box, with a magnitude of about 1. Variable t of the cube stands for centre + radius t. */
    public Taylor on(double[] centre, double[] radii) {
        Taylor quick = quicklyOn(centre, radii);
        return quick != null
                ? quick
                : anchoredAt(centre, radii).scaled(centre, radii).normalised();
    }

    /** The same, or null if the anchor is too far for a sharp answer. */
    public @Nullable Taylor quicklyOn(double[] centre, double[] radii) {
        Taylor taylor = scaled(centre, radii);
        boolean sharp = taylor.error() <= (monomials.degree() + 1) * SHARP * taylor.magnitude();
        return sharp && Double.isFinite(taylor.magnitude()) ? taylor.normalised() : null;
    }

    private Taylor scaled(double[] centre, double[] radii) {
        Jet jet = about(centre);
        double[] ratios = new double[radii.length];
        Arrays.setAll(ratios, axis -> radii[axis] / units[axis]);
        double[] powers = new double[high.length];
        monomials.powers(ratios, powers);
        double rounding = (monomials.degree() + 1) * UNIT;
        double error = 0;
        double total = 0;
        for (int i = 0; i < powers.length; i++) {
            double size = Math.abs(jet.coefficients[i]);
            error += (jet.errors[i] + rounding * size) * powers[i];
            total += size + jet.errors[i];
            jet.coefficients[i] *= powers[i];
        }
        return new Taylor(monomials, jet.coefficients, error + total * Double.MIN_NORMAL);
    }

    /** The expansion about a point, in offsets that are measured in the powers of two just above the anchor's radii. */
    public Jet about(double[] centre) {
        double[] upper = high.clone();
        double[] lower = low.clone();
        double[] sizes = new double[high.length];
        // The added term stands for underflow, in the first rounding and in every step.
        Arrays.setAll(sizes, i -> Math.abs(high[i]) + 0x1p-900);
        int steps = 1;
        for (int axis = 0; axis < anchor.length; axis++) {
            double offset = centre[axis] - anchor[axis];
            if (offset != 0) {
                double rest = Lost.inSum(centre[axis], -anchor[axis], offset);
                shift(upper, lower, axis, offset / units[axis], rest / units[axis]);
                monomials.shift(sizes, axis, Math.abs(offset) / units[axis]);
                steps += monomials.degree(axis);
            }
        }
        for (int i = 0; i < upper.length; i++) {
            upper[i] += lower[i];
            sizes[i] = (steps * WIDE_UNIT * sizes[i] + UNIT * Math.abs(upper[i])) * UP;
        }
        return new Jet(upper, sizes);
    }

    private void shift(double[] upper, double[] lower, int axis, double by, double byLow) {
        for (int[] row : monomials.rows[axis]) {
            for (int first = 0; first < row.length - 1; first++) {
                for (int k = row.length - 2; k >= first; k--) {
                    int at = row[k];
                    double next = upper[row[k + 1]];
                    double product = by * next;
                    double sum = upper[at] + product;
                    double rest = Lost.inProduct(by, next, product) + (by * lower[row[k + 1]] + byLow * next);
                    rest += Lost.inSum(upper[at], product, sum) + lower[at];
                    upper[at] = sum + rest;
                    lower[at] = Lost.inSum(sum, rest, upper[at]);
                }
            }
        }
    }
}
