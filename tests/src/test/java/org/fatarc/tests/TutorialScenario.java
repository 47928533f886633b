package org.fatarc.tests;

import org.fatarc.core.ArcCurve;
import org.fatarc.core.Result;

/** Runs the archetype's operation from the menu. {@code .ci/tutorial} plays it, with the torus open. */
final class TutorialScenario {
    private TutorialScenario() {}

    static void drawARing(Desk desk) {
        desk.clickRow(0);
        desk.menu("Operations", "Ring…");
        desk.enter("radius", "3");
        Result ring = desk.result("Ring");
        // The sphere of radius 3 cuts the torus in two circles of radius 17/6.
        double length = ring.curves().stream().mapToDouble(ArcCurve::length).sum();
        if (ring.curves().size() != 2 || Math.abs(length - 4 * Math.PI * 17 / 6) > 1e-3) {
            throw new AssertionError(ring + ", of length " + length);
        }
        desk.menu("File", "Quit");
        desk.awaitText("Save the changes to");
        desk.finish(() -> desk.press("Don't save"));
    }
}
