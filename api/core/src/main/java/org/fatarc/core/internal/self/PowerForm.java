package org.fatarc.core.internal.self;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.trace.Majorant;

/**
 * An immutable polynomial in four unknowns, with a bound on the error of each coefficient. Operands share one table of
 * degrees, which must have room for every product.
 */
final class PowerForm {
    /** Covers underflow, and keeps the arithmetic clear of subnormal numbers, which are slow. */
    private static final double TINY = 0x1p-200;

    private final int[] degrees;
    private final int[] strides = new int[5];
    private final double[] values;
    private final double[] errors;

    private PowerForm(int[] degrees) {
        this.degrees = degrees;
        strides[0] = 1;
        for (int j = 0; j < 4; j++) {
            strides[j + 1] = strides[j] * (degrees[j] + 1);
        }
        values = new double[strides[4]];
        errors = new double[strides[4]];
    }

    static PowerForm constant(int[] degrees, double value, double error) {
        PowerForm form = new PowerForm(degrees);
        form.values[0] = value;
        form.errors[0] = error;
        return form;
    }

    /** The exact polynomial offset + slope x, for one unknown x. */
    static PowerForm linear(int[] degrees, double offset, double slope, int unknown) {
        PowerForm form = constant(degrees, offset, 0);
        form.values[form.strides[unknown]] = slope;
        return form;
    }

    double constantTerm() {
        return values[0];
    }

    double linearTerm(int unknown) {
        return values[strides[unknown]];
    }

    int degree() {
        return degrees[0] + degrees[1] + degrees[2] + degrees[3];
    }

    private boolean has(int term) {
        return values[term] != 0 || errors[term] != 0;
    }

    private int exponent(int term, int unknown) {
        return term / strides[unknown] % (degrees[unknown] + 1);
    }

    private void accumulate(int term, double product, double error) {
        values[term] += product;
        errors[term] = (errors[term] + error + UNIT * (Math.abs(product) + Math.abs(values[term]))) * UP + TINY;
    }

    private PowerForm copy() {
        PowerForm copy = new PowerForm(degrees);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        System.arraycopy(errors, 0, copy.errors, 0, values.length);
        return copy;
    }

    PowerForm plus(double factor, PowerForm other) {
        PowerForm sum = copy();
        for (int term = 0; term < values.length; term++) {
            if (other.has(term)) {
                sum.accumulate(term, factor * other.values[term], Math.abs(factor) * other.errors[term]);
            }
        }
        return sum;
    }

    PowerForm times(double factor) {
        return new PowerForm(degrees).plus(factor, this);
    }

    /** One minus this. */
    PowerForm rest() {
        return constant(degrees, 1, 0).plus(-1, this);
    }

    /** It is quickest if the other has few terms. */
    PowerForm times(PowerForm other) {
        PowerForm product = new PowerForm(degrees);
        for (int theirs = 0; theirs < values.length; theirs++) {
            double size = Math.abs(other.values[theirs]) + other.errors[theirs];
            for (int mine = 0; mine < values.length && other.has(theirs); mine++) {
                if (has(mine)) {
                    double error = errors[mine] * size + Math.abs(values[mine]) * other.errors[theirs];
                    product.accumulate(mine + theirs, values[mine] * other.values[theirs], error);
                }
            }
        }
        return product;
    }

    /** The quotient by an unknown that divides the exact polynomial. */
    PowerForm over(int unknown) {
        PowerForm quotient = new PowerForm(degrees);
        for (int term = 0; term < values.length; term++) {
            if (exponent(term, unknown) > 0) {
                quotient.values[term - strides[unknown]] = values[term];
                quotient.errors[term - strides[unknown]] = errors[term];
            }
        }
        return quotient;
    }

    /** The same polynomial in offsets from a point. */
    PowerForm about(double[] centre) {
        PowerForm moved = copy();
        for (int j = 0; j < 4; j++) {
            for (int block = 0; block < values.length; block += strides[j + 1]) {
                for (int low = block; low < block + strides[j + 1]; low += strides[j]) {
                    for (int term = block + degrees[j] * strides[j] - 1; term >= low; term--) {
                        int above = term + strides[j];
                        if (moved.has(above)) {
                            moved.accumulate(
                                    term, centre[j] * moved.values[above], Math.abs(centre[j]) * moved.errors[above]);
                        }
                    }
                }
            }
        }
        return moved;
    }

    /** The value and then the four derivatives, by Horner's rule. */
    double[] jet(double[] at) {
        double[][] levels = new double[4][5];
        horner(3, 0, at, levels);
        return levels[3];
    }

    private void horner(int unknown, int first, double[] at, double[][] levels) {
        double[] jet = levels[unknown];
        double x = at[unknown];
        Arrays.fill(jet, 0);
        for (int power = degrees[unknown]; power >= 0; power--) {
            jet[unknown + 1] = jet[unknown + 1] * x + jet[0];
            if (unknown == 0) {
                jet[0] = jet[0] * x + values[first + power];
            } else {
                horner(unknown - 1, first + power * strides[unknown], at, levels);
                for (int i = 0; i <= unknown; i++) {
                    jet[i] = jet[i] * x + levels[unknown - 1][i];
                }
            }
        }
    }

    /** Moves on to the exponents of the next term. */
    private void advance(int[] exponents) {
        for (int j = 0; j < 4 && ++exponents[j] > degrees[j]; j++) {
            exponents[j] = 0;
        }
    }

    /** Adds its bounds, for offsets up to given sizes, to a majorant of all the unknowns that it depends on. */
    void addTo(Majorant out, double[] reach) {
        int n = out.slope.length;
        double[] inverses = new double[4];
        double[][] powers = new double[4][];
        for (int j = 0; j < 4; j++) {
            // Derivatives come from dividing by the reach, and a larger one is as true.
            double size = Math.max(reach[j], 0x1p-24);
            inverses[j] = 1 / size;
            powers[j] = new double[degrees[j] + 1];
            for (int e = 0; e <= degrees[j]; e++) {
                powers[j][e] = e == 0 ? UP : powers[j][e - 1] * size;
            }
        }
        int[] exponents = new int[4];
        for (int term = 0; term < values.length; term++, advance(exponents)) {
            if (has(term)) {
                double monomial = 1;
                for (int j = 0; j < 4; j++) {
                    monomial *= powers[j][exponents[j]];
                }
                double size = (Math.abs(values[term]) + errors[term]) * monomial;
                out.value += size;
                out.noise += errors[term] * monomial;
                for (int a = 0; a < n; a++) {
                    double rate = exponents[a] * inverses[a];
                    out.slope[a] += size * rate;
                    out.slopeNoise += errors[term] * monomial * rate;
                    for (int b = 0; b < n && rate > 0; b++) {
                        out.bend[a * n + b] += size * rate * (exponents[b] - (a == b ? 1 : 0)) * inverses[b];
                    }
                }
            }
        }
    }
}
