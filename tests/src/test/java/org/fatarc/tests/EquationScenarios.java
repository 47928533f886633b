package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.tests.Desk.ask;
import static org.fatarc.tests.Desk.poll;
import static org.fatarc.tests.Desk.until;

import java.awt.Color;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;

/** What a user does with equations in the window. {@link ViewerTest} plays each in a new process. */
final class EquationScenarios {
    private EquationScenarios() {}

    /** The robot has no keys for a formula's signs, so the text is pasted. */
    static void paste(Desk desk, String field, String text) {
        JTextComponent component = desk.named(JTextComponent.class, field);
        desk.click(component);
        until("the focus in " + field, component::isFocusOwner);
        ask(() -> {
            component.setText(text);
            return true;
        });
    }

    static void typeSolveEditAndSave(Desk desk) {
        desk.menu("Operations", "Solve");
        paste(desk, "equations", "x^2+y^2=1\ny=x^^2");
        desk.awaitText("Line 2, column 5");
        paste(desk, "equations", "x^2+y^2=1\ny=x");
        desk.press("Run");
        assertThat(desk.result("Solve").points())
                .hasSize(2)
                .allMatch(FatPoint::isCertified)
                .allMatch(root -> Math.abs(Math.abs(root.at().x()) - Math.sqrt(0.5)) < 1e-6);
        desk.awaitText("Solve: 2 roots");
        desk.awaitPixels("the circle", desk.viewport(), Scenarios::isBlue, count -> count > 300);

        desk.clickRow(1);
        paste(desk, "formula", "y=1.5");
        desk.keys(KeyEvent.VK_ENTER);
        desk.awaitText("Proven to be empty");
        desk.menu("Edit", "Undo Change y=x");
        assertThat(desk.result("Solve").points()).hasSize(2);
        desk.menu("File", "Save");
        desk.chooseFile("roots");
        until("the new title", () -> desk.window().getTitle().equals("roots.fatarc – Fatarc"));
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void reopenRoots(Desk desk) {
        assertThat(desk.result("Solve").points()).hasSize(2).allMatch(FatPoint::isCertified);
        desk.awaitPixels("the circle", desk.viewport(), Scenarios::isBlue, count -> count > 300);
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void cutAnImplicitSphere(Desk desk) {
        desk.awaitPixels("the sphere", desk.viewport(), Scenarios::isBlue, count -> count > 20_000);
        desk.menu("Make", "Equations…");
        paste(desk, "equations", "z=0.6");
        desk.press("Add");
        desk.item("z=0.6");
        Result result = Scenarios.intersect(desk);
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).length()).isCloseTo(1.6 * Math.PI, within(1e-4));
        desk.awaitPixels("the circle", desk.viewport(), Scenarios::isRed, count -> count > 50);
        Scenarios.quitWithoutSaving(desk);
    }

    static void traceAFileInFourVariables(Desk desk) {
        desk.clickRow(0);
        desk.menu("Operations", "Trace");
        paste(desk, "box", "-8:8");
        desk.press("Run");
        assertThat(desk.result("Trace").curves()).hasSize(2).allMatch(ArcCurve::isClosed);
        desk.awaitPixels("a curve", desk.viewport(), Scenarios::isRed, count -> count > 50);
        BufferedImage before = desk.pixels(desk.viewport());
        JComboBox<?> first = desk.named(JComboBox.class, "axis-x");
        ask(() -> {
            first.setSelectedItem("w");
            return true;
        });
        poll(
                "the curve in another place",
                () -> Optional.of(newlyRed(before, desk.pixels(desk.viewport())))
                        .filter(count -> count > 50));
        Scenarios.quitWithoutSaving(desk);
    }

    private static long newlyRed(BufferedImage before, BufferedImage after) {
        int width = after.getWidth();
        return IntStream.range(0, width * after.getHeight())
                .filter(at -> Scenarios.isRed(new Color(after.getRGB(at % width, at / width)))
                        && !Scenarios.isRed(new Color(before.getRGB(at % width, at / width))))
                .count();
    }
}
