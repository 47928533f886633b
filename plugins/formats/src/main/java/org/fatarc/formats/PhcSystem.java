package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Polynomial;
import org.fatarc.formats.EquationText.Part;

/**
 * PHCpack's format: the number of polynomials and perhaps of variables, and each polynomial up to a semicolon. What
 * follows them, such as a title or solutions, is not read.
 */
final class PhcSystem {
    private static final Pattern COUNTS = Pattern.compile("[0-9]{1,9}([\\s\\p{Z}]+[0-9]{1,9})?");
    private static final Pattern NUMBER_OR_NAME = Pattern.compile("[0-9.]+(?:[eE][-+]?[0-9]+)?|\\p{L}[\\p{L}0-9_]*");
    private static final Pattern OPERATOR = Pattern.compile("[-+*^]");

    private PhcSystem() {}

    static boolean starts(EquationText text) {
        List<Part> lines = text.lines();
        return !lines.isEmpty() && COUNTS.matcher(text.of(lines.get(0))).matches();
    }

    static List<Equation> read(EquationText text) {
        Part header = text.lines().get(0);
        List<Integer> counts = Pattern.compile("[0-9]+")
                .matcher(text.of(header))
                .results()
                .map(count -> Integer.valueOf(count.group()))
                .toList();
        int count = counts.get(0);
        if (count < 1 || count > EquationText.MAX_EQUATIONS) {
            throw text.fault(
                    header.start(), "the number of polynomials must be from 1 to " + EquationText.MAX_EQUATIONS);
        }
        List<Equation> equations = new ArrayList<>();
        int at = text.text().indexOf('\n', header.end());
        while (equations.size() < count) {
            int end = at < 0 ? -1 : text.text().indexOf(';', at);
            if (end < 0) {
                throw text.fault(
                        at < 0 ? header.end() : endOfNextLine(text, at),
                        "polynomial " + (equations.size() + 1) + " of " + count + " is missing, or its ';' is");
            }
            equations.add(polynomial(text, new Part(at, end)));
            at = end + 1;
        }
        refuseSurplus(text, at, count);
        List<String> variables = Equation.variablesOf(equations);
        if (counts.size() > 1 && variables.size() > counts.get(1)) {
            throw text.fault(
                    header.start(),
                    "the file announces " + counts.get(1) + " variables, but has " + String.join(", ", variables));
        }
        return equations;
    }

    /** The end of the next line that holds something, or the index itself if none does. */
    private static int endOfNextLine(EquationText text, int from) {
        Matcher line = Pattern.compile("\\S[^\\n]*").matcher(text.text());
        return line.find(from) ? line.end() : from;
    }

    private static Equation polynomial(EquationText text, Part part) {
        Equation equation = text.parse(
                part,
                formula -> formula.contains("=") ? Equation.parse(formula) : Equation.of(Polynomial.parse(formula)));
        Matcher names = NUMBER_OR_NAME.matcher(text.text()).region(part.start(), part.end());
        while (names.find()) {
            String name = names.group();
            if (name.equalsIgnoreCase("i")) {
                throw text.fault(
                        names.start(), "'" + name + "' is the complex unit here, and coefficients must be real");
            }
            if (Character.isLetter(name.charAt(0))) {
                requireVariable(text, names.start(), name);
            }
        }
        return equation;
    }

    /** PHCpack takes xy for one name. To read it as a product would solve another system without a word. */
    private static void requireVariable(EquationText text, int index, String name) {
        try {
            Polynomial.variable(name);
        } catch (InvalidInputException e) {
            throw text.fault(index, e.getMessage() + ". Rename it, or write the product with '*'");
        }
    }

    /** A count that is too low would otherwise drop polynomials as if they were a title. */
    private static void refuseSurplus(EquationText text, int from, int count) {
        int end = text.text().indexOf(';', from);
        String next = end < 0 ? "" : text.text().substring(from, end);
        if (OPERATOR.matcher(next).find() && isPolynomial(next)) {
            int start = end - next.stripLeading().length();
            throw text.fault(start, "the file announces " + count + " polynomials, but here is another");
        }
    }

    private static boolean isPolynomial(String text) {
        try {
            Polynomial.parse(text);
            // Prose reads as a product of its words.
            return !Pattern.compile("\\p{L}{2}\\s+\\p{L}{2}").matcher(text).find();
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
