package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** A tall matrix, of which only the R of its QR decomposition is kept. That has the same singular values and vectors. */
final class RowStack {
    private static final int BATCH = 512;

    private final int columns;
    private final List<double[]> rows = new ArrayList<>();

    RowStack(int columns) {
        this.columns = columns;
    }

    void add(double[] row) {
        rows.add(row);
        if (rows.size() >= 4 * columns + BATCH) {
            compress();
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Square even if the rows are too few: the SVD of a wide matrix would leave out its null vectors. */
    RealMatrix square() {
        if (rows.size() > columns) {
            compress();
        }
        while (rows.size() < columns) {
            rows.add(new double[columns]);
        }
        return matrix();
    }

    private void compress() {
        double[][] r = new QRDecomposition(matrix()).getR().getData();
        rows.clear();
        rows.addAll(Arrays.asList(r).subList(0, columns));
    }

    private RealMatrix matrix() {
        return new Array2DRowRealMatrix(rows.toArray(double[][]::new), false);
    }
}
