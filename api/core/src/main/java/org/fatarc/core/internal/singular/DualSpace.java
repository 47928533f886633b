package org.fatarc.core.internal.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.internal.algebra.WholeTerms;

/**
 * Mantzaflaris's primal-dual pair at the origin, built an order at a time by integration. A functional is kept as its
 * derivatives in terms of the earlier ones: the unknown {@code j n + k} is its value on monomial j times variable k.
 * Each functional is 1 on its own monomial and 0 on the others.
 */
final class DualSpace<T> {
    /**
     * How ranks are decided: the binary logarithms up to which an entry counts as zero in the rows that make the
     * derivatives commute, and in those that make a functional vanish on the equations; and how the latter's unknowns
     * are rounded.
     */
    record Rule<T>(double commuting, double vanishing, UnaryOperator<T> rounding) {
        static <T> Rule<T> within(double floor) {
            return new Rule<>(floor, floor, value -> value);
        }
    }

    private record Functional<T>(
            List<Integer> monomial, int order, Map<Integer, T> derivatives, Map<List<Integer>, T> values) {}

    private final Arithmetic<T> numbers;
    private final List<Terms<T>> equations;
    private final int n;
    private final Budget budget;
    private final T zero;
    private final T one;
    private final List<Functional<T>> basis = new ArrayList<>();
    private final Set<Integer> primalColumns = new HashSet<>();
    private final List<List<Elimination.Pivot>> plan = new ArrayList<>();
    private final List<T> residuals = new ArrayList<>();
    private boolean complete;

    DualSpace(List<Terms<T>> equations, int variables, Budget budget) {
        this.numbers = equations.get(0).numbers();
        this.equations = equations;
        this.n = variables;
        this.budget = budget;
        zero = numbers.of(BigFraction.ZERO);
        one = numbers.of(BigFraction.ONE);
        basis.add(new Functional<>(Terms.constant(n), 0, Map.of(), new HashMap<>()));
        equations.forEach(equation -> residuals.add(equation.coefficient(Terms.constant(n))));
    }

    /** Adds the functionals of the next order. False if the rule's earlier decisions prove inconsistent. */
    boolean grow(Rule<T> rule) {
        List<Map<Integer, T>> rows = rows();
        int commuting = rows.size() - equations.size();
        Elimination<T> matrix = new Elimination<>(numbers, rows, budget);
        // Lower columns go first, so that the free ones, which name the new monomials, are of the new order.
        matrix.reduce(0, commuting, column -> !isTop(column), rule.commuting());
        matrix.reduce(0, commuting, this::isTop, rule.commuting());
        matrix.reduce(commuting, rows.size(), column -> !isTop(column), Elimination.ANY_SIZE);
        matrix.reduce(commuting, rows.size(), this::isTop, rule.vanishing());
        return extend(matrix, commuting, rule.rounding());
    }

    /** The same with the pivots that were chosen at another point, which makes the result smooth in the point. */
    boolean follow(List<Elimination.Pivot> pivots) {
        Elimination<T> matrix = new Elimination<>(numbers, rows(), budget);
        return pivots.stream().allMatch(matrix::pivot) && extend(matrix, 0, value -> value);
    }

    private boolean isTop(int column) {
        return basis.get(column / n).order() == depth();
    }

    private boolean extend(Elimination<T> matrix, int firstRounded, UnaryOperator<T> rounding) {
        Set<Integer> bound = new HashSet<>(primalColumns);
        matrix.pivots().forEach(pivot -> bound.add(pivot.column()));
        int[] free = IntStream.range(0, basis.size() * n)
                .filter(column -> !bound.contains(column))
                .toArray();
        if (!Arrays.stream(free).allMatch(this::isTop)) {
            return false;
        }
        int order = depth() + 1;
        for (int column : free) {
            basis.add(new Functional<>(
                    Terms.moved(monomial(column / n), column % n, 1),
                    order,
                    matrix.solved(Map.of(column, one), firstRounded, rounding),
                    new HashMap<>()));
            primalColumns.add(column);
            residuals.addAll(matrix.remainders(column));
        }
        plan.add(matrix.pivots());
        complete = free.length == 0;
        return true;
    }

    private List<Map<Integer, T>> rows() {
        List<Map<Integer, T>> rows = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            for (int l = k + 1; l < n; l++) {
                rows.addAll(commutation(k, l));
            }
        }
        equations.forEach(equation -> rows.add(vanishing(equation)));
        rows.forEach(row -> row.keySet().removeIf(primalColumns::contains));
        return rows;
    }

    /** Deriving by k and then by l must give what the other order gives: one row for each functional. */
    private List<Map<Integer, T>> commutation(int k, int l) {
        List<Map<Integer, T>> rows = new ArrayList<>();
        basis.forEach(unused -> rows.add(new HashMap<>()));
        for (int j = 0; j < basis.size(); j++) {
            for (Map.Entry<Integer, T> entry : basis.get(j).derivatives().entrySet()) {
                Map<Integer, T> row = rows.get(entry.getKey() / n);
                if (entry.getKey() % n == l) {
                    row.put(j * n + k, entry.getValue());
                } else if (entry.getKey() % n == k) {
                    row.put(j * n + l, numbers.negated(entry.getValue()));
                }
            }
        }
        budget.spend(rows.size());
        return rows;
    }

    private Map<Integer, T> vanishing(Terms<T> equation) {
        Map<Integer, T> row = new HashMap<>();
        equation.map().forEach((exponents, coefficient) -> {
            int axis = lastAxis(exponents);
            if (axis < 0) {
                return;
            }
            List<Integer> rest = Terms.moved(exponents, axis, -1);
            for (int j = 0; j < basis.size(); j++) {
                T value = value(j, rest);
                if (!numbers.isZero(value)) {
                    budget.spend(numbers.cost(value) + numbers.cost(coefficient));
                    numbers.add(row, j * n + axis, numbers.times(coefficient, value));
                }
            }
        });
        return row;
    }

    private static int lastAxis(List<Integer> exponents) {
        int axis = exponents.size() - 1;
        while (axis >= 0 && exponents.get(axis) == 0) {
            axis--;
        }
        return axis;
    }

    /** A functional's value on a monomial. */
    T value(int index, List<Integer> exponents) {
        Functional<T> functional = basis.get(index);
        int axis = lastAxis(exponents);
        if (axis < 0) {
            return index == 0 ? one : zero;
        }
        if (WholeTerms.degreeOf(exponents) > functional.order()) {
            return zero;
        }
        T sum = functional.values().get(exponents);
        if (sum == null) {
            sum = zero;
            List<Integer> rest = Terms.moved(exponents, axis, -1);
            for (Map.Entry<Integer, T> entry : functional.derivatives().entrySet()) {
                T value = entry.getKey() % n == axis ? value(entry.getKey() / n, rest) : zero;
                if (!numbers.isZero(value)) {
                    sum = numbers.plus(sum, numbers.times(entry.getValue(), value));
                }
            }
            budget.spend(numbers.cost(sum) + functional.derivatives().size());
            functional.values().put(exponents, sum);
        }
        return sum;
    }

    T value(int index, Terms<T> polynomial) {
        T sum = zero;
        for (Map.Entry<List<Integer>, T> term : polynomial.map().entrySet()) {
            T value = value(index, term.getKey());
            if (!numbers.isZero(value)) {
                budget.spend(numbers.cost(value) + numbers.cost(term.getValue()));
                sum = numbers.plus(sum, numbers.times(term.getValue(), value));
            }
        }
        return sum;
    }

    List<Integer> monomial(int index) {
        return basis.get(index).monomial();
    }

    List<Terms<T>> equations() {
        return equations;
    }

    int variables() {
        return n;
    }

    /** The pivots of each order so far. */
    List<List<Elimination.Pivot>> plan() {
        return List.copyOf(plan);
    }

    /** All that was taken for zero. */
    List<T> residuals() {
        return residuals;
    }

    /** Whether the last order added nothing, so that no later one will. */
    boolean isComplete() {
        return complete;
    }

    int multiplicity() {
        return basis.size();
    }

    int depth() {
        return basis.get(basis.size() - 1).order();
    }

    int breadth() {
        return (int)
                basis.stream().filter(functional -> functional.order() == 1).count();
    }

    boolean hasStructureOf(DualSpace<?> other) {
        return multiplicity() == other.multiplicity() && depth() == other.depth() && breadth() == other.breadth();
    }
}
