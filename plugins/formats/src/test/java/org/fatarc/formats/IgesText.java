package org.fatarc.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays entities out as an IGES file. Each is a line "type/form/matrix/colour/label:values", and they are D1, D3 and on. */
final class IgesText {
    static final String MILLIMETRES = ",,,,,,32,38,6,308,15,,1.,2,2HMM,1,0.1,,1.D-7;";

    private IgesText() {}

    static String of(String entities) {
        return of(MILLIMETRES, entities);
    }

    static String of(String global, String entities) {
        List<String> directory = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (String entity : entities.lines().toList()) {
            int colon = entity.indexOf(':');
            String[] head = (entity.substring(0, Math.max(0, colon)) + "////").split("/", -1);
            String owner = right(directory.size() + 1, 8);
            directory.add(fields(head[0], parameters.size() + 1, "", "", "", "", head[2], "", "00000000"));
            directory.add(fields(head[0], "", head[3], "", head[1], "", "", head[4], ""));
            rows(head[0] + "," + entity.substring(colon + 1) + ";", 64).forEach(row -> parameters.add(row + owner));
        }
        return section('S', rows(" ", 72))
                + section('G', rows(global, 72))
                + section('D', directory)
                + section('P', parameters)
                + section('T', rows(" ", 72));
    }

    private static String fields(Object... values) {
        return Arrays.stream(values).map(value -> right(value, 8)).collect(Collectors.joining());
    }

    private static String right(Object value, int width) {
        String padded = " ".repeat(width) + value;
        return padded.substring(padded.length() - width);
    }

    private static List<String> rows(String text, int width) {
        String padded = text + " ".repeat(width);
        return IntStream.range(0, (text.length() + width - 1) / width)
                .mapToObj(i -> padded.substring(width * i, width * (i + 1)))
                .toList();
    }

    private static String section(char letter, List<String> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i) + letter + right(i + 1, 7) + "\n")
                .collect(Collectors.joining());
    }
}
