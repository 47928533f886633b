package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Taylor;

/**
 * Constant combinations of a cell's equations, each with a gradient at the centre along one axis. They come from
 * Gauss-Jordan elimination with complete pivoting. Any combinations keep the roots, so its rounding does no harm.
 */
final class Alignment {
    /** A pivot below this share of its equation is taken for zero. */
    static final double SINGULAR = 0x1p-50;

    /** How many axes have a combination of their own. */
    final int rank;

    /** The axes, the most strongly determined first. */
    final int[] axes;

    final double leastPivot;

    /** One for each of the first {@link #rank} axes, and then those that are left with no gradient to speak of. */
    final List<Taylor> combinations;

    /** Stops at the first pivot below a share of its equation's magnitude. */
    Alignment(List<Taylor> equations, double leastShare) {
        int n = equations.size();
        double[][] rows = new double[n][2 * n];
        axes = new int[n];
        for (int i = 0; i < n; i++) {
            Taylor f = equations.get(i);
            double weight = 1 / f.magnitude();
            for (int axis = 0; axis < n; axis++) {
                rows[i][n + axis] = weight * f.slope(axis);
            }
            rows[i][i] = weight;
            axes[i] = i;
        }
        int done = 0;
        double least = 1;
        for (; done < n; done++) {
            double pivot = bringLargestTo(done, rows);
            if (!(Math.abs(pivot) >= leastShare)) {
                break;
            }
            least = Math.min(least, Math.abs(pivot));
            eliminate(rows, done, n + axes[done]);
        }
        rank = done;
        leastPivot = done < n ? 0 : least;
        combinations = new ArrayList<>(n);
        for (double[] row : rows) {
            combinations.add(Taylor.combination(row, equations));
        }
    }

    boolean isRegular() {
        return rank == axes.length;
    }

    /** Of a regular alignment: the combinations in the order of their axes. */
    List<Taylor> byAxis() {
        Taylor[] sorted = new Taylor[rank];
        for (int k = 0; k < rank; k++) {
            sorted[axes[k]] = combinations.get(k);
        }
        return Arrays.asList(sorted);
    }

    private double bringLargestTo(int corner, double[][] rows) {
        int n = axes.length;
        int bestRow = corner;
        int bestColumn = corner;
        double largest = 0;
        for (int i = corner; i < n; i++) {
            for (int k = corner; k < n; k++) {
                double size = Math.abs(rows[i][n + axes[k]]);
                if (size > largest) {
                    largest = size;
                    bestRow = i;
                    bestColumn = k;
                }
            }
        }
        double[] row = rows[bestRow];
        rows[bestRow] = rows[corner];
        rows[corner] = row;
        int axis = axes[bestColumn];
        axes[bestColumn] = axes[corner];
        axes[corner] = axis;
        return row[n + axis];
    }

    private static void eliminate(double[][] rows, int pivotRow, int column) {
        double[] pivot = rows[pivotRow];
        double inverse = 1 / pivot[column];
        for (int k = 0; k < pivot.length; k++) {
            pivot[k] *= inverse;
        }
        for (int i = 0; i < rows.length; i++) {
            double factor = i == pivotRow ? 0 : rows[i][column];
            for (int k = 0; k < pivot.length && factor != 0; k++) {
                rows[i][k] -= factor * pivot[k];
            }
        }
    }
}
