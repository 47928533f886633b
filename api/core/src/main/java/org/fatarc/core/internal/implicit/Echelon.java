package org.fatarc.core.internal.implicit;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Taylor;

/**
 * A cell's equations, recombined so that each gives one variable in terms of a last, free one, to first order. Every
 * solution solves these too, whatever the weights. See "Equations" in docs/guarantee.md.
 */
public final class Echelon {
    private final int n;
    private final double[][] weights;
    private final List<Taylor> rows = new ArrayList<>();
    private final int[] pivots;
    private final int free;

    /** The sign of the weights' determinant times that of the order of the pivots and the free variable. */
    private final int orientation;

    private Echelon(List<Taylor> equations, double[][] weights, int[] pivots, int sign) {
        this.weights = weights;
        this.pivots = pivots;
        n = pivots.length + 1;
        free = n * (n - 1) / 2 - Arrays.stream(pivots).sum();
        int swaps = free;
        for (int i = 0; i < pivots.length; i++) {
            rows.add(Taylor.combination(weights[i], equations));
            for (int j = 0; j < i; j++) {
                swaps += pivots[j] > pivots[i] ? 1 : 0;
            }
        }
        orientation = swaps % 2 == 0 ? sign : -sign;
    }

    /** Eliminates in the gradients at the centre. A row that depends on the others is left as it comes. */
    public static Echelon of(List<Taylor> equations) {
        int count = equations.size();
        int n = count + 1;
        double[][] table = new double[count][n + count];
        for (int i = 0; i < count; i++) {
            for (int axis = 0; axis < n; axis++) {
                table[i][axis] = equations.get(i).slope(axis);
            }
            table[i][n + i] = 1;
        }
        int[] pivots = new int[count];
        int sign = 1;
        int unused = (1 << n) - 1;
        for (int i = 0; i < count; i++) {
            pivots[i] = Integer.numberOfTrailingZeros(unused);
            for (int axis = 1; axis < n; axis++) {
                boolean larger = Math.abs(table[i][axis]) > Math.abs(table[i][pivots[i]]);
                pivots[i] = larger && (unused >> axis & 1) == 1 ? axis : pivots[i];
            }
            unused &= ~(1 << pivots[i]);
            if (Math.abs(table[i][pivots[i]]) > 0x1p-60) {
                sign = table[i][pivots[i]] > 0 ? sign : -sign;
                eliminate(table, i, pivots[i]);
            }
        }
        double[][] weights = new double[count][];
        Arrays.setAll(weights, i -> Arrays.copyOfRange(table[i], n, n + count));
        return new Echelon(equations, weights, pivots, sign);
    }

    private static void eliminate(double[][] table, int row, int column) {
        double[] pivotRow = table[row];
        double pivot = pivotRow[column];
        for (int k = 0; k < pivotRow.length; k++) {
            pivotRow[k] /= pivot;
        }
        for (int i = 0; i < table.length; i++) {
            double factor = table[i][column];
            for (int k = 0; k < pivotRow.length && i != row; k++) {
                table[i][k] -= factor * pivotRow[k];
            }
        }
    }

    List<Taylor> rows() {
        return rows;
    }

    /** Each row confines the free variable to a range. True if they have none in common, within the equations' margins. */
    public boolean excludes(double[] margins) {
        double low = -1;
        double high = 1;
        for (int i = 0; i < rows.size(); i++) {
            Taylor row = rows.get(i);
            double rest = row.curvedPart() + 4 * UNIT * row.magnitude() + margin(i, margins);
            for (int j = 0; j < n; j++) {
                rest += j == free ? 0 : Math.abs(row.slope(j));
            }
            double rate = Math.abs(row.slope(free)) + Double.MIN_NORMAL;
            double value = row.slope(free) < 0 ? -row.coefficient(0) : row.coefficient(0);
            double least = (-value - rest * UP) / rate;
            double most = (-value + rest * UP) / rate;
            low = least > low ? least : low;
            high = most < high ? most : high;
        }
        return low > high;
    }

    /** Whether some row is nowhere much larger than what the equations' margins add up to in it. */
    public boolean isSwampedBy(double[] margins) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).magnitude() <= 2 * margin(i, margins)) {
                return true;
            }
        }
        return false;
    }

    private double margin(int row, double[] margins) {
        double sum = 0;
        for (int j = 0; j < margins.length; j++) {
            sum += Math.abs(weights[row][j]) * margins[j];
        }
        return sum;
    }

    /**
     * Writes the signs of the kernel of every matrix of mean gradients on a box about the centre, where they are proven.
     *
     * @param powers those of the box's half widths
     */
    public void kernelSigns(double[] powers, int[] signs) {
        double[] coupling = new double[rows.size()];
        double[] freeSwing = new double[rows.size()];
        double contraction = 0;
        double push = 0;
        for (int i = 0; i < coupling.length; i++) {
            Taylor row = rows.get(i);
            for (int pivot : pivots) {
                coupling[i] +=
                        Math.abs(row.slope(pivot) - (pivot == pivots[i] ? 1 : 0)) + row.slopeSwing(pivot, powers);
            }
            freeSwing[i] = row.slopeSwing(free, powers);
            contraction = Math.max(contraction, coupling[i] * UP);
            push = Math.max(push, Math.abs(row.slope(free)) + freeSwing[i]);
        }
        if (contraction < 1) {
            signs[free] = orientation;
            double largest = push / (1 - contraction);
            for (int i = 0; i < coupling.length; i++) {
                double rate = -rows.get(i).slope(free);
                if (Math.abs(rate) > (freeSwing[i] + coupling[i] * largest) * UP) {
                    signs[pivots[i]] = rate > 0 ? orientation : -orientation;
                }
            }
        }
    }
}
