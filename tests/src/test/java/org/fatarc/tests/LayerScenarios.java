package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.tests.Desk.ask;
import static org.fatarc.tests.Desk.await;
import static org.fatarc.tests.Desk.poll;
import static org.fatarc.tests.Desk.until;

import java.awt.Color;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.viewport.Viewport;

/** What a user does with the plugins' layers. {@link ViewerTest} plays each in a new process. */
final class LayerScenarios {
    /** That of sphere.g2. */
    private static final double RADIUS = 2;

    private LayerScenarios() {}

    private static boolean isBlack(Color colour) {
        return colour.getRed() + colour.getGreen() + colour.getBlue() < 140;
    }

    private static String light(Desk desk) {
        return ((Recipe) desk.item("Isophotes").content()).options().get("light");
    }

    private static double[] unit(String typed) {
        double[] xyz =
                Arrays.stream(typed.split(",")).mapToDouble(Double::parseDouble).toArray();
        double length = Point.of(xyz).distanceTo(Point.of(0, 0, 0));
        return Arrays.stream(xyz).map(x -> x / length).toArray();
    }

    /** Seen from the top, the front of the ball is bright where it faces the light by more than 0.8, and else dark. */
    private static void awaitBands(Desk desk) {
        Viewport viewport = desk.viewport();
        double[] light = unit(light(desk));
        poll("the bands for " + light(desk), () -> {
            BufferedImage image = desk.pixels(viewport);
            return Optional.of(ask(() -> IntStream.range(0, 625).allMatch(i -> {
                        int row = i / 25;
                        double x = (i % 25 - 12) / 20.0;
                        double y = (row - 12) / 20.0;
                        double z = Math.sqrt(1 - x * x - y * y);
                        double above = x * light[0] + y * light[1] + z * light[2] - 0.8;
                        java.awt.Point at = viewport.locate(Point.of(RADIUS * x, RADIUS * y, RADIUS * z));
                        int green = new Color(image.getRGB(at.x, at.y)).getGreen();
                        // The curve itself covers the edge.
                        return Math.abs(above) < 0.02 || (green > 200) == (above > 0);
                    })))
                    .filter(agrees -> agrees);
        });
    }

    private static void assertCircleAbout(double[] light, Result result) {
        assertThat(result.curves()).hasSize(1);
        result.curves().get(0).arcs().stream()
                .map(FatArc::mid)
                .forEach(at -> assertThat(at.x() * light[0] + at.y() * light[1] + at.z() * light[2])
                        .isCloseTo(0.8 * RADIUS, within(1e-4)));
    }

    static void dragTheLight(Desk desk) {
        Viewport viewport = desk.viewport();
        desk.clickRow(0);
        desk.menu("View", "Top");
        desk.menu("Operations", "Isophotes…");
        desk.type(desk.named(JTextField.class, "light"), "1,0,4");
        desk.enter("cos", "0.8");
        Result first = desk.result("Isophotes");
        assertCircleAbout(unit("1,0,4"), first);
        awaitBands(desk);

        java.awt.Point knob = await("the light's handle", () -> viewport.locateHandle("Light"));
        desk.moveTo(viewport, knob);
        desk.buttonDown();
        for (int step = 1; step <= 3; step++) {
            String before = light(desk);
            desk.moveTo(viewport, new java.awt.Point(knob.x - 4 * step, knob.y - 2 * step));
            poll("another light", () -> Optional.of(light(desk)).filter(now -> !now.equals(before)));
            assertCircleAbout(unit(light(desk)), desk.result("Isophotes"));
        }
        awaitBands(desk);
        desk.buttonUp();
        assertThat(unit(light(desk))[0]).isNegative();
        assertThat(unit(light(desk))[1]).isPositive();

        desk.menu("Edit", "Undo Drag Light");
        assertThat(light(desk)).isEqualTo("1,0,4");
        assertThat(desk.result("Isophotes")).isSameAs(first);
        awaitBands(desk);

        desk.moveTo(viewport, knob);
        desk.buttonDown();
        desk.moveTo(viewport, new java.awt.Point(knob.x, knob.y + 20));
        poll("another light", () -> Optional.of(light(desk)).filter(now -> !now.equals("1,0,4")));
        desk.keys(KeyEvent.VK_ESCAPE);
        desk.buttonUp();
        assertThat(light(desk)).isEqualTo("1,0,4");
        assertThat(desk.document().undoName()).contains("Isophotes");

        desk.menu("View", "Isophote bands and light");
        until("no handle", () -> viewport.locateHandle("Light").isEmpty());
        desk.awaitPixels("the plain ball", viewport, Scenarios::isBlue, count -> count > 100_000);
        Scenarios.quitWithoutSaving(desk);
    }

    static void dragASite(Desk desk) {
        Viewport viewport = desk.viewport();
        desk.clickRow(0);
        desk.menu("View", "Top");
        desk.menu("Operations", "Voronoi…");
        desk.enter("box", "");
        Result first = desk.result("Voronoi");
        assertThat(first.regions()).hasSize(8);

        java.awt.Point knob = await("the site's handle", () -> viewport.locateHandle("Harbour"));
        java.awt.Point inward = ask(() -> viewport.locate(Point.of(2.2, 2, 0)));
        desk.moveTo(viewport, knob);
        desk.buttonDown();
        desk.moveTo(viewport, inward);
        poll(
                "a larger cell",
                () -> Optional.of(desk.result("Voronoi").regions().get(0).area())
                        .filter(area -> area > first.regions().get(0).area() + 1));
        desk.buttonUp();
        assertThat(((Recipe) desk.item("Voronoi").content()).options().get("move"))
                .startsWith("1,2.");

        desk.result("Voronoi");
        desk.menu("File", "Export selection…");
        desk.chooseFile("cells.svg");
        desk.awaitText("Wrote ");
        assertThat(Path.of("cells.svg")).content().contains("Harbour");

        desk.menu("Edit", "Undo Drag Harbour");
        assertThat(desk.result("Voronoi")).isSameAs(first);
        Scenarios.quitWithoutSaving(desk);
    }

    static void surviveFaultyLayersAndShowStripes(Desk desk) {
        Viewport viewport = desk.viewport();
        desk.awaitPixels("the torus", viewport, Scenarios::isBlue, count -> count > 20_000);
        desk.menu("View", "Throwing", "Throw");
        desk.awaitText(
                "'Throwing' of the plugin faulty is switched off: java.lang.IllegalStateException: lost among 2");
        desk.menu("View", "Misspelt", "Compile");
        desk.awaitText("'Misspelt' of the plugin faulty is switched off: its shader does not compile");
        desk.awaitText("nonsense");
        desk.awaitPixels("the torus", viewport, Scenarios::isBlue, count -> count > 20_000);

        desk.menu("View", "Zebra stripes", "12 horizontal");
        desk.awaitPixels("stripes", viewport, LayerScenarios::isBlack, count -> count > 15_000);
        desk.menu("View", "Zebra stripes", "Off");
        desk.awaitPixels("no stripes", viewport, LayerScenarios::isBlack, count -> count < 3000);
        List<String> texts = ask(() ->
                Desk.showing(JTextComponent.class).map(JTextComponent::getText).toList());
        assertThat(texts).anyMatch(text -> text.split("is switched off", -1).length == 3);
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void colourTheDeviation(Desk desk) {
        Viewport viewport = desk.viewport();
        desk.clickRow(0);
        desk.menu("Operations", "Implicitize…");
        desk.enter("degree", "3");
        assertThat(desk.result("Implicitize").shapes()).hasSize(1);
        desk.awaitPixels("the middle of the scale", viewport, LayerScenarios::isGreen, count -> count > 3000);
        desk.menu("View", "Deviation colours");
        desk.awaitPixels("no colours", viewport, LayerScenarios::isGreen, count -> count < 400);
        Scenarios.quitWithoutSaving(desk);
    }

    private static boolean isGreen(Color colour) {
        return colour.getGreen() > Math.max(colour.getRed(), colour.getBlue()) + 30;
    }
}
