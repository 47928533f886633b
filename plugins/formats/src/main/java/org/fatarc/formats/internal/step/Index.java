package org.fatarc.formats.internal.step;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fatarc.api.FileFormatException;

/** Where each instance of an ISO 10303-21 file starts, and which instances each type has. One pass finds both. */
final class Index {
    private static final String FIRST = "ISO-10303-21";
    private static final int MAX_DIGITS = 18;

    private final Source source;
    private final Map<Long, Integer> places = new HashMap<>();
    private final Map<String, IntStream.Builder> found = new HashMap<>();
    private final Map<String, int[]> byType = new HashMap<>();

    Index(Source source) {
        this.source = source;
        int place = source.afterBlanks(0);
        if (!source.text.regionMatches(true, place, FIRST, 0, FIRST.length())) {
            throw source.error(place, notStep(place));
        }
        while (true) {
            place = source.afterBlanks(place);
            if (source.at(place) == '#') {
                place = instance(place);
            } else if (source.keyword(place, source.afterWord(place)).equals("END-" + FIRST)) {
                break;
            } else {
                place = afterStatement(place, place, false);
            }
        }
        found.forEach((type, starts) -> byType.put(type, starts.build().toArray()));
        found.clear();
    }

    private String notStep(int place) {
        if (source.at(place) == '<') {
            return "this is a web page or XML, not a STEP file, which starts with " + FIRST;
        }
        if (source.text.startsWith("version https://git-lfs", place)) {
            return "this is a Git LFS pointer, not the STEP file that it stands for";
        }
        return "expected " + FIRST + ", which starts a STEP file, but found " + source.excerpt(place);
    }

    /** The place of an instance's "#", or -1. */
    int placeOf(long id) {
        return places.getOrDefault(id, -1);
    }

    /** The places of a type's instances in file order, with the complex ones that it is a part of. */
    int[] placesOf(String type) {
        return byType.getOrDefault(type, new int[0]);
    }

    Set<String> types() {
        return byType.keySet();
    }

    /** The number after a "#", or -1. */
    static long id(Source source, int hash) {
        int end = source.afterWord(hash + 1);
        long id = 0;
        for (int place = hash + 1; place < end; place++) {
            int digit = source.at(place) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            id = 10 * id + digit;
        }
        return end == hash + 1 || end - hash - 1 > MAX_DIGITS ? -1 : id;
    }

    private int instance(int start) {
        long id = id(source, start);
        int equals = source.afterBlanks(source.afterWord(start + 1));
        if (equals >= source.text.length()) {
            throw cutOff(start);
        }
        if (id < 0 || source.at(equals) != '=') {
            throw source.error(start, "expected an instance's number and \"=\" after \"#\"");
        }
        Integer earlier = places.put(id, start);
        if (earlier != null) {
            throw source.error(start, "#" + id + " was already defined on line " + source.line(earlier));
        }
        int body = source.afterBlanks(equals + 1);
        boolean complex = source.at(body) == '(';
        return afterStatement(start, complex ? body : type(start, body), complex);
    }

    private int type(int instance, int start) {
        int end = source.afterWord(start);
        found.computeIfAbsent(source.keyword(start, end), type -> IntStream.builder())
                .accept(instance);
        return end;
    }

    private int afterStatement(int start, int from, boolean complex) {
        String text = source.text;
        int depth = 0;
        int place = from;
        while (place < text.length()) {
            char c = text.charAt(place);
            if (c == '\'') {
                place = source.afterString(place);
            } else if (c == '/' && source.at(place + 1) == '*') {
                place = source.afterBlanks(place);
            } else if (complex && depth == 1 && c < 128 && Character.isLetter(c)) {
                place = type(start, place);
            } else if (c == ';') {
                return place + 1;
            } else if (c == '=' && depth == 0 && source.at(start) == '#') {
                throw source.error(start, "#" + id(source, start) + " lacks its closing \";\"");
            } else {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (depth > Parser.MAX_NESTING) {
                    throw source.error(start, label(start) + " nests lists more than " + Parser.MAX_NESTING + " deep");
                }
                place++;
            }
        }
        throw cutOff(start);
    }

    private String label(int start) {
        return source.at(start) == '#' && id(source, start) >= 0 ? "#" + id(source, start) : source.excerpt(start);
    }

    private FileFormatException cutOff(int start) {
        String where = start < source.text.length() ? "within " + label(start) : "without END-" + FIRST;
        return source.error(start, "the file is cut off: it ends " + where);
    }
}
