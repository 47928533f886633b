package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.FormulaException;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;

/** Equations, planar sets and their domains as the text that is typed, shown and saved. */
public final class Formulas {
    private static final Pattern SIGN_OF_A_SET = Pattern.compile("[<>≤≥≠⩽⩾]|!=|(?i)\\b(and|or|not)\\b");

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

    /**
     * One a line, with comments after {@code #}. Among several lines, an error names its own. Where either kind will do,
     * inequalities make a planar set.
     */
    public static List<Formula> parse(String text, Class<? extends Shape> kind) {
        return lines(
                text,
                line -> kind == PlanarSet.class || (kind != Equation.class && isSet(line))
                        ? PlanarSet.parse(line)
                        : Equation.parse(line));
    }

    /** Whether the text has an inequality, or joins relations. */
    public static boolean isSet(String text) {
        return SIGN_OF_A_SET.matcher(text).find();
    }

    private static <F extends Formula> List<F> lines(String text, Function<String, F> parser) {
        String[] lines = text.split("\n", -1);
        List<F> formulas = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceFirst("#.*", "");
            if (!line.isBlank()) {
                formulas.add(parse(parser, line, lines.length > 1 ? "line " + (i + 1) + ", " : "", start));
            }
            start += lines[i].length() + 1;
        }
        return formulas;
    }

    private static <F extends Formula> F parse(Function<String, F> parser, String formula, String line, int start) {
        try {
            return parser.apply(formula);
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
        return parse(Equation::parse, formula, "", 0).within(domain(box, variables));
    }

    /** The planar set with no other domain than this. */
    public static PlanarSet set(String formula, String box, String variables) {
        return parse(PlanarSet::parse, formula, "", 0).within(domain(box, variables));
    }

    /** A formula of the same kind as another, so that it suits the results that take that one. */
    public static Formula like(Formula old, String formula, String box, String variables) {
        return old instanceof PlanarSet ? set(formula, box, variables) : of(formula, box, variables);
    }

    public static boolean hasBox(Formula formula) {
        return !formula.domain().ranges().isEmpty();
    }

    public static String box(Formula formula) {
        return formula.domain().ranges().stream()
                .map(range -> range.low() + ":" + range.high())
                .collect(Collectors.joining(", "));
    }

    public static String variables(Formula formula) {
        return String.join(", ", formula.domain().variables());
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
