package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import org.fatarc.core.internal.formula.Formulas;
import org.fatarc.core.internal.formula.Logic;
import org.fatarc.core.internal.planar.Sheet;
import org.jspecify.annotations.Nullable;

/** The points of a plane that satisfy polynomial inequalities, joined by {@code and}, {@code or} and {@code not}. */
public final class PlanarSet implements Formula {
    private final String text;
    private final Logic logic;
    private final Domain domain;

    private PlanarSet(String text, Logic logic, Domain domain) {
        this.text = text;
        this.logic = logic;
        this.domain = domain;
    }

    /**
     * Reads a formula such as {@code 1 < x^2 + y^2 < 4 and not y > x}.
     *
     * @throws FormulaException if the text is no such formula, or is beyond a limit
     */
    public static PlanarSet parse(String text) {
        return new PlanarSet(text.strip(), Formulas.logic(text), Domain.everywhere());
    }

    @Override
    public PlanarSet within(Domain domain) {
        PlanarSet placed = new PlanarSet(text, logic, domain);
        Sheet.variablesOf(placed.borders());
        return placed;
    }

    /** For each relation, the equation of its two sides. The set's border lies on these. */
    public List<Equation> borders() {
        return logic.sides().stream()
                .map(side -> Equation.of(new Polynomial(side)).within(domain))
                .toList();
    }

    Logic logic() {
        return logic;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public String text() {
        return text;
    }

    /** Its box, in two coordinates. Without a box, all finite doubles. */
    @Override
    public Box hull() {
        return domain.ranges().isEmpty()
                ? new Box(Point.of(-Double.MAX_VALUE, -Double.MAX_VALUE), Point.of(Double.MAX_VALUE, Double.MAX_VALUE))
                : Sheet.of(borders()).box();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanarSet set && text.equals(set.text) && domain.equals(set.domain);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, domain);
    }

    @Override
    public String toString() {
        return text;
    }
}
