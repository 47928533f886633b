package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.core.Mesh;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyImporterTest {
    private static final String VERTICES = "element vertex 4|property float x|property float y|property float z|";
    private static final Mesh SQUARE =
            Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 2, 3, 0});

    private final Importer importer = new PlyImporter();

    @Test
    void readsTextWithFacesFirstAndPropertiesItDoesNotNeed() throws IOException {
        assertThat(shapes(
                        importer,
                        "ply|format ascii 1.0|comment in C:\\scans\\|element face 1|property list uchar float uv|property list uint8 int32 vertex_index|"
                                + "property uchar red|element camera 1|property float focus|element vertex 4|property float nx|property double y|property double x|end_header|"
                                + "2 0.5 0.5 4 0 1 2 3 255|35|nan 0 0|1 0 1|1 1 1|1 1 0"))
                .containsExactly(SQUARE);
    }

    @Test
    void turnsEveryOtherTriangleOfAStrip() throws IOException {
        List<Shape> shapes = shapes(
                importer,
                "ply|format ascii 1.0|" + VERTICES
                        + "element tristrips 1|property list int int vertex_indices|end_header|0 0 0|1 0 0|1 1 0|0 1 0|8 0 1 3 2 -1 0 0 1");
        assertThat(((Mesh) shapes.get(0)).corners()).containsExactly(0, 1, 3, 3, 1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsBothByteOrdersAfterAnyLineEnd(String lineEnd) throws IOException {
        assertThat(shapes(importer, InputFile.of("a", binary(ByteOrder.BIG_ENDIAN, lineEnd, 3))))
                .containsExactly(SQUARE);
        assertThat(shapes(importer, InputFile.of("a", binary(ByteOrder.LITTLE_ENDIAN, lineEnd, 3))))
                .containsExactly(SQUARE);
    }

    @Test
    void refusesABinaryFileCutOffAnywhereOrWithABadIndex() {
        byte[] whole = binary(ByteOrder.BIG_ENDIAN, "\n", 3);
        for (int length = 0; length < whole.length; length++) {
            InputFile part = InputFile.of("a", Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> importer.read(part)).isInstanceOf(FileFormatException.class);
        }
        assertThatThrownBy(() -> importer.read(InputFile.of("a", binary(ByteOrder.BIG_ENDIAN, "\n", 65535))))
                .hasMessageStartingWith("a: byte " + (whole.length - 50) + ": expected a vertex number")
                .hasMessageContaining("found 65535");
    }

    private static byte[] binary(ByteOrder order, String lineEnd, int lastCorner) {
        String header = "ply|format binary_" + (order == ByteOrder.BIG_ENDIAN ? "big" : "little")
                + "_endian 1.0|element face 1|property uchar red|property list uchar ushort vertex_indices|" + VERTICES
                + "end_header|";
        ByteBuffer bytes = ByteBuffer.allocate(512)
                .order(order)
                .put(header.replace("|", lineEnd).getBytes(UTF_8))
                .put((byte) '\n')
                .put((byte) 4);
        IntStream.of(0, 1, 2, lastCorner).forEach(corner -> bytes.putShort((short) corner));
        Arrays.stream(SQUARE.coordinates()).forEach(x -> bytes.putFloat((float) x));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "element vertex 400000000XYend_header|0 0 ! 7 ! the file ends",
                "element vertex 1XYend_header|0 0|1 1 ! 8 ! where the file should end",
                "element vertex 1XYend_header|0 nan ! 7 ! not a number",
                "element vertex 1XYelement face 1|end_header|0 0 ! 6 ! no list",
                "element vertex 1|end_header ! 3 ! no property 'x'",
                "element vertex 1|property real x ! 4 ! expected a type",
                "property int x ! 3 ! before any element",
                "element vertex 1 ! 3 ! end_header",
                "end_header ! 0 ! no vertices"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(
                importer, "ply|format ascii 1.0|" + text.replace("XY", "|property int x|property int y|"), line, cause);
    }
}
