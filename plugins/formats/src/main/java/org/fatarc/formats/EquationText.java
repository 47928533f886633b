package org.fatarc.formats;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.core.Equation;
import org.fatarc.core.FormulaException;

/** The text of a file of equations. Its comments are blanked, so that every character keeps its line and column. */
final class EquationText {
    static final int MAX_EQUATIONS = 1000;

    /** Spreadsheets quote a line and pad it with separators, and Ctrl-Z may end a file. None is part of a formula. */
    private static final String MARGIN = "\\s\\p{Z}\\p{Cf}\\x1A,;\"";

    private static final Pattern COMMENT = Pattern.compile("#[^\\n]*");
    private static final Pattern LINE = Pattern.compile("[^" + MARGIN + "](?:[^\\n]*[^" + MARGIN + "])?");

    /** The characters from one index up to another. */
    record Part(int start, int end) {}

    private final InputFile file;
    private final String text;

    EquationText(InputFile file) {
        this.file = file;
        text = COMMENT.matcher(file.text()).replaceAll(comment -> " ".repeat(comment.end() - comment.start()));
    }

    InputFile file() {
        return file;
    }

    String text() {
        return text;
    }

    /** The lines that hold something, without their margins. There is at most one more than the limit. */
    List<Part> lines() {
        return LINE.matcher(text)
                .results()
                .limit(MAX_EQUATIONS + 1)
                .map(line -> new Part(line.start(), line.end()))
                .toList();
    }

    String of(Part part) {
        return text.substring(part.start(), part.end());
    }

    /** Reads a part, and places its faults in the file. */
    Equation parse(Part part, Function<String, Equation> parser) {
        String formula = of(part);
        try {
            return parser.apply(formula);
        } catch (FormulaException e) {
            throw fault(part.start() + e.index(), e.reason());
        }
    }

    FileFormatException fault(int index, String reason) {
        return file.error(new FormulaException(text, index, reason));
    }
}
