package org.fatarc.formats.internal.step;

import java.util.Locale;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;

/** The text of a STEP file without its line ends, which may fall anywhere, even within a number. */
final class Source {
    final String text;
    private final InputFile file;
    private final String lines;

    Source(InputFile file) {
        this.file = file;
        lines = file.text();
        text = lines.replace("\n", "");
    }

    /** The character at a place, or 0 past the end. */
    char at(int place) {
        return place < text.length() ? text.charAt(place) : 0;
    }

    /** The first place from here on that is neither blank nor in a comment. */
    int afterBlanks(int from) {
        int place = from;
        while (place < text.length()) {
            char c = text.charAt(place);
            if (c == '/' && at(place + 1) == '*') {
                int end = text.indexOf("*/", place + 2);
                if (end < 0) {
                    throw error(place, "the file ends within the comment that starts here");
                }
                place = end + 2;
            } else if (c <= ' ' || (c > 127 && Character.isSpaceChar(c))) {
                place++;
            } else {
                break;
            }
        }
        return place;
    }

    /** The end of a keyword or a number. */
    int afterWord(int from) {
        int place = from;
        while (isInWord(at(place))) {
            place++;
        }
        return place;
    }

    private static boolean isInWord(char c) {
        return (c >= '0' && c <= '9')
                || (c >= 'A' && c <= 'Z')
                || (c >= 'a' && c <= 'z')
                || c == '_'
                || c == '.'
                || c == '-'
                || c == '+'
                || c == '!';
    }

    /** The place after the string that starts here, or the text's length if it never ends. */
    int afterString(int quote) {
        int place = quote + 1;
        while (true) {
            int end = text.indexOf('\'', place);
            if (end < 0) {
                return text.length();
            }
            if (at(end + 1) == '\'') {
                place = end + 2;
            } else if (text.startsWith("\\S\\", end - 3) && !endsValue(end + 1)) {
                // The escape for a section sign ends in a lone apostrophe.
                place = end + 1;
            } else {
                return end + 1;
            }
        }
    }

    private boolean endsValue(int place) {
        return at(place) == ',' || at(place) == ')';
    }

    String keyword(int start, int end) {
        return text.substring(start, end).toUpperCase(Locale.ROOT);
    }

    /** What stands at a place, for a message. */
    String excerpt(int place) {
        int end = Math.min(place + 20, Math.max(afterWord(place), place + 1));
        return place < text.length() ? "\"" + text.substring(place, end) + "\"" : "the end of the file";
    }

    /** Counts from the start, so it is for messages only. */
    int line(int place) {
        int line = 1;
        int wanted = Math.min(place, text.length() - 1);
        for (int end = lines.indexOf('\n'); end >= 0 && end - line < wanted; end = lines.indexOf('\n', end + 1)) {
            line++;
        }
        return line;
    }

    FileFormatException error(int place, String reason) {
        return file.error(line(place), reason);
    }
}
