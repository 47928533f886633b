package org.fatarc.core.internal.numeric;

/**
 * The signed maximal minors of a matrix of n columns and n - 1 rows, stored by columns. Minor j leaves out column j and
 * takes the sign (-1)^j, so together they span the kernel.
 */
public final class Minors {
    private Minors() {}

    public static void of(double[] m, int n, double[] out) {
        if (n == 4) {
            ofFourColumns(m, out);
        } else if (n == 2) {
            out[0] = m[1];
            out[1] = -m[0];
        } else {
            for (int j = 0; j < n; j++) {
                double minor = determinant(m, n - 1, 0, ((1 << n) - 1) & ~(1 << j));
                out[j] = j % 2 == 0 ? minor : -minor;
            }
        }
    }

    /** Times the product of its columns' lengths, this bounds the rounding error of a minor. */
    public static double rounding(int n) {
        return n * n * Rounding.power(Math.sqrt(n - 1.0), n - 1) * Rounding.UNIT;
    }

    private static void ofFourColumns(double[] m, double[] out) {
        double firstX = m[1] * m[5] - m[2] * m[4];
        double firstY = m[2] * m[3] - m[0] * m[5];
        double firstZ = m[0] * m[4] - m[1] * m[3];
        double lastX = m[7] * m[11] - m[8] * m[10];
        double lastY = m[8] * m[9] - m[6] * m[11];
        double lastZ = m[6] * m[10] - m[7] * m[9];
        out[0] = m[3] * lastX + m[4] * lastY + m[5] * lastZ;
        out[1] = -(m[0] * lastX + m[1] * lastY + m[2] * lastZ);
        out[2] = m[9] * firstX + m[10] * firstY + m[11] * firstZ;
        out[3] = -(m[6] * firstX + m[7] * firstY + m[8] * firstZ);
    }

    /** Laplace's expansion, which needs no pivots and so has an error bound known in advance. */
    private static double determinant(double[] m, int rows, int row, int columns) {
        if (row == rows) {
            return 1;
        }
        double sum = 0;
        double sign = 1;
        for (int rest = columns; rest != 0; rest &= rest - 1) {
            int column = Integer.numberOfTrailingZeros(rest);
            sum += sign * m[column * rows + row] * determinant(m, rows, row + 1, columns & ~(1 << column));
            sign = -sign;
        }
        return sum;
    }
}
