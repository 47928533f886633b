package org.fatarc.planar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;

/** The table in a CSV file, found by its header. Its cells are still text. */
record Sheet(char separator, int headerRow, List<String> columns, List<Row> rows) {
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_HEADER_LENGTH = 20_000;

    /** The semicolon is first so that a lone column may hold decimal commas. */
    private static final String SEPARATORS = ";\t,|";

    private static final Pattern STATED_SEPARATOR = Pattern.compile("(?i)\\s*\"?sep=(.)\"?[,;\t ]*\n");
    private static final Pattern DECORATION = Pattern.compile("^#\\s*|\\s*(\\([^()]*\\)|\\[[^\\[\\]]*])$");

    /** A row with the number that a spreadsheet shows beside it. */
    record Row(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Header(int offset, int row, char separator, List<String> columns, long score) {}

    /** The header is the first line that names the most of the known columns. */
    static Sheet read(InputFile file, Set<String> known) throws IOException {
        String text = file.text();
        Header header = header(text, known);
        if (header.score == 0) {
            throw file.error("found no header: a row must name the columns x and y, or distance");
        }
        List<Row> rows = new ArrayList<>();
        int number = header.row - 1;
        try (CSVParser parser = CSVParser.parse(text.substring(header.offset), format(header.separator, false))) {
            for (CSVRecord record : parser) {
                Row row = new Row(++number, record.stream().map(Sheet::trimmed).toList());
                if (holdsData(row.cells, header)) {
                    if (row.cells.stream().skip(header.columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                        throw new InvalidInputException(fault(
                                file.name(),
                                number,
                                "there are more cells than the header's " + header.columns.size()
                                        + ". Put quotes around a cell that holds the separator"));
                    }
                    rows.add(row);
                }
            }
        } catch (UncheckedIOException e) {
            throw new InvalidInputException(fault(file.name(), number + 1, "a quotation mark is never closed"), e);
        }
        return new Sheet(header.separator, header.row, header.columns, rows);
    }

    Sheet withoutLastRow() {
        return new Sheet(separator, headerRow, columns, rows.subList(0, rows.size() - 1));
    }

    static String fault(String file, int row, String reason) {
        return file + ", row " + row + ": " + reason;
    }

    /** Tables that were joined end to end repeat their header. */
    private static boolean holdsData(List<String> cells, Header header) {
        if (cells.stream().allMatch(String::isEmpty)
                || (cells.size() == 1 && cells.get(0).startsWith("#"))) {
            return false;
        }
        return !columnName(cells.get(0)).equals(header.columns.get(0))
                || !cells.stream().map(Sheet::columnName).toList().equals(header.columns);
    }

    private static Header header(String text, Set<String> known) throws IOException {
        Matcher stated = STATED_SEPARATOR.matcher(text);
        String separators = stated.lookingAt() && !stated.group(1).equals("\"") ? stated.group(1) : SEPARATORS;
        Header best = new Header(0, 0, ',', List.of(), 0);
        int offset = 0;
        for (int row = 1; row <= MAX_TITLE_LINES && offset < text.length(); row++) {
            String rest = text.substring(offset, Math.min(text.length(), offset + MAX_HEADER_LENGTH));
            for (int i = 0; i < separators.length(); i++) {
                try (CSVParser parser = CSVParser.parse(rest, format(separators.charAt(i), true))) {
                    List<String> columns = parser.stream()
                            .limit(1)
                            .flatMap(CSVRecord::stream)
                            .map(Sheet::columnName)
                            .toList();
                    long score =
                            columns.stream().distinct().filter(known::contains).count();
                    if (score > best.score) {
                        best = new Header(offset, row, separators.charAt(i), columns, score);
                    }
                }
            }
            int end = text.indexOf('\n', offset);
            offset = end < 0 ? text.length() : end + 1;
        }
        return best;
    }

    private static CSVFormat format(char separator, boolean mayEndInQuotes) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(mayEndInQuotes)
                .get();
    }

    /** In lower case, and without a unit in brackets. */
    private static String columnName(String cell) {
        String name = DECORATION.matcher(trimmed(cell)).replaceAll("").toLowerCase(Locale.ROOT);
        return name.equals("radius") ? "r" : name;
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .strip();
    }
}
