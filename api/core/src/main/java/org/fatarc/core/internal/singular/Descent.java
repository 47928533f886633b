package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Damped Gauss-Newton steps in long decimals, for any number of residuals. The damping falls with the residual, so that
 * convergence stays quadratic, even onto a curve of roots. It only ever proposes.
 *
 * <p>The kernel's Newton iteration cannot serve: doubles leave a root of multiplicity m with 16 / m digits, too few to
 * decide ranks or to recognise fractions, and it takes one equation fewer than unknowns.
 *
 * @param step the last step's largest coordinate
 * @param residual the largest residual at the point
 */
record Descent(List<BigDecimal> point, double step, double residual) {
    /** What is to vanish at a point; empty where it is not defined. */
    interface Residuals {
        List<BigDecimal> at(List<BigDecimal> point);
    }

    enum Pace {
        /** Goes down to the floor of the valley in which a singular root lies, but not along it. */
        ACROSS(8, Double.POSITIVE_INFINITY),
        /** Creeps towards a singular root, weighing each residual by its gradient. */
        LINEAR(60, Double.POSITIVE_INFINITY),
        /** Gives up unless the steps shrink faster than at any singular root, where they at best halve. */
        QUADRATIC(30, 0.4);

        private final int steps;
        private final double contraction;

        Pace(int steps, double contraction) {
            this.steps = steps;
            this.contraction = contraction;
        }
    }

    private static final Arithmetic<BigDecimal> LONG = Decimals.LONG;
    private static final BigDecimal FIXED_DAMPING = new BigDecimal("0.001");
    private static final int DIFFERENCE_DIGITS = 50;
    private static final double SETTLED = 1e-48;
    private static final double VANISHED = 1e-80;

    /** Whether the point is a root to some fifty digits. */
    boolean isSharp() {
        return step < SETTLED && residual < VANISHED;
    }

    /** Whether the residuals are on their way to zero, and not to a least value above it. */
    boolean isVanishing(double reach) {
        return residual < VANISHED || (residual < 1e3 * step && step < 1e-5 * reach);
    }

    /** Empty if the steps lead further from the start than the reach. */
    static Optional<Descent> of(Residuals residuals, List<BigDecimal> start, double reach, Pace pace, Budget budget) {
        List<BigDecimal> point = start;
        double step = Double.POSITIVE_INFINITY;
        boolean slow = false;
        for (int count = 0; ; count++) {
            List<BigDecimal> values = residuals.at(point);
            if (values.isEmpty()) {
                return Optional.empty();
            }
            if (step < SETTLED || slow || count == pace.steps) {
                return Optional.of(new Descent(point, step, largest(values)));
            }
            List<List<BigDecimal>> rows = linearised(residuals, point, values);
            if (rows.isEmpty()) {
                return Optional.empty();
            }
            List<BigDecimal> update = update(pace == Pace.QUADRATIC ? rows : weighed(rows), pace, reach, budget);
            List<BigDecimal> from = point;
            point = IntStream.range(0, from.size())
                    .mapToObj(axis -> LONG.plus(from.get(axis), update.get(axis)))
                    .toList();
            if (distance(point, start) > reach) {
                return Optional.empty();
            }
            boolean stalled = largest(update) < 1e-20 * largest(values);
            slow = stalled || (count >= 2 && largest(update) > pace.contraction * step);
            step = largest(update);
        }
    }

    /** The largest difference of a coordinate. */
    static double distance(List<BigDecimal> a, List<BigDecimal> b) {
        return largest(IntStream.range(0, a.size())
                .mapToObj(axis -> a.get(axis).subtract(b.get(axis), MathContext.DECIMAL64))
                .toList());
    }

    private static double largest(List<BigDecimal> values) {
        return values.stream()
                .map(BigDecimal::abs)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .doubleValue();
    }

    /** For each residual its gradient, by differences, and then its value. */
    private static List<List<BigDecimal>> linearised(
            Residuals residuals, List<BigDecimal> point, List<BigDecimal> values) {
        List<List<BigDecimal>> rows = new ArrayList<>();
        values.forEach(unused -> rows.add(new ArrayList<>()));
        for (int axis = 0; axis < point.size(); axis++) {
            List<BigDecimal> beside = new ArrayList<>(point);
            beside.set(axis, point.get(axis).add(BigDecimal.ONE.movePointLeft(DIFFERENCE_DIGITS)));
            List<BigDecimal> there = residuals.at(beside);
            if (there.isEmpty()) {
                return List.of();
            }
            for (int i = 0; i < values.size(); i++) {
                rows.get(i).add(LONG.plus(there.get(i), values.get(i).negate()).scaleByPowerOfTen(DIFFERENCE_DIGITS));
            }
        }
        for (int i = 0; i < values.size(); i++) {
            rows.get(i).add(values.get(i));
        }
        return rows;
    }

    private static List<List<BigDecimal>> weighed(List<List<BigDecimal>> rows) {
        return rows.stream()
                .map(row -> {
                    BigDecimal most = row.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
                    return most.signum() == 0
                            ? row
                            : row.stream().map(value -> LONG.over(value, most)).toList();
                })
                .toList();
    }

    /** Solves the damped normal equations. */
    private static List<BigDecimal> update(List<List<BigDecimal>> rows, Pace pace, double reach, Budget budget) {
        int n = rows.get(0).size() - 1;
        BigDecimal damping = pace == Pace.ACROSS
                ? FIXED_DAMPING
                : LONG.times(product(rows, n, n, budget), BigDecimal.valueOf(1e-4 / reach / reach));
        List<Map<Integer, BigDecimal>> normal = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            Map<Integer, BigDecimal> row = new HashMap<>();
            for (int j = 0; j <= n; j++) {
                LONG.add(row, j, product(rows, i, j, budget));
            }
            LONG.add(row, i, damping);
            normal.add(row);
        }
        Elimination<BigDecimal> matrix = new Elimination<>(LONG, normal, budget);
        matrix.reduce(0, n, column -> column < n, Elimination.ANY_SIZE);
        Map<Integer, BigDecimal> solution = matrix.solved(Map.of(n, BigDecimal.ONE));
        return IntStream.range(0, n)
                .mapToObj(axis -> solution.getOrDefault(axis, BigDecimal.ZERO))
                .toList();
    }

    private static BigDecimal product(List<List<BigDecimal>> rows, int i, int j, Budget budget) {
        budget.spend(rows.size());
        return rows.stream()
                .filter(row -> row.get(i).signum() != 0 && row.get(j).signum() != 0)
                .map(row -> LONG.times(row.get(i), row.get(j)))
                .reduce(BigDecimal.ZERO, LONG::plus);
    }
}
