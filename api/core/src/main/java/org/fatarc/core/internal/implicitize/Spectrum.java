package org.fatarc.core.internal.implicitize;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The singular values of a D matrix, the largest first, and their vectors as power forms in the chart.
 *
 * @param vectors one column for each value
 */
@SuppressWarnings("ArrayRecordComponent")
record Spectrum(double[] values, RealMatrix vectors) {
    static Spectrum of(RealMatrix d, RealMatrix toPowers) {
        SingularValueDecomposition svd = new SingularValueDecomposition(d);
        return new Spectrum(svd.getSingularValues(), toPowers.multiply(svd.getV()));
    }

    /** Orthonormal columns that span all that the constraints allow, give or take a share of their size. */
    static Optional<RealMatrix> allowedBy(RealMatrix constraints, double share) {
        SingularValueDecomposition svd = new SingularValueDecomposition(constraints);
        double[] values = svd.getSingularValues();
        int rank = (int)
                Arrays.stream(values).filter(value -> value > share * values[0]).count();
        int last = values.length - 1;
        return rank > last ? Optional.empty() : Optional.of(svd.getV().getSubMatrix(0, last, rank, last));
    }

    int size() {
        return values.length;
    }

    double smallest() {
        return values[size() - 1];
    }

    /** Values below this are rounding. */
    double noise() {
        return Rounding.UNIT * (1 + values[0]);
    }

    /** The vector of the smallest value, of the next, and so on. */
    double[] vector(int fromSmallest) {
        return vectors.getColumn(size() - 1 - fromSmallest);
    }

    /** Dokken's (4.36): the unit combination of the r smallest vectors on which a linear functional is greatest. */
    double[] steepest(double[] functional, int r) {
        double[] shares = vectors.preMultiply(functional);
        Arrays.fill(shares, 0, size() - r, 0);
        return vectors.operate(shares);
    }

    /** The least residual for a given value of the functional. It needs no r; values below the floor are all alike. */
    double[] leastResidual(double[] functional, double floor) {
        double[] shares = vectors.preMultiply(functional);
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= values[i] * values[i] + floor * floor;
        }
        return vectors.operate(shares);
    }
}
