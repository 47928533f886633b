package org.fatarc.api;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** Turns the bytes of a text file into text, however it was saved. */
final class TextDecoder {
    private static final int SAMPLE_BYTES = 4096;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        String text = new String(bytes, charset);
        boolean notUtf8 = charset.equals(UTF_8)
                && !startsWith(bytes, 0xEF, 0xBB, 0xBF)
                && text.indexOf(UNDECODABLE) >= 0
                && !Arrays.equals(text.getBytes(UTF_8), bytes);
        return tidy(notUtf8 ? new String(bytes, Charset.forName("windows-1252")) : text);
    }

    private static Charset unicodeForm(byte[] bytes) {
        // Geometry files are mostly ASCII, so a wide encoding shows in which bytes of every four are zero.
        int groups = Math.min(bytes.length, SAMPLE_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int mostlyZero = 0;
        for (int count : zeros) {
            mostlyZero = mostlyZero << 1 | (2 * count > groups ? 1 : 0);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || mostlyZero == 0b0111) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || mostlyZero == 0b1110) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero == 0b0101) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || mostlyZero == 0b1010 ? UTF_16BE : UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static String tidy(String text) {
        boolean endMark = !text.isEmpty() && text.charAt(text.length() - 1) == DOS_END_OF_FILE;
        // Files that were joined end to end have byte-order marks in the middle too.
        return (endMark ? text.substring(0, text.length() - 1) : text)
                .replace(String.valueOf(BYTE_ORDER_MARK), "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
