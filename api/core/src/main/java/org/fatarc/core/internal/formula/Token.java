package org.fatarc.core.internal.formula;

/** A word of a formula in its plain spelling, with the indices where it starts and ends in the text. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        /** A fraction that is one character, spelled as 1/2. */
        FRACTION,
        NAME,
        /** A raised exponent, with its sign. */
        SUPERSCRIPT,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        OPEN,
        CLOSE,
        RELATION,
        LOGIC,
        END
    }
}
