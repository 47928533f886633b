package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Mesh operations through the packaged host, and how their overlaps are shown. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MeshesTest {
    private static Installation fatarc;
    private static Path folder;

    @BeforeAll
    static void install(@TempDir Path home, @TempDir Path files) throws IOException {
        fatarc = Installation.in(home);
        folder = files;
        String vertices = "v 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 2\n";
        Files.writeString(folder.resolve("corner.obj"), vertices + "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        Files.writeString(folder.resolve("fold.obj"), vertices + "v 1 0.5 0\nf 1 2 3\nf 2 1 5\n");
    }

    @Test
    void aSectionOnAFaceGivesItsAreaAndOutline() throws Exception {
        assertThat(fatarc.run(folder, "section", "corner.obj", "--plane", "0,0,1,0", "--json")
                        .out())
                .contains("\"kind\":\"overlap\"")
                .contains("\"overlaps\":[{\"area\":2.0,\"min\":[0.0,0.0,0.0],\"max\":[2.0,2.0,0.0]}]");
    }

    @Test
    void anOverlapWithNoOutlineIsStillToldAndDrawn() throws Exception {
        assertThat(fatarc.run(folder, "intersect", "corner.obj", "corner.obj", "-o", "same.svg")
                        .out())
                .contains("1 overlap, total area 9.4641")
                .doesNotContain("Empty");
        assertThat(folder.resolve("same.svg")).content().contains("class=\"overlaps\"");
    }

    @Test
    void aFoldIsASelfIntersectionAndASolidHasNone() throws Exception {
        assertThat(fatarc.run(folder, "self-intersect", "fold.obj").out()).contains("1 overlap, total area 0.5:");
        assertThat(fatarc.run(folder, "self-intersect", "corner.obj").out()).startsWith("Empty");
    }
}
