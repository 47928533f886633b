package org.fatarc.core.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.formula.Names;

/** Equations taken together: one order of the variables, integer coefficients, and the box that they share. */
public final class PolynomialSystem {
    private final List<String> variables;
    private final List<Map<List<Integer>, BigInteger>> polynomials;
    private final List<List<Domain.Range>> boxes;

    private PolynomialSystem(List<Equation> equations, List<String> variables) {
        this.variables = variables;
        polynomials = equations.stream()
                .map(equation -> equation.polynomial().numerators(variables))
                .toList();
        boxes = equations.stream()
                .filter(Equation::isBounded)
                .map(equation -> equation.domain().rangesOf(variables))
                .toList();
    }

    /** In the stated variables, or else in all that occur. */
    public static PolynomialSystem of(List<Equation> equations) {
        if (equations.isEmpty()) {
            throw new InvalidInputException("there is no equation");
        }
        return new PolynomialSystem(equations, variablesOf(equations));
    }

    public static List<String> variablesOf(List<Equation> equations) {
        List<String> occurring = equations.stream()
                .flatMap(equation -> equation.polynomial().variables().stream())
                .distinct()
                .sorted(Names.ORDER)
                .toList();
        List<List<String>> stated = equations.stream()
                .map(equation -> equation.domain().variables())
                .filter(names -> !names.isEmpty())
                .distinct()
                .toList();
        if (stated.stream().map(Set::copyOf).distinct().count() > 1
                || (!stated.isEmpty() && !stated.get(0).containsAll(occurring))) {
            throw new InvalidInputException(
                    "the equations differ in their variables: they state " + stated + " and hold " + occurring);
        }
        return stated.isEmpty() ? occurring : stated.get(0);
    }

    /** As surfaces, in x, y and z. */
    public static PolynomialSystem inSpace(List<Equation> equations) {
        for (Equation equation : equations) {
            List<String> stated = equation.domain().variables();
            List<String> own = stated.isEmpty() ? equation.polynomial().variables() : stated;
            if (!Names.SPACE.containsAll(own) || (!stated.isEmpty() && !equation.isSurface())) {
                throw new InvalidInputException("a surface is an equation in x, y and z, but "
                        + (stated.isEmpty() ? "this one has the variables " : "--vars names ")
                        + String.join(", ", own) + productHint(own));
            }
        }
        return new PolynomialSystem(equations, Names.SPACE);
    }

    public List<String> variables() {
        return variables;
    }

    /** Each equation's terms by their exponents, times a positive number that makes them whole. Zero has no terms. */
    public List<Map<List<Integer>, BigInteger>> polynomials() {
        return polynomials;
    }

    /** Whether the equations' boxes have no common point, so that there is no solution. */
    public boolean boxesAreApart() {
        for (int axis = 0; axis < variables.size() && !boxes.isEmpty(); axis++) {
            if (low(axis).compareTo(high(axis)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The common part of the equations' boxes, if any has one: a range for each variable. It must have an inside. */
    public Optional<List<Domain.Range>> ranges() {
        if (boxes.isEmpty()) {
            return Optional.empty();
        }
        List<Domain.Range> common = new ArrayList<>();
        for (int axis = 0; axis < variables.size(); axis++) {
            if (low(axis).compareTo(high(axis)) >= 0) {
                throw new InvalidInputException("the equations' boxes do not overlap in " + variables.get(axis));
            }
            common.add(new Domain.Range(low(axis), high(axis)));
        }
        return Optional.of(List.copyOf(common));
    }

    public List<Domain.Range> requireRanges() {
        return ranges().orElseThrow(() -> new InvalidInputException("equations need a domain: give --box LO:HI, or one"
                + " range for each of " + String.join(", ", variables)));
    }

    /** Refuses the system unless it has that many more variables than equations. */
    public void requireCount(int unknownsLessEquations) {
        int needed = polynomials.size() + unknownsLessEquations;
        if (variables.size() == needed) {
            return;
        }
        String found = variables.isEmpty() ? "none" : variables.size() + " (" + String.join(", ", variables) + ")";
        String hint =
                variables.size() < needed ? "; --vars can name a variable that does not occur" : productHint(variables);
        throw new InvalidInputException(
                polynomials.size() + (polynomials.size() == 1 ? " equation needs " : " equations need ") + needed
                        + (needed == 1 ? " variable" : " variables") + " here, but found " + found + hint);
    }

    private static String productHint(List<String> names) {
        return names.stream()
                .filter(name -> name.matches("[A-Za-z]{2,3}"))
                .findFirst()
                .map(name -> "; " + name + " is one name, and the product is " + String.join("*", name.split("")))
                .orElse("");
    }

    private BigDecimal low(int axis) {
        return boxes.stream()
                .map(box -> box.get(axis).low())
                .reduce(BigDecimal::max)
                .orElseThrow();
    }

    private BigDecimal high(int axis) {
        return boxes.stream()
                .map(box -> box.get(axis).high())
                .reduce(BigDecimal::min)
                .orElseThrow();
    }
}
