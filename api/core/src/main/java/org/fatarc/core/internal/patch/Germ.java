package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Binomials;

/**
 * An immutable function on the square [-1, 1]^2: a polynomial of limited total degree, and a bound on how far the
 * function's values are from it. A product moves the terms beyond that degree into the bound. Where the bounds put
 * in hold for the sum of the sizes of a power series' coefficients, so do those that come out.
 */
public final class Germ {
    public static final int ORDER = 12;
    private static final int ROW = ORDER + 1;

    /** Covers underflow, and is large enough to keep the bounds themselves out of the slow subnormal range. */
    private static final double UNDERFLOW = 0x1p-300;

    /** The places of the coefficients, by rising total degree. */
    private static final int[] BY_DEGREE = IntStream.rangeClosed(0, ORDER)
            .flatMap(d -> IntStream.rangeClosed(0, d).map(j -> d + ORDER * j))
            .toArray();

    /** That of x^i y^j is at i + ROW j. The array ends with the highest power of y that it has room for. */
    private final double[] coefficients;

    /** For each total degree, the sum of the sizes of its coefficients. */
    private final double[] norms;

    private final double norm;
    private final int degree;
    private final double error;

    private Germ(double[] coefficients, double error) {
        this.coefficients = coefficients;
        this.error = error * UP + UNDERFLOW;
        int top = coefficients.length / ROW;
        norms = new double[top + 1];
        for (int d = 0; d <= top; d++) {
            double sum = 0;
            for (int at = d; at <= ROW * d; at += ORDER) {
                sum += Math.abs(coefficients[at]);
            }
            norms[d] = sum;
        }
        while (top > 0 && norms[top] == 0) {
            top--;
        }
        degree = top;
        norm = normUpTo(ORDER);
    }

    private static double[] roomFor(int degree) {
        return new double[ROW * degree + 1];
    }

    public static Germ linear(double constant, double x, double y) {
        double[] coefficients = roomFor(1);
        coefficients[0] = constant;
        coefficients[1] = x;
        coefficients[ROW] = y;
        return new Germ(coefficients, 0);
    }

    /** A polynomial in x alone. */
    public static Germ ofPowers(double[] powers) {
        return new Germ(Arrays.copyOf(powers, ROW * ORDER + 1), 0);
    }

    public Germ blurred(double moreError) {
        return new Germ(coefficients, error + moreError);
    }

    public double centre() {
        return coefficients[0];
    }

    /** That of x^i y^j. */
    public double coefficient(int i, int j) {
        return i + j <= degree ? coefficients[i + ROW * j] : 0;
    }

    public int degree() {
        return degree;
    }

    public double error() {
        return error;
    }

    public double normUpTo(int order) {
        double sum = 0;
        for (int k = 0; k <= Math.min(order, degree); k++) {
            sum += norms[k];
        }
        return sum * UP;
    }

    /** A bound on the size of every value. */
    public double magnitude() {
        return (norm + error) * UP;
    }

    /** No value is below this. */
    public double lower() {
        return centre() - (norm - Math.abs(centre()) + error) * UP - 4 * UNIT * norm;
    }

    /** The polynomial alone, up to a total degree. */
    public Germ truncated(int order) {
        int top = Math.min(order, degree);
        double[] kept = roomFor(top);
        for (int j = 0; j <= top; j++) {
            System.arraycopy(coefficients, ROW * j, kept, ROW * j, top - j + 1);
        }
        return new Germ(kept, 0);
    }

    public Germ plus(double factor, Germ other) {
        return combination(new double[] {1, factor}, 0, new Germ[] {this, other});
    }

    /** A sum of multiples, by factors that may each be wrong by so much. */
    public static Germ combination(double[] factors, double doubt, Germ[] terms) {
        int top = 0;
        for (Germ term : terms) {
            top = Math.max(top, term.degree);
        }
        double[] sum = roomFor(top);
        double error = 0;
        for (int k = 0; k < terms.length; k++) {
            Germ term = terms[k];
            for (int i = 0; i <= ROW * term.degree; i++) {
                sum[i] += factors[k] * term.coefficients[i];
            }
            error += Math.abs(factors[k]) * (term.error + terms.length * UNIT * term.norm) + doubt * term.magnitude();
        }
        return new Germ(sum, error);
    }

    public Germ times(Germ other) {
        return times(other, ORDER);
    }

    /** The product, with the terms beyond a total degree moved into the bound. */
    public Germ times(Germ other, int order) {
        int top = Math.min(order, degree + other.degree);
        double[] product = roomFor(top);
        double[] theirs = other.coefficients;
        for (int j = 0; j <= Math.min(degree, top); j++) {
            for (int i = 0; i + j <= Math.min(degree, top); i++) {
                int shift = i + ROW * j;
                double mine = coefficients[shift];
                int room = Math.min(other.degree, top - i - j);
                int count = mine == 0 ? 0 : (room + 1) * (room + 2) / 2;
                for (int k = 0; k < count; k++) {
                    product[shift + BY_DEGREE[k]] += mine * theirs[BY_DEGREE[k]];
                }
            }
        }
        double lost = error * other.magnitude() + norm * other.error;
        for (int d = 0; d <= degree; d++) {
            for (int e = 0; e <= other.degree; e++) {
                // The coefficient of x^i y^j is a sum of (i + 1)(j + 1) products.
                double side = 0.5 * (d + e) + 1;
                lost += norms[d] * other.norms[e] * (d + e > order ? 1 : side * side * UNIT);
            }
        }
        return new Germ(product, lost);
    }

    /** The same function in Bernstein form, with the square mapped to the unit square. */
    public ScalarNet toNet() {
        int n = Math.max(1, degree);
        double[][] powers = new double[n + 1][n + 1];
        for (int i = 0; i <= n; i++) {
            for (int k = 0; k <= n; k++) {
                // The blossom of x^i at k arguments 1 and the others -1. The sum is of small whole numbers.
                for (int ones = Math.max(0, i + k - n); ones <= Math.min(i, k); ones++) {
                    powers[i][k] +=
                            ((i - ones) % 2 == 0 ? 1 : -1) * Binomials.of(k, ones) * Binomials.of(n - k, i - ones);
                }
                powers[i][k] /= Binomials.of(n, i);
            }
        }
        double[] net = new double[(n + 1) * (n + 1)];
        for (int k = 0; k <= n; k++) {
            for (int j = 0; j <= n; j++) {
                double row = 0;
                for (int i = 0; i + j <= n; i++) {
                    row += coefficient(i, j) * powers[i][k];
                }
                for (int l = 0; l <= n; l++) {
                    net[k + (n + 1) * l] += row * powers[j][l];
                }
            }
        }
        return ScalarNet.of(n, n, net, error + (2 * n + 6) * UNIT * norm);
    }
}
