package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Scripts and Python plugins in the packaged program. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PythonTest {
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");
    private static final String TORUS = EXAMPLES.resolve("torus.g2").toString();
    private static final String PROBES = """
            import fatarc

            @fatarc.operation(part=fatarc.Shape, other='mesh', at='point', cut='plane', levels='numbers',
                              mode=['coarse', 'very_fine'], count=fatarc.Param(int, 'Größe', min=1))
            def show_all(part, other=None, at=(1, 2, 3), cut=None, levels=(), mode='coarse', count=2, loud=False):
                return {'got': repr([len(part), other, at, cut, levels, mode, count, loud])}

            @fatarc.operation(parts=fatarc.Shape)
            def pierce(*parts):
                return fatarc.intersect(fatarc.cylinder((3, 0, -2), (3, 0, 2), 0.5), parts[-1])

            @fatarc.operation
            def fail(refuse=False):
                raise ValueError('too thin') if refuse else KeyError('lost')

            @fatarc.operation(part=fatarc.Shape)
            def spin(part):
                yield {'begun': True}
                while True:
                    pass
            """;

    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
    }

    @AfterEach
    void leaveNothingRunning() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }

    private void write(String name, String text, Charset charset) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, charset);
    }

    private void assertPasses(String script) throws Exception {
        Path file = Checkout.ROOT.resolve("tests/src/test/resources/python").resolve(script);
        ProcessBuilder builder = fatarc.command(folder, "run", file.toString(), EXAMPLES.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Outcome outcome = Outcome.of(builder);
        assertThat(outcome.err()).containsPattern("Ran [1-9]\\d* tests").endsWith("OK\n");
        assertThat(outcome.status()).isZero();
    }

    private Outcome listingClasses(String... args) throws Exception {
        ProcessBuilder builder = fatarc.command(folder, args);
        builder.command().add(1, "-verbose:class");
        return Outcome.of(builder);
    }

    @Test
    void theModuleFatarc() throws Exception {
        assertPasses("test_fatarc.py");
    }

    @Test
    void theModuleApp() throws Exception {
        assertPasses("test_app.py");
    }

    @Test
    void aScriptHasArgumentsNeighboursStreamsAndAStatus() throws Exception {
        write("in/half.py", "# coding: koi8-r\rdef half(n):\r  return 'я', n / 2\r", Charset.forName("KOI8-R"));
        write("in/tools/__init__.py", "SIGN = '€'", Charset.forName("windows-1252"));
        write("in/main.py", """
                # -*- coding: utf-8 -*-
                import atexit, sys, half, tools
                atexit.register(lambda: print('bye'))
                log = open('log.txt', 'w')
                log.write('never closed')
                print(__name__, sys.argv[1:], input(), tools.SIGN, *half.half(int(sys.stdin.read())))
                sys.exit(7)
                """.replace("\n", "\r\n"), UTF_16);
        write("typed.txt", "é\n3\n", UTF_8);
        Outcome outcome = Outcome.of(fatarc.command(folder, "run", "in/main.py", "--help", "-o", "x=1")
                .redirectInput(folder.resolve("typed.txt").toFile()));
        assertThat(outcome).isEqualTo(new Outcome(7, "__main__ ['--help', '-o', 'x=1'] é € я 1.5\nbye\n", ""));
        assertThat(folder.resolve("log.txt")).hasContent("never closed");
        assertThat(folder.resolve("in")).isDirectoryNotContaining("glob:**.class");
    }

    @Test
    void anErrorNamesTheLineAndNothingOfJava() throws Exception {
        write("bad.py", "import fatarc\ndef ball():\n    return fatarc.read('absent.g2')\nball()\n", UTF_8);
        assertThat(fatarc.run(folder, "run", "bad.py")).isEqualTo(new Outcome(1, "", """
                Traceback (most recent call last):
                  File "bad.py", line 4, in <module>
                    ball()
                  File "bad.py", line 3, in ball
                    return fatarc.read('absent.g2')
                IOError: cannot read absent.g2: no such file
                """));
        assertThat(fatarc.run(folder, "run", "absent.py").status()).isEqualTo(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSignalStopsAScriptThatWaitsForInput() throws Exception {
        write("wait.py", "try:\n    print('ready'); input()\nfinally:\n    print('tidied')\n", UTF_8);
        Process process = fatarc.command(folder, "run", "wait.py").start();
        assertThat(process.getInputStream().readNBytes(6)).asString(UTF_8).isEqualTo("ready\n");
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(130);
        Outcome outcome = Outcome.of(process);
        assertThat(outcome.out()).isEqualTo("tidied\n");
        assertThat(outcome.err()).contains("line 2").endsWith("KeyboardInterrupt\n");
    }

    @Test
    void aPluginHasTypedParametersAndMayFailOrBeStopped() throws Exception {
        write("state/plugins/probes.py", PROBES, UTF_8);
        write("state/plugins/broken.py", "import fatarc\n\ndef f(:\n    pass\n", UTF_8);
        Files.copy(Path.of(TORUS), folder.resolve("t.g2"));
        write("jobs.jsonl", """
                ["show-all", "t.g2"]
                ["show-all", "t.g2", "--cut", "0,0,1,2", "--levels", "1,2", "--mode", "very_fine", "--loud"]
                ["show-all", "t.g2", "--count", "0"]
                ["pierce", "z = 9", "t.g2", "--tol", "0.001"]
                ["fail"]
                ["fail", "--refuse"]
                ["spin", "t.g2", "--timeout", "2"]
                """, UTF_8);
        Outcome outcome = fatarc.run(folder, "batch", "jobs.jsonl");
        assertThat(outcome.err())
                .contains("plugin broken", "broken.py, line 3: SyntaxError")
                .doesNotContain("\tat ");
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("[1, None, (1.0, 2.0, 3.0), None, [], 'coarse', 2, False]"),
                        line -> assertThat(line).contains("(0.0, 0.0, 1.0, 2.0), [1.0, 2.0], 'very_fine', 2, True]"),
                        line -> assertThat(line).contains("--count: must be at least 1"),
                        line -> assertThat(line)
                                .contains("\"tolerance\":0.001", "\"on\":[{\"input\":1,\"object\":2")
                                .doesNotContain("\"input\":2"),
                        line -> assertThat(line).contains("plugin probes", "probes.py, line 14: KeyError: 'lost'"),
                        line -> assertThat(line).contains("probes.py, line 14: ValueError: too thin"),
                        line -> assertThat(line).contains("\"begun\":true", "\"reason\":\"timeout\""));
    }

    @Test
    void onlyACommandThatRunsAScriptLoadsJython() throws Exception {
        write("state/plugins/layers.py", Files.readString(EXAMPLES.resolve("layers.py")), UTF_8);
        write("state/plugins/broken.py", "1 / 0\n", UTF_8);
        assertThat(listingClasses("intersect", TORUS, "z = 0.5").out())
                .contains("2 curves")
                .doesNotContain("org.python");

        // Four layers of the torus have eight circles, whose radii add up to 24.
        assertThat(listingClasses("layers", TORUS, "--height", "0.5", "--json").out())
                .contains("org.python", "\"layers\":4", "\"wall_length\":150.79");

        Outcome help = listingClasses("--help");
        assertThat(help.out()).contains("Slice a part into layers").doesNotContain("org.python");
        assertThat(help.err()).contains("broken.py, line 1: ZeroDivisionError");

        Files.delete(folder.resolve("state/plugins/broken.py"));
        write(
                "state/plugins/layers.py",
                "import fatarc\n@fatarc.operation\ndef twice(n=1): return {'n': 2 * n}",
                UTF_8);
        write("use.py", "import fatarc\nprint(fatarc.twice(n=21).n, hasattr(fatarc, 'layers'), input())", UTF_8);
        ProcessBuilder use = fatarc.command(folder, "run", "use.py")
                .redirectInput(folder.resolve("use.py").toFile());
        assertThat(Outcome.of(use)).isEqualTo(new Outcome(0, "42 False import fatarc\n", ""));
    }
}
