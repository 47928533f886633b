package org.fatarc.planar;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.fatarc.core.InvalidInputException;

/** Reads the numbers of one table exactly. Where 1,234 could be read in two ways, the table's other numbers decide. */
final class Numerals {
    private static final int MAX_LENGTH = 400;
    private static final BigDecimal LARGEST = new BigDecimal("1e100");

    /** How far the wide forms of East Asian keyboards lie from ASCII. */
    private static final int FULL_WIDTH = 0xFEE0;

    private final Style point = new Style('.', ',');
    private final Style comma = new Style(',', '.');
    private final char separator;

    /** One decimal mark, and what the table shows of its use. */
    private static final class Style {
        final char mark;
        final Pattern plain;
        final Pattern grouped;
        boolean seen;
        boolean seenGrouped;

        Style(char mark, char other) {
            this.mark = mark;
            plain = Pattern.compile("[-+]?(\\d+([" + mark + "]\\d*)?|[" + mark + "]\\d+)([eE][-+]?\\d{1,3})?");
            grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}([" + other + " '\u2019]\\d{3})+([" + mark + "]\\d*)?");
        }

        boolean reads(String text) {
            return text.length() <= MAX_LENGTH
                    && (plain.matcher(text).matches() || grouped.matcher(text).matches());
        }

        BigDecimal value(String text) {
            StringBuilder digits = new StringBuilder();
            text.chars()
                    .filter(c -> c == mark || ".,' \u2019".indexOf(c) < 0)
                    .forEach(c -> digits.append(c == mark ? '.' : (char) c));
            return new BigDecimal(digits.toString());
        }
    }

    Numerals(char separator) {
        this.separator = separator;
    }

    /** Every cell is to be shown here before the first is read. */
    void learn(String cell) {
        String text = bare(cell);
        boolean byPoint = point.reads(text);
        if (byPoint != comma.reads(text)) {
            Style style = byPoint ? point : comma;
            style.seen = true;
            style.seenGrouped |= text.indexOf((byPoint ? comma : point).mark) >= 0;
        }
    }

    /** A refusal's message goes on from the words that name the cell. */
    BigDecimal read(String cell) {
        String text = bare(cell);
        boolean byPoint = point.reads(text);
        boolean byComma = comma.reads(text);
        if (!byPoint && !byComma) {
            throw new InvalidInputException(
                    cell.isEmpty() ? "is empty" : "holds '" + shortened(cell) + "', which is not a number");
        }
        Style style = byPoint ? point : comma;
        if (byPoint && byComma && text.indexOf('.') >= 0) {
            style = choose(text, point, comma, true);
        } else if (byPoint && byComma && text.indexOf(',') >= 0) {
            style = choose(text, comma, point, separator == ';');
        }
        BigDecimal value = style.value(text);
        if (value.abs().compareTo(LARGEST) > 0) {
            throw new InvalidInputException("holds " + shortened(cell) + ", which is beyond the limit of 1e100");
        }
        return value;
    }

    private static Style choose(String text, Style asDecimal, Style asThousands, boolean usual) {
        if (!asThousands.seen && (asDecimal.seen || usual)) {
            return asDecimal;
        }
        if (asThousands.seenGrouped && !asDecimal.seen) {
            return asThousands;
        }
        throw new InvalidInputException("holds " + text + ", which may mean " + asDecimal.value(text) + " or "
                + asThousands.value(text) + ". Save the numbers with one decimal mark and none for thousands");
    }

    /** An apostrophe marks a spreadsheet's cell as text, and a pasted minus sign is not a hyphen. */
    private static String bare(String cell) {
        char[] letters = (cell.startsWith("'") ? cell.substring(1) : cell)
                .replace('\u2212', '-')
                .toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] > FULL_WIDTH + ' ' && letters[i] <= FULL_WIDTH + '~') {
                letters[i] = (char) (letters[i] - FULL_WIDTH);
            }
        }
        return new String(letters);
    }

    private static String shortened(String cell) {
        return cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
    }
}
