package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import org.fatarc.api.Importer;
import org.fatarc.core.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffImporterTest {

    private final Importer importer = new OffImporter();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OFF|3 1 3|0 0 0|1 0 0|0 1 0|3 0 1 2",
                "# a triangle|off # plain||3 1|0 0 0 # origin|1 0 0|0 1 0|3 0 1 2 255 0 0",
                "OFF3 1 0|0 0 0|1 0 0|0 1 0|3 0 1 2",
                "3 1 0|0 0 0|1 0 0|0 1 0|3 0 1 2",
                "COFF 3 1 0|0 0 0 9 9 9 1|1 0 0 9 9 9 1|0 1 0 9 9 9 1|3 0 1 2",
                "NOFF|3 1 0|0 0 0 0 0 1|1 0 0 0 0 1|0 1 0 0 0 1|3 0 1 2",
                "4OFF|3 1 0|0 0 0 1|2 0 0 2|0 4 0 4|3 0 1 2",
                "nOFF|2|3 2 0|0 0|1 0|0 1|2 0 1|3 0 1 2"
            })
    void readsOneTriangleInEveryVariant(String text) throws IOException {
        assertThat(shapes(importer, text))
                .containsExactly(Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "OFF|400000000 1 0|0 0 0 ! 3 ! after 1 of the 400000000 vertices",
                "OFF|1 2000000000 0|0 0 0 ! 3 ! after 0 of the 2000000000 faces",
                "OFF|1 1 0|0 0 0|3 0 0 1 ! 4 ! vertex number",
                "OFF|1 1 0|0 0 0|4 0 0 0|0 ! 4 ! the line ends",
                "OFF|1 0 0|0 0 0|3 0 0 0 ! 4 ! where the file should end",
                "OFF|1 0 0|0 inf 0 ! 3 ! not a number",
                "4OFF|1 0 0|0 0 0 0 ! 3 ! infinity",
                "OFF BINARY ! 1 ! binary OFF",
                "ply ! 1 ! expected 'OFF'"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(importer, text, line, cause);
    }
}
