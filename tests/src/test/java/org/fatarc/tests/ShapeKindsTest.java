package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's own shapes on the command line. */
class ShapeKindsTest {
    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
        BeadsPlugin.writeJar(home.resolve("plugins/beads.jar"));
    }

    private Outcome run(double radius, String... args) throws Exception {
        Files.writeString(folder.resolve("a.beads"), Double.toString(radius));
        return fatarc.run(folder, args);
    }

    @Test
    void areNamedMeasuredPicturedAndExported() throws Exception {
        Outcome outcome = run(1, "info", "a.beads", "-o", "b.beads", "-o", "b.g2", "-o", "b.png");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("bead-pair", "area 25.13");
        assertThat(folder.resolve("b.beads")).hasContent("1.0");
        assertThat(folder.resolve("b.png")).isNotEmptyFile();
        assertThat(fatarc.run(folder, "info", "b.g2").out()).contains("2 objects", "area 25.13");
    }

    @Test
    void goToStandardOperationsOnlyIfExact() throws Exception {
        assertThat(run(1, "section", "a.beads", "--plane", "0,0,1,0").out())
                .contains("2 curves (2 closed)", "total length 12.566");
        Outcome refused = run(3, "section", "a.beads", "--plane", "0,0,1,0");
        assertThat(refused.err()).contains("bead-pair").hasLineCount(1);
        assertThat(refused.status()).isEqualTo(2);
    }

    @Test
    void comeBackToTheirOwnPlugin() throws Exception {
        assertThat(run(3, "swell", "a.beads", "-o", "b.beads").out()).contains("bead-pair within");
        assertThat(folder.resolve("b.beads")).hasContent("4.5");
    }

    @Test
    void areUsedInScripts() throws Exception {
        Files.writeString(folder.resolve("a.py"), """
                import fatarc
                beads = fatarc.read('a.beads').scaled(2)
                print(beads.type, len(fatarc.section(beads, plane=(0, 0, 1, 0)).curves))
                print(round(fatarc.swell(beads).shapes[0].max[2], 6))
                """);
        Outcome outcome = run(1, "run", "a.py");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out().lines()).containsExactly("bead-pair 2", "3.0");
    }

    @Test
    void aDistanceToThemSaysWhatItsPointsBoundsAreOf() throws Exception {
        assertThat(run(1, "distance", "a.beads", "--point", "0,0,0").out())
                .contains("distance: 1\n", "distance lower: ", " of its own input (tolerance")
                .doesNotContain("Worst bound", "_");
    }

    @Test
    void aFaultNamesThePlugin() throws Exception {
        assertThat(run(13, "info", "a.beads").err())
                .contains("a.beads", "the plugin beads", "unlucky")
                .hasLineCount(1);
    }

    @Test
    void panelsCostACommandNoSwing() throws Exception {
        Files.writeString(folder.resolve("a.beads"), "1");
        ProcessBuilder builder = fatarc.command(folder, "info", "a.beads");
        builder.command().add(1, "-verbose:class");
        assertThat(Outcome.of(builder).out()).contains("BeadsPanels$Stringer").doesNotContain("javax.swing");
    }
}
