package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Spherical combinations: sums of n - 1 polynomials, with {@link Multipliers} that make each sum's Hessian a
 * multiple of the identity at the centre of the cube. Their shells are thin to third order. See docs/papers.md.
 */
public final class Spheres {
    /**
     * Shells that each hold every common zero. Their gradients at the centre are orthonormal, but for rounding.
     *
     * @param faithful whether the multipliers' determinant has no zero on the cube, so that no common zero was added
     */
    public record Combination(List<Shell> shells, boolean faithful) {}

    private final int n;
    private final Monomials linear;

    /** For polynomials in n variables. Any thread may use it. */
    public Spheres(int n) {
        this.n = n;
        linear = Monomials.dividing(n, List.of());
    }

    /** Null if the gradients at the centre are dependent. */
    public @Nullable Combination of(List<Taylor> polynomials) {
        List<Taylor> unit = orthonormal(polynomials);
        if (unit == null) {
            return null;
        }
        double[][] normals = gradients(unit);
        double[] ones = new double[normals.length];
        Arrays.fill(ones, 1);
        List<Taylor> sums = new ArrayList<>();
        boolean faithful = true;
        for (int i = 0; i < normals.length; i++) {
            double[][] slopes = Multipliers.across(unit.get(i), normals).slopes;
            List<Taylor> terms = new ArrayList<>();
            double drift = 0;
            for (int j = 0; j < normals.length; j++) {
                terms.add(times(unit.get(j), i == j ? 1 : 0, slopes[j]));
                for (double slope : slopes[j]) {
                    drift += Math.abs(slope);
                }
            }
            // A matrix whose rows are each less than 1 away from the identity's is regular.
            faithful &= drift * UP < 1;
            sums.add(Taylor.combination(ones, terms));
        }
        List<Taylor> upright = orthonormal(sums);
        return upright == null
                ? null
                : new Combination(upright.stream().map(Shell::around).toList(), faithful);
    }

    /** The product with a linear multiplier. */
    public Taylor times(Taylor polynomial, double constant, double[] slopes) {
        double[] multiplier = new double[n + 1];
        multiplier[0] = constant;
        System.arraycopy(slopes, 0, multiplier, 1, n);
        return polynomial.times(new Taylor(linear, multiplier, 0));
    }

    /** Gram and Schmidt's recombination. Its matrix is triangular with a positive diagonal, so the zeros stay. */
    private @Nullable List<Taylor> orthonormal(List<Taylor> polynomials) {
        double[][] normals = gradients(polynomials);
        double[][] weights = new double[normals.length][normals.length];
        List<Taylor> unit = new ArrayList<>();
        for (int i = 0; i < normals.length; i++) {
            weights[i][i] = 1;
            for (int j = 0; j < i; j++) {
                double share = Vectors.dot(normals[i], normals[j]);
                Vectors.add(normals[i], -share, normals[j]);
                Vectors.add(weights[i], -share, weights[j]);
            }
            double length = Vectors.length(normals[i]);
            if (!(length > 0x1p-100 && length < 0x1p300)) {
                return null;
            }
            divide(normals[i], length);
            divide(weights[i], length);
            unit.add(Taylor.combination(weights[i], polynomials));
        }
        return unit;
    }

    private double[][] gradients(List<Taylor> polynomials) {
        double[][] gradients = new double[polynomials.size()][n];
        for (int i = 0; i < gradients.length; i++) {
            for (int axis = 0; axis < n; axis++) {
                gradients[i][axis] = polynomials.get(i).slope(axis);
            }
        }
        return gradients;
    }

    private static void divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
    }
}
