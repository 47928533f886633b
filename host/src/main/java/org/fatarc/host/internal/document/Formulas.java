package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.FormulaException;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;

/** Equations and their domains as the text that is typed, shown and saved. */
public final class Formulas {
    private Formulas() {}

    /** What is wrong with a typed formula, in one line, and where. */
    @SuppressWarnings("serial")
    public static final class Mistake extends InvalidInputException {
        private final int offset;

        private Mistake(String line, int lineStart, FormulaException cause) {
            super(line + "column " + cause.column() + ": " + cause.reason(), cause);
            offset = lineStart + cause.column() - 1;
        }

        /** How many characters of the whole text come before it. */
        public int offset() {
            return offset;
        }
    }

    /** One a line, with comments after {@code #}. Among several lines, an error names its own. */
    public static List<Equation> parse(String text) {
        String[] lines = text.split("\n", -1);
        List<Equation> equations = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceFirst("#.*", "");
            if (!line.isBlank()) {
                equations.add(parse(line, lines.length > 1 ? "line " + (i + 1) + ", " : "", start));
            }
            start += lines[i].length() + 1;
        }
        return equations;
    }

    private static Equation parse(String formula, String line, int start) {
        try {
            return Equation.parse(formula);
        } catch (FormulaException e) {
            throw new Mistake(line, start, e);
        }
    }

    /** Either text may be empty. */
    public static Domain domain(String box, String variables) {
        Domain domain = Domain.everywhere();
        domain = variables.isBlank() ? domain : domain.withVariables(Domain.parseVariables(variables));
        return box.isBlank() ? domain : domain.withRanges(Domain.parseRanges(box));
    }

    /** The equation with no other domain than this. */
    public static Equation of(String formula, String box, String variables) {
        return parse(formula, "", 0).within(domain(box, variables));
    }

    public static String box(Equation equation) {
        return equation.domain().ranges().stream()
                .map(range -> range.low() + ":" + range.high())
                .collect(Collectors.joining(", "));
    }

    public static String variables(Equation equation) {
        return String.join(", ", equation.domain().variables());
    }

    /** A file's objects as a document takes them. */
    public static Model sharingVariables(Model file) {
        UnaryOperator<Shape> inSystem =
                sharingVariables(file.objects().stream().map(ModelObject::shape).toList());
        Model.Builder shared = Model.builder();
        file.objects()
                .forEach(object ->
                        shared.add(object.name(), inSystem.apply(object.shape()), object.path(), object.colour()));
        file.skipped().forEach(shared::skip);
        file.unit().ifPresent(shared::unit);
        return shared.build();
    }

    /** Gives each equation of a file's system all the system's variables, so that none is taken for a cylinder. */
    public static UnaryOperator<Shape> sharingVariables(List<Shape> shapes) {
        if (shapes.size() < 2
                || !shapes.stream()
                        .allMatch(shape -> shape instanceof Equation equation
                                && equation.domain().variables().isEmpty())) {
            return shape -> shape;
        }
        List<String> variables =
                Equation.variablesOf(shapes.stream().map(Equation.class::cast).toList());
        return shape -> shape instanceof Equation equation
                ? equation.within(equation.domain().withVariables(variables))
                : shape;
    }
}
