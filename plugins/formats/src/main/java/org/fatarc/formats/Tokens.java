package org.fatarc.formats;

import java.util.function.Supplier;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;

/** The numbers of a text file, one by one. Every complaint names the file, the line and what was expected. */
final class Tokens {
    private static final int MAX_QUOTED = 30;

    private final InputFile file;
    private final String text;
    private int position;
    private int positionLine = 1;
    private int start;
    private int end;
    private int line = 1;

    Tokens(InputFile file) {
        this.file = file;
        this.text = file.text();
        if (!hasNext()) {
            throw file.error("the file is empty");
        }
    }

    boolean hasNext() {
        boolean comment = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '\n') {
                positionLine++;
                comment = false;
            } else if (c == '#') {
                comment = true;
            } else if (!comment && !separates(position)) {
                return true;
            }
        }
        return false;
    }

    /** A comma between two digits may be a decimal comma, so it stays in its token, which is then refused. */
    private boolean separates(int at) {
        char c = text.charAt(at);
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

    private void advance(String expected) {
        if (!hasNext()) {
            throw error("the file ends where " + expected + " was expected");
        }
        start = position;
        line = positionLine;
        position = tokenEnd();
        end = position;
    }

    double number(String expected) {
        advance(expected);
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
        double value = number(expected);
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
            advance("nothing");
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

    private String quoted() {
        String token = text.substring(start, Math.min(end, start + MAX_QUOTED));
        return "'" + token.replaceAll("\\p{C}", "?") + (end - start > MAX_QUOTED ? "...'" : "'");
    }
}
