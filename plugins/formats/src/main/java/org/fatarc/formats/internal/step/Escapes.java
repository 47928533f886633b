package org.fatarc.formats.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes in a STEP string. A backslash that starts none stays, as in a Windows path. */
final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("''|\\\\\\\\|\\\\S\\\\(''|[ -~])|\\\\P([A-I])\\\\"
            + "|\\\\X\\\\(\\p{XDigit}{2})|\\\\X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\");

    private Escapes() {}

    static String decode(String raw) {
        if (raw.indexOf('\\') < 0) {
            return raw.replace("''", "'");
        }
        StringBuilder text = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        Matcher escape = ESCAPE.matcher(raw);
        while (escape.find()) {
            escape.appendReplacement(text, "");
            if (escape.group(1) != null) {
                text.append(new String(new byte[] {(byte) (escape.group(1).charAt(0) + 128)}, page));
            } else if (escape.group(2) != null) {
                String name = "ISO-8859-" + (escape.group(2).charAt(0) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else if (escape.group(3) != null) {
                appendCodes(escape.group(3), 2, text);
            } else if (escape.group(4) != null) {
                appendCodes(escape.group(5), escape.group(4).equals("2") ? 4 : 8, text);
            } else {
                text.append(escape.group().charAt(0));
            }
        }
        return escape.appendTail(text).toString();
    }

    private static void appendCodes(String hex, int width, StringBuilder text) {
        for (int at = 0; at + width <= hex.length(); at += width) {
            long code = Long.parseLong(hex, at, at + width, 16);
            text.appendCodePoint(code > Character.MAX_CODE_POINT ? 0xFFFD : code < ' ' ? ' ' : (int) code);
        }
    }
}
