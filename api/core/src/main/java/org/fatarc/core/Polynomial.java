package org.fatarc.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fatarc.core.internal.formula.Formulas;
import org.fatarc.core.internal.formula.Names;
import org.fatarc.core.internal.formula.Sparse;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in named variables, with exact rational coefficients. Equal polynomials are equal objects. */
public final class Polynomial {
    private final Sparse terms;

    Polynomial(Sparse terms) {
        this.terms = terms;
    }

    /**
     * Reads a formula such as {@code 3(x + 1)^2 - y/7}. Numbers are exact: 0.1 is one tenth.
     *
     * @throws FormulaException if the text is no polynomial, or is beyond a limit
     */
    public static Polynomial parse(String text) {
        return new Polynomial(Formulas.polynomial(text));
    }

    public static Polynomial constant(BigDecimal value) {
        return new Polynomial(Sparse.constant(value));
    }

    /** The name must be one that a formula reads as a single variable. */
    public static Polynomial variable(String name) {
        return new Polynomial(Sparse.variable(Names.require(name)));
    }

    /** The sum of terms, each given by the exponents of the variables and its coefficient. */
    public static Polynomial of(List<String> variables, Map<List<Integer>, BigDecimal> terms) {
        List<Polynomial> bases = variables.stream().map(Polynomial::variable).toList();
        List<Sparse> parts = new ArrayList<>();
        terms.forEach((exponents, coefficient) -> {
            if (exponents.size() != bases.size()) {
                throw new InvalidInputException("the exponents " + exponents + " do not match " + variables);
            }
            Polynomial term = constant(coefficient);
            for (int i = 0; i < bases.size(); i++) {
                term = term.times(bases.get(i).power(exponents.get(i)));
            }
            parts.add(term.terms);
        });
        return new Polynomial(Sparse.sum(parts));
    }

    public Polynomial plus(Polynomial other) {
        return new Polynomial(Sparse.sum(List.of(terms, other.terms)));
    }

    public Polynomial minus(Polynomial other) {
        return new Polynomial(Sparse.sum(List.of(terms, other.terms.negated())));
    }

    public Polynomial times(Polynomial other) {
        return new Polynomial(terms.times(other.terms));
    }

    public Polynomial power(int exponent) {
        if (exponent < 0) {
            throw new InvalidInputException("a polynomial has no power " + exponent);
        }
        return new Polynomial(terms.power(exponent));
    }

    public Polynomial derivative(String variable) {
        return new Polynomial(terms.derivative(variable));
    }

    /** Replaces the given variables, all at once. The others stay. */
    public Polynomial substitute(Map<String, Polynomial> values) {
        Map<String, Sparse> plain = new HashMap<>();
        values.forEach((name, value) -> plain.put(name, value.terms));
        return new Polynomial(terms.substitute(plain));
    }

    /** The variables that occur: x, y, z and w first, then the others in natural order (x2 before x10). */
    public List<String> variables() {
        return terms.variables();
    }

    /** The total degree. It is 0 for every constant, zero too. */
    public int degree() {
        return terms.degree();
    }

    public boolean isZero() {
        return terms.size() == 0;
    }

    /**
     * The terms that are not zero, highest first: for the exponents of these variables, the coefficient times {@link
     * #denominator}.
     *
     * @param order every variable that occurs, and any others, each once
     */
    public Map<List<Integer>, BigInteger> numerators(List<String> order) {
        if (!order.containsAll(variables()) || Set.copyOf(order).size() < order.size()) {
            throw new InvalidInputException(order + " does not list each of " + variables() + " once");
        }
        return terms.numerators(order);
    }

    /** The least positive common denominator of the coefficients. */
    public BigInteger denominator() {
        return terms.denominator();
    }

    Sparse terms() {
        return terms;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** The polynomial multiplied out, as {@link #parse} reads it. */
    @Override
    public String toString() {
        return Formulas.write(terms);
    }
}
