package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * An immutable polynomial on the unit square in Bernstein form, u running fastest. No coefficient is further than {@link
 * #error} from the exact one, and every operation keeps that true.
 */
public final class ScalarNet {
    final int degreeU;
    final int degreeV;
    final double[] coefficients;
    private final double error;
    private final double least;
    private final double greatest;
    private final double magnitude;

    ScalarNet(int degreeU, int degreeV, double[] coefficients, double error) {
        this.degreeU = degreeU;
        this.degreeV = degreeV;
        this.coefficients = coefficients;
        this.error = error * UP + Double.MIN_NORMAL;
        double low = coefficients[0];
        double high = low;
        double sum = 0;
        for (double coefficient : coefficients) {
            low = coefficient < low ? coefficient : low;
            high = coefficient > high ? coefficient : high;
            sum += coefficient;
        }
        // Comparisons pass over a NaN, and the sum does not.
        least = Double.isNaN(sum) ? sum : low;
        greatest = Double.isNaN(sum) ? sum : high;
        magnitude = Math.max(-lower(), upper());
    }

    /** Keeps the array. */
    public static ScalarNet of(int degreeU, int degreeV, double[] coefficients, double error) {
        return new ScalarNet(degreeU, degreeV, coefficients, error);
    }

    public static ScalarNet constant(double value) {
        return new ScalarNet(0, 0, new double[] {value}, 0);
    }

    public int degree(int axis) {
        return axis == 0 ? degreeU : degreeV;
    }

    int stride(int axis) {
        return axis == 0 ? 1 : degreeU + 1;
    }

    public int size() {
        return coefficients.length;
    }

    public double coefficient(int index) {
        return coefficients[index];
    }

    public double error() {
        return error;
    }

    /** No value on the square is below this, and no exact coefficient. */
    public double lower() {
        return Math.nextDown(least - error);
    }

    public double upper() {
        return Math.nextUp(greatest + error);
    }

    public double magnitude() {
        return magnitude;
    }

    /** A lower bound on the size of every value; not positive unless one sign is proven. */
    public double clearance() {
        return Math.max(lower(), -upper());
    }

    /** The one sign that the polynomial has out to that many widths beyond the square, or 0 if none is proven. */
    public int sign(double beyondU, double beyondV) {
        double middle = 0.5 * (least + greatest);
        return Math.abs(middle) > spread(beyondU, beyondV) ? (middle > 0 ? 1 : -1) : 0;
    }

    public double middle() {
        return 0.5 * (least + greatest);
    }

    /** How far a value may be from the {@link #middle}, out to that many widths beyond the square. */
    public double spread(double beyondU, double beyondV) {
        double growth = Rounding.power(1 + 2 * beyondU, degreeU) * Rounding.power(1 + 2 * beyondV, degreeV);
        return growth * (0.5 * (greatest - least) + error + UNIT * magnitude()) * UP;
    }

    /** The same polynomial, known less well. */
    public ScalarNet blurred(double moreError) {
        return new ScalarNet(degreeU, degreeV, coefficients, error + moreError);
    }

    public ScalarNet times(double factor) {
        return scaled(factor, 0);
    }

    private ScalarNet scaled(double factor, double moreError) {
        double[] product = new double[coefficients.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = factor * coefficients[i];
        }
        return new ScalarNet(degreeU, degreeV, product, Math.abs(factor) * (error + UNIT * magnitude) + moreError);
    }

    /** The sum with a multiple of another polynomial, of any degrees. */
    public ScalarNet plus(double factor, ScalarNet other) {
        ScalarNet a = elevated(other);
        ScalarNet b = other.elevated(this);
        double[] sum = new double[a.coefficients.length];
        double largest = 0;
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a.coefficients[i] + factor * b.coefficients[i];
            largest = Math.abs(sum[i]) > largest ? Math.abs(sum[i]) : largest;
        }
        double added = Math.abs(factor) * (b.error + UNIT * b.magnitude());
        return new ScalarNet(a.degreeU, a.degreeV, sum, a.error + added + UNIT * largest);
    }

    private ScalarNet elevated(ScalarNet other) {
        int byU = Math.max(0, other.degreeU - degreeU);
        int byV = Math.max(0, other.degreeV - degreeV);
        if (byU + byV == 0) {
            return this;
        }
        double[] level = new double[(byU + 1) * (byV + 1)];
        Arrays.fill(level, degreeU + degreeV == 0 ? coefficients[0] : 1);
        return degreeU + degreeV == 0
                ? new ScalarNet(byU, byV, level, error)
                : times(new ScalarNet(byU, byV, level, 0));
    }

    /** Each coefficient of a product is a convex combination of products of coefficients. */
    public ScalarNet times(ScalarNet other) {
        if (size() == 1 || other.size() == 1) {
            ScalarNet number = size() == 1 ? this : other;
            ScalarNet rest = size() == 1 ? other : this;
            return rest.scaled(number.coefficients[0], number.error * rest.magnitude);
        }
        int p = degreeU + other.degreeU;
        int q = degreeV + other.degreeV;
        if (Math.max(p, q) > Binomials.MAX_ROW) {
            throw new InvalidInputException("on this surface the equation would have degree " + Math.max(p, q)
                    + " or more; the limit is " + Binomials.MAX_ROW);
        }
        double[] mine = weighted();
        double[] theirs = other.weighted();
        double[] product = new double[(p + 1) * (q + 1)];
        for (int j = 0, at = 0; j <= other.degreeV; j++) {
            for (int i = 0; i <= other.degreeU; i++, at++) {
                for (int row = 0, from = 0; row <= degreeV; row++) {
                    for (int k = 0, to = (j + row) * (p + 1) + i; k <= degreeU; k++) {
                        product[to++] += theirs[at] * mine[from++];
                    }
                }
            }
        }
        for (int j = 0, at = 0; j <= q; j++) {
            for (int i = 0; i <= p; i++) {
                product[at++] /= Binomials.of(p, i) * Binomials.of(q, j);
            }
        }
        // Six binomials, each rounded at most once, and as many products.
        double rounding = (Math.min(mine.length, theirs.length) + 13) * UNIT * magnitude() * other.magnitude();
        return new ScalarNet(p, q, product, error * other.magnitude() + magnitude() * other.error + rounding);
    }

    private double[] weighted() {
        double[] weighted = new double[coefficients.length];
        for (int j = 0, at = 0; j <= degreeV; j++) {
            for (int i = 0; i <= degreeU; i++, at++) {
                weighted[at] = coefficients[at] * (Binomials.of(degreeU, i) * Binomials.of(degreeV, j));
            }
        }
        return weighted;
    }

    public ScalarNet derivative(int axis) {
        int degree = degree(axis);
        if (degree == 0) {
            return constant(0);
        }
        int p = degreeU - 1 + axis;
        int q = degreeV - axis;
        int stride = stride(axis);
        double[] slopes = new double[(p + 1) * (q + 1)];
        for (int j = 0, to = 0; j <= q; j++) {
            for (int i = 0, at = j * (degreeU + 1); i <= p; i++, at++) {
                slopes[to++] = degree * (coefficients[at + stride] - coefficients[at]);
            }
        }
        return new ScalarNet(p, q, slopes, 2 * degree * (error + UNIT * (greatest - least)));
    }

    /** The size of the largest stored coefficient on a border. Border 2a is where axis a is 0, and 2a + 1 where it is 1. */
    public double largestAt(int border) {
        int axis = border / 2;
        double largest = 0;
        for (int row = 0; row <= degree(1 - axis); row++) {
            largest = Math.max(
                    largest, Math.abs(coefficients[border % 2 * degree(axis) * stride(axis) + row * stride(1 - axis)]));
        }
        return largest;
    }

    /** The quotient by the distance from a border, on which the polynomial is taken to be zero. */
    public ScalarNet dividedAt(int border) {
        int axis = border / 2;
        int degree = degree(axis);
        int p = degreeU - 1 + axis;
        int q = degreeV - axis;
        double[] quotient = new double[(p + 1) * (q + 1)];
        for (int j = 0, to = 0; j <= q; j++) {
            for (int i = 0, at = j * (degreeU + 1); i <= p; i++, at++) {
                int k = axis == 0 ? i : j;
                quotient[to++] = border % 2 == 0
                        ? coefficients[at + stride(axis)] * degree / (k + 1)
                        : coefficients[at] * degree / (degree - k);
            }
        }
        return new ScalarNet(p, q, quotient, degree * (error + 2 * UNIT * magnitude()));
    }

    /** The two halves along an axis, by de Casteljau's algorithm. */
    public ScalarNet[] halves(int axis) {
        int degree = degree(axis);
        int stride = stride(axis);
        double[] lower = new double[coefficients.length];
        double[] upper = coefficients.clone();
        for (int row = 0; row <= degree(1 - axis); row++) {
            int first = row * stride(1 - axis);
            for (int level = 0; level <= degree; level++) {
                lower[first + level * stride] = upper[first];
                for (int i = 0, at = first; i < degree - level; i++, at += stride) {
                    upper[at] = 0.5 * (upper[at] + upper[at + stride]);
                }
            }
        }
        double grown = error + degree * UNIT * magnitude();
        return new ScalarNet[] {
            new ScalarNet(degreeU, degreeV, lower, grown), new ScalarNet(degreeU, degreeV, upper, grown)
        };
    }

    /** A guess at what the enclosures gain from a split along an axis: how far the coefficients are from a line. */
    public double roughness(int axis) {
        int stride = stride(axis);
        int degree = degree(axis);
        double bend = 0;
        double firstLeg = degree == 0 ? 0 : coefficients[stride] - coefficients[0];
        for (int row = 0; row <= degree(1 - axis); row++) {
            int first = row * stride(1 - axis);
            for (int i = 0, at = first; i < degree; i++, at += stride) {
                double leg = coefficients[at + stride] - coefficients[at];
                double turn = Math.abs(leg - firstLeg);
                bend = turn > bend ? turn : bend;
            }
        }
        return degree * (bend + 0.02 * Math.abs(firstLeg));
    }
}
