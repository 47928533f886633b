package org.fatarc.formats;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.Limits;
import org.fatarc.formats.internal.common.Range;

/**
 * The numbers and words of a text file, one by one. Every complaint names the file, the line and what was expected.
 *
 * <p>Line ends are white space, except between {@link #enterLine} and {@link #leaveLine}.
 */
final class Tokens {
    private static final int MAX_QUOTED = 30;
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("\\s#.*|\\\\[ \\t]*\\n");

    private final InputFile file;
    private final String text;
    private final boolean continuedLines;
    private int position;
    private int positionLine = 1;
    private int start;
    private int end;
    private int line = 1;
    private boolean withinLine;

    Tokens(InputFile file) {
        this(file, false);
    }

    private Tokens(InputFile file, boolean continuedLines) {
        this.continuedLines = continuedLines;
        this.file = file;
        this.text = file.text();
        if (!hasNext()) {
            throw file.error("the file is empty");
        }
    }

    /** Tokens of a format in which a backslash at the end of a line joins it to the next. */
    static Tokens withContinuedLines(InputFile file) {
        return new Tokens(file, true);
    }

    boolean hasNext() {
        boolean comment = false;
        boolean joined = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '\n') {
                if (withinLine && !joined) {
                    return false;
                }
                positionLine++;
                comment = false;
                joined = false;
            } else if (c == '#') {
                comment = true;
            } else if (c == '\\' && !comment && joinsLines(position)) {
                joined = true;
            } else if (!comment && !separates(position)) {
                return true;
            }
        }
        return false;
    }

    /** Goes to the next token, if there is one, and confines reading to its line. */
    boolean enterLine() {
        withinLine = hasNext();
        return withinLine;
    }

    /** Passes what is left of the current line. */
    void leaveLine() {
        withinLine = true;
        while (hasNext()) {
            position = tokenEnd();
        }
        withinLine = false;
    }

    /** What is left of the current line, as a name. A {@code #} within a word is part of it. */
    String restOfLine() {
        int from = position;
        leaveLine();
        withinLine = true;
        return NOT_OF_A_NAME
                .matcher(text.substring(from, position))
                .replaceAll(" ")
                .strip();
    }

    private boolean joinsLines(int backslash) {
        int at = backslash + 1;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return continuedLines && at < text.length() && text.charAt(at) == '\n';
    }

    /** A comma between two digits may be a decimal comma, so it stays in its token, which is then refused. */
    private boolean separates(int at) {
        char c = text.charAt(at);
        if (c == '\\') {
            return joinsLines(at);
        }
        if (c > ';' || c == ',') {
            return c == ',' ? !(isDigit(at - 1) && isDigit(at + 1)) : Character.isSpaceChar(c);
        }
        return c <= ' ' || c == ';' || c == '#';
    }

    private boolean isDigit(int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** Whether the next token, which stays unread, is a number of that size. */
    boolean nextIsAtLeast(double least) {
        return hasNext() && Decimals.parse(text, position, tokenEnd()) >= least;
    }

    private int tokenEnd() {
        int at = position;
        while (at < text.length() && !separates(at)) {
            at++;
        }
        return at;
    }

    /** Passes a token, whatever it is. */
    void skip(String expected) {
        if (!hasNext()) {
            throw error(
                    (position < text.length() ? "the line" : "the file") + " ends where " + expected + " was expected");
        }
        start = position;
        line = positionLine;
        position = tokenEnd();
        end = position;
    }

    /** The next token in lower case. */
    String word(String expected) {
        skip(expected);
        return text.substring(start, end).toLowerCase(Locale.ROOT);
    }

    /** Passes the next token if it is this word, in any letter case. */
    boolean accept(String keyword) {
        boolean found = hasNext()
                && text.regionMatches(true, position, keyword, 0, keyword.length())
                && tokenEnd() == position + keyword.length();
        if (found) {
            skip(keyword);
        }
        return found;
    }

    /** Passes the start of the next token if it fits a pattern, and returns it in lower case; else returns nothing. */
    String prefix(Pattern pattern) {
        boolean more = hasNext();
        Matcher match = pattern.matcher(text).region(position, text.length());
        if (!more || !match.lookingAt()) {
            return "";
        }
        skip("a word");
        position = match.end();
        end = position;
        return match.group().toLowerCase(Locale.ROOT);
    }

    void expect(String keyword) {
        if (!accept(keyword)) {
            skip("'" + keyword + "'");
            throw unexpected("'" + keyword + "'");
        }
    }

    double number(String expected) {
        skip(expected);
        return value(expected);
    }

    private double value(String expected) {
        double value = Decimals.parse(text, start, end);
        if (Double.isNaN(value)) {
            String hint = quoted().contains(",")
                    ? "; write a point for a decimal comma, and a space between numbers"
                    : ", which is not a number";
            throw error("expected " + expected + " but found " + quoted() + hint);
        }
        if (Math.abs(value) > Limits.MAX_MAGNITUDE) {
            throw error(quoted() + " is beyond the limit of 1e100 for " + expected);
        }
        return value;
    }

    int integer(String expected, int least, int most) {
        return whole(number(expected), expected, least, most);
    }

    /** The whole number before the first slash of a token such as {@code 7/2/5}. */
    int leadingInteger(String expected, int least, int most) {
        skip(expected);
        for (int at = start + 1; at < end; at++) {
            if (text.charAt(at) == '/') {
                end = at;
            }
        }
        return whole(value(expected), expected, least, most);
    }

    private int whole(double value, String expected, int least, int most) {
        if (value != Math.rint(value)) {
            throw error("expected " + expected + ", a whole number, but found " + quoted());
        }
        if (value < least || value > most) {
            String limit = least == most ? "it must be " + least : "the limits are " + least + " and " + most;
            throw error("expected " + expected + " but found " + quoted() + "; " + limit);
        }
        return (int) value;
    }

    boolean flag(String expected) {
        return integer(expected, 0, 1) == 1;
    }

    /**
     * An array for numbers that the file has announced. It is no longer than the rest of the file can fill, so a false
     * count costs no memory: reading meets the end of the file before the end of the array.
     */
    double[] arrayFor(long count) {
        // A number takes two characters or more, and fills at most two places.
        return new double[(int) Math.min(count, text.length() - position + 8L)];
    }

    void expectEnd(String after) {
        if (hasNext()) {
            skip("nothing");
            throw error("found " + quoted() + " after " + after + ", where the file should end");
        }
    }

    /** Makes something of what has been read, and blames that line if the core refuses it. */
    <T> T build(int blamedLine, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (FileFormatException located) {
            throw located;
        } catch (InvalidInputException refused) {
            throw file.error(blamedLine, String.valueOf(refused.getMessage()));
        }
    }

    /** The line of the last token. */
    int line() {
        return line;
    }

    FileFormatException error(String reason) {
        return file.error(line, reason);
    }

    /** The complaint that the last token is not what should stand there. */
    FileFormatException unexpected(String expected) {
        return error("expected " + expected + " but found " + quoted());
    }

    /** The last token, fit for a message. */
    String quoted() {
        String token = text.substring(start, Math.min(end, start + MAX_QUOTED));
        return "'" + token.replaceAll("\\p{C}", "?") + (end - start > MAX_QUOTED ? "...'" : "'");
    }

    Range range() {
        Range range = new Range(number("the start of a range"), number("the end of a range"));
        if (range.from() >= range.to()) {
            throw error("the parameter range from " + range.from() + " to " + range.to() + " is empty");
        }
        return range;
    }
}
