package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Unresolved;

/** The singular points of a curve of n - 1 equations, and the half-branches at one. */
final class Curves {
    private final List<String> variables;
    private final Budget budget;

    Curves(List<String> variables, Budget budget) {
        this.variables = variables;
        this.budget = budget;
    }

    /** The equations, and the largest minors of their Jacobian matrix. */
    List<Polynomial> singularSystem(List<Polynomial> curve) {
        List<Polynomial> system = new ArrayList<>(curve);
        variables.forEach(name -> system.add(determinant(curve, without(variables, name))));
        return system;
    }

    List<Terms<BigFraction>> terms(List<Polynomial> polynomials) {
        return polynomials.stream().map(each -> Terms.of(each, variables)).toList();
    }

    /** The real half-branches at the origin, which is an isolated singular point. */
    int halfBranches(List<Polynomial> curve) {
        if (variables.size() == 2) {
            return 2
                    * (1
                            - degree(variables.stream()
                                            .map(curve.get(0)::derivative)
                                            .toList())
                                    .orElseThrow());
        }
        // Any positive definite form will do for the squared distance, unless it vanishes on a complex branch.
        for (int first : new int[] {7, 23, 101}) {
            Polynomial distance = Polynomial.constant(BigDecimal.ZERO);
            for (int axis = 0; axis < variables.size(); axis++) {
                Polynomial weight = Polynomial.constant(BigDecimal.valueOf(first + 2L * axis * (axis + 1)));
                distance = distance.plus(
                        weight.times(Polynomial.variable(variables.get(axis)).power(2)));
            }
            OptionalInt degree = degree(with(curve, determinant(with(curve, distance), variables)));
            if (degree.isPresent()) {
                return 2 * degree.getAsInt();
            }
        }
        throw new Budget.GivenUp(Unresolved.Reason.UNDECIDABLE, "The half-branches here could not be counted.");
    }

    /** Empty if the origin is not an isolated root. */
    private OptionalInt degree(List<Polynomial> square) {
        DualSpace<BigFraction> dual = new DualSpace<>(terms(square), variables.size(), budget);
        return Growth.completes(dual, DualSpace.Rule.within(Elimination.ANY_SIZE), Growth.bezout(dual))
                ? OptionalInt.of(Degree.of(dual, Terms.of(determinant(square, variables), variables), budget))
                : OptionalInt.empty();
    }

    /**
     * A plane curve near the given one on which, and on whose two derivatives, these functionals vanish exactly. The
     * conditions are linear in its coefficients.
     */
    Terms<BigFraction> fitted(Terms<BigFraction> curve, DualSpace<BigFraction> dual) {
        int side = dual.depth() + 2;
        List<Map<Integer, BigFraction>> rows = new ArrayList<>();
        IntStream.range(0, 3 * dual.multiplicity()).forEach(unused -> rows.add(new HashMap<>()));
        Map<Integer, BigFraction> given = new HashMap<>();
        for (int column = 0; column < side * side; column++) {
            List<Integer> exponents = List.of(column / side, column % side);
            Terms<BigFraction> monomial = new Terms<>(Fractions.EXACT, Map.of(exponents, BigFraction.ONE));
            List<Terms<BigFraction>> images = List.of(monomial, monomial.derivative(0), monomial.derivative(1));
            for (int row = 0; row < rows.size(); row++) {
                Fractions.EXACT.add(rows.get(row), column, dual.value(row / 3, images.get(row % 3)));
            }
            Fractions.EXACT.add(given, column, curve.coefficient(exponents));
        }
        Elimination<BigFraction> matrix = new Elimination<>(Fractions.EXACT, rows, budget);
        matrix.reduce(0, rows.size(), column -> true, Elimination.ANY_SIZE);
        Map<List<Integer>, BigFraction> fitted = new LinkedHashMap<>(curve.map());
        fitted.keySet().removeIf(exponents -> Collections.max(exponents) < side);
        matrix.solved(given).forEach((column, value) -> fitted.put(List.of(column / side, column % side), value));
        return new Terms<>(Fractions.EXACT, fitted);
    }

    /** The Jacobian determinant by these variables, expanded along its first row. */
    private Polynomial determinant(List<Polynomial> rows, List<String> columns) {
        Polynomial sum = Polynomial.constant(rows.isEmpty() ? BigDecimal.ONE : BigDecimal.ZERO);
        for (int j = 0; j < rows.size(); j++) {
            budget.spend(100);
            Polynomial entry = rows.get(0).derivative(columns.get(j));
            if (!entry.isZero()) {
                Polynomial term =
                        entry.times(determinant(rows.subList(1, rows.size()), without(columns, columns.get(j))));
                sum = j % 2 == 0 ? sum.plus(term) : sum.minus(term);
            }
        }
        return sum;
    }

    private static List<String> without(List<String> names, String name) {
        return names.stream().filter(other -> !other.equals(name)).toList();
    }

    private static List<Polynomial> with(List<Polynomial> polynomials, Polynomial last) {
        return Stream.concat(polynomials.stream(), Stream.of(last)).toList();
    }
}
