package org.fatarc.core.internal.patch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * How near each monomial u^i v^j comes to a linear function on the square from -1 to 1. Terms are numbered with i
 * running fastest.
 */
final class Monomials {
    private static final Map<Integer, Monomials> KNOWN = new ConcurrentHashMap<>();

    final int degreeU;
    final int degreeV;
    /** For u and for v, the terms that are odd in it and even in the other. */
    final int[][] oddIn = new int[2][];
    /**
     * For each term, a number s such that it is within s of (1 - s) times u, v or 1, whichever has its parity. Terms
     * that are odd in both have 1.
     */
    final double[] strays;

    private Monomials(int degreeU, int degreeV) {
        this.degreeU = degreeU;
        this.degreeV = degreeV;
        int columns = degreeU + 1;
        strays = new double[columns * (degreeV + 1)];
        for (int term = 0; term < strays.length; term++) {
            strays[term] = stray(term % columns, term / columns);
        }
        oddIn[0] = IntStream.range(0, strays.length)
                .filter(term -> term % columns % 2 > term / columns % 2)
                .toArray();
        oddIn[1] = IntStream.range(0, strays.length)
                .filter(term -> term % columns % 2 < term / columns % 2)
                .toArray();
    }

    static Monomials of(int degreeU, int degreeV) {
        return KNOWN.computeIfAbsent(degreeU << 16 | degreeV, key -> new Monomials(key >> 16, key & 0xffff));
    }

    /** Even powers lie between 0 and 1; a cube is three quarters of a line and a quarter of Chebyshev's cubic. */
    private static double stray(int i, int j) {
        return i % 2 + j % 2 == 2 ? 1 : i + j <= 1 ? 0 : i + j == 3 && i * j == 0 ? 0.25 : 0.5;
    }
}
