package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Spherical combinations: sums of n - 1 or n polynomials, with linear multipliers that make each sum's Hessian a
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

    /** The number of the product of two variables, or -1. */
    private final int[][] quadratic;

    /** For polynomials written with these monomials. Any thread may use it. */
    public Spheres(Monomials monomials) {
        n = monomials.variables();
        linear = Monomials.dividing(n, List.of());
        quadratic = new int[n][n];
        for (int first = 0; first < n; first++) {
            for (int second = 0; second < n; second++) {
                int[] exponents = new int[n];
                exponents[first]++;
                exponents[second]++;
                quadratic[first][second] =
                        monomials.indexOf(Arrays.stream(exponents).boxed().toList());
            }
        }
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
            double[][] slopes = multiplierSlopes(unit.get(i), normals);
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
                add(normals[i], -share, normals[j]);
                add(weights[i], -share, weights[j]);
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

    /**
     * The shortest l with the sum of l N' + N l' over the normals N equal to M = lambda I - Hessian. That is M N less
     * half its part in the normals' span. Nothing can be changed along a curve's tangent, which fixes lambda.
     */
    private double[][] multiplierSlopes(Taylor polynomial, double[][] normals) {
        double[][] hessian = new double[n][n];
        double trace = 0;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                hessian[a][b] = quadratic[a][b] < 0 ? 0 : (a == b ? 2 : 1) * polynomial.coefficient(quadratic[a][b]);
            }
            trace += hessian[a][a];
        }
        double[][] slopes = new double[normals.length][n];
        double alongTangent = trace;
        for (int j = 0; j < normals.length; j++) {
            for (int a = 0; a < n; a++) {
                slopes[j][a] = -Vectors.dot(hessian[a], normals[j]);
            }
            alongTangent += Vectors.dot(slopes[j], normals[j]);
        }
        double lambda = normals.length < n ? alongTangent : trace / n;
        for (int j = 0; j < normals.length; j++) {
            add(slopes[j], lambda, normals[j]);
            for (double[] normal : normals) {
                add(slopes[j], -0.5 * Vectors.dot(slopes[j], normal), normal);
            }
        }
        return slopes;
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

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static void divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
    }
}
