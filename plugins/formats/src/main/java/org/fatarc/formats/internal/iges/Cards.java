package org.fatarc.formats.internal.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.InputFile;

/** The 80-column records of an IGES file, sorted into its sections. */
final class Cards {
    private static final int WIDTH = 80;
    private static final int DATA = 72;
    private static final String SECTIONS = "SGDPT";

    /** The 72 columns before a record's section letter, and its line in the file. */
    record Card(String data, int line) {}

    final List<Card> global = new ArrayList<>();
    final List<Card> directory = new ArrayList<>();
    final List<Card> parameters = new ArrayList<>();

    private final InputFile file;

    /** Whether columns and strings count the bytes of UTF-8, and not characters. */
    private final boolean countsBytes;

    private int section = -1;

    Cards(InputFile file) {
        this.file = file;
        String text = file.text();
        countsBytes = countsBytes(text);
        if (countsBytes) {
            text = new String(text.getBytes(UTF_8), ISO_8859_1);
        }
        int line = 0;
        for (int at = 0; at < text.length() && !ended(); ) {
            int end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            String row = text.substring(at, end).stripTrailing();
            int step = row.length() > 2 * DATA ? WIDTH : Math.max(1, row.length());
            for (int from = 0; from < Math.max(1, row.length()) && !ended(); from += step) {
                add(row.substring(from, Math.min(row.length(), from + step)).stripTrailing(), ++line);
            }
            at = end + 1;
        }
        if (!ended()) {
            throw section < 0
                    ? file.error("the file is empty")
                    : file.error(line, "the file is cut off: it ends before its terminate (T) record");
        }
    }

    private boolean ended() {
        return section == SECTIONS.length() - 1;
    }

    private static boolean countsBytes(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 127) {
                int end = text.indexOf('\n', at);
                String row = text.substring(text.lastIndexOf('\n', at) + 1, end < 0 ? text.length() : end)
                        .stripTrailing();
                return row.length() % WIDTH != 0 && row.getBytes(UTF_8).length % WIDTH == 0;
            }
        }
        return false;
    }

    /** A string of the file as its author wrote it. */
    String decoded(String text) {
        return countsBytes ? new String(text.getBytes(ISO_8859_1), UTF_8) : text;
    }

    /** The section letter is sought from the right, so that a record whose blanks were trimmed is still known. */
    private void add(String row, int line) {
        if (row.isEmpty()) {
            return;
        }
        int letter = row.length() - 1;
        while (letter > 0 && " 0123456789".indexOf(row.charAt(letter)) >= 0) {
            letter--;
        }
        char mark = Character.toUpperCase(row.charAt(letter));
        if (mark == 'S' && section <= 0 && row.length() - letter == WIDTH - DATA) {
            // The start section is a comment, which people edit without minding the columns.
            section = 0;
            return;
        }
        int found = letter < row.length() - 1 && letter <= DATA ? SECTIONS.indexOf(mark) : -1;
        if (section < 0 && letter == DATA && (mark == 'C' || mark == 'B')) {
            throw file.error(line, (mark == 'C' ? "compressed" : "binary") + " IGES is not supported");
        }
        if (section < 0 && (found < 0 || found > 1)) {
            throw file.error(line, "this is not an IGES file: column 73 should hold the letter S");
        }
        if (found < 0) {
            throw file.error(line, "the record is cut off or too long: column 73 should hold S, G, D, P or T");
        }
        if (found < section) {
            throw file.error(line, "a record of section " + mark + " follows section " + SECTIONS.charAt(section));
        }
        section = found;
        Card card = new Card(row.substring(0, letter) + " ".repeat(DATA - letter), line);
        switch (mark) {
            case 'G' -> global.add(card);
            case 'D' -> directory.add(card);
            case 'P' -> parameters.add(card);
            default -> {}
        }
    }
}
