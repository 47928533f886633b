package org.fatarc.host.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/** Numbers, points and tables for people to read. */
public final class Text {
    private static final int DIGITS = 7;
    private static final int SHORT = 60;

    private Text() {}

    /** Text from a file or a user, without the control characters that would command a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The start of a text that may be long, such as a formula. */
    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= SHORT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SHORT - 3)) + "...";
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("x") ? "es" : "s");
    }

    public static String number(double value) {
        return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
    }

    static String number(double value, RoundingMode mode) {
        return rounded(value, DIGITS, mode);
    }

    /** Rounded up, so that it is still a bound, but with enough digits not to seem to exceed the tolerance. */
    public static String bound(double value, double tolerance) {
        int digits = 2;
        while (digits < DIGITS && Double.parseDouble(rounded(value, digits, RoundingMode.UP)) > tolerance) {
            digits++;
        }
        return rounded(value, digits, RoundingMode.UP);
    }

    public static String seconds(double value) {
        return rounded(value, 3, RoundingMode.HALF_EVEN) + " s";
    }

    public static String point(Point point) {
        return point(point, RoundingMode.HALF_EVEN);
    }

    /** With the digits that the tolerance asks for, so that close roots differ. Noise around zero is left out. */
    public static String root(FatPoint root, double tolerance) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double coordinate : root.at().toArray()) {
            double wanted = Math.ceil(Math.log10(Math.abs(coordinate) / tolerance)) + 1;
            int digits = (int) Math.min(17, Math.max(DIGITS, wanted));
            boolean noise = Math.abs(coordinate) <= Math.min(root.bound(), tolerance / 1000);
            text.add(noise ? "0" : rounded(coordinate, digits, RoundingMode.HALF_EVEN));
        }
        return text.toString();
    }

    /** What is known of the local structure at a point, besides its multiplicity, by name. */
    public static Map<String, String> structure(FatPoint point) {
        Map<String, String> facts = new LinkedHashMap<>();
        point.depth().ifPresent(depth -> facts.put("Depth", Integer.toString(depth)));
        point.breadth().ifPresent(breadth -> facts.put("Breadth", Integer.toString(breadth)));
        point.halfBranches().ifPresent(count -> facts.put("Half-branches", Integer.toString(count)));
        point.perturbation().ifPresent(size -> facts.put("Perturbation", rounded(size, 2, RoundingMode.UP)));
        return facts;
    }

    public static String box(Box box) {
        return point(box.min()) + " to " + point(box.max());
    }

    /** Rounded outwards, so that it still holds all that it did. */
    public static String enclosure(Box box) {
        return point(box.min(), RoundingMode.FLOOR) + " to " + point(box.max(), RoundingMode.CEILING);
    }

    private static String point(Point point, RoundingMode mode) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double coordinate : point.toArray()) {
            text.add(rounded(coordinate, DIGITS, mode));
        }
        return text.toString();
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                BigDecimal.valueOf(value).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Indented rows of equally many cells, with their columns lined up. */
    public static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                if (widths[column] > 0) {
                    line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
                }
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }

    /** A result's worst bound in words that cannot be taken to be about its values. */
    public static String boundApart(Result result, double worst) {
        String bound = bound(worst, result.tolerance());
        if (!result.curves().isEmpty()) {
            return "Worst bound of the curves" + (result.points().isEmpty() ? " " : " and points ") + bound;
        }
        return result.points().stream().allMatch(point -> point.kind() == FatPoint.Kind.NEAREST)
                ? "Each point lies within " + bound + " of its own input"
                : "Worst bound of the points " + bound;
    }
}
