package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python tests in {@code resources/freecad} inside FreeCAD, against the packaged program. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FreeCadTest {
    /** FreeCAD ends with 0 even if a script fails, so the harness has a status of its own for success. */
    private static final int PASSED = 42;

    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
    }

    @Test
    void readsOurCurvesWithTheirLengths() throws Exception {
        passes("read_back.Curves");
    }

    @Test
    void readsOurFacesWithTheirAreas() throws Exception {
        passes("read_back.Faces");
    }

    @Test
    void theAddOnPutsEdgesIntoTheDocument() throws Exception {
        passes("addon");
    }

    private void passes(String tests) throws Exception {
        Path harness = Checkout.ROOT.resolve("tests/src/test/resources/freecad/harness.py");
        ProcessBuilder builder = fatarc.command(folder).command(freeCad().toString(), harness.toString());
        Map<String, String> environment = builder.environment();
        // FreeCAD must not reach the user's settings.
        for (String name : List.of("HOME", "FREECAD_USER_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME")) {
            environment.put(name, folder.toString());
        }
        environment.put("PYTHONDONTWRITEBYTECODE", "1");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "FATARC_JAR", fatarc.home().resolve("lib/fatarc-host.jar").toString());
        environment.put("FATARC_ADDON", Checkout.ROOT.resolve("freecad").toString());
        environment.put("FATARC_TESTS", tests);
        Outcome outcome = Outcome.of(builder);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(PASSED);
    }

    private static Path freeCad() {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(directory -> Path.of(directory, "freecadcmd"))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = "freecadcmd is not on the PATH; on Debian, install freecad-python3";
        assumeTrue(found.isPresent() || System.getProperty("fatarc.requireTools") != null, missing);
        return found.orElseThrow(() -> new AssertionError(missing));
    }
}
