package org.fatarc.core.internal.numeric;

/** The change from the power basis to Chebyshev's, in which no basis function exceeds 1 on [-1, 1]. */
public final class Chebyshev {
    private static final int SIZE = 2 * Polynomials.MAX_DEGREE + 1;

    /** Row j holds the share of T_j in each power. They are exact, and those of one power add up to 1. */
    private static final double[] SHARES = new double[SIZE * SIZE];

    static {
        for (int power = 0; power < SIZE; power++) {
            for (int j = power; j >= 0; j -= 2) {
                SHARES[j * SIZE + power] = Math.scalb(Binomials.of(power, (power - j) / 2), (j == 0 ? 0 : 1) - power);
            }
        }
    }

    private Chebyshev() {}

    /** Converts a run of coefficients in place, up to twice {@link Polynomials#MAX_DEGREE}. */
    public static void fromPowers(double[] c, int at, int degree) {
        for (int j = 0; j <= degree; j++) {
            double sum = 0;
            for (int power = j; power <= degree; power += 2) {
                sum += SHARES[j * SIZE + power] * c[at + power];
            }
            c[at + j] = sum;
        }
    }
}
