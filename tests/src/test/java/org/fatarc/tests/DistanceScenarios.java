package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fatarc.core.FatPoint;

/** Measuring in the window. {@link ViewerTest} plays it in a new process. */
final class DistanceScenarios {
    private DistanceScenarios() {}

    static void measureFromAPoint(Desk desk) {
        desk.clickRow(0);
        desk.menu("Operations", "Distance…");
        desk.enter("point", "0,0,3");
        List<FatPoint> pair = desk.result("Distance").points();
        assertThat(pair).hasSize(2);
        assertThat(pair.get(0).at().distanceTo(pair.get(1).at())).isCloseTo(Math.sqrt(18) - 1, within(1e-6));
        desk.awaitText("3.24264");
        desk.awaitText("Distance lower");
        desk.awaitText("of its own input");
        Scenarios.quitWithoutSaving(desk);
    }
}
