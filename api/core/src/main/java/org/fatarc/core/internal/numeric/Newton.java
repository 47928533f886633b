package org.fatarc.core.internal.numeric;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Newton's iteration, for equations whose values and unknowns are of size 1 or less. It only ever proposes. */
public final class Newton {
    private static final int MOST_STEPS = 8;

    private final Equations equations;
    private final int n;
    private final double[] values;
    private final double[] jacobian;
    private final double[] tangent;
    private final double[] update;
    private final double[] rest;
    private final double[] shares;

    public Newton(Equations equations) {
        this.equations = equations;
        n = equations.unknowns();
        values = new double[n - 1];
        jacobian = new double[n * (n - 1)];
        tangent = new double[n];
        update = new double[n];
        rest = new double[n - 1];
        shares = new double[n * n];
    }

    /** Moves a point onto the curve, holding one unknown. False unless a correction falls to {@code settled}. */
    public boolean correct(double[] point, int held, double settled) {
        double previous = 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            equations.evaluate(point, values, jacobian);
            Minors.of(jacobian, n, tangent);
            // Cramer's rule: with the values in the held column's place, the kernel is the correction.
            double residual = 0;
            for (int i = 0; i < n - 1; i++) {
                jacobian[held * (n - 1) + i] = values[i];
                residual += Math.abs(values[i]);
            }
            Minors.of(jacobian, n, update);
            double scale = 1 / update[held];
            update[held] = 0;
            double size = 0;
            for (int j = 0; j < n; j++) {
                point[j] += scale * update[j];
                size += Math.abs(scale * update[j]);
            }
            if (!(size < previous)) {
                return false;
            }
            if (size <= settled || residual <= Rounding.UNIT) {
                return true;
            }
            previous = size;
        }
        return false;
    }

    /** Shortens the values by corrections up to a length. Directions that would take more, as across a tangency, are left. */
    public void approach(double[] point, double longest) {
        for (int step = 0; step < 3; step++) {
            equations.evaluate(point, values, jacobian);
            RealMatrix transposed = new Array2DRowRealMatrix(n, n - 1);
            for (int i = 0; i < jacobian.length; i++) {
                transposed.setEntry(i / (n - 1), i % (n - 1), Double.isFinite(jacobian[i]) ? jacobian[i] : 0);
            }
            SingularValueDecomposition parts = new SingularValueDecomposition(transposed);
            for (int k = 0; k < n - 1; k++) {
                double length = Vectors.dot(parts.getV().getColumn(k), values) / parts.getSingularValues()[k];
                if (Math.abs(length) <= longest) {
                    Vectors.add(point, -length, parts.getU().getColumn(k));
                }
            }
        }
    }

    /** The {@link Minors} of the Jacobian just before the last correction. The array is reused. */
    public double[] tangent() {
        return tangent;
    }

    /** Minimises the length of the values over all but the first {@code held} unknowns, and returns that length. */
    public double leastResidual(double[] point, int held) {
        return leastResidual(point, IntStream.range(held, n).toArray());
    }

    /** The same over the listed unknowns, of which there are fewer than n. */
    public double leastResidual(double[] point, int[] free) {
        return leastResidual(point, free, MOST_STEPS);
    }

    /** The same in a given number of steps. */
    public double leastResidual(double[] point, int[] free, int steps) {
        equations.evaluate(point, values, jacobian);
        for (int step = 0; step < steps && free.length > 0 && solveLeastSquares(free); step++) {
            for (int j = 0; j < free.length; j++) {
                point[free[j]] -= update[j];
            }
            equations.evaluate(point, values, jacobian);
        }
        return Vectors.length(values);
    }

    /**
     * Writes the multiples of some columns that come nearest to the values, by the modified Gram-Schmidt method. It works
     * in place, since this is an inner loop. False if the columns are dependent.
     */
    private boolean solveLeastSquares(int[] free) {
        int rows = n - 1;
        System.arraycopy(values, 0, rest, 0, rows);
        for (int j = 0; j < free.length; j++) {
            int column = free[j] * rows;
            double square = dot(jacobian, column, column);
            if (square == 0) {
                return false;
            }
            for (int k = j + 1; k < free.length; k++) {
                shares[j * n + k] = takeOut(jacobian, free[k] * rows, column, square);
            }
            update[j] = takeOut(rest, 0, column, square);
        }
        for (int j = free.length - 2; j >= 0; j--) {
            for (int k = j + 1; k < free.length; k++) {
                update[j] -= shares[j * n + k] * update[k];
            }
        }
        return true;
    }

    private double dot(double[] vector, int at, int column) {
        double sum = 0;
        for (int i = 0; i < n - 1; i++) {
            sum += vector[at + i] * jacobian[column + i];
        }
        return sum;
    }

    /** Removes a vector's part along a column, and returns the multiple removed. */
    private double takeOut(double[] vector, int at, int column, double square) {
        double share = dot(vector, at, column) / square;
        for (int i = 0; i < n - 1; i++) {
            vector[at + i] -= share * jacobian[column + i];
        }
        return share;
    }
}
