package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Domain reduction by fat spheres. Around a simple root it takes a box of size h to one of size O(h^3). */
final class Reduction {
    /** The first sweep leaves O(h^2), the range of the bend; on so small a box the second leaves O(h^3). */
    private static final int SWEEPS = 3;

    private Reduction() {}

    /** A part of the unit box that holds all its roots, or nothing if it has none. */
    static Optional<double[]> of(Linearisation system) {
        List<Bernstein> aligned = system.aligned();
        if (aligned.stream().anyMatch(Bernstein::keepsSign)) {
            return Optional.empty();
        }
        DecompositionSolver leastNorm = new SingularValueDecomposition(sphereConditions(system)).getSolver();
        List<FatSphere> shells = new ArrayList<>();
        for (Bernstein g : aligned) {
            Bernstein h = spherical(g, system, leastNorm);
            if (h.keepsSign()) {
                return Optional.empty();
            }
            shells.add(FatSphere.around(h));
        }
        return intersect(shells, system.n);
    }

    /** A part of the unit box that holds all that the shells share in it. */
    static Optional<double[]> intersect(List<FatSphere> shells, int n) {
        double[] box = new double[2 * n];
        Arrays.setAll(box, i -> i % 2 - 0.5);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (FatSphere shell : shells) {
                if (!shell.clip(box)) {
                    return Optional.empty();
                }
            }
        }
        Arrays.setAll(box, i -> i % 2 == 0 ? Math.nextDown(box[i] + 0.5) : Math.nextUp(box[i] + 0.5));
        return Optional.of(box);
    }

    /**
     * Adding m[k][j] u_k f_j to a polynomial changes its Hessian at the centre linearly in m. Row (p, q), q &lt;= p, is
     * the change in that entry; the last column takes a free multiple of the identity away.
     */
    private static RealMatrix sphereConditions(Linearisation system) {
        int n = system.n;
        RealMatrix conditions = MatrixUtils.createRealMatrix(n * (n + 1) / 2, n * n + 1);
        for (int p = 0; p < n; p++) {
            for (int q = 0; q <= p; q++) {
                for (int j = 0; j < n; j++) {
                    conditions.addToEntry(row(p, q), p * n + j, system.jacobian.getEntry(j, q));
                    conditions.addToEntry(row(p, q), q * n + j, system.jacobian.getEntry(j, p));
                }
            }
            conditions.setEntry(row(p, p), n * n, -1);
        }
        return conditions;
    }

    /** Adds the multiples of the equations that make g's Hessian a sphere's. Any multiples would keep the roots. */
    private static Bernstein spherical(Bernstein g, Linearisation system, DecompositionSolver leastNorm) {
        int n = system.n;
        RealVector hessian = new ArrayRealVector(n * (n + 1) / 2);
        for (int p = 0; p < n; p++) {
            Bernstein slope = g.derivative(p);
            for (int q = 0; q <= p; q++) {
                hessian.setEntry(row(p, q), slope.derivative(q).estimate(system.centre));
            }
        }
        RealVector multipliers = leastNorm.solve(hessian);
        Bernstein h = g;
        for (int k = 0; k < n; k++) {
            double[] weights = multipliers.getSubVector(k * n, n).toArray();
            h = h.plus(-1, Bernstein.combination(weights, system.equations).timesOffset(k));
        }
        return h;
    }

    private static int row(int p, int q) {
        return p * (p + 1) / 2 + q;
    }
}
