package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.names;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.core.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StlImporterTest {
    private static final String FACETS =
            "facet normal 0 0 1|outer loop|vertex 0 0 0|vertex 1 0 0|vertex 1 1 0|endloop|endfacet|"
                    + "facet normal -1.#IND nan nan|outer loop|vertex -0 0 0|vertex 1e+000 1 0|vertex 0 1 0|endloop|endfacet|";
    private static final Mesh SQUARE =
            Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});

    private final Importer importer = new StlImporter();

    @Test
    void weldsEachSolidOfATextFile() throws IOException {
        String text = "solid left part#2|" + FACETS + "endsolid left part#2|SOLID|" + FACETS.toUpperCase(Locale.ROOT)
                + "END SOLID";
        assertThat(shapes(importer, text)).containsExactly(SQUARE, SQUARE);
        assertThat(names(importer, text)).containsExactly("left part#2", "object 2");
        assertThat(shapes(importer, InputFile.of("a", text.replace("|", "\r\n").getBytes(UTF_16))))
                .containsExactly(SQUARE, SQUARE);
    }

    @Test
    void readsABinaryFileThatStartsWithSolid() throws IOException {
        assertThat(shapes(importer, InputFile.of("a", binary().array()))).containsExactly(SQUARE);
    }

    @Test
    void refusesABinaryFileCutOffAnywhere() {
        for (int length = 0; length < binary().capacity(); length++) {
            InputFile part = InputFile.of("a", Arrays.copyOf(binary().array(), length));
            assertThatThrownBy(() -> importer.read(part)).isInstanceOf(FileFormatException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"80, -1, announces 4294967295 triangles", "80, 1, holds 2", "150, 0x7fc00000, triangle 2 is NaN"})
    void namesTheByteOfAFault(int at, int bits, String cause) {
        assertThatThrownBy(() -> importer.read(
                        InputFile.of("a", binary().putInt(at, bits).array())))
                .hasMessageStartingWith("a: byte " + at + ": ")
                .hasMessageContaining(cause);
    }

    private static ByteBuffer binary() {
        ByteBuffer bytes = ByteBuffer.allocate(184)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("solid square".getBytes(UTF_8))
                .putInt(80, 2);
        for (int corner = 0; corner < 6; corner++) {
            bytes.position(96 + corner / 3 * 50 + corner % 3 * 12);
            Arrays.stream(SQUARE.vertex(SQUARE.corners()[corner]).toArray()).forEach(x -> bytes.putFloat((float) x));
        }
        return bytes;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "solid|facet normal 0 0 1|outer loop|vertex 0 nan 0 ! 4 ! not a number",
                "solid|facet normal 0 0 1|outer loop|vertex 0 0 0|endloop ! 5 ! expected 'vertex'",
                "solid|facet normal 0 0 1|vertex 0 0 0 ! 3 ! expected 'outer loop'",
                "solid a ! 1 ! the file ends where 'facet' or 'endsolid'",
                "solid|endsolid ! 0 ! no triangles",
                "v 0 0 0 ! 1 ! expected 'solid'"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(importer, text, line, cause);
    }
}
