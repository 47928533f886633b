package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.algebra.Spheres;
import org.fatarc.core.internal.algebra.Taylor;
import org.jspecify.annotations.Nullable;

/** In the plane: the circle's equation s and the linear l, 1 at the centre, that make l f - s least on the square. */
final class LeastSquaresCircle {
    /** Exact while f is a cubic, and on a small cell the higher terms hardly count. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5);

    private LeastSquaresCircle() {}

    static Spheres.@Nullable Combination of(Taylor f, Spheres spheres) {
        int nodes = RULE.getNumberOfPoints();
        double[][] rows = new double[nodes * nodes][];
        double[] values = new double[rows.length];
        double[] powers = new double[f.monomials().size()];
        for (int i = 0; i < rows.length; i++) {
            double x = RULE.getPoint(i / nodes);
            double y = RULE.getPoint(i % nodes);
            double weight = Math.sqrt(RULE.getWeight(i / nodes) * RULE.getWeight(i % nodes));
            f.monomials().powers(new double[] {x, y}, powers);
            values[i] = weight * f.value(powers);
            rows[i] = new double[] {
                weight, weight * x, weight * y, weight * (x * x + y * y), -x * values[i], -y * values[i]
            };
        }
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getSolver();
        if (!solver.isNonSingular()) {
            return null;
        }
        double[] fit = solver.solve(new ArrayRealVector(values, false)).toArray();
        double slope = Math.sqrt(fit[1] * fit[1] + fit[2] * fit[2]);
        if (!(slope > 0x1p-100 && slope < 0x1p100)) {
            return null;
        }
        Taylor product = spheres.times(f, 1, new double[] {fit[4], fit[5]}).times(1 / slope);
        Shell shell = new Shell(product, fit[0] / slope, new double[] {fit[1] / slope, fit[2] / slope}, fit[3] / slope);
        return new Spheres.Combination(List.of(shell), (Math.abs(fit[4]) + Math.abs(fit[5])) * UP < 1);
    }
}
