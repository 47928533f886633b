package org.fatarc.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fatarc.core.internal.formula.Formulas;
import org.fatarc.core.internal.formula.Names;
import org.jspecify.annotations.Nullable;

/** Where equations are to hold: the order of their variables, and a closed box. Either may be left unsaid. */
public final class Domain {
    private static final Domain EVERYWHERE = new Domain(List.of(), List.of());

    /** The closed interval between two exact numbers, of which the first is the smaller. */
    public record Range(BigDecimal low, BigDecimal high) {
        private static final BigDecimal LARGEST = new BigDecimal("1e300");

        public Range {
            if (low.abs().max(high.abs()).compareTo(LARGEST) > 0) {
                throw new InvalidInputException("a range cannot reach beyond the limit of 1e300");
            }
            low = plain(low);
            high = plain(high);
            if (low.compareTo(high) >= 0) {
                throw new InvalidInputException(
                        "the range " + low + ":" + high + " must run from a lower number to a higher one");
            }
        }

        /** Reads {@code LO:HI}. */
        public static Range parse(String text) {
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw new InvalidInputException(
                        "expected a range LO:HI, such as -1.5:2, but found '" + text.strip() + "'");
            }
            return new Range(end(ends[0]), end(ends[1]));
        }

        /** The greatest double that is not above the range. */
        public double lowRoundedDown() {
            double near = low.doubleValue();
            return new BigDecimal(near).compareTo(low) > 0 ? Math.nextDown(near) : near;
        }

        /** The least double that is not below the range. */
        public double highRoundedUp() {
            double near = high.doubleValue();
            return new BigDecimal(near).compareTo(high) < 0 ? Math.nextUp(near) : near;
        }

        private static BigDecimal end(String text) {
            String refusal = "the end of a range must be a decimal number, not '" + text.strip() + "'";
            try {
                return Formulas.decimal(text).orElseThrow(() -> new InvalidInputException(refusal));
            } catch (FormulaException e) {
                throw new InvalidInputException(refusal + ": " + e.reason(), e);
            }
        }

        /** One form for each value, so that 1.0 equals 1. */
        private static BigDecimal plain(BigDecimal value) {
            BigDecimal stripped = value.stripTrailingZeros();
            return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
        }

        @Override
        public String toString() {
            return low + ":" + high;
        }
    }

    private final List<String> variables;
    private final List<Range> ranges;

    private Domain(List<String> variables, List<Range> ranges) {
        this.variables = List.copyOf(variables);
        this.ranges = List.copyOf(ranges);
    }

    /** No box, and the variables that occur, in their default order. */
    public static Domain everywhere() {
        return EVERYWHERE;
    }

    /** Reads names such as {@code a,b,c}. Blank text gives none. */
    public static List<String> parseVariables(String text) {
        return text.isBlank() ? List.of() : checked(List.of(text.strip().split("\\s*[,;]\\s*|\\s+", -1)));
    }

    /** Reads {@code LO:HI[,LO:HI...]}. Blank text gives none. */
    public static List<Range> parseRanges(String text) {
        // Decimal commas can be told from separators where there is one range, or semicolons part them.
        boolean commasSeparate = !text.contains(";") && text.indexOf(':') != text.lastIndexOf(':');
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(commasSeparate ? "," : ";", -1))
                        .map(Range::parse)
                        .toList();
    }

    /** The same box with these variables, in this order. An empty list leaves them unsaid. */
    public Domain withVariables(List<String> variables) {
        return new Domain(checked(variables), ranges).consistent();
    }

    /** The same variables in a box: a range for each, or one for all. An empty list takes the box away. */
    public Domain withRanges(List<Range> ranges) {
        return new Domain(variables, ranges).consistent();
    }

    /** The stated variables; empty if there are none. */
    public List<String> variables() {
        return variables;
    }

    /** The ranges as stated: none, one for all, or one for each variable. */
    public List<Range> ranges() {
        return ranges;
    }

    /**
     * One range for each of these variables, or none if there is no box. Where variables are stated, the ranges go by
     * name; otherwise they go by position.
     */
    public List<Range> rangesOf(List<String> wanted) {
        if (ranges.size() <= 1) {
            return ranges.isEmpty() ? ranges : Collections.nCopies(wanted.size(), ranges.get(0));
        }
        List<String> named = variables.isEmpty() ? wanted : variables;
        if (ranges.size() != named.size() || !named.containsAll(wanted)) {
            throw new InvalidInputException("--box has " + ranges.size() + " ranges, but the variables are "
                    + String.join(", ", wanted) + ": give one range for each or one for all, or name the variables"
                    + " with --vars");
        }
        return wanted.stream().map(name -> ranges.get(named.indexOf(name))).toList();
    }

    private Domain consistent() {
        if (!variables.isEmpty() && ranges.size() > 1 && ranges.size() != variables.size()) {
            throw new InvalidInputException("--box has " + ranges.size() + " ranges, but --vars names "
                    + String.join(", ", variables) + ": give one range for each variable, or one for all");
        }
        return this;
    }

    private static List<String> checked(List<String> variables) {
        for (String name : variables) {
            if (Collections.frequency(variables, Names.require(name)) > 1) {
                throw new InvalidInputException("the variable " + name + " is named twice");
            }
        }
        return variables;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Domain domain && variables.equals(domain.variables) && ranges.equals(domain.ranges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables, ranges);
    }

    @Override
    public String toString() {
        return (variables.isEmpty() ? "" : variables + " ") + (ranges.isEmpty() ? "everywhere" : "in " + ranges);
    }
}
