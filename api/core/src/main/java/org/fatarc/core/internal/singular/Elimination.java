package org.fatarc.core.internal.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Gaussian elimination on sparse rows, with complete pivoting within the part that the caller names. */
final class Elimination<T> {
    record Pivot(int row, int column) {}

    static final double ANY_SIZE = Double.NEGATIVE_INFINITY;

    private final Arithmetic<T> numbers;
    private final List<Map<Integer, T>> rows;
    private final boolean[] used;
    private final List<Pivot> pivots = new ArrayList<>();
    private final Budget budget;

    /** The rows hold no zeros, and are overwritten. */
    Elimination(Arithmetic<T> numbers, List<Map<Integer, T>> rows, Budget budget) {
        this.numbers = numbers;
        this.rows = rows;
        this.budget = budget;
        used = new boolean[rows.size()];
    }

    /** Pivots on the largest entry of these rows and columns, for as long as its binary logarithm exceeds a floor. */
    void reduce(int fromRow, int toRow, IntPredicate columns, double floor) {
        while (true) {
            Pivot best = null;
            double largest = floor;
            for (int row = fromRow; row < toRow; row++) {
                if (used[row]) {
                    continue;
                }
                for (Map.Entry<Integer, T> entry : rows.get(row).entrySet()) {
                    double size = columns.test(entry.getKey()) ? numbers.size(entry.getValue()) : ANY_SIZE;
                    if (size > largest) {
                        largest = size;
                        best = new Pivot(row, entry.getKey());
                    }
                }
            }
            if (best == null) {
                return;
            }
            pivot(best);
        }
    }

    /** Clears the pivot's column in the rows that have no pivot yet. False if the entry is zero. */
    boolean pivot(Pivot pivot) {
        Map<Integer, T> source = rows.get(pivot.row());
        T lead = source.remove(pivot.column());
        if (lead == null) {
            return false;
        }
        // The row now gives its pivot's unknown in terms of the others.
        T divisor = numbers.negated(lead);
        source.replaceAll((column, value) -> numbers.over(value, divisor));
        long work = 1 + source.values().stream().mapToLong(numbers::cost).sum();
        budget.spend(work);
        used[pivot.row()] = true;
        pivots.add(pivot);
        for (int row = 0; row < used.length; row++) {
            Map<Integer, T> target = rows.get(row);
            T factor = used[row] ? null : target.remove(pivot.column());
            if (factor != null) {
                budget.spend(work + source.size() * numbers.cost(factor));
                source.forEach((column, value) -> numbers.add(target, column, numbers.times(factor, value)));
            }
        }
        return true;
    }

    List<Pivot> pivots() {
        return pivots;
    }

    /** What the rows without a pivot hold in a column. */
    List<T> remainders(int column) {
        T zero = numbers.of(BigFraction.ZERO);
        return IntStream.range(0, used.length)
                .filter(row -> !used[row])
                .mapToObj(row -> rows.get(row).getOrDefault(column, zero))
                .toList();
    }

    /** The vector that solves the pivots' rows, given its other entries. */
    Map<Integer, T> solved(Map<Integer, T> free) {
        return solved(free, rows.size(), value -> value);
    }

    /** The same, with the unknowns of the rows from one on rounded. Rows that were reduced before them hold exactly. */
    Map<Integer, T> solved(Map<Integer, T> free, int firstRounded, UnaryOperator<T> rounding) {
        Map<Integer, T> vector = new TreeMap<>(free);
        for (int i = pivots.size() - 1; i >= 0; i--) {
            Pivot pivot = pivots.get(i);
            vector.remove(pivot.column());
            rows.get(pivot.row()).forEach((column, value) -> {
                T known = vector.get(column);
                if (known != null) {
                    numbers.add(vector, pivot.column(), numbers.times(value, known));
                }
            });
            T value = pivot.row() >= firstRounded ? vector.remove(pivot.column()) : null;
            if (value != null) {
                numbers.add(vector, pivot.column(), rounding.apply(value));
            }
        }
        return vector;
    }
}
