package org.fatarc.host.internal.script;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.host.internal.extension.Names;
import org.jspecify.annotations.Nullable;

/** Values and names as they are written in Python, valid in 2 and 3 alike. It needs no interpreter. */
public final class Literals {
    private static final Set<String> KEYWORDS = Set.of(("and as assert async await break class continue def del elif"
                    + " else except exec finally for from global if import in is lambda nonlocal not or pass print raise"
                    + " return try while with yield")
            .split(" "));

    private Literals() {}

    /** One line of ASCII for text, a number, a flag, an enum, a point, a plane, or a list or an Optional of these. */
    public static String of(@Nullable Object value) {
        if (value == null) {
            return "None";
        } else if (value instanceof CharSequence || value instanceof Path) {
            return text(value.toString());
        } else if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        } else if (value instanceof Double || value instanceof Float) {
            return real(((Number) value).doubleValue());
        } else if (value instanceof Number) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return text(Names.of(constant));
        } else if (value instanceof Point point) {
            return "(" + items(Arrays.stream(point.toArray()).boxed().toList()) + (point.dimension() == 1 ? ",)" : ")");
        } else if (value instanceof Plane plane) {
            return "(" + items(List.of(plane.a(), plane.b(), plane.c(), plane.d())) + ")";
        } else if (value instanceof Collection<?> list) {
            return "[" + items(list) + "]";
        } else if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        } else if (value instanceof OptionalInt whole) {
            return of(whole.isPresent() ? whole.getAsInt() : null);
        } else if (value instanceof OptionalDouble real) {
            return of(real.isPresent() ? real.getAsDouble() : null);
        }
        throw new IllegalArgumentException(
                "Python has no literal for a " + value.getClass().getName());
    }

    /** The function for an operation, or the keyword for an option: {@code both-sides} gives {@code both_sides}. */
    public static String identifier(String name) {
        return name.replace('-', '_') + (KEYWORDS.contains(name) ? "_" : "");
    }

    /** The property for a size, an input or an option: {@code both-sides} gives {@code BothSides}. */
    public static String property(String name) {
        return Arrays.stream(name.split("-"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    private static String items(Collection<?> values) {
        return values.stream().map(Literals::of).collect(Collectors.joining(", "));
    }

    private static String real(double value) {
        if (!Double.isFinite(value)) {
            return "float('" + value + "')";
        }
        return Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }

    private static String text(String text) {
        StringBuilder literal = new StringBuilder(text.chars().allMatch(letter -> letter < 0x80) ? "'" : "u'");
        text.codePoints().forEach(letter -> literal.append(escaped(letter)));
        return literal.append('\'').toString();
    }

    private static String escaped(int letter) {
        if (letter == '\'' || letter == '\\') {
            return "\\" + (char) letter;
        } else if (letter == '\n') {
            return "\\n";
        } else if (letter >= ' ' && letter <= '~') {
            return Character.toString(letter);
        }
        // Jython refuses half of a surrogate pair.
        int whole = Character.getType(letter) == Character.SURROGATE ? 0xFFFD : letter;
        return String.format(Locale.ROOT, whole <= 0xFF ? "\\x%02x" : whole <= 0xFFFF ? "\\u%04x" : "\\U%08x", whole);
    }
}
