package org.fatarc.core;

/** A formula that cannot be read. The message gives the column and the cause, and shows the place under the text. */
public final class FormulaException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** Characters shown on either side of the fault. */
    private static final int CONTEXT = 36;

    private final String text;
    private final int index;
    private final String reason;

    /** A fault at an index of the text, which may be its length. */
    public FormulaException(String text, int index, String reason) {
        super((text.contains("\n") ? "line " + line(text, index) + ", " : "") + "column " + column(text, index) + ": "
                + reason + "\n" + excerpt(text, index));
        this.text = text;
        this.index = index;
        this.reason = reason;
    }

    /** The index of the fault in the text. */
    public int index() {
        return index;
    }

    /** The line of the text, counted from 1. */
    public int line() {
        return line(text, index);
    }

    /** The character of that line, counted from 1. */
    public int column() {
        return column(text, index);
    }

    /** The cause alone. */
    public String reason() {
        return reason;
    }

    /** Two lines: the text near the fault, and a caret under it. */
    public String excerpt() {
        return excerpt(text, index);
    }

    private static int line(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    private static int column(String text, int index) {
        return 1 + text.codePointCount(text.lastIndexOf('\n', index - 1) + 1, index);
    }

    private static String excerpt(String text, int index) {
        int start = text.lastIndexOf('\n', index - 1) + 1;
        int end = text.indexOf('\n', index) < 0 ? text.length() : text.indexOf('\n', index);
        String before = text.codePointCount(start, index) > CONTEXT
                ? "..." + text.substring(text.offsetByCodePoints(index, -CONTEXT), index)
                : text.substring(start, index);
        String after = text.codePointCount(index, end) > CONTEXT
                ? text.substring(index, text.offsetByCodePoints(index, CONTEXT)) + "..."
                : text.substring(index, end);
        String shown = (before + after).replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ");
        return "  " + shown + "\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }
}
