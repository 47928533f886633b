package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fatarc.host.internal.document.DocumentFile;
import org.fatarc.host.internal.document.Item;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each of the {@link Scenarios} in the packaged program, with its plugin jars, on a display of its own. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ViewerTest {
    private static Installation fatarc;
    private static VirtualDisplay display;

    @TempDir
    Path folder;

    @BeforeAll
    static void startDisplay(@TempDir Path home) throws IOException {
        VirtualDisplay.assumeInstalled();
        fatarc = Installation.in(home);
        Misbehave.writeJar(home.resolve("plugins/misbehave.jar"));
        PluginJar.write(
                home.resolve("plugins/faulty.jar"),
                "faulty",
                List.of(FaultyLayers.Throwing.class, FaultyLayers.Misspelt.class),
                List.of(FaultyLayers.class));
        display = VirtualDisplay.start();
    }

    @AfterAll
    static void stopDisplay() {
        if (display != null) {
            display.close();
        }
    }

    @BeforeEach
    void copyExamples() throws IOException {
        Checkout.copyInto(
                folder, List.of(Checkout.ROOT.resolve("examples/torus.g2"), Checkout.ROOT.resolve("examples/wave.g2")));
    }

    @AfterEach
    void leaveNoViewerRunning() {
        ProcessHandle.current()
                .children()
                .filter(child -> child.pid() != display.server().pid())
                .forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void intersectsInspectsSavesAndReopens() throws Exception {
        play("intersectUndoAndSave");
        play("reopenInspectAndExport", "view", "work.fatarc");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fillInAFormAndCancel", "dragAndFollow", "editByKeysAndReopenARecentFile", "refuseBadFiles"})
    void withTwoSurfaces(String scenario) throws Exception {
        play(scenario, "view", "torus.g2", "wave.g2");
    }

    @Test
    void aPythonPluginIsAMenuItemWithAForm() throws Exception {
        Checkout.copyInto(folder.resolve("state/plugins"), List.of(Checkout.ROOT.resolve("examples/layers.py")));
        play(PythonScenarios.class, "sliceFromTheMenu", "view", "torus.g2");
    }

    @Test
    void measuresADistance() throws Exception {
        play(DistanceScenarios.class, "measureFromAPoint", "view", "torus.g2");
    }

    @Test
    void solvesTypedEquationsAndReopensThem() throws Exception {
        play(EquationScenarios.class, "typeSolveEditAndSave");
        play(EquationScenarios.class, "reopenRoots", "view", "roots.fatarc");
    }

    @Test
    void fillsRegionsInAFlatViewAndReopensThem() throws Exception {
        play(PlanarScenarios.class, "typeEditExportAndSave");
        play(PlanarScenarios.class, "reopenAndAddASet", "view", "quarters.fatarc");
    }

    @Test
    void takesEquationsFromTheCommandLineAndFromFiles() throws Exception {
        play(EquationScenarios.class, "cutAnImplicitSphere", "view", "x^2+y^2+z^2=1", "--box", "-2:2");
        play(
                EquationScenarios.class,
                "traceAFileInFourVariables",
                "view",
                Checkout.ROOT.resolve("examples/linkage.txt").toString());
    }

    @ParameterizedTest
    @CsvSource({"dragTheLight, sphere.g2", "colourTheDeviation, wave.g2"})
    void withLayers(String scenario, String example) throws Exception {
        play(
                LayerScenarios.class,
                scenario,
                "view",
                Checkout.ROOT.resolve("examples/" + example).toString());
    }

    @Test
    void aDiagramFollowsADraggedSite() throws Exception {
        play(
                LayerScenarios.class,
                "dragASite",
                "view",
                Checkout.ROOT.resolve("examples/sites.csv").toString());
    }

    @Test
    void managesPluginsWithoutARestart() throws Exception {
        PluginScenarios.writeJars(folder);
        play(PluginScenarios.class, "installUpdateDisableAndRemove", "view", "torus.g2");
    }

    @Test
    void survivesFaultyLayers() throws Exception {
        play(LayerScenarios.class, "surviveFaultyLayersAndShowStripes", "view", "torus.g2", "wave.g2");
    }

    @Test
    void showsAPluginsPanelsAndKeepsItsShapesWithoutIt() throws Exception {
        Path jar = fatarc.home().resolve("plugins/beads.jar");
        BeadsPlugin.writeJar(jar);
        try {
            play(PanelScenarios.class, "threadCutAndSave");
        } finally {
            Files.delete(jar);
        }
        play(PanelScenarios.class, "reopenWithoutThePlugin", "view", "beads.fatarc");
    }

    @Test
    void panelsAndKindsFollowReloads() throws Exception {
        BeadsPlugin.writeJar(
                Files.createDirectories(folder.resolve("state/plugins")).resolve("beads.jar"));
        play(PanelScenarios.class, "followReloads");
    }

    @Test
    void recordsAMacroThatPlaysWithAndWithoutTheWindow() throws Exception {
        play(ConsoleScenarios.class, "recordAndPlay");
        Path saved = folder.resolve("recorded.fatarc");
        List<Item> recorded = DocumentFile.read(saved).items();
        Files.delete(saved);
        Outcome outcome = fatarc.run(folder, "run", "macro.py");
        assertThat(outcome.err()).isEmpty();
        assertThat(DocumentFile.read(saved).items()).isEqualTo(recorded);
        assertThat(recorded).extracting(Item::name).contains(ConsoleScenarios.NAME);
    }

    @Test
    void hasAConsoleAndWorkbenches() throws Exception {
        play(ConsoleScenarios.class, "completeFloodAndStop", "view", "torus.g2");
        Path plugins = Files.createDirectories(folder.resolve("state/plugins"));
        Files.writeString(plugins.resolve("tidy.py"), ConsoleScenarios.WORKBENCH);
        play(ConsoleScenarios.class, "recallAndUseAWorkbench", "view", "torus.g2");

        Files.writeString(folder.resolve("macro.py"), """
                Gui.activateWorkbench('Tidy')
                Gui.Selection.addSelection(App.ActiveDocument.importFile('torus.g2'))
                Gui.runCommand('Hide')
                print(App.ActiveDocument.torus_g2.Visibility)
                """);
        assertThat(fatarc.run(folder, "run", "macro.py").out()).isEqualTo("False\n");
    }

    @Test
    void findsIsophotesFromTheMenu() throws Exception {
        play(IsophoteScenarios.class, "askForLevelsAndSwitchToACount", "view", "torus.g2");
    }

    @Test
    void remembersTheThemeAndRecoversFromACrash() throws Exception {
        play("workAndCrash");
        play("recover");
        assertThat(folder.resolve("recovered.fatarc")).isNotEmptyFile();
        assertThat(Checkout.children(folder.resolve("state/autosave"))).isEmpty();
    }

    @Test
    void withoutOpenGlItPointsToPictures() throws Exception {
        try (VirtualDisplay plain = VirtualDisplay.start("-extension", "GLX")) {
            ProcessBuilder builder = fatarc.command(folder, "view", "torus.g2");
            builder.environment().put("DISPLAY", plain.name());
            Outcome outcome = Outcome.of(builder);
            assertThat(outcome.err()).contains("OpenGL 3.3", "-o picture.png").hasLineCount(1);
            assertThat(outcome.status()).isEqualTo(2);
        }
    }

    private void play(String scenario, String... args) throws Exception {
        play(Scenarios.class, scenario, args);
    }

    private void play(Class<?> scenarios, String scenario, String... args) throws Exception {
        ProcessBuilder builder = fatarc.command(folder, args);
        List<String> command = builder.command();
        int jar = command.indexOf("-jar");
        String classPath = command.get(jar + 1) + File.pathSeparator + System.getProperty("java.class.path");
        command.subList(jar, jar + 2).clear();
        command.addAll(
                jar,
                List.of(
                        "-Xmx512m",
                        "-Ddesk.pictures=" + Checkout.ROOT.resolve("tests/target"),
                        "-Dsun.java2d.uiScale=1",
                        "-cp",
                        classPath,
                        Desk.class.getName(),
                        scenarios.getName(),
                        scenario));
        builder.environment().put("DISPLAY", display.name());
        Outcome outcome = Outcome.of(builder);
        assertThat(outcome.err()).contains(Desk.FINISHED).doesNotContain("\tat ");
        assertThat(outcome.status()).isZero();
    }
}
