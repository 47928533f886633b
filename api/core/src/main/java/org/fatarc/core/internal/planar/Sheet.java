package org.fatarc.core.internal.planar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.algebra.PolynomialSystem;

/** The two variables and the box of a planar question. */
public record Sheet(List<String> variables, List<Domain.Range> ranges) {
    private static final List<String> PLANE = List.of("x", "y");

    /** No round share of the box, so that little of interest lies on the margin's own edge. */
    private static final BigDecimal MARGIN = new BigDecimal("0.0073");

    public static List<String> variablesOf(List<Equation> equations) {
        List<String> variables = PolynomialSystem.variablesOf(equations);
        if (variables.size() != 2 && !PLANE.containsAll(variables)) {
            throw new InvalidInputException("a plane has two variables, but here they are "
                    + String.join(", ", variables) + (variables.size() < 2 ? ": name both with --vars" : ""));
        }
        return variables.size() == 2 ? variables : PLANE;
    }

    public static Sheet of(List<Equation> equations) {
        List<String> variables = variablesOf(equations);
        List<Equation> placed = equations.stream()
                .map(equation -> equation.within(equation.domain().withVariables(variables)))
                .toList();
        return new Sheet(variables, PolynomialSystem.of(placed).requireRanges());
    }

    public Box box() {
        Domain.Range x = ranges.get(0);
        Domain.Range y = ranges.get(1);
        return new Box(
                Point.of(x.lowRoundedDown(), y.lowRoundedDown()), Point.of(x.highRoundedUp(), y.highRoundedUp()));
    }

    /** A little larger, so that the box's sides are curves like any other. */
    Sheet withMargin() {
        List<Domain.Range> wider = new ArrayList<>();
        for (Domain.Range range : ranges) {
            BigDecimal margin = range.high().subtract(range.low()).multiply(MARGIN);
            wider.add(
                    new Domain.Range(range.low().subtract(margin), range.high().add(margin)));
        }
        return new Sheet(variables, wider);
    }

    /** Four polynomials that are positive inside. */
    List<Polynomial> sides() {
        List<Polynomial> sides = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            Polynomial variable = Polynomial.variable(variables.get(axis));
            sides.add(variable.minus(Polynomial.constant(ranges.get(axis).low())));
            sides.add(Polynomial.constant(ranges.get(axis).high()).minus(variable));
        }
        return sides;
    }

    Map<List<Integer>, BigInteger> terms(Polynomial polynomial) {
        return polynomial.numerators(variables);
    }
}
