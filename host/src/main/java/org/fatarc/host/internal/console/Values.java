package org.fatarc.host.internal.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fatarc.core.Point;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.script.Literals;

/** The values of properties, written so that setting them gives the very same document. */
final class Values {
    /** Numbers that Python prints as they are written here. */
    private static final Pattern STABLE =
            Pattern.compile("(?!-0$)(?!-?0\\.0000)(?=.{1,15}$)-?(0|[1-9]\\d*)(\\.(0|\\d*[1-9]))?");

    private Values() {}

    /** A result keeps its options as typed, so one that Python would respell stays text. */
    static String option(String typed) {
        String[] parts = typed.split(",", -1);
        if (!Arrays.stream(parts).allMatch(STABLE.asMatchPredicate())) {
            return Literals.of(typed);
        }
        return parts.length == 1 ? typed : "(" + String.join(", ", parts) + ")";
    }

    static String vector(Point point) {
        return "App.Vector" + Literals.of(point);
    }

    static String placement(Placement placement) {
        Point turn = placement.turn();
        return "App.Placement(" + vector(placement.move()) + ", App.Rotation"
                + Literals.of(Point.of(turn.z(), turn.y(), turn.x())) + ")";
    }

    /** Three decimals tell 256 levels apart. */
    static String colour(int rgb) {
        return IntStream.of(16, 8, 0)
                .mapToObj(shift -> BigDecimal.valueOf(rgb >> shift & 0xFF)
                        .divide(BigDecimal.valueOf(255), 3, RoundingMode.HALF_EVEN))
                .map(share -> Literals.of(share.doubleValue()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
    }
}
