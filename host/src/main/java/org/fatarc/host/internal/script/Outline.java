package org.fatarc.host.internal.script;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where Python text is left open. Jython's parser cannot tell an unfinished entry from a wrong one.
 *
 * @param code the text without comments, with 0 for each string, up to any string that is never closed
 * @param unclosed the rest of the text from that string on
 */
record Outline(String code, String unclosed, int unclosedLine) {
    private static final Pattern COMMENT_OR_STRING = Pattern.compile(
            "#[^\\n]*+|" + strings("'") + "|" + strings("\"") + "|(?<unclosed>['\"].*)", Pattern.DOTALL);
    private static final Pattern IN_BLOCK = Pattern.compile("[\\s@].*|try\\b.*|.*:\\s*");

    private static String strings(String quote) {
        return "qqq(?:[^q\\\\]++|\\\\.|q(?!qq))*+qqq|q(?!qq)(?:[^q\\\\\\n]++|\\\\.)*+q".replace("q", quote);
    }

    static Outline of(String text) {
        Matcher next = COMMENT_OR_STRING.matcher(text);
        StringBuilder code = new StringBuilder();
        while (next.find()) {
            next.appendReplacement(code, next.group().startsWith("#") ? "" : "0");
            if (next.group("unclosed") != null) {
                int line = (int) text.substring(0, next.start() + 1).lines().count();
                return new Outline(code.toString(), next.group(), line);
            }
        }
        return new Outline(next.appendTail(code).toString(), "", 0);
    }

    OptionalInt unclosedStringLine() {
        return unclosed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(unclosedLine);
    }

    /** Whether it ends within brackets or a long string, or after a backslash. */
    boolean isOpen() {
        if (!unclosed.isEmpty()) {
            return unclosed.startsWith("'''") || unclosed.startsWith("\"\"\"") || unclosed.endsWith("\\");
        }
        return count("([{") > count(")]}") || code.endsWith("\\");
    }

    /** Whether its last line begins a block or lies in one. */
    boolean isInBlock() {
        String last = code.substring(code.lastIndexOf('\n') + 1);
        return !last.isBlank() && IN_BLOCK.matcher(last).matches() && !code.startsWith(" ");
    }

    private long count(String brackets) {
        return code.chars().filter(letter -> brackets.indexOf(letter) >= 0).count();
    }
}
