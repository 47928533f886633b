package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.IgesEntity.hollerith;
import static org.fatarc.formats.internal.exchange.StepFile.real;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.common.TextOutput;

/** The five sections of an IGES file, in lines of 80 columns. */
final class IgesFile {
    private static final int TEXT_COLUMNS = 72;
    private static final int PARAMETER_COLUMNS = 64;
    private static final int MOST_LINES = 9_999_999;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd.HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final List<String> directory = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();

    /** Adds an entity, and gives the pointer to it. */
    int add(IgesEntity entity, String status) {
        int pointer = directory.size() + 1;
        List<String> lines = wrap(entity.parameters, PARAMETER_COLUMNS);
        directory.add(fields(entity.type, parameters.size() + 1, 0, 0, 0, 0, entity.matrix, 0) + status);
        directory.add(fields(entity.type, 0, entity.colour, lines.size(), entity.form) + " ".repeat(24) + fields(0));
        lines.forEach(line -> parameters.add(line + " ".repeat(PARAMETER_COLUMNS - line.length()) + fields(pointer)));
        if (Math.max(directory.size(), parameters.size()) > MOST_LINES) {
            throw new InvalidInputException("IGES cannot number so many lines; try .step");
        }
        return pointer;
    }

    void write(OutputStream stream, Contents contents, Instant now) throws IOException {
        List<String> start = new ArrayList<>(List.of("Written by Fatarc."));
        contents.remarks.forEach(remark -> start.addAll(List.of(remark.split("(?<=: )(?=.{40})"))));
        List<String> global = wrap(global(contents, hollerith(TIME.format(now))), TEXT_COLUMNS);
        TextOutput out = new TextOutput(stream);
        section(out, 'S', start);
        section(out, 'G', global);
        section(out, 'D', directory);
        section(out, 'P', parameters);
        String counts = "S" + right(start.size(), 7) + "G" + right(global.size(), 7) + "D" + right(directory.size(), 7)
                + "P" + right(parameters.size(), 7);
        section(out, 'T', List.of(counts));
    }

    private static List<String> global(Contents contents, String time) {
        String program = hollerith("Fatarc");
        List<String> global = new ArrayList<>(List.of("1H,", "1H;", program, hollerith("model.igs"), program, program));
        // The sizes of integers, floats and doubles; the receiver's name for the product; the scale.
        global.addAll(List.of("32", "38", "6", "308", "15", program, real(1)));
        global.addAll(
                switch (contents.unit) {
                    case INCH -> List.of("1", hollerith("INCH"));
                    case MILLIMETRE -> List.of("2", hollerith("MM"));
                    case FOOT -> List.of("4", hollerith("FT"));
                    case METRE -> List.of("6", hollerith("M"));
                    case KILOMETRE -> List.of("7", hollerith("KM"));
                    case MICROMETRE -> List.of("9", hollerith("UM"));
                    case CENTIMETRE -> List.of("10", hollerith("CM"));
                });
        // Line weights; time, resolution and extent; no author or organisation; version 5.3; no drafting standard.
        global.addAll(List.of(
                "1", real(0.1), time, real(contents.accuracy()), real(contents.extent()), "", "", "11", "0", time));
        return global;
    }

    /** Only a string may run on from one line to the next, and its count stays on one. */
    private static List<String> wrap(List<String> values, int columns) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i) + (i + 1 < values.size() ? "," : ";");
            if (line.length() + value.length() > columns && !line.isEmpty()) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(value);
            while (line.length() > columns) {
                lines.add(line.substring(0, columns));
                line.delete(0, columns);
            }
        }
        lines.add(line.toString());
        return lines;
    }

    private static void section(TextOutput out, char letter, List<String> lines) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            out.line(lines.get(i) + " ".repeat(TEXT_COLUMNS - lines.get(i).length()) + letter + right(i + 1, 7));
        }
    }

    private static String fields(int... values) {
        return Arrays.stream(values).mapToObj(value -> right(value, 8)).collect(Collectors.joining());
    }

    private static String right(int value, int columns) {
        String digits = Integer.toString(value);
        return " ".repeat(columns - digits.length()) + digits;
    }
}
