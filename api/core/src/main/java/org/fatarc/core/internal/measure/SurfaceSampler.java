package org.fatarc.core.internal.measure;

import org.fatarc.core.NurbsSurface;
import org.fatarc.core.internal.numeric.Vectors;

/** Points and derivatives of a surface on a grid, a row at a time, in the coordinates of its {@link LocalNet}. */
final class SurfaceSampler {
    /** A sample is a point, its derivative along u and its derivative along v, at these offsets. */
    static final int POINT = 0;

    static final int ALONG_U = 3;
    static final int ALONG_V = 6;
    static final int STRIDE = 9;

    final Spans u;
    final Spans v;
    final LocalNet net;
    private final int rowLength;

    SurfaceSampler(NurbsSurface surface) {
        u = new Spans(surface.knotsU());
        v = new Spans(surface.knotsV());
        net = new LocalNet(surface.homogeneous(), surface.hull());
        rowLength = 4 * surface.knotsU().count();
    }

    /** The samples at ascending stations along u, for one station along v. */
    double[] row(Station[] columns, Station row) {
        // The row is a curve in u: find its control points, and their rates of change with v, only once.
        int first = columns[0].first;
        int length = 4 * (columns[columns.length - 1].first + u.degree() + 1 - first);
        double[] curve = new double[length];
        double[] rates = new double[length];
        for (int j = 0; j < row.values.length; j++) {
            int from = (row.first + j) * rowLength + 4 * first;
            add(row.values[j], from, curve);
            add(row.slopes[j], from, rates);
        }
        double[] samples = new double[STRIDE * columns.length];
        for (int c = 0; c < columns.length; c++) {
            sample(columns[c], curve, rates, 4 * (columns[c].first - first), samples, STRIDE * c);
        }
        return samples;
    }

    private void add(double factor, int from, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * net.values[from + k];
        }
    }

    private static void sample(Station column, double[] curve, double[] rates, int at, double[] samples, int to) {
        double inverse = 1 / blend(column.values, curve, at + 3);
        double weightU = blend(column.slopes, curve, at + 3);
        double weightV = blend(column.values, rates, at + 3);
        for (int axis = 0; axis < 3; axis++) {
            double x = blend(column.values, curve, at + axis) * inverse;
            samples[to + POINT + axis] = x;
            samples[to + ALONG_U + axis] = (blend(column.slopes, curve, at + axis) - x * weightU) * inverse;
            samples[to + ALONG_V + axis] = (blend(column.values, rates, at + axis) - x * weightV) * inverse;
        }
    }

    /** One of the three vectors of a sample. */
    static double[] vector(double[] samples, int column, int offset) {
        return Vectors.at(samples, STRIDE * column + offset);
    }

    /** Su x Sv at a sample. */
    static double[] normal(double[] samples, int column) {
        return Vectors.cross(vector(samples, column, ALONG_U), vector(samples, column, ALONG_V));
    }

    private static double blend(double[] basis, double[] homogeneous, int at) {
        double sum = 0;
        for (int i = 0; i < basis.length; i++) {
            sum += basis[i] * homogeneous[at + 4 * i];
        }
        return sum;
    }
}
