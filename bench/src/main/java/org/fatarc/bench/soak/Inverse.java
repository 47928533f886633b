package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.add;
import static org.fatarc.bench.soak.Vectors.dot;
import static org.fatarc.bench.soak.Vectors.times;

import java.util.Arrays;
import org.fatarc.bench.soak.Piece.Jet;

/** A Jacobian's right inverse and its kernel, by Gauss-Jordan elimination. In space the first is normal to the second. */
final class Inverse {
    private final double[][] columns;
    private final double[] tangent;

    Inverse(Jet jet) {
        int equations = jet.residual().length;
        int unknowns = jet.speeds().length;
        double[][] rows = new double[equations][];
        for (int row = 0; row < equations; row++) {
            rows[row] = Arrays.copyOf(jet.jacobian()[row], unknowns + equations);
            rows[row][unknowns + row] = 1;
        }
        int[] pivots = eliminate(rows, jet.speeds());
        columns = new double[equations][unknowns];
        tangent = new double[unknowns];
        for (int row = 0; row < equations; row++) {
            for (int column = 0; column < equations; column++) {
                columns[column][pivots[row]] = rows[row][unknowns + column];
            }
        }
        if (equations < unknowns) {
            int free = unknowns * (unknowns - 1) / 2;
            for (int pivot : pivots) {
                free -= pivot;
            }
            tangent[free] = 1;
            for (int row = 0; row < equations; row++) {
                tangent[pivots[row]] = -rows[row][free];
            }
            double[] heading = times(jet.velocity(), tangent);
            for (int column = 0; column < equations; column++) {
                double along = dot(times(jet.velocity(), columns[column]), heading) / dot(heading, heading);
                add(columns[column], -along, tangent);
            }
        }
    }

    /** Gives each row its largest entry as a pivot, and returns their columns. A singular matrix leaves NaNs. */
    private static int[] eliminate(double[][] rows, double[] speeds) {
        int[] pivots = new int[rows.length];
        boolean[] taken = new boolean[speeds.length];
        for (int row = 0; row < rows.length; row++) {
            int pivot = -1;
            for (int i = 0; i < speeds.length; i++) {
                if (!taken[i]
                        && (pivot < 0
                                || Math.abs(rows[row][i]) * speeds[pivot] > Math.abs(rows[row][pivot]) * speeds[i])) {
                    pivot = i;
                }
            }
            pivots[row] = pivot;
            taken[pivot] = true;
            double scale = 1 / rows[row][pivot];
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] *= scale;
            }
            for (int other = 0; other < rows.length; other++) {
                if (other != row) {
                    add(rows[other], -rows[other][pivot], rows[row]);
                }
            }
        }
        return pivots;
    }

    /** The change of the unknowns that raises one equation by 1. */
    double[] column(int equation) {
        return columns[equation];
    }

    double[] tangent() {
        return tangent;
    }
}
