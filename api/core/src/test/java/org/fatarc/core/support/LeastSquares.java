package org.fatarc.core.support;

/** Small linear least squares by modified Gram-Schmidt. */
final class LeastSquares {
    private LeastSquares() {}

    /** The combination of the columns nearest to the target. Frozen and dependent columns get the factor 0. */
    static double[] solve(double[][] columns, double[] target, boolean[] frozen) {
        int n = columns.length;
        double[][] rest = new double[n + 1][];
        for (int i = 0; i <= n; i++) {
            rest[i] = (i < n ? columns[i] : target).clone();
        }
        double[][] shares = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            double square = dot(rest[i], rest[i]);
            if (frozen[i] || square <= 1e-24 * dot(columns[i], columns[i])) {
                continue;
            }
            for (int j = i + 1; j <= n; j++) {
                shares[i][j] = dot(rest[i], rest[j]) / square;
                for (int row = 0; row < target.length; row++) {
                    rest[j][row] -= shares[i][j] * rest[i][row];
                }
            }
        }
        double[] factors = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            factors[i] = shares[i][n];
            for (int j = i + 1; j < n; j++) {
                factors[i] -= shares[i][j] * factors[j];
            }
        }
        return factors;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
