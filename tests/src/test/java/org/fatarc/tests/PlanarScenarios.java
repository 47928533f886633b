package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.tests.Desk.ask;
import static org.fatarc.tests.Desk.poll;
import static org.fatarc.tests.Desk.until;
import static org.fatarc.tests.EquationScenarios.paste;

import java.awt.Color;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.host.internal.viewport.Viewport;

/** What a user does with regions in the window. {@link ViewerTest} plays each in a new process. */
final class PlanarScenarios {
    private PlanarScenarios() {}

    /** Waits until a point of the plane is tinted, or has the grey of the background. */
    private static void awaitFill(Desk desk, double x, double y, boolean filled) {
        Viewport viewport = desk.viewport();
        poll((filled ? "a fill at " : "no fill at ") + x + ", " + y, () -> {
            java.awt.Point at = ask(() -> viewport.locate(Point.of(x, y)));
            Color colour = new Color(desk.pixels(viewport).getRGB(at.x, at.y));
            float saturation = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[1];
            return Optional.of(colour).filter(any -> saturation > 0.09 == filled);
        });
    }

    private static void drag(Desk desk, java.awt.Point from, int right, int down) {
        desk.moveTo(desk.viewport(), from);
        desk.buttonDown();
        desk.moveTo(desk.viewport(), new java.awt.Point(from.x + right / 2, from.y + down / 2));
        desk.moveTo(desk.viewport(), new java.awt.Point(from.x + right, from.y + down));
    }

    static void typeEditExportAndSave(Desk desk) {
        desk.menu("Operations", "Region");
        paste(desk, "formula", "1 < x^2 + y^2 < 3");
        desk.press("Run");
        assertThat(desk.result("Region").regions()).extracting(Region::holes).containsExactly(1);
        awaitFill(desk, 1.3, 0.2, true);
        awaitFill(desk, 0.2, 0.3, false);

        Viewport viewport = desk.viewport();
        java.awt.Point origin = ask(() -> viewport.locate(Point.of(0, 0, 0)));
        drag(desk, origin, 30, 20);
        desk.buttonUp();
        until(
                "a pan and no orbit",
                () -> viewport.locate(Point.of(0, 0, 1)).distance(origin.x + 30, origin.y + 20) < 2);
        desk.click(viewport, ask(() -> viewport.locate(Point.of(1.3, 0.2))));
        desk.awaitText("Region 1");
        desk.awaitText("6.283");

        Result ring = desk.result("Region");
        paste(desk, "formula", "x^2 + y^2 < 3 and x y >* 0");
        desk.keys(KeyEvent.VK_ENTER);
        desk.awaitText("Column 24");
        assertThat(desk.result("Region")).isSameAs(ring);
        paste(desk, "formula", "x^2 + y^2 < 3 and x y > 0");
        desk.keys(KeyEvent.VK_ENTER);
        desk.awaitText("Region: 2 regions");
        awaitFill(desk, 0.2, 0.3, true);
        awaitFill(desk, -1.3, 0.2, false);

        desk.menu("File", "Export selection…");
        desk.chooseFile("quarters.svg");
        desk.awaitText("Wrote ");
        assertThat(Path.of("quarters.svg")).content().contains("<path");
        desk.menu("File", "Save");
        desk.chooseFile("quarters");
        until("the new title", () -> desk.window().getTitle().equals("quarters.fatarc – Fatarc"));
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void reopenAndAddASet(Desk desk) {
        Viewport viewport = desk.viewport();
        assertThat(desk.result("Region").regions()).hasSize(2);
        awaitFill(desk, 0.2, 0.3, true);
        assertThat(ask(viewport::isFlat)).isTrue();
        desk.menu("Make", "Equations…");
        paste(desk, "equations", "y > x + 2.5");
        desk.press("Add");
        assertThat(desk.result("Region 2").regions()).hasSize(1);
        awaitFill(desk, -1.7, 1.7, true);

        // Floats could not hold the far corners of a fill from so close.
        ask(() -> {
            viewport.zoomTo(new Box(Point.of(0.7 - 1e-9, 0.6 - 1e-9), Point.of(0.7 + 1e-9, 0.6 + 1e-9)));
            return true;
        });
        until("the close-up", viewport::isSettled);
        awaitFill(desk, 0.7, 0.6, true);
        desk.menu("Make", "Sphere");
        until("the view to leave the plane", () -> !viewport.isFlat());
        Scenarios.quitWithoutSaving(desk);
    }
}
