package org.fatarc.core.internal.recognise;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.numeric.Vectors;

/** Linear least squares for points of any dimension. */
final class Fits {
    private Fits() {}

    static double[] mean(List<double[]> points) {
        double[] sum = new double[points.get(0).length];
        points.forEach(point -> Vectors.add(sum, 1.0 / points.size(), point));
        return sum;
    }

    /** The right singular vectors, from the direction in which the rows reach least to that in which they reach most. */
    static double[][] directions(List<double[]> rows) {
        RealMatrix v = new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new))).getV();
        double[][] directions = new double[v.getColumnDimension()][];
        Arrays.setAll(directions, i -> v.getColumn(directions.length - 1 - i));
        return directions;
    }

    /** The same about the mean. The first is the normal of the best plane, the last is along the best line. */
    static double[][] principalAxes(List<double[]> points) {
        double[] mean = mean(points);
        return directions(points.stream().map(point -> offset(point, mean)).toList());
    }

    /** The centre and then the radius of a circle or sphere. Its equation is homogeneous, so shallow arcs have no bias. */
    static double[] sphere(List<double[]> points) {
        double[] mean = mean(points);
        int n = mean.length;
        double[] equation = directions(points.stream()
                .map(point -> {
                    double[] row = Arrays.copyOf(offset(point, mean), n + 2);
                    row[n] = Vectors.dot(row, row);
                    row[n + 1] = 1;
                    return row;
                })
                .toList())[0];
        double[] centre = new double[n];
        Arrays.setAll(centre, i -> mean[i] - 0.5 * equation[i] / equation[n]);
        double first = Vectors.distance(centre, points.get(0));
        double[] sphere = Arrays.copyOf(centre, n + 1);
        sphere[n] = first
                + points.stream()
                        .mapToDouble(point -> Vectors.distance(centre, point) - first)
                        .average()
                        .orElseThrow();
        return sphere;
    }

    /** Two unit vectors at right angles to a unit vector and to each other. */
    static double[][] across(double[] axis) {
        double[] other = Math.abs(axis[0]) < 0.6 ? new double[] {1, 0, 0} : new double[] {0, 1, 0};
        double[] first = Vectors.unit(Vectors.cross(axis, other));
        return new double[][] {first, Vectors.cross(axis, first)};
    }

    private static double[] offset(double[] point, double[] from) {
        double[] offset = point.clone();
        Vectors.add(offset, -1, from);
        return offset;
    }
}
