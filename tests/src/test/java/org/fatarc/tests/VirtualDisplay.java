package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An X server of the test's own, so that no test moves the real pointer. */
record VirtualDisplay(Process server, String name) implements AutoCloseable {
    static boolean isInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "Xvfb").canExecute());
    }

    /** Skips the test, and says so, unless the build insists on it. */
    static void assumeInstalled() {
        if (!isInstalled()) {
            String skipped =
                    "The viewer's end-to-end tests are SKIPPED: they need a display of their own, and Xvfb is not installed.";
            assertThat(Boolean.getBoolean("fatarc.requireViewerTests"))
                    .withFailMessage(skipped)
                    .isFalse();
            System.err.println(skipped);
            assumeTrue(false, skipped);
        }
    }

    /** The server picks a free number, and prints it once it is ready. */
    static VirtualDisplay start(String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp", "-noreset"));
        command.addAll(List.of(options));
        Process server = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new VirtualDisplay(
                server, ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start"));
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
