package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** The Bernstein polynomials of a triangle or tetrahedron. Each has the number of the monomial with its exponents. */
final class SimplexBasis {
    final PowerBasis powers;

    /** The barycentric coordinates: affine functions of the chart, each with its constant last. */
    private final List<double[]> coordinates;

    SimplexBasis(PowerBasis powers, List<double[]> coordinates) {
        this.powers = powers;
        this.coordinates = coordinates;
    }

    /**
     * The smallest corner of a cube that holds the points. A simplex squeezed onto a shallow patch would allow
     * polynomials whose power form cancels all its digits.
     */
    static SimplexBasis around(List<double[]> points, PowerBasis powers) {
        int n = powers.dimension;
        List<double[]> best = List.of();
        double shortest = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 1 << n; corner++) {
            List<double[]> faces = new ArrayList<>();
            double[] slanted = new double[n];
            for (int axis = 0; axis < n; axis++) {
                double[] inward = new double[n];
                inward[axis] = (corner >> axis & 1) == 0 ? 1 : -1;
                slanted[axis] = -inward[axis];
                faces.add(support(inward, points));
            }
            faces.add(support(slanted, points));
            double edge = faces.stream().mapToDouble(face -> face[n]).sum();
            if (edge < shortest) {
                shortest = edge;
                best = faces.stream()
                        .map(face -> MathArrays.scale(1 / edge, face))
                        .toList();
            }
        }
        return new SimplexBasis(powers, best);
    }

    /** The affine function with this gradient whose least value on the points is 0. */
    private static double[] support(double[] inward, List<double[]> points) {
        double[] face = Arrays.copyOf(inward, inward.length + 1);
        face[inward.length] = points.stream()
                .mapToDouble(point -> -Vectors.dot(inward, point))
                .max()
                .orElseThrow();
        return face;
    }

    /** The rows of Dokken's D matrix for one element, u running fastest. They are not negative, and each sums to 1. */
    double[][] rows(Net net, Chart chart) {
        List<ScalarNet> factors =
                coordinates.stream().map(affine -> chart.compose(affine, net)).toList();
        List<ScalarNet> columns = products(ScalarNet.constant(1), factors, ScalarNet::times);
        double[][] rows =
                new double[(powers.degree * net.degree(0) + 1) * (powers.degree * net.degree(1) + 1)][powers.size];
        for (int column = 0; column < powers.size; column++) {
            double multinomial = multinomial(column);
            for (int row = 0; row < rows.length; row++) {
                rows[row][column] = multinomial * columns.get(column).coefficient(row);
            }
        }
        for (double[] row : rows) {
            // The basis sums to 1, so the row's sum is its coefficient of the weight's power.
            double weight = Arrays.stream(row).sum();
            Arrays.setAll(row, column -> row[column] / weight);
        }
        return rows;
    }

    /** The matrix that takes Bernstein coefficients to those of the power form in the chart. */
    RealMatrix toPowers() {
        List<double[]> columns = products(powers.one(), coordinates, powers::times);
        RealMatrix matrix = new Array2DRowRealMatrix(powers.size, powers.size);
        for (int column = 0; column < powers.size; column++) {
            matrix.setColumn(column, MathArrays.scale(multinomial(column), columns.get(column)));
        }
        return matrix;
    }

    /** Every product of as many factors as the degree, each from a shorter one and one more factor. */
    private <P, F> List<P> products(P one, List<F> factors, BiFunction<P, F, P> times) {
        List<P> products = new ArrayList<>(Collections.nCopies(powers.size, one));
        for (int level = 1; level <= powers.degree; level++) {
            for (int monomial : powers.falling) {
                int degree = powers.monomials.degreeOf(monomial);
                if (degree < level) {
                    products.set(monomial, times.apply(products.get(monomial), factors.get(powers.dimension)));
                } else if (degree == level) {
                    int axis = 0;
                    while (powers.lowered(monomial, axis) < 0) {
                        axis++;
                    }
                    products.set(
                            monomial, times.apply(products.get(powers.lowered(monomial, axis)), factors.get(axis)));
                }
            }
        }
        return products;
    }

    private double multinomial(int monomial) {
        double product = 1;
        for (int axis = 0, left = powers.degree; axis < powers.dimension; axis++) {
            product *= Binomials.of(left, powers.monomials.exponent(monomial, axis));
            left -= powers.monomials.exponent(monomial, axis);
        }
        return product;
    }
}
