package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.FileFormatException;
import org.fatarc.formats.internal.common.Decimals;

/** Reads one instance. Its values are Doubles, Strings, Lists and the records here. */
final class Parser {
    static final int MAX_NESTING = 32;

    record Reference(long id) {}

    /** An enumeration's value without its dots, or "$" or "*" for a value that is left out. */
    record Word(String text) {}

    /** A type's name with its values: an instance, one part of a complex instance, or a typed value. */
    record Named(String type, List<?> values) {}

    private static final Word UNSET = new Word("$");

    private final Source source;
    private final int start;
    private int place;

    Parser(Source source, int start) {
        this.source = source;
        this.start = start;
        place = source.afterBlanks(source.afterWord(start + 1)) + 1;
    }

    /** The instance's one type, or the several of a complex instance. */
    List<Named> parts() {
        List<Named> parts = new ArrayList<>(1);
        if (accept('(')) {
            do {
                parts.add(named(0));
            } while (!accept(')'));
        } else {
            parts.add(named(0));
        }
        expect(';');
        return parts;
    }

    /** The number of characters read. */
    int length() {
        return place - start;
    }

    private Named named(int depth) {
        int from = source.afterBlanks(place);
        place = source.afterWord(from);
        if (place == from) {
            throw unexpected("the name of a type");
        }
        return new Named(source.keyword(from, place), list(depth));
    }

    private List<Object> list(int depth) {
        if (depth > MAX_NESTING) {
            throw unexpected("lists at most " + MAX_NESTING + " deep");
        }
        expect('(');
        List<Object> values = new ArrayList<>(4);
        if (!accept(')')) {
            do {
                values.add(value(depth + 1));
            } while (accept(','));
            expect(')');
        }
        return values;
    }

    private Object value(int depth) {
        place = source.afterBlanks(place);
        int from = place;
        char c = source.at(from);
        return switch (c) {
            case '(' -> list(depth);
            case '$', '*' -> {
                place++;
                yield UNSET;
            }
            case ',', ')' -> UNSET;
            case '\'' -> {
                place = source.afterString(from);
                yield source.text.substring(from + 1, Math.max(from + 1, place - 1));
            }
            case '"' -> {
                place = source.afterWord(from + 1);
                expect('"');
                yield UNSET;
            }
            case '#' -> reference();
            default -> Character.isLetter(c) || c == '!' ? named(depth) : numberOrWord();
        };
    }

    private Reference reference() {
        long id = Index.id(source, place);
        place++;
        if (id < 0) {
            throw unexpected("an instance's number");
        }
        place = source.afterWord(place);
        return new Reference(id);
    }

    private Object numberOrWord() {
        int from = place;
        int end = source.afterWord(from);
        if (end - from > 2 && source.at(from) == '.' && source.at(end - 1) == '.') {
            place = end;
            return new Word(source.keyword(from + 1, end - 1));
        }
        double number = Decimals.parse(source.text, from, end);
        if (Double.isNaN(number)) {
            throw unexpected("a value");
        }
        place = end;
        return number;
    }

    private boolean accept(char c) {
        place = source.afterBlanks(place);
        boolean found = source.at(place) == c;
        place += found ? 1 : 0;
        return found;
    }

    private void expect(char c) {
        if (!accept(c)) {
            throw unexpected("\"" + c + "\"");
        }
    }

    private FileFormatException unexpected(String wanted) {
        return source.error(
                place,
                "in #" + Index.id(source, start) + ", expected " + wanted + " but found " + source.excerpt(place));
    }
}
