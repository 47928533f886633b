package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, pipes, a full heap, and where plugins come from. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final String QUICK_JOB = "[\"misbehave\", \"--timeout\", \"0\"]\n";

    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
        Misbehave.writeJar(home.resolve("plugins/misbehave.jar"));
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
        ProcessBuilder builder = fatarc.command(
                folder, "info", Checkout.ROOT.resolve("examples/torus.g2").toString());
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
