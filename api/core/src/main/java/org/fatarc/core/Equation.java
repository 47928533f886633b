package org.fatarc.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.formula.Formulas;
import org.fatarc.core.internal.formula.Limits;
import org.fatarc.core.internal.formula.Names;
import org.jspecify.annotations.Nullable;

/**
 * The points of a domain where a polynomial is zero. An equation in some of x, y and z is an implicit surface wherever a
 * surface is asked for.
 */
public final class Equation implements Formula {
    private final Polynomial polynomial;
    private final Domain domain;
    private final @Nullable String typed;

    private Equation(Polynomial polynomial, Domain domain, @Nullable String typed) {
        this.polynomial = polynomial;
        this.domain = domain;
        this.typed = typed;
    }

    /**
     * Reads an equation such as {@code x^2 + y^2 = 1}.
     *
     * @throws FormulaException if the text is no polynomial equation, or is beyond a limit
     */
    public static Equation parse(String text) {
        return new Equation(new Polynomial(Formulas.equation(text)), Domain.everywhere(), text.strip());
    }

    /** The equation polynomial = 0. The limits of a formula hold for it too. */
    public static Equation of(Polynomial polynomial) {
        Limits.passedBy(polynomial.terms()).ifPresent(limit -> {
            throw new InvalidInputException(limit);
        });
        return new Equation(polynomial, Domain.everywhere(), null);
    }

    /** The variables of a system, in the order of its results' coordinates: the stated ones, or all that occur. */
    public static List<String> variablesOf(List<Equation> equations) {
        return PolynomialSystem.variablesOf(equations);
    }

    /** The same equation in this domain instead of its own. Stated variables must include all that occur. */
    @Override
    public Equation within(Domain domain) {
        for (String name : polynomial.variables()) {
            if (!domain.variables().isEmpty() && !domain.variables().contains(name)) {
                throw new InvalidInputException("the variable " + name + " is not among those of --vars: "
                        + String.join(", ", domain.variables()));
            }
        }
        return new Equation(polynomial, domain, typed);
    }

    /** The left side less the right. */
    public Polynomial polynomial() {
        return polynomial;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    /** The equation as it was written, or else multiplied out. {@link #parse} reads it. */
    @Override
    public String text() {
        return typed != null ? typed : polynomial + " = 0";
    }

    /** Whether it has a box. */
    public boolean isBounded() {
        return !domain.ranges().isEmpty();
    }

    /** Whether it can be a surface: it has no variable but x, y and z, and its domain suits those three. */
    public boolean isSurface() {
        int ranges = domain.ranges().size();
        return domain.variables().isEmpty()
                ? Names.SPACE.containsAll(polynomial.variables()) && (ranges <= 1 || ranges == 3)
                : Set.copyOf(domain.variables()).equals(Set.copyOf(Names.SPACE));
    }

    /**
     * The image of a surface. The map's numbers count as the decimals that they print as, and nothing is rounded after
     * that. The new box is the least around the image of the old one, so it grows unless axes go to axes.
     */
    public Equation transformed(Transform transform) {
        if (transform.isIdentity()) {
            return this;
        }
        if (!isSurface()) {
            throw new InvalidInputException("only an equation in x, y and z can be moved, turned or scaled");
        }
        ExactTransform map = new ExactTransform(transform);
        Domain image = isBounded() ? Domain.everywhere().withRanges(map.around(domain.rangesOf(Names.SPACE))) : domain;
        return of(polynomial.substitute(map.inverse())).within(image);
    }

    /** Its box, in x, y and z if it can be a surface. Without a box, all finite doubles. */
    @Override
    public Box hull() {
        List<Domain.Range> ranges = domain.ranges();
        List<String> variables =
                isSurface() ? Names.SPACE : domain.variables().isEmpty() ? polynomial.variables() : domain.variables();
        if (ranges.isEmpty()) {
            double[] far = new double[variables.size()];
            Arrays.fill(far, Double.MAX_VALUE);
            return new Box(Point.of(Arrays.stream(far).map(end -> -end).toArray()), Point.of(far));
        }
        // The box of one equation of a system may have ranges for variables that only the others hold.
        List<Domain.Range> box = isSurface() || ranges.size() == 1 ? domain.rangesOf(variables) : ranges;
        return new Box(
                Point.of(box.stream().mapToDouble(Domain.Range::lowRoundedDown).toArray()),
                Point.of(box.stream().mapToDouble(Domain.Range::highRoundedUp).toArray()));
    }

    /** Equal equations have the same polynomial and domain, however they were written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Equation that && polynomial.equals(that.polynomial) && domain.equals(that.domain);
    }

    @Override
    public int hashCode() {
        return Objects.hash(polynomial, domain);
    }

    @Override
    public String toString() {
        return text();
    }
}
