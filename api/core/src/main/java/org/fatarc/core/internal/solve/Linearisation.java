package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;

/**
 * A square system seen from the centre of the unit box. It only proposes. For {@link Newton} its unknowns are a dummy,
 * then the offsets from the centre along the Jacobian's singular directions, the weakest first.
 */
final class Linearisation implements Equations {
    private static final double LEAST_SINGULAR_VALUE = 0x1p-48;

    final int n;
    final List<Bernstein> equations;
    final double[] centre;
    final RealMatrix jacobian;

    private final Bernstein[][] partials;
    private final SingularValueDecomposition svd;

    Linearisation(List<Bernstein> equations) {
        this.equations = equations;
        n = equations.size();
        centre = new double[n];
        Arrays.fill(centre, 0.5);
        partials = new Bernstein[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.setAll(partials[i], equations.get(i)::derivative);
        }
        jacobian = jacobianAt(centre);
        svd = new SingularValueDecomposition(jacobian);
    }

    /** Constant combinations of the equations, the i-th with a gradient at the centre near the i-th unit vector. */
    List<Bernstein> aligned() {
        // Unlike the pseudo-inverse, this keeps the combination without a gradient: it tells parallel sheets apart.
        double[] inverses = Arrays.stream(svd.getSingularValues())
                .map(value -> 1 / Math.max(value, LEAST_SINGULAR_VALUE))
                .toArray();
        RealMatrix inverse = svd.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(svd.getUT());
        return Arrays.stream(inverse.getData())
                .map(row -> Bernstein.combination(row, equations))
                .toList();
    }

    /** The point of the unit box's space that Newton's unknowns stand for. */
    double[] point(double[] unknowns) {
        double[] offsets = new double[n];
        Arrays.setAll(offsets, k -> unknowns[n - k]);
        return Arrays.stream(svd.getV().operate(offsets))
                .map(offset -> 0.5 + offset)
                .toArray();
    }

    @Override
    public int unknowns() {
        return n + 1;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] columns) {
        double[] point = point(at);
        RealMatrix slopes = jacobianAt(point).multiply(svd.getV());
        Arrays.setAll(values, i -> equations.get(i).estimate(point));
        Arrays.setAll(columns, i -> i < n ? 0 : slopes.getEntry(i % n, n - i / n));
    }

    private RealMatrix jacobianAt(double[] point) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n * n; i++) {
            matrix.setEntry(i / n, i % n, partials[i / n][i % n].estimate(point));
        }
        return matrix;
    }
}
