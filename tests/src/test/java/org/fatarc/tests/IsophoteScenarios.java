package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import javax.swing.JTextField;

/** What a stylist does in the window. {@link ViewerTest} plays each in a new process. */
final class IsophoteScenarios {
    private IsophoteScenarios() {}

    static void askForLevelsAndSwitchToACount(Desk desk) {
        desk.clickRow(0);
        desk.menu("Operations", "Isophotes…");
        desk.type(desk.named(JTextField.class, "light"), "0,0,1");
        desk.press("Run");
        desk.awaitText("eeds one of --cos");
        desk.type(desk.named(JTextField.class, "cos"), "0.5");
        desk.press("Run");
        assertThat(desk.result("Isophotes").curves()).hasSize(2);

        desk.type(desk.named(JTextField.class, "count"), "2");
        desk.type(desk.named(JTextField.class, "cos"), "0.5");
        desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        desk.keys(KeyEvent.VK_DELETE);
        desk.keys(KeyEvent.VK_ENTER);
        desk.awaitText("Isophotes: 4 curves");
        Scenarios.quitWithoutSaving(desk);
    }
}
