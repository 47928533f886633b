package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.numeric.Minors;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A cell's own directions: the shells' normals, then the tangent. The tangent follows the signed minors, so all cells
 * run the same way along a curve. Cross-section t is the plane tangent . u = span t.
 */
final class Axes {
    final int n;
    final double[][] rows;
    final double[] tangent;

    /** The cross-sections from -1 to 1 reach a little beyond the cell. */
    final double span;

    /** A bound on the distance of the rows' Gram matrix from the identity. */
    final double defect;

    Axes(List<Shell> shells, double cellRadius) {
        n = shells.size() + 1;
        rows = new double[n][];
        double[] columns = new double[n * (n - 1)];
        for (int i = 0; i < n - 1; i++) {
            rows[i] = shells.get(i).gradient;
            for (int axis = 0; axis < n; axis++) {
                columns[axis * (n - 1) + i] = rows[i][axis];
            }
        }
        tangent = new double[n];
        Minors.of(columns, n, tangent);
        rows[n - 1] = tangent;
        double shadow = 0;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            shadow += Math.abs(tangent[i]);
            for (int j = 0; j < n; j++) {
                sum += Math.abs(Vectors.dot(rows[i], rows[j]) - (i == j ? 1 : 0));
            }
        }
        span = 1.0625 * cellRadius * shadow;
        defect = (sum + 2 * n * n * n * UNIT) * UP;
    }

    /** The point with given coordinates along the rows. */
    double[] point(double[] coordinates) {
        double[] point = new double[n];
        for (int i = 0; i < n; i++) {
            for (int axis = 0; axis < n; axis++) {
                point[axis] += coordinates[i] * rows[i][axis];
            }
        }
        return point;
    }
}
