package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** From file to answer, through the packaged host and the bundled plugins' jars. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EndToEndTest {
    /** A floor in z = 0, a line, and a wall in x = 1 that passes through the floor. */
    private static final String ROOM = """
            200 1 0 0
            3 0
            2 2
            0 0 1 1
            2 2
            0 0 1 1
            0 0 0  4 0 0  0 2 0  4 2 0
            100 1 0 0
            3 0
            2 2
            0 0 1 1
            0 0 0  0 0 1
            200 1 0 0
            3 0
            2 2
            0 0 1 1
            2 2
            0 0 1 1
            1 -1 -1  1 3 -1  1 -1 2  1 3 2
            """;

    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
    }

    @BeforeEach
    void writeRoom() throws IOException {
        Files.writeString(folder.resolve("room.g2"), ROOM);
    }

    private String answer(String... args) throws Exception {
        Outcome outcome = fatarc.run(folder, args);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        return outcome.out();
    }

    @Test
    void infoReadsAFileAsWindowsSavesIt() throws Exception {
        Files.writeString(folder.resolve("Room #1.G2"), ROOM.replace("\n", "\r\n"), UTF_16);
        assertThat(answer("info", "Room #1.G2")).contains("3 objects", "Extent (0, -1, -1) to (4, 3, 2), area 20.");
    }

    @Test
    void convertWritesPickedObjectsAndPictures() throws Exception {
        answer("convert", "room.g2#3", "-o", "wall.g2", "-o", "wall.png", "-o", "wall.svg");
        Outcome meshed = fatarc.run(folder, "convert", "room.g2#3", "-o", "wall.obj");
        assertThat(meshed.status()).isZero();
        assertThat(meshed.err()).contains("1 surface was written as triangles").hasLineCount(1);
        assertThat(answer("info", "wall.g2")).contains("1 object,", "area 12.");
        assertThat(folder.resolve("wall.obj")).content().contains("\nv ");
        assertThat(folder.resolve("wall.svg")).content().contains("<svg");
        assertThat(ImageIO.read(folder.resolve("wall.png").toFile())).isNotNull();
    }

    @Test
    void aBadFileIsNamedWithItsLineAndOutputsStay() throws Exception {
        Files.writeString(folder.resolve("bad.g2"), ROOM.replace("4 0 0", "4 NaN 0"));
        Outcome outcome = fatarc.run(folder, "convert", "bad.g2", "-o", "room.g2");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("fatarc: bad.g2, line 7: ").hasLineCount(1);
        assertThat(folder.resolve("room.g2")).hasContent(ROOM);
    }

    @Test
    void intersectNamesTheObjectsAsTheFileDoes() throws Exception {
        String json = answer("intersect", "room.g2#3", "room.g2#1", "--json", "-o", "edge.g2");
        assertThat(json)
                .containsOnlyOnce("\"closed\":false")
                .contains("\"input\":1,\"object\":3", "\"input\":2,\"object\":1");
        assertThat(answer("info", "edge.g2")).contains("1 object,", "nurbs-curve");
    }

    @Test
    void sectionCutsAStackOfPlanes() throws Exception {
        assertThat(answer("section", "room.g2#1", "--plane", "-2,0,0,-1", "--step", "-1", "--count", "3"))
                .contains("3 curves (0 closed)", "total length 6:");
    }

    @Test
    void aTimeoutLeavesTheRestUnresolved() throws Exception {
        Outcome outcome = fatarc.run(folder, "intersect", "room.g2#1", "room.g2#3", "--timeout", "0");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("UNRESOLVED", "(timeout)");
    }

    @Test
    void aShapeOfTheWrongKindIsRefusedByNumber() throws Exception {
        Outcome outcome = fatarc.run(folder, "self-intersect", "room.g2#2");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("room.g2#2: object 2 is a nurbs-curve");
    }
}
