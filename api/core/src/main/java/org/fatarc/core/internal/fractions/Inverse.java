package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The exact inverse of an integer matrix, times its determinant. */
final class Inverse {
    private Inverse() {}

    /** The rows, by fraction-free Gauss-Jordan elimination and up to one common sign; empty if there is no inverse. */
    static Optional<List<BigInteger[]>> of(BigInteger[][] matrix) {
        int n = matrix.length;
        BigInteger[][] rows = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = Arrays.copyOf(matrix[i], 2 * n);
            Arrays.fill(rows[i], n, 2 * n, BigInteger.ZERO);
            rows[i][n + i] = BigInteger.ONE;
        }
        BigInteger previous = BigInteger.ONE;
        for (int column = 0; column < n; column++) {
            int found = column;
            while (found < n && rows[found][column].signum() == 0) {
                found++;
            }
            if (found == n) {
                return Optional.empty();
            }
            BigInteger[] pivot = rows[found];
            rows[found] = rows[column];
            rows[column] = pivot;
            for (int i = 0; i < n; i++) {
                for (int j = column + 1; j < 2 * n && i != column; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(pivot[column])
                            .subtract(rows[i][column].multiply(pivot[j]))
                            .divide(previous);
                }
            }
            previous = pivot[column];
        }
        List<BigInteger[]> inverse = new ArrayList<>();
        for (BigInteger[] row : rows) {
            inverse.add(Arrays.copyOfRange(row, n, 2 * n));
        }
        return Optional.of(inverse);
    }
}
