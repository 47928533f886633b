package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.patch.Germ;

/**
 * A series of a {@link GapModel} as seen from one cell, which is the square [-1, 1]^2. It is a polynomial, the model's
 * remainder, and a blur from rounding and dropped terms. The blur bounds a sum of coefficients weighted by 6^degree, and
 * so bounds values, and first and second derivatives out to {@link #REACH}.
 */
final class Excerpt {
    static final double REACH = 4;
    private static final double DISC = 6;

    /** For each half, the exact term x^k of ((x -+ 1) / 2)^i, by k and i. */
    private static final double[][][] HALVING = {halving(-1), halving(1)};

    /** That of x^i y^j is at i + row j. */
    private final double[] terms;

    private final int row;
    private final int degree;
    private final double remainder;
    private final double blur;
    final double lower;
    final double upper;

    private Excerpt(double[] terms, int row, double remainder, double blur) {
        this.terms = terms;
        this.row = row;
        this.remainder = remainder;
        int top = row - 1;
        double dropped = 0;
        for (; top > 1; top--) {
            double more = dropped + weightOf(top);
            if (!(more <= remainder / 16)) {
                break;
            }
            dropped = more;
        }
        degree = top;
        this.blur = (blur + dropped) * UP;
        double below = 0;
        double above = 0;
        for (int j = 0; j <= degree; j++) {
            for (int i = j == 0 ? 1 : 0; i + j <= degree; i++) {
                double term = terms[i + row * j];
                boolean even = ((i | j) & 1) == 0;
                below += even && term > 0 ? 0 : Math.abs(term);
                above += even && term < 0 ? 0 : Math.abs(term);
            }
        }
        lower = Math.nextDown(terms[0] - (below + error()) * UP);
        upper = Math.nextUp(terms[0] + (above + error()) * UP);
    }

    private static double[][] halving(int side) {
        double[][] shares = new double[Germ.ORDER + 1][Germ.ORDER + 1];
        for (int i = 0; i <= Germ.ORDER; i++) {
            for (int k = 0; k <= i; k++) {
                shares[k][i] = Math.scalb(Binomials.of(i, k), -i) * ((i - k) % 2 == 0 ? 1 : side);
            }
        }
        return shares;
    }

    /** A series on the central share of its square. */
    static Excerpt of(Germ series, double share) {
        int row = Math.max(1, series.degree()) + 1;
        double[] terms = new double[row * row];
        double power = 1;
        double weight = 0;
        double disc = 1;
        for (int d = 0; d < row; d++, power *= share, disc *= DISC) {
            for (int j = 0; j <= d; j++) {
                terms[d - j + row * j] = series.coefficient(d - j, j) * power;
                weight += (d + 1) * Math.abs(terms[d - j + row * j]) * disc;
            }
        }
        // The share itself is rounded once.
        return new Excerpt(terms, row, series.error(), 2 * UNIT * weight);
    }

    private double weightOf(int order) {
        double sum = 0;
        for (int j = 0; j <= order; j++) {
            sum += Math.abs(terms[order - j + row * j]);
        }
        for (int d = 0; d < order; d++) {
            sum *= DISC;
        }
        return sum;
    }

    /** The lower (0) or upper (1) half along an axis. */
    Excerpt half(int axis, int which) {
        int size = degree + 1;
        int from = axis == 0 ? 1 : row;
        int to = axis == 0 ? 1 : size;
        double[] shifted = new double[size * size];
        double weight = 0;
        for (int line = degree; line >= 0; line--) {
            int source = line * (axis == 0 ? row : 1);
            int target = line * (axis == 0 ? size : 1);
            double lineWeight = 0;
            for (int k = degree - line; k >= 0; k--) {
                double[] shares = HALVING[which][k];
                double sum = 0;
                for (int i = degree - line; i >= k; i--) {
                    sum += shares[i] * terms[source + i * from];
                }
                shifted[target + k * to] = sum;
                lineWeight = lineWeight * (0.5 * (DISC + 1)) + (k + 2) * Math.abs(terms[source + k * from]);
            }
            weight = weight * DISC + lineWeight;
        }
        return new Excerpt(shifted, size, remainder, blur + UNIT * weight);
    }

    double error() {
        return remainder + blur;
    }

    double magnitude() {
        return Math.max(-lower, upper);
    }

    /**
     * The middle and radius of the derivative along x, and then along y, for coordinates up to the given sizes.
     *
     * @param gain for each axis, what the remainder's derivative is at most, as a multiple of the remainder
     */
    double[] gradient(double x, double y, double[] gain) {
        double alongX = 0;
        double alongY = 0;
        double value = 0;
        for (int j = degree; j >= 0; j--) {
            double line = 0;
            double slope = 0;
            for (int i = degree - j; i >= 0; i--) {
                slope = slope * x + line;
                line = line * x + (i + j <= 1 ? 0 : Math.abs(terms[i + row * j]));
            }
            alongX = alongX * y + slope;
            alongY = alongY * y + value;
            value = value * y + line;
        }
        return new double[] {
            terms[1], (alongX + blur + gain[0] * remainder) * UP, terms[row], (alongY + blur + gain[1] * remainder) * UP
        };
    }

    int degree() {
        return degree;
    }

    /** The polynomial's term of one power along an axis and another across it. */
    double term(int axis, int along, int across) {
        return along + across > degree ? 0 : terms[axis == 0 ? along + row * across : across + row * along];
    }

    /** A lower bound on the size of the polynomial's second derivative along an axis, if positive. */
    double leastBend(int axis, double along, double across) {
        double rest = 0;
        for (int j = degree - 2; j >= 0; j--) {
            double line = 0;
            for (int i = degree - j; i >= 2; i--) {
                line = line * along + (i + j == 2 ? 0 : i * (i - 1) * Math.abs(term(axis, i, j)));
            }
            rest = rest * across + line;
        }
        return Math.nextDown(2 * Math.abs(term(axis, 2, 0)) - rest * UP);
    }

    /** Whether the function's second derivative along an axis keeps its sign. The gain is as for the gradient. */
    boolean isBent(int axis, double along, double across, double gain) {
        return leastBend(axis, along, across) > (blur + 2 * gain * gain * remainder) * UP;
    }

    /** A guess at what a split along an axis gains. */
    double roughness(int axis) {
        double sum = 0;
        for (int j = 0; j <= degree; j++) {
            for (int i = 0; i + j <= degree; i++) {
                sum += (axis == 0 ? i : j) * Math.abs(terms[i + row * j]) * (i + j == 1 ? 0.125 : 1);
            }
        }
        return sum;
    }
}
