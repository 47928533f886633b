package org.fatarc.formats.internal.common;

/** An interval of a parameter. */
public record Range(double from, double to) {
    /** Where a part of this range lies when the range is run backwards. */
    public Range mirror(Range part) {
        return new Range(from + (to - part.to), to - (part.from - from));
    }

    /** What is to this range as a part is to a whole. */
    public Range share(Range whole, Range part) {
        double factor = (to - from) / (whole.to - whole.from);
        return new Range(from + factor * (part.from - whole.from), to - factor * (whole.to - part.to));
    }
}
