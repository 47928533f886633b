package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.tests.Desk.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JMenu;
import org.fatarc.core.Result;

/** Panels and shape kinds in the window. {@link ViewerTest} plays each in a new process. */
final class PanelScenarios {
    private PanelScenarios() {}

    private static void assertTwoCircles(Result result, double radius) {
        assertThat(result.curves())
                .hasSize(2)
                .allSatisfy(curve -> assertThat(curve.length()).isCloseTo(2 * Math.PI * radius, within(1e-3)));
    }

    static void threadCutAndSave(Desk desk) {
        desk.menu("Panels", "Beads");
        desk.awaitText("Nothing has changed");
        desk.press("Thread");
        desk.awaitText("1 objects, radii [1.0]");
        desk.awaitText("bead-pair");
        assertThat(desk.document().undoName()).contains("Add a/pair");
        desk.press("Cut");
        assertTwoCircles(desk.result("Section"), 0.8);
        desk.enter("scale", "2");
        desk.awaitText("2 objects, radii [2.0]");
        assertTwoCircles(desk.result("Section"), Math.sqrt(4 - 0.36));
        desk.menu("Edit", "Undo Scale a/pair");
        desk.awaitText("2 objects, radii [1.0]");

        desk.press("Snap");
        desk.awaitText("'Beads' of the plugin beads failed: java.lang.IllegalStateException: snapped");
        desk.menu("Panels", "Unmade");
        desk.awaitText("'Unmade' of the plugin beads is closed: java.lang.NoClassDefFoundError: Missing");
        desk.menu("Panels", "Unpainted");
        desk.awaitText("'Unpainted' of the plugin beads is closed: java.lang.IllegalStateException: no ink");
        desk.menu("Panels", "Deaf");
        desk.awaitText("Listening");
        desk.menu("Operations", "Swell");
        desk.awaitText("'Deaf' of the plugin beads is closed: java.lang.IllegalStateException: not listening");
        assertThat(desk.result("Swell").shapes()).hasSize(1);
        desk.awaitText("3 objects, radii [1.5]");

        desk.menu("Panels", "Beads");
        until("the panel to go", () -> Desk.showing(JButton.class).noneMatch(any -> "Thread".equals(any.getText())));
        assertThat(System.getProperty("beads.closed")).isEqualTo("yes");
        desk.menu("File", "Save");
        desk.chooseFile("beads");
        until("the new title", () -> desk.window().getTitle().equals("beads.fatarc – Fatarc"));
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void followReloads(Desk desk) throws IOException {
        desk.menu("Panels", "Beads");
        desk.press("Thread");
        desk.awaitText("1 objects, radii [1.0]");
        desk.menu("Plugins", "Reload plugins");
        desk.awaitText("Nothing has changed");
        assertThat(System.getProperty("beads.closed")).isEqualTo("yes");
        // The shape is now read by new classes.
        desk.menu("Operations", "Swell");
        desk.awaitText("2 objects, radii [1.5]");

        Files.delete(Path.of("state/plugins/beads.jar"));
        desk.menu("Plugins", "Reload plugins");
        until("the menu to go", () -> Desk.showing(JMenu.class).noneMatch(any -> "Panels".equals(any.getText())));
        until("the panel to go", () -> Desk.showing(JButton.class).noneMatch(any -> "Thread".equals(any.getText())));
        desk.clickRow(0);
        desk.awaitText("bead-pair");

        BeadsPlugin.writeJar(Path.of("state/plugins/beads.jar"));
        desk.menu("Plugins", "Reload plugins");
        desk.menu("Panels", "Beads");
        desk.press("Cut");
        assertTwoCircles(desk.result("Section"), 0.8);
        Scenarios.quitWithoutSaving(desk);
    }

    static void reopenWithoutThePlugin(Desk desk) throws IOException {
        desk.clickRow(0);
        desk.awaitText("bead-pair");
        desk.clickRow(2);
        desk.menu("Edit", "Hide or show");
        desk.awaitPixels("the beads", desk.viewport(), Scenarios::isBlue, count -> count > 10_000);
        desk.menu("Edit", "Undo Hide Swell");
        desk.menu("File", "Save as…");
        desk.chooseFile("again");
        until("the new title", () -> desk.window().getTitle().equals("again.fatarc – Fatarc"));
        assertThat(Path.of("again.fatarc")).hasSameBinaryContentAs(Path.of("beads.fatarc"));
        desk.clickRow(0);
        desk.enter("move-z", "0.6");
        until("the move", () -> desk.document().undoName().equals(Optional.of("Move a/pair")));
        assertTwoCircles(desk.result("Section"), 1);
        Scenarios.quitWithoutSaving(desk);
    }
}
