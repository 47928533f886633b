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

    /** Where a part of this range lies when the range is run backwards. */
    Range mirror(Range part) {
        return new Range(from + (to - part.to), to - (part.from - from));
    }

    /** What is to this range as a part is to a whole. */
    Range share(Range whole, Range part) {
        double factor = (to - from) / (whole.to - whole.from);
        return new Range(from + factor * (part.from - whole.from), to - factor * (whole.to - part.to));
    }
}
