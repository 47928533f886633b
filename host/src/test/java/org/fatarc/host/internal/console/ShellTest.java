package org.fatarc.host.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.fatarc.host.internal.console.Transcript.Piece;
import org.fatarc.host.internal.console.Transcript.Voice;
import org.fatarc.host.internal.console.Workbenches.Group;
import org.fatarc.host.internal.console.Workbenches.ScriptCommand;
import org.fatarc.host.internal.viewport.StandardView;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShellTest {
    @TempDir
    static Path folder;

    private static ShellFixture console;
    private static Shell shell;

    @BeforeAll
    static void start() {
        console = new ShellFixture(folder);
        shell = console.shell;
    }

    @BeforeEach
    void clear() {
        console.document.clear();
        console.failures.clear();
        console.selection = List.of();
    }

    @Test
    void aTypedBlockEndsWithAnEmptyLine() {
        assertThat(console.enter("for i in (1, 2):", "    print(i / 2)")).isEmpty();
        assertThat(shell.prompt()).isEqualTo("...");
        assertThat(console.enter("    ")).isEqualTo("0.5\n1.0\n");
        assertThat(shell.prompt()).isEqualTo(">>>");
        assertThat(new EntryHistory(folder).older("")).contains("for i in (1, 2):\n    print(i / 2)");
    }

    @Test
    void pastedLinesRunWhole() {
        assertThat(console.enter(
                        "  def f():\r\n      a = 1\r\n\r\n      return a\r\n  if f():\r\n      print('é')\r\n"))
                .isEqualTo("é\n");
        assertThat(console.enter(">>> for i in [7]:\n...     print(i)\n...\n7\n>>> 1 + 1\n2"))
                .isEqualTo("7\n2\n");
    }

    @Test
    void completesAndDescribes() {
        CompletableFuture<List<String>> names = new CompletableFuture<>();
        shell.complete("Gui.Selection.getSel", names::complete);
        assertThat(names.join()).containsExactly("getSelection", "getSelectionEx");
        assertThat(console.enter("fatarc.probe_all?")).contains("Finds nothing.");
    }

    @Test
    void stopEndsALoopAndAnOperationAndDropsWhatWaits() throws InterruptedException {
        shell.enter("App.ActiveDocument.addObject('Part::Sphere')\nwhile True: pass");
        shell.enter("print('too late')");
        while (console.document.state().items().isEmpty()) {
            Thread.sleep(5);
        }
        shell.stop();
        assertThat(console.printed()).contains("KeyboardInterrupt").doesNotContain("too late");

        for (String call : List.of(
                "fatarc.probe_all(App.ActiveDocument.Sphere.Shape, forever=True)",
                "App.ActiveDocument.addObject('Fatarc::ProbeAll', Shape_='Sphere', Forever=True).Shape")) {
            shell.enter(call);
            console.probe.waiting.acquire();
            shell.stop();
            assertThat(console.printed()).contains("KeyboardInterrupt");
        }
        assertThat(console.enter("6 * 7")).isEqualTo("42\n");
        assertThat(shell.canStop()).isFalse();
    }

    @Test
    void selects() {
        String printed = console.enter("""
                a, b, c = [App.ActiveDocument.addObject('Part::Sphere', name) for name in 'abc']
                Gui.Selection.addSelection(c)
                Gui.Selection.addSelection(App.ActiveDocument.Name, 'a')
                Gui.Selection.addSelection(b)
                Gui.Selection.addSelection(c)
                Gui.Selection.removeSelection(b)
                print([each.ObjectName for each in Gui.Selection.getSelectionEx()])
                Gui.ActiveDocument.getObject('b').ShapeColor = (1.0, 0.0, 0.0)
                Gui.runCommand('Std_Delete')""");
        assertThat(printed).isEqualTo("['c', 'a']\n");
        assertThat(console.document.state().items())
                .singleElement()
                .satisfies(item -> assertThat(item.style().colour()).isEqualTo(0xFF0000));
    }

    @Test
    void everyEchoedViewIsOneThatScriptsCanAskFor() {
        console.echo.startRecording();
        List.of(StandardView.values()).forEach(view -> console.echo.viewed("view" + view.label()));
        console.echo.viewed("fitAll");
        console.echo.viewed("setCameraType", "Perspective");
        console.echo.viewed("setLayer", "It's", -1);
        String macro = console.echo.macro().orElseThrow();
        console.echo.stopRecording();
        console.views.clear();
        console.enter(macro);
        assertThat(String.join(", ", console.views))
                .isEqualTo("Isometric, Front, Top, Right, Back, Bottom, Left, all, perspective true, It's -1");
    }

    @Test
    void faultyCommandsAreReportedAndTheRestGoesOn() {
        console.enter("""
                class Crash:
                    def Activated(self): raise ValueError('no luck')
                class Unsure(Crash):
                    def IsActive(self): return 1 / 0
                class Count:
                    def GetResources(self): return {'MenuText': 'Count'}
                    def IsActive(self): return Gui.Selection.getSelection()
                    def Activated(self): print(len(Gui.Selection.getSelection()))
                for each in Crash, Unsure, Count:
                    Gui.addCommand(each.__name__, each())""");
        assertThat(inactive()).containsExactlyInAnyOrder("Unsure", "Count");
        console.enter("Gui.Selection.addSelection(App.ActiveDocument.addObject('Part::Cone'))");
        assertThat(inactive()).containsExactly("Unsure");
        shell.runCommand("Crash");
        shell.runCommand("Count");
        assertThat(console.printed()).contains("line 2, in Activated").endsWith("ValueError: no luck\n1\n");
        assertThat(console.failures)
                .satisfiesExactly(
                        first -> assertThat(first).contains("IsActive of 'Unsure'", "ZeroDivisionError"),
                        second -> assertThat(second).contains("'Crash'", "ValueError: no luck"));
    }

    private static Set<String> inactive() {
        CompletableFuture<Set<String>> names = new CompletableFuture<>();
        shell.findInactiveCommands(names::complete);
        return names.join();
    }

    @Test
    void aPluginsWorkbenchComesAndGoesWithIt() throws IOException {
        Path plugin = Files.writeString(folder.resolve("bench.py"), """
                import FreeCADGui
                class Hello:
                    def Activated(self): print('hello')
                class Bench(Workbench):
                    MenuText = 'My bench'
                    def Initialize(self):
                        print('initialized')
                        FreeCADGui.addCommand('Hello', Hello())
                        self.appendMenu(['Mine', 'More'], ['Hello', 'Separator', 'probe-all'])
                        self.appendToolbar('Mine', ['Hello'])
                FreeCADGui.addWorkbench(Bench())
                """);
        shell.usePlugins(List.of(plugin));
        assertThat(console.printed()).isEmpty();
        List.of("Bench", "", "Bench").forEach(name -> shell.activateWorkbench(name, () -> {}));
        assertThat(console.enter("Gui.runCommand('Hello')")).isEqualTo("initialized\nhello\n");
        assertThat(shell.workbenches().layout().menus())
                .containsExactly(new Group(List.of("Mine", "More"), List.of("Hello", "Separator", "probe-all")));

        shell.usePlugins(List.of(plugin));
        assertThat(console.printed()).isEqualTo("initialized\n");
        assertThat(shell.workbenches().layout().toolbars()).hasSize(1);

        shell.usePlugins(List.of());
        console.printed();
        assertThat(shell.workbenches().layout()).isEqualTo(Workbenches.Layout.NONE);
        assertThat(shell.workbenches().commands())
                .extracting(ScriptCommand::name)
                .doesNotContain("Hello");
    }

    @Test
    void aFloodKeepsItsEndInShortLines() {
        Transcript transcript = new Transcript(() -> {});
        transcript.write(Voice.OUTPUT, "x".repeat(3_000_000));
        transcript.line(Voice.ERROR, "<html>\u0007end");
        String kept = transcript.take().stream().map(Piece::text).collect(Collectors.joining());
        assertThat(kept).startsWith("[…]").endsWith("x\n<html>\uFFFDend\n").hasSizeLessThan(Transcript.MAX_LETTERS);
        assertThat(kept.lines()).allMatch(line -> line.length() <= Transcript.MAX_LINE_LENGTH);
    }

    @Test
    void historyIsSharedBetweenWindowsAndKeepsTheDraft(@TempDir Path state) {
        EntryHistory one = new EntryHistory(state);
        EntryHistory other = new EntryHistory(state);
        one.add("if é:\n\tb\n\n\tc");
        other.add("d");
        EntryHistory later = new EntryHistory(state);
        assertThat(later.older("draft")).contains("d");
        assertThat(later.older("d")).contains("if é:\n\tb\n\n\tc");
        assertThat(later.older("")).isEmpty();
        assertThat(later.newer()).contains("d");
        assertThat(later.newer()).contains("draft");
    }
}
