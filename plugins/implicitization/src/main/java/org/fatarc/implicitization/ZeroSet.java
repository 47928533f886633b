package org.fatarc.implicitization;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;

/** Estimates distances from an equation's zero set, to first order: |q| / |grad q|. They are no bounds. */
final class ZeroSet {
    private static final List<String> SPACE = List.of("x", "y", "z");

    private final Box box;
    private final double[] centre = new double[3];
    private final double radius;
    private final int degree;
    private final int[][] powers;
    private final double[] coefficients;

    /** The polynomial is moved exactly to its box's middle and size. Far from the origin, doubles would hold nothing. */
    ZeroSet(Equation equation) {
        box = equation.hull();
        radius = Math.scalb(1.0, Math.getExponent(box.diagonal()));
        Map<String, Polynomial> local = new HashMap<>();
        for (int axis = 0; axis < Math.min(3, box.min().dimension()); axis++) {
            // A short number keeps the exact arithmetic quick.
            centre[axis] = Math.rint(8 * (box.min().get(axis) + box.max().get(axis)) / radius) * radius / 16;
            local.put(
                    SPACE.get(axis),
                    Polynomial.variable(SPACE.get(axis))
                            .times(Polynomial.constant(new BigDecimal(radius)))
                            .plus(Polynomial.constant(new BigDecimal(centre[axis]))));
        }
        degree = equation.polynomial().degree();
        Map<List<Integer>, BigInteger> terms =
                equation.polynomial().substitute(local).numerators(SPACE);
        int excess =
                terms.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0) - 200;
        powers = terms.keySet().stream()
                .map(term -> term.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        coefficients = terms.values().stream()
                .mapToDouble(whole -> whole.shiftRight(excess).doubleValue())
                .toArray();
    }

    boolean boxHolds(Point point) {
        return IntStream.range(0, box.min().dimension())
                .allMatch(axis -> box.min().get(axis) <= point.get(axis)
                        && point.get(axis) <= box.max().get(axis));
    }

    /** Infinite where only the gradient vanishes. */
    double distanceFrom(Point point) {
        double[] at = Arrays.copyOf(point.toArray(), 3);
        // The power n is at n + 1, after a zero for the derivative of a constant.
        double[][] raised = new double[3][degree + 2];
        for (int axis = 0; axis < 3; axis++) {
            raised[axis][1] = 1;
            for (int n = 2; n < degree + 2; n++) {
                raised[axis][n] = raised[axis][n - 1] * (at[axis] - centre[axis]) / radius;
            }
        }
        double value = 0;
        double[] gradient = new double[3];
        for (int term = 0; term < powers.length; term++) {
            int[] n = powers[term];
            double x = raised[0][n[0] + 1];
            double y = raised[1][n[1] + 1];
            double z = raised[2][n[2] + 1];
            value += coefficients[term] * x * y * z;
            gradient[0] += coefficients[term] * n[0] * raised[0][n[0]] * y * z;
            gradient[1] += coefficients[term] * n[1] * x * raised[1][n[1]] * z;
            gradient[2] += coefficients[term] * n[2] * x * y * raised[2][n[2]];
        }
        return value == 0 ? 0 : radius * Math.abs(value) / Point.of(gradient).distanceTo(Point.of(0, 0, 0));
    }
}
