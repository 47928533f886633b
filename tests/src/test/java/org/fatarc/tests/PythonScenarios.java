package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

/** The example Python plugin in the window. {@link ViewerTest} plays it in a new process. */
final class PythonScenarios {
    private PythonScenarios() {}

    static void sliceFromTheMenu(Desk desk) {
        desk.clickRow(0);
        desk.menu("Operations", "With options", "Layers…");
        desk.enter("height", "0.5");
        assertThat(desk.result("Layers").curves()).hasSize(8);
        desk.awaitText("Print seconds");
        Scenarios.quitWithoutSaving(desk);
    }
}
