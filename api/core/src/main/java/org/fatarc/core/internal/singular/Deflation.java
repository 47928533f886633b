package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.internal.algebra.WholeTerms;

/** The two deflations by an exact dual space, and Krawczyk's test on them, in fractions. */
final class Deflation {
    private static final Arithmetic<BigFraction> EXACT = Fractions.EXACT;

    private final DualSpace<BigFraction> dual;
    private final int n;
    private final Budget budget;

    Deflation(DualSpace<BigFraction> dual, Budget budget) {
        this.dual = dual;
        this.n = dual.variables();
        this.budget = budget;
    }

    /**
     * The second deflation's largest parameter for an equation. Taking from the equation each functional's value times
     * that functional's monomial makes all of them vanish on it.
     */
    BigFraction perturbation(int equation) {
        return IntStream.range(0, dual.multiplicity())
                .mapToObj(i -> dual.value(i, dual.equations().get(equation)).abs())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * The half-width of a cube about the origin in which the first deflation has exactly one root. The second is the
     * first with one explicit equation for each parameter, so that the same holds for it.
     */
    Optional<BigFraction> radius() {
        List<Terms<BigFraction>> square = square();
        return square.size() < n ? Optional.empty() : krawczyk(preconditioned(square));
    }

    /** Of all the functionals applied to all the equations, those n whose gradients are the most independent. */
    private List<Terms<BigFraction>> square() {
        int count = dual.multiplicity();
        List<Map<Integer, BigDecimal>> gradients = new ArrayList<>();
        for (Terms<BigFraction> equation : dual.equations()) {
            for (int i = 0; i < count; i++) {
                Map<Integer, BigDecimal> gradient = new HashMap<>();
                for (int axis = 0; axis < n; axis++) {
                    Decimals.LONG.add(gradient, axis, Decimals.LONG.of(dual.value(i, equation.derivative(axis))));
                }
                gradients.add(gradient);
            }
        }
        Elimination<BigDecimal> matrix = new Elimination<>(Decimals.LONG, gradients, budget);
        matrix.reduce(0, gradients.size(), column -> true, Elimination.ANY_SIZE);
        return matrix.pivots().stream()
                .map(pivot -> applied(pivot.row() % count, dual.equations().get(pivot.row() / count)))
                .toList();
    }

    /** A functional's value on an equation, as a polynomial in the point where it is taken. */
    private Terms<BigFraction> applied(int functional, Terms<BigFraction> equation) {
        Map<List<Integer>, BigFraction> sum = new LinkedHashMap<>();
        addDerivatives(sum, functional, equation, Terms.constant(n), 0);
        return new Terms<>(EXACT, sum);
    }

    /** Adds the share of a divided derivative, and of those that follow from it along this axis and later ones. */
    private void addDerivatives(
            Map<List<Integer>, BigFraction> sum,
            int functional,
            Terms<BigFraction> derived,
            List<Integer> by,
            int first) {
        BigFraction weight = dual.value(functional, by);
        budget.spend(derived.map().size() * EXACT.cost(weight));
        derived.map().forEach((exponents, value) -> EXACT.add(sum, exponents, value.multiply(weight)));
        if (derived.map().isEmpty() || WholeTerms.degreeOf(by) == WholeTerms.degreeOf(dual.monomial(functional))) {
            return;
        }
        for (int axis = first; axis < n; axis++) {
            int times = by.get(axis) + 1;
            Terms<BigFraction> next = derived.derivative(axis).mapped(EXACT, value -> value.divide(times));
            addDerivatives(sum, functional, next, Terms.moved(by, axis, 1), axis);
        }
    }

    /** The equations times an approximate inverse of their Jacobian matrix. Any matrix would be sound. */
    private List<Terms<BigFraction>> preconditioned(List<Terms<BigFraction>> square) {
        List<Map<Integer, BigDecimal>> transposed = new ArrayList<>();
        for (int axis = 0; axis < n; axis++) {
            Map<Integer, BigDecimal> row = new HashMap<>(Map.of(n + axis, BigDecimal.ONE.negate()));
            for (int j = 0; j < n; j++) {
                Decimals.LONG.add(row, j, Decimals.LONG.of(square.get(j).coefficient(unit(axis))));
            }
            transposed.add(row);
        }
        Elimination<BigDecimal> matrix = new Elimination<>(Decimals.LONG, transposed, budget);
        matrix.reduce(0, n, column -> column < n, Elimination.ANY_SIZE);
        List<Terms<BigFraction>> mixed = new ArrayList<>();
        for (int axis = 0; axis < n; axis++) {
            Map<Integer, BigDecimal> weights = matrix.solved(Map.of(n + axis, BigDecimal.ONE));
            Map<List<Integer>, BigFraction> sum = new LinkedHashMap<>();
            for (int j = 0; j < n; j++) {
                BigFraction weight = Fractions.exactly(
                        weights.getOrDefault(j, BigDecimal.ZERO).round(MathContext.DECIMAL128));
                square.get(j).map().forEach((exponents, value) -> EXACT.add(sum, exponents, value.multiply(weight)));
            }
            mixed.add(new Terms<>(EXACT, sum));
        }
        return mixed;
    }

    /**
     * With Z a cube of offsets about the origin and M the gradients over Z as rows, -h(0) + (I - M) Z must lie inside Z.
     */
    private Optional<BigFraction> krawczyk(List<Terms<BigFraction>> system) {
        double offset = system.stream()
                .mapToDouble(terms -> Fractions.above(terms.coefficient(Terms.constant(n))))
                .max()
                .orElseThrow();
        double radius = Math.max(2 * offset, 0x1p-200);
        if (!Double.isFinite(radius)) {
            return Optional.empty();
        }
        BigFraction half = new BigFraction(radius);
        for (int axis = 0; axis < n; axis++) {
            Map<List<Integer>, BigFraction> rest =
                    new LinkedHashMap<>(system.get(axis).map());
            EXACT.add(rest, unit(axis), BigFraction.MINUS_ONE);
            double image = 0;
            for (Map.Entry<List<Integer>, BigFraction> term : rest.entrySet()) {
                // A term of degree d has gradients whose entries add up to at most d r^(d - 1) times its coefficient.
                int degree = WholeTerms.degreeOf(term.getKey());
                double part = Math.nextUp(Fractions.above(term.getValue()) * Math.max(1, degree));
                for (int i = 0; i < degree; i++) {
                    part = Math.nextUp(part * radius);
                }
                image = Math.nextUp(image + part);
            }
            if (!(image < radius)) {
                return Optional.empty();
            }
        }
        return Optional.of(half);
    }

    private List<Integer> unit(int axis) {
        return Terms.moved(Terms.constant(n), axis, 1);
    }
}
