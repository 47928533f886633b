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
            for (int k = 0; k < length; k++) {
                curve[k] += row.values[j] * net.values[from + k];
                rates[k] += row.slopes[j] * net.values[from + k];
            }
        }
        double[] samples = new double[STRIDE * columns.length];
        for (int c = 0; c < columns.length; c++) {
            Station column = columns[c];
            int at = 4 * (column.first - first);
            double inverse = 1 / blend(column.values, curve, at + 3);
            double weightU = blend(column.slopes, curve, at + 3);
            double weightV = blend(column.values, rates, at + 3);
            for (int axis = 0; axis < 3; axis++) {
                double x = blend(column.values, curve, at + axis) * inverse;
                samples[STRIDE * c + POINT + axis] = x;
                samples[STRIDE * c + ALONG_U + axis] = (blend(column.slopes, curve, at + axis) - x * weightU) * inverse;
                samples[STRIDE * c + ALONG_V + axis] = (blend(column.values, rates, at + axis) - x * weightV) * inverse;
            }
        }
        return samples;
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
