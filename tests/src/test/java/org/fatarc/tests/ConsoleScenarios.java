package org.fatarc.tests;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_UP;
import static java.awt.event.KeyEvent.VK_V;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.JToolBar;
import org.fatarc.host.internal.document.Item;
import org.python.core.PySystemState;

/** Python in the window. {@link ViewerTest} plays each in a new process. */
final class ConsoleScenarios {
    static final String NAME = "it's \"a\" \\ Größe";

    /** A plugin whose toolbar is longer than two rows. */
    static final String WORKBENCH = """
            import FreeCADGui as Gui
            class Hide:
                def GetResources(self): return {'MenuText': '<html>Hide them'}
                def IsActive(self): return bool(Gui.Selection.getSelection())
                def Activated(self):
                    for obj in Gui.Selection.getSelection():
                        obj.ViewObject.Visibility = False
            class Crash:
                def Activated(self): raise ValueError('no luck')
            class Tidy(Gui.Workbench):
                def Initialize(self):
                    Gui.addCommand('Hide', Hide())
                    Gui.addCommand('Crash', Crash())
                    self.appendMenu('Tidying', ['Crash'])
                    self.appendToolbar('Tidying', ['Hide'] + ['solve'] * 60 + ['Crash'])
            Gui.addWorkbench(Tidy())
            """;

    private ConsoleScenarios() {}

    private static JTextArea paste(Desk desk, String text) {
        desk.menu("Macro", "Python console");
        JTextArea input = desk.named(JTextArea.class, "console-input");
        Desk.until("the focus at the prompt", input::isFocusOwner);
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        desk.keys(VK_CONTROL, VK_V);
        Desk.until("the pasted text", () -> input.getText().equals(text));
        return input;
    }

    private static void enter(Desk desk, String text) {
        paste(desk, text);
        desk.keys(VK_ENTER);
    }

    static void recordAndPlay(Desk desk) {
        desk.menu("Macro", "Record macro");
        desk.menu("File", "Open example", "Torus and wave");
        desk.item("wave.g2");
        desk.menu("Operations", "Intersect");
        desk.result("Intersect");
        desk.menu("Make", "Sphere");
        desk.enter("radius", "0.75");
        JTextField name = desk.named(JTextField.class, "name");
        desk.click(name);
        Desk.until("the focus in the name", name::isFocusOwner);
        Desk.ask(() -> {
            name.setText(NAME);
            return true;
        });
        desk.keys(VK_ENTER);
        desk.item(NAME);
        desk.menu("View", "Top");
        desk.menu("File", "Save as…");
        desk.chooseFile("recorded.fatarc");
        desk.awaitText("Saved ");
        desk.menu("Macro", "Stop recording and save…");
        desk.chooseFile("macro.py");
        desk.awaitText("Saved the macro");
        desk.menu("Macro", "Python console");
        desk.awaitText(">>> App.ActiveDocument.getObject('Sphere').Radius = 0.75");
        assertThat(PySystemState.registry)
                .as("Jython's settings, which its start makes")
                .isNull();

        List<Item> recorded = desk.document().state().items();
        desk.menu("File", "New");
        Desk.until("an empty document", () -> desk.document().state().items().isEmpty());
        desk.menu("Macro", "Play again");
        Desk.until("the same document", () -> desk.document().state().items().equals(recorded));
        assertThat(desk.result("Intersect").curves()).hasSize(3);
        Desk.until("the macro's end", () -> desk.document().file().isPresent());
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void completeFloodAndStop(Desk desk) {
        JTextArea input = paste(desk, "App.ActiveDocument.RootO");
        desk.keys(VK_TAB);
        Desk.until("the whole name", () -> input.getText().equals("App.ActiveDocument.RootObjects"));
        desk.keys(VK_ENTER);
        desk.awaitText("[<object torus_g2>]");

        enter(desk, "import itertools\nfor i in itertools.count():\n    print('line', i, 'past' * (i > 20000))");
        desk.awaitText(" past\n");
        desk.press("Stop");
        desk.awaitText("KeyboardInterrupt");
        JTextPane output = desk.named(JTextPane.class, "console-output");
        assertThat(Desk.ask(output::getText).lines().count()).isBetween(1000L, 2000L);

        enter(desk, "torus = App.ActiveDocument.torus_g2\nwhile True: torus.Placement.Base.x += 1");
        Desk.until(
                "many moves",
                () -> desk.document().state().items().get(0).placement().move().x() > 1000);
        desk.press("Stop");
        enter(desk, "6 * 7");
        desk.awaitText("6 * 7\n42");
        Scenarios.quitWithoutSaving(desk);
    }

    static void recallAndUseAWorkbench(Desk desk) {
        JTextArea input = paste(desk, "");
        desk.keys(VK_UP);
        Desk.until("the last run's entry", () -> input.getText().equals("6 * 7"));
        desk.keys(VK_ENTER);
        enter(desk, "Gui.activateWorkbench('Tidy')");
        desk.menu("Tidying", "Crash");
        desk.awaitText("The command 'Crash' failed: ValueError: no luck");
        desk.clickRow(0);
        desk.press("<html>Hide them");
        Desk.until(
                "the torus to be hidden",
                () -> !desk.document().state().items().get(0).style().visible());

        List<JButton> placed = Desk.ask(() -> Desk.showing(JButton.class)
                .filter(button -> button.getParent() instanceof JToolBar && button.getWidth() > 0)
                .toList());
        assertThat(placed).extracting(JButton::getText).contains("Trace").doesNotContain("Crash");
        assertThat(placed)
                .allMatch(button ->
                        button.getX() + button.getWidth() <= button.getParent().getWidth());
        desk.press("more-tools");
        desk.find(JMenuItem.class, item -> item.getText().equals("Crash"));
        desk.keys(VK_ESCAPE);
        Scenarios.quitWithoutSaving(desk);
    }
}
