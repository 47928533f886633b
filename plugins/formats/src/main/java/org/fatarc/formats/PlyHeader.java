package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.formats.internal.common.Limits;

/** What a PLY file says of its content: the encoding, and the elements in the order of their data. */
record PlyHeader(Encoding encoding, List<Element> elements) {
    enum Encoding {
        ASCII,
        BINARY_LITTLE_ENDIAN,
        BINARY_BIG_ENDIAN
    }

    enum Scalar {
        INT8("char", 1),
        UINT8("uchar", 1),
        INT16("short", 2),
        UINT16("ushort", 2),
        INT32("int", 4),
        UINT32("uint", 4),
        INT64("long", 8),
        UINT64("ulong", 8),
        FLOAT32("float", 4),
        FLOAT64("double", 8);

        final String alias;
        final int bytes;

        Scalar(String alias, int bytes) {
            this.alias = alias;
            this.bytes = bytes;
        }
    }

    /** A list has the type of its length too. */
    record Property(String name, Scalar type, Optional<Scalar> length) {}

    record Element(String name, int count, int line, List<Property> properties) {}

    static PlyHeader read(Tokens tokens) {
        tokens.expect("ply");
        Encoding encoding = null;
        List<Element> elements = new ArrayList<>();
        String expected = "'element', 'property' or 'end_header'";
        while (!tokens.accept("end_header")) {
            tokens.enterLine();
            switch (tokens.word(expected)) {
                case "format" -> encoding = encoding(tokens);
                case "element" -> elements.add(element(tokens));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw tokens.error("a property comes before any element");
                    }
                    elements.get(elements.size() - 1).properties.add(property(tokens));
                }
                default -> {
                    // Comments, which some programs write without their keyword.
                }
            }
            tokens.leaveLine();
        }
        if (encoding == null) {
            throw tokens.error("the header has no 'format'");
        }
        return new PlyHeader(encoding, elements);
    }

    private static Encoding encoding(Tokens tokens) {
        String expected = "ascii, binary_little_endian or binary_big_endian";
        String word = tokens.word(expected);
        for (Encoding encoding : Encoding.values()) {
            if (encoding.name().equalsIgnoreCase(word)) {
                return encoding;
            }
        }
        throw tokens.unexpected(expected);
    }

    private static Element element(Tokens tokens) {
        String name = tokens.word("the element's name");
        int count = tokens.integer(
                "the element's count", 0, name.equals("vertex") ? Limits.MAX_VERTICES : Integer.MAX_VALUE);
        return new Element(name, count, tokens.line(), new ArrayList<>());
    }

    private static Property property(Tokens tokens) {
        Optional<Scalar> length = tokens.accept("list") ? Optional.of(type(tokens)) : Optional.empty();
        Scalar type = type(tokens);
        return new Property(tokens.word("the property's name"), type, length);
    }

    private static Scalar type(Tokens tokens) {
        String expected = "a type such as float or int";
        String word = tokens.word(expected);
        for (Scalar type : Scalar.values()) {
            if (type.name().equalsIgnoreCase(word) || type.alias.equals(word)) {
                return type;
            }
        }
        throw tokens.unexpected(expected);
    }
}
