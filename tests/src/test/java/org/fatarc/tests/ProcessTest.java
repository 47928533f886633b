package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fatarc.host.internal.document.DocumentFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, pipes, a full heap or disk, and where plugins come from. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final String QUICK_JOB = "[\"misbehave\", \"--timeout\", \"0\"]\n";

    private static final String TORUS =
            Checkout.ROOT.resolve("examples/torus.g2").toString();

    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
        Misbehave.writeJar(home.resolve("plugins/misbehave.jar"));
        Stall.writeJar(home.resolve("plugins/stall.jar"));
    }

    @AfterEach
    void leaveNothingRunning() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheViewerPointsToPictures() throws Exception {
        for (Outcome outcome : List.of(fatarc.run(folder), fatarc.run(folder, "view", "a.g2"))) {
            assertThat(outcome.err()).contains("no display", "-o picture.png").hasLineCount(1);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.status()).isEqualTo(2);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void otherCommandsLoadNothingOfTheWindow() throws Exception {
        ProcessBuilder builder = fatarc.command(folder, "info", TORUS);
        builder.command().add(1, "-verbose:class");
        assertThat(Outcome.of(builder).out())
                .contains("org.fatarc.host.internal.cli.InfoCommand")
                .doesNotContain("javax.swing", "com.jogamp", "com.formdev", "internal.window");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    @EnabledOnOs(OS.LINUX)
    void anInterruptPrintsAndWritesWhatIsKnown(String signal) throws Exception {
        ProcessBuilder builder = fatarc.command(folder, "misbehave", "--json", "-o", "known.json");
        // A test run in the background would pass on its deafness to Ctrl-C.
        builder.command().addAll(0, List.of("env", "--default-signal=INT"));
        Process process = builder.start();
        assertThat(process.errorReader().readLine()).isEqualTo("working");
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();

        Outcome outcome = Outcome.of(process);
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).startsWith("{").contains("\"reason\":\"cancelled\"");
        assertThat(folder.resolve("known.json")).content().isEqualTo(outcome.out());
        assertThat(Checkout.children(folder)).hasSize(1);
    }

    @Test
    void aFullHeapIsToldPlainlyAndLosesNothing() throws Exception {
        Path old = Files.writeString(folder.resolve("old.json"), "old");
        Outcome outcome = fatarc.run(folder, "misbehave", "--hoard", "-o", "old.json");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("out of memory", "FATARC_OPTS=-Xmx").hasLineCount(2);
        assertThat(old).hasContent("old");
    }

    @Test
    void aBatchAnswersEachLineBeforeReadingTheNextAndSurvivesAFullHeap() throws Exception {
        Process process = fatarc.command(folder, "batch", "-").start();
        send(process, "[\"misbehave\", \"--hoard\"]\n");
        assertThat(process.inputReader().readLine()).startsWith("{\"error\":\"out of memory");
        send(process, QUICK_JOB);
        assertThat(process.inputReader().readLine()).contains("\"reason\":\"timeout\"");
        assertThat(Outcome.of(process).status()).isEqualTo(1);
    }

    @Test
    void aScriptThatFillsTheHeapIsToldSo() throws Exception {
        Files.writeString(folder.resolve("hoard.py"), "hoard = []\nwhile True: hoard.append([0] * 1000)\n");
        Outcome outcome = fatarc.run(folder, "run", "hoard.py");
        assertThat(outcome.err()).contains("out of memory", "FATARC_OPTS=-Xmx").doesNotContain("java.lang", "\tat ");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderStandardOutputIsToldPlainly() throws Exception {
        Outcome outcome =
                Outcome.of(fatarc.command(folder, "info", TORUS, "--json").redirectOutput(new File("/dev/full")));
        assertThat(outcome.err())
                .startsWith("fatarc: cannot write to standard output: ")
                .hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(2);
    }

    /** A limit on the size of files makes a write fail halfway as a full disk does, and needs no rights. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatFillsUpLeavesTheOldFileAndNoDraft() throws Exception {
        Path old = Files.writeString(folder.resolve("old.obj"), "old");
        ProcessBuilder builder = fatarc.command(folder, "convert", TORUS, "-o", "old.obj");
        builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh"));
        Outcome outcome = Outcome.of(builder);
        assertThat(outcome.err()).startsWith("fatarc: cannot write old.obj: ").hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(old).hasContent("old");
        assertThat(Checkout.children(folder)).containsExactly(old);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledOnOs(OS.LINUX)
    void aKillDuringAWriteLeavesEveryOldFile(boolean forcibly) throws Exception {
        Path written = Files.writeString(folder.resolve("old.g2"), "old");
        Path halfWritten = Files.writeString(folder.resolve("old.stall"), "old");
        Process process = fatarc.command(folder, "convert", TORUS, "-o", "old.g2", "-o", "old.stall")
                .start();
        assertThat(process.errorReader().readLine()).isEqualTo("writing");
        assertThat(
                        forcibly
                                ? process.toHandle().destroyForcibly()
                                : process.toHandle().destroy())
                .isTrue();
        assertThat(Outcome.of(process).err()).isEmpty();
        assertThat(List.of(written, halfWritten))
                .allSatisfy(file -> assertThat(file).hasContent("old"));
        assertThat(Checkout.children(folder))
                .as("only SIGKILL leaves the drafts")
                .hasSize(forcibly ? 4 : 2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aKillDuringASaveLeavesADocumentThatOpens() throws Exception {
        Files.writeString(folder.resolve("save.py"), """
                import sys
                doc = App.newDocument()
                doc.importFile(sys.argv[1])
                doc.saveAs('work.fatarc')
                print('saved')
                while True: doc.save()
                """);
        Process process = fatarc.command(folder, "run", "save.py", TORUS).start();
        assertThat(process.inputReader().readLine()).isEqualTo("saved");
        while (Checkout.children(folder).stream()
                .noneMatch(file ->
                        file.toString().endsWith(".tmp") && file.toFile().length() > 0)) {
            assertThat(process.isAlive()).isTrue();
        }
        process.destroyForcibly().waitFor();
        assertThat(DocumentFile.read(folder.resolve("work.fatarc")).items())
                .anyMatch(item -> item.name().contains("torus"));
    }

    @Test
    void aClosedPipeEndsABatch() throws Exception {
        Process process = fatarc.command(folder, "batch", "-").start();
        process.getInputStream().close();
        send(process, QUICK_JOB + QUICK_JOB);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(process.errorReader().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("fatarc: cannot write to standard output");
    }

    @Test
    void pluginsComeFromTheInstallationAloneAndABrokenOneStopsNothing(@TempDir Path home) throws Exception {
        Installation other = Installation.in(home);
        Files.writeString(home.resolve("plugins/broken.jar"), "not a zip");
        Misbehave.writeJar(Files.createDirectory(folder.resolve("plugins")).resolve("misbehave.jar"));

        Outcome outcome = other.run(folder, "--help");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("info").doesNotContain("misbehave");
        assertThat(outcome.err()).contains("broken.jar").hasLineCount(1);
    }

    private static void send(Process process, String lines) throws IOException {
        BufferedWriter in = process.outputWriter();
        in.write(lines);
        in.flush();
    }
}
