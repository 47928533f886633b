package org.fatarc.formats.internal.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.common.TextOutput;

/** The syntax of ISO 10303-21: numbered instances, strings, numbers and lists. */
final class StepFile {
    private static final int ITEMS_A_LINE = 8;

    private final TextOutput out;
    private int count;

    StepFile(OutputStream stream, List<String> remarks, Instant now) throws IOException {
        out = new TextOutput(stream);
        out.line("ISO-10303-21;");
        out.line("HEADER;");
        Stream<String> description = Stream.concat(Stream.of("Written by Fatarc."), remarks.stream());
        out.line("FILE_DESCRIPTION(" + list(description.map(StepFile::text).toList()) + ",'2;1');");
        out.line("FILE_NAME(''," + text(now.truncatedTo(ChronoUnit.SECONDS).toString())
                + ",(''),(''),'Fatarc','Fatarc','');");
        out.line("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }'));");
        out.line("ENDSEC;");
        out.line("DATA;");
    }

    /** Writes an instance, and gives the reference to it. */
    String add(String type, String... attributes) throws IOException {
        return instance(part(type, attributes));
    }

    /** Writes an instance of several types, which the standard wants in alphabetical order. */
    String complex(String... parts) throws IOException {
        return instance(Arrays.stream(parts)
                .sorted(Comparator.comparing(part -> part.substring(0, part.indexOf('('))))
                .collect(Collectors.joining("\n  ", "(", ")")));
    }

    private String instance(String text) throws IOException {
        count++;
        out.line("#" + count + "=" + text + ";");
        return "#" + count;
    }

    void finish() throws IOException {
        out.line("ENDSEC;");
        out.line("END-ISO-10303-21;");
    }

    static String part(String type, String... attributes) {
        return type + "(" + String.join(",", attributes) + ")";
    }

    static String list(String... items) {
        return list(List.of(items));
    }

    static String list(List<String> items) {
        StringBuilder text = new StringBuilder("(");
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : i % ITEMS_A_LINE == 0 ? ",\n  " : ",").append(items.get(i));
        }
        return text.append(')').toString();
    }

    static String reals(double... values) {
        return list(Arrays.stream(values).mapToObj(StepFile::real).toList());
    }

    /** Java's digits read back to the same bits, and always have the point that a real needs. */
    static String real(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("a number is too large to be written");
        }
        return Double.toString(value + 0.0);
    }

    static String logical(boolean value) {
        return value ? ".T." : ".F.";
    }

    static String text(String value) {
        StringBuilder text = new StringBuilder("'");
        value.codePoints().forEach(c -> {
            if (c >= ' ' && c <= '~') {
                text.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            } else if (Character.isBmpCodePoint(c)) {
                text.append(String.format(Locale.ROOT, "\\X2\\%04X\\X0\\", c));
            } else {
                text.append(String.format(Locale.ROOT, "\\X4\\%08X\\X0\\", c));
            }
        });
        return text.append('\'').toString();
    }
}
