package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fatarc.core.internal.numeric.Binomials;

/**
 * A patch in powers of two coordinates that run from -1 to 1. On a small piece the terms fall off fast, so the sum of
 * their sizes is a tighter enclosure than the control points, and a cheaper one. See "Empty cells" in
 * docs/guarantee.md.
 */
final class CentredForm {
    /** For each degree, the Bernstein polynomials in powers, one after the other. */
    private static final AtomicReferenceArray<double[]> BASES = new AtomicReferenceArray<>(Binomials.MAX_ROW + 1);

    final Monomials monomials;
    final int degreeU;
    final int degreeV;
    /** The numbers in a term: (wx, wy, wz), and w too unless it is exactly 1. */
    final int width;
    /** The power of u runs fastest. */
    final double[] terms;
    /** No Bernstein coefficient of the difference from the exact patch is larger. */
    final double error;
    /** The part of the error that a form made afresh from the piece's own net would not inherit. */
    final double drift;

    private CentredForm(Monomials monomials, int width, double[] terms, double error, double drift) {
        this.monomials = monomials;
        degreeU = monomials.degreeU;
        degreeV = monomials.degreeV;
        this.width = width;
        this.terms = terms;
        this.error = error;
        this.drift = drift;
    }

    /** The net is measured from its first point, so that the rounding is as small as the patch. */
    static CentredForm of(Net net) {
        int width = net.rational ? 4 : 3;
        double[] c = net.coefficients;
        double[] legs = new double[c.length / 4 * width];
        double spread = 0;
        for (int at = 0, to = 0; at < c.length; at += 4) {
            for (int i = 0; i < width; i++) {
                legs[to] = c[at + i] - c[i];
                spread = Math.max(spread, Math.abs(legs[to++]));
            }
        }
        double[] terms = toPowers(toPowers(legs, net.degreeU, width), net.degreeV, width * (net.degreeU + 1));
        for (int i = 0; i < width; i++) {
            terms[i] += c[i];
        }
        double drift = conversionError(net.degreeU + net.degreeV, spread);
        return new CentredForm(Monomials.of(net.degreeU, net.degreeV), width, terms, net.error + UNIT + drift, drift);
    }

    /** The sizes of all the terms of all the Bernstein polynomials of a degree add up to at most 2^degree. */
    static double conversionError(int totalDegree, double spread) {
        return Math.scalb((totalDegree + 9) * UNIT * spread, totalDegree);
    }

    private static double[] toPowers(double[] c, int degree, int stride) {
        double[] basis = basis(degree);
        double[] out = new double[c.length];
        for (int block = 0; block < c.length; block += stride * (degree + 1)) {
            for (int lane = block; lane < block + stride; lane++) {
                for (int from = lane, entry = 0; entry < basis.length; from += stride) {
                    for (int to = lane, end = entry + degree; entry <= end; to += stride) {
                        out[to] += basis[entry++] * c[from];
                    }
                }
            }
        }
        return out;
    }

    /** Each entry is the product of an exact whole number and a binomial coefficient, and so is rounded thrice at most. */
    private static double[] basis(int degree) {
        double[] basis = BASES.get(degree);
        if (basis == null) {
            basis = new double[(degree + 1) * (degree + 1)];
            for (int i = 0; i <= degree; i++) {
                BigInteger[] product = new BigInteger[degree + 1];
                Arrays.fill(product, BigInteger.ZERO);
                product[0] = BigInteger.ONE;
                for (int factor = 0; factor < degree; factor++) {
                    for (int k = degree; k > 0; k--) {
                        product[k] = factor < i ? product[k].add(product[k - 1]) : product[k].subtract(product[k - 1]);
                    }
                }
                for (int k = 0; k <= degree; k++) {
                    basis[i * (degree + 1) + k] =
                            Math.scalb(Binomials.of(degree, i) * product[k].doubleValue(), -degree);
                }
            }
            BASES.set(degree, basis);
        }
        return basis;
    }

    boolean isRational() {
        return width == 4;
    }

    /** The weight of the term at an index. */
    double weight(int at) {
        return width == 4 ? terms[at + 3] : at == 0 ? 1 : 0;
    }

    /** The multiples of u and then of v that the {@link Monomials} come nearest to, for the patch seen from a point. */
    double[] meanSlopes(double[] origin) {
        double[] slopes = new double[6];
        for (int axis = 0; axis < 2; axis++) {
            double x = 0, y = 0, z = 0, w = 0;
            for (int term : monomials.oddIn[axis]) {
                double share = 1 - monomials.strays[term];
                int at = term * width;
                x += share * terms[at];
                y += share * terms[at + 1];
                z += share * terms[at + 2];
                w += width == 4 ? share * terms[at + 3] : 0;
            }
            slopes[3 * axis] = x - w * origin[0];
            slopes[3 * axis + 1] = y - w * origin[1];
            slopes[3 * axis + 2] = z - w * origin[2];
        }
        return slopes;
    }

    /** The distance in the array between neighbouring powers of u (0) or v (1). */
    int stride(int axis) {
        return axis == 0 ? width : width * (degreeU + 1);
    }

    int degree(int axis) {
        return axis == 0 ? degreeU : degreeV;
    }

    /** That of all the numbers in all the terms, with the weight. */
    double sumOfSizes() {
        double sum = isRational() ? 0 : 1;
        for (double term : terms) {
            sum += Math.abs(term);
        }
        return sum;
    }

    /**
     * The terms with middle + half t in place of each coordinate, on a rectangle within the square. Their rounding adds
     * up to at most 3 (p + q) units of the {@link #sumOfSizes}.
     *
     * @param first the axis that the first middle and half belong to
     */
    double[] termsOn(double[] middles, double[] halves, int first) {
        double[] c = terms.clone();
        for (int axis = 0; axis < 2; axis++) {
            double middle = middles[axis ^ first];
            double half = halves[axis ^ first];
            int stride = stride(axis);
            int span = degree(axis) * stride;
            for (int block = 0; block < c.length; block += span + stride) {
                for (int done = block; done < block + span; done += stride) {
                    for (int at = block + span - 1; at >= done; at--) {
                        c[at] += middle * c[at + stride];
                    }
                }
                double power = half;
                for (int at = block + stride; at <= block + span; power *= half) {
                    for (int end = at + stride; at < end; at++) {
                        c[at] *= power;
                    }
                }
            }
        }
        return c;
    }

    /** The two halves along an axis. Substituting (t - 1) / 2 or (t + 1) / 2 never adds to the sum of the sizes. */
    CentredForm[] halves(int axis) {
        int degree = axis == 0 ? degreeU : degreeV;
        int stride = stride(axis);
        double[] lower = new double[terms.length];
        double[] upper = new double[terms.length];
        double moved = 0;
        for (int at = 0, blockEnd = stride; at < terms.length; ) {
            moved += degree <= 3
                    ? halveCubic(at, stride, degree, lower, upper)
                    : halve(at, stride, degree, lower, upper);
            moved += at < width ? 0 : Math.abs(terms[at]);
            if (++at == blockEnd) {
                at += degree * stride;
                blockEnd = at + stride;
            }
        }
        // The constant term, which alone is not small, is rounded once.
        double lost = (degree + 3) * UNIT * moved * UP;
        double grown = error + lost + UNIT * (1 + error);
        return new CentredForm[] {
            new CentredForm(monomials, width, lower, grown, drift + lost),
            new CentredForm(monomials, width, upper, grown, drift + lost)
        };
    }

    /** Halves one polynomial of one variable, and returns the sum of the sizes of its terms but the first. */
    private double halve(int first, int stride, int degree, double[] lower, double[] upper) {
        int last = first + degree * stride;
        double scale = 1;
        double size = 0;
        for (int at = first; at <= last; at += stride, scale *= 0.5) {
            lower[at] = scale * terms[at];
            upper[at] = scale * terms[at];
            size += at == first ? 0 : Math.abs(terms[at]);
        }
        for (int done = first; done < last; done += stride) {
            double down = lower[last];
            double up = upper[last];
            for (int at = last - stride; at >= done; at -= stride) {
                down = lower[at] - down;
                up = upper[at] + up;
                lower[at] = down;
                upper[at] = up;
            }
        }
        return size;
    }

    /** The same, written out for the common degrees. */
    private double halveCubic(int at, int stride, int degree, double[] lower, double[] upper) {
        double[] c = terms;
        double linear = degree > 0 ? 0.5 * c[at + stride] : 0;
        double square = degree > 1 ? 0.25 * c[at + 2 * stride] : 0;
        double cube = degree > 2 ? 0.125 * c[at + 3 * stride] : 0;
        lower[at] = c[at] + (square - (linear + cube));
        upper[at] = c[at] + (square + (linear + cube));
        if (degree > 0) {
            lower[at + stride] = linear + 3 * cube - 2 * square;
            upper[at + stride] = linear + 3 * cube + 2 * square;
        }
        if (degree > 1) {
            lower[at + 2 * stride] = square - 3 * cube;
            upper[at + 2 * stride] = square + 3 * cube;
        }
        if (degree > 2) {
            lower[at + 3 * stride] = cube;
            upper[at + 3 * stride] = cube;
        }
        return 2 * Math.abs(linear) + 4 * Math.abs(square) + 8 * Math.abs(cube);
    }
}
