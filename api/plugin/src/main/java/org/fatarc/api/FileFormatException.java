package org.fatarc.api;

import java.util.OptionalInt;
import org.fatarc.core.FormulaException;
import org.fatarc.core.InvalidInputException;

/** A file whose content is wrong. The message reads "part.g2, line 7: the knots are out of order". */
public final class FileFormatException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;

    FileFormatException(String file, int line, String reason) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.file = file;
        this.line = line;
    }

    FileFormatException(String file, FormulaException fault) {
        super(file + ", line " + fault.line() + ", column " + fault.column() + ": " + fault.reason() + "\n"
                + fault.excerpt());
        this.file = file;
        this.line = fault.line();
    }

    public String file() {
        return file;
    }

    /** The line at fault, counted from 1; empty if the fault is not on one line. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }
}
