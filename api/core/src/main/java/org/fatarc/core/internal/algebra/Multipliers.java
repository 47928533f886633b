package org.fatarc.core.internal.algebra;

import org.fatarc.core.internal.numeric.Vectors;

/**
 * The linear multipliers that make a polynomial spherical. Given polynomials g_j with orthonormal gradients at the
 * centre, adding each (slopes_j . u) g_j turns its quadratic part u'Qu into bend |u|^2. They are the shortest that do.
 */
public final class Multipliers {
    public final double[][] slopes;
    public final double bend;

    /** The sum of the sizes of the polynomial's coefficients beyond the quadratic ones. */
    public final double higherTerms;

    private Multipliers(double[][] slopes, double bend, double higherTerms) {
        this.slopes = slopes;
        this.bend = bend;
        this.higherTerms = higherTerms;
    }

    /** For a root: n gradients, the unit vectors. Any bend would do, and Q's mean eigenvalue asks least. */
    public static Multipliers alongAxes(Taylor polynomial) {
        int n = polynomial.monomials().variables();
        double[][] slopes = new double[n][n];
        double higherTerms = subtractQuadraticPart(polynomial, slopes);
        double bend = 0;
        for (int axis = 0; axis < n; axis++) {
            bend -= slopes[axis][axis] / n;
        }
        for (int axis = 0; axis < n; axis++) {
            slopes[axis][axis] += bend;
        }
        return new Multipliers(slopes, bend, higherTerms);
    }

    /**
     * For a curve: n - 1 gradients N_j. Nothing can be changed along the tangent, so Q's value there is the bend. With P
     * the projection across the tangent, the slopes are (2I - P)(bend I - Q) N_j.
     */
    static Multipliers across(Taylor polynomial, double[][] normals) {
        Multipliers free = alongAxes(polynomial);
        int n = free.slopes.length;
        double[][] slopes = new double[n - 1][n];
        // The free slopes have no trace, so what they add across the tangent they would take away along it.
        double change = 0;
        for (int j = 0; j < n - 1; j++) {
            for (int axis = 0; axis < n; axis++) {
                slopes[j][axis] = 2 * Vectors.dot(free.slopes[axis], normals[j]);
            }
            change += 0.5 * Vectors.dot(slopes[j], normals[j]);
        }
        for (int j = 0; j < n - 1; j++) {
            Vectors.add(slopes[j], 2 * change, normals[j]);
            for (double[] normal : normals) {
                Vectors.add(slopes[j], -0.5 * Vectors.dot(slopes[j], normal), normal);
            }
        }
        return new Multipliers(slopes, free.bend + change, free.higherTerms);
    }

    /** Takes Q from a matrix, and returns the sum of the sizes of the higher terms. */
    private static double subtractQuadraticPart(Taylor polynomial, double[][] matrix) {
        Monomials monomials = polynomial.monomials();
        int n = monomials.variables();
        int m = n + 1;
        for (; m < monomials.size(); m++) {
            int first = 0;
            while (monomials.exponents[first][m] == 0) {
                first++;
            }
            // Dividing a quadratic monomial by one variable leaves another, and variable j has the number 1 + j.
            int second = monomials.lowered[first][m] - 1;
            if (second >= n) {
                break;
            }
            matrix[first][second] -= polynomial.coefficient(m) / 2;
            matrix[second][first] -= polynomial.coefficient(m) / 2;
        }
        double higher = 0;
        for (; m < monomials.size(); m++) {
            higher += Math.abs(polynomial.coefficient(m));
        }
        return higher;
    }
}
