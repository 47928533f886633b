package org.fatarc.formats.internal.iges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.Limits;
import org.fatarc.formats.internal.iges.Cards.Card;

/** The free-format values of the global section or of one entity. Field 0 of an entity is its type. */
final class Fields {
    private static final int MAX_QUOTED = 30;

    /** What parts two fields, and what ends the last. */
    record Delimiters(char field, char end) {}

    private final InputFile file;
    private final String owner;
    private final List<Card> cards;
    private final int width;
    private final String text;

    /** Where each field starts and ends in the text, without its blanks. */
    private final int[] bounds;

    Fields(InputFile file, String owner, List<Card> cards, int width, Delimiters delimiters) {
        this.file = file;
        this.owner = owner;
        this.cards = cards;
        this.width = width;
        text = joined(cards, width);
        IntStream.Builder found = IntStream.builder();
        for (int at = 0; at == 0 || text.charAt(at - 1) != delimiters.end; at++) {
            while (at < text.length() && text.charAt(at) == ' ') {
                at++;
            }
            found.accept(at);
            int end = afterString(at);
            for (at = end; at < text.length() && !parts(text.charAt(at), delimiters); at++) {
                end = text.charAt(at) == ' ' ? end : at + 1;
            }
            if (at == text.length()) {
                throw errorAt(at, "the values are cut off: no '" + delimiters.end + "' ends them");
            }
            found.accept(end);
        }
        bounds = found.build().toArray();
    }

    static String joined(List<Card> cards, int width) {
        StringBuilder text = new StringBuilder(width * cards.size());
        cards.forEach(card -> text.append(card.data(), 0, width));
        return text.toString();
    }

    private static boolean parts(char c, Delimiters delimiters) {
        return c == delimiters.field || c == delimiters.end;
    }

    /** Passes a Hollerith string, such as 3Ha,b, if one starts here. */
    private int afterString(int start) {
        int letter = stringLetter(start);
        if (letter < 0) {
            return start;
        }
        double end = letter + 1 + Decimals.parse(text, start, letter);
        if (end > text.length()) {
            throw errorAt(start, "a string is longer than the records that hold it");
        }
        return (int) end;
    }

    private int stringLetter(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at > start && at < text.length() && Character.toUpperCase(text.charAt(at)) == 'H' ? at : -1;
    }

    int size() {
        return bounds.length / 2;
    }

    /** The value of a field, or NaN if it is missing or no number. */
    double peek(int index) {
        return index < size() ? Decimals.parse(text, bounds[2 * index], bounds[2 * index + 1]) : Double.NaN;
    }

    /** A field that must be there. If it is empty it means zero. */
    double number(int index) {
        if (index >= size()) {
            throw error(index, "it has " + (size() - 1) + " values, but needs at least " + index);
        }
        return number(index, 0);
    }

    double number(int index, double otherwise) {
        if (index >= size() || bounds[2 * index] == bounds[2 * index + 1]) {
            return otherwise;
        }
        double value = peek(index);
        if (!(Math.abs(value) <= Limits.MAX_MAGNITUDE)) {
            throw unexpected(index, Double.isNaN(value) ? "a number" : "a number within the limit of 1e100");
        }
        return value;
    }

    double[] numbers(int first, long count) {
        number((int) Math.min(Integer.MAX_VALUE, first + count - 1));
        double[] values = new double[(int) count];
        Arrays.setAll(values, i -> number(first + i));
        return values;
    }

    Point point(int first) {
        return Point.of(numbers(first, 3));
    }

    int integer(int index, String meaning, int least, int most) {
        double value = number(index);
        if (value != Math.rint(value) || value < least || value > most) {
            throw unexpected(index, meaning + " from " + least + " to " + most);
        }
        return (int) value;
    }

    /** A count of items that follow. It is held to the fields that are left, so a false one costs no memory. */
    int count(int index, int fieldsEach) {
        return integer(index, "a count", 0, Math.max(0, size() - index - 1) / fieldsEach);
    }

    /** A string without its count; empty if the field is none. */
    String string(int index) {
        int letter = index < size() ? stringLetter(bounds[2 * index]) : -1;
        return letter < 0 ? "" : text.substring(letter + 1, bounds[2 * index + 1]);
    }

    private FileFormatException unexpected(int index, String expected) {
        String found =
                text.substring(bounds[2 * index], Math.min(bounds[2 * index + 1], bounds[2 * index] + MAX_QUOTED));
        return error(index, "expected " + expected + " but found '" + found.replaceAll("\\p{C}", "?") + "'");
    }

    FileFormatException error(int index, String reason) {
        return errorAt(bounds[2 * Math.min(index, size() - 1)], reason);
    }

    private FileFormatException errorAt(int offset, String reason) {
        return file.error(cards.get(Math.min(cards.size() - 1, offset / width)).line(), owner + ": " + reason);
    }
}
