package org.fatarc.formats.internal.common;

/** Decimal text to the nearest double, and back without loss. */
public final class Decimals {
    private static final char MINUS_SIGN = 0x2212;
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int EXPONENT_CEILING = 1_000_000_000;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** The value of a part of a text, or NaN if it is no decimal number. The exponent may follow E or Fortran's D. */
    public static double parse(String text, int start, int end) {
        int from = afterSign(text, start, end);
        int at = from;
        int point = -1;
        long digits = 0;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = Math.min(EXACT_INTEGERS, 10 * digits + (c - '0'));
            } else if (c == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        double exponent = at == end ? 0 : exponent(text, at, end);
        if (at - from == (point < 0 ? 0 : 1) || Double.isNaN(exponent)) {
            return Double.NaN;
        }
        double scale = exponent - (point < 0 ? 0 : at - point - 1);
        double value;
        if (digits < EXACT_INTEGERS && Math.abs(scale) < EXACT_POWERS.length) {
            // Both operands are exact, so the one rounding is the right one.
            value = scale < 0 ? digits / EXACT_POWERS[(int) -scale] : digits * EXACT_POWERS[(int) scale];
        } else {
            String mantissa = text.substring(from, at);
            value = Double.parseDouble(at == end ? mantissa : mantissa + "e" + (long) exponent);
        }
        return isNegative(text, start, from) ? -value : value;
    }

    private static double exponent(String text, int letter, int end) {
        int from = afterSign(text, letter + 1, end);
        if ("eEdD".indexOf(text.charAt(letter)) < 0 || from == end) {
            return Double.NaN;
        }
        long value = 0;
        for (int at = from; at < end; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            value = Math.min(EXPONENT_CEILING, 10 * value + (c - '0'));
        }
        return (double) (isNegative(text, letter + 1, from) ? -value : value);
    }

    private static int afterSign(String text, int at, int end) {
        char c = at < end ? text.charAt(at) : ' ';
        return c == '+' || c == '-' || c == MINUS_SIGN ? at + 1 : at;
    }

    private static boolean isNegative(String text, int sign, int afterSign) {
        return afterSign > sign && text.charAt(sign) != '+';
    }

    /** The numbers with spaces between them, each in digits that read back to the same bits. */
    public static String join(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            String digits = Double.toString(value);
            text.append(text.isEmpty() ? "" : " ").append(digits, 0, digits.length() - (digits.endsWith(".0") ? 2 : 0));
        }
        return text.toString();
    }
}
