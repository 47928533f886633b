package org.fatarc.host.internal.window;

import java.util.List;
import java.util.Objects;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Formulas;

/** The fields in which equations are typed, with the box and the variables that they share. */
final class EquationFields {
    private static final String USUAL_BOX = "-2:2";

    private final Field box = box().show(USUAL_BOX);
    private final Field variables = variables();

    static Field box() {
        return Field.text("box", "none", text -> Objects.requireNonNull(Formulas.domain(text, "")))
                .tip("LOW:HIGH for every variable, or one range for each, as in -2:2, 0:1");
    }

    static Field variables() {
        return Field.text("variables", "automatic", text -> Objects.requireNonNull(Formulas.domain("", text)))
                .tip("Their order. With x, y an equation is a curve in the plane");
    }

    static Field lines(String name, Class<? extends Shape> kind) {
        return Field.lines(name, text -> Objects.requireNonNull(Formulas.parse(text, kind)))
                .tip((kind == PlanarSet.class
                                ? "As in 1 < x^2 + y^2 < 4 and not y > x"
                                : "One equation a line, as in x^2 + y^2 + z^2 = 1")
                        + ". Ctrl+Enter is done");
    }

    void addTo(Form form) {
        form.row("Box", box);
        form.row("Variables", variables);
    }

    boolean verify() {
        return box.verify() && variables.verify();
    }

    /**
     * The formulas within their domain.
     *
     * @param system whether they are all that is to be solved, so that the variables in them are all that there are
     */
    List<Formula> read(String text, Class<? extends Shape> kind, boolean system) {
        List<Formula> formulas = Formulas.parse(text, kind);
        List<Equation> equations = formulas.stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .toList();
        List<String> unknowns = Equation.variablesOf(equations);
        boolean implied = variables.value().isEmpty()
                && (system || !List.of("x", "y", "z").containsAll(unknowns));
        Domain domain = Formulas.domain(box.value(), implied ? String.join(",", unknowns) : variables.value());
        Domain stated = Formulas.domain(box.value(), variables.value());
        return formulas.stream()
                .map(formula -> formula.within(formula instanceof Equation ? domain : stated))
                .toList();
    }

    /** A formula that has no box, with this one. It keeps its variables unless others are typed. */
    Formula complete(Formula formula) {
        return Formulas.like(
                formula,
                formula.text(),
                box.value(),
                variables.value().isEmpty() ? Formulas.variables(formula) : variables.value());
    }
}
