package org.fatarc.formats;

/** An interval of a parameter. */
record Range(double from, double to) {
    static Range read(Tokens tokens) {
        Range range = new Range(tokens.number("the start of a range"), tokens.number("the end of a range"));
        if (range.from >= range.to) {
            throw tokens.error("the parameter range from " + range.from + " to " + range.to + " is empty");
        }
        return range;
    }
}
