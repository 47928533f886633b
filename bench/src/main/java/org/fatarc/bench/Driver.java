package org.fatarc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Another library's side of a comparison, in a program of its own. */
final class Driver {
    private Driver() {}

    /** The numbers on the last line that it prints; empty if it fails or runs over the time. */
    static Optional<double[]> figures(ProcessBuilder program, int seconds) throws IOException, InterruptedException {
        Path output = Files.createTempFile("fatarc-driver", ".out");
        try {
            Process process = program.redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            if (process.exitValue() != 0) {
                return Optional.empty();
            }
            List<String> lines = Files.readAllLines(output);
            return Optional.of(Arrays.stream(lines.get(lines.size() - 1).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        } finally {
            Files.delete(output);
        }
    }
}
