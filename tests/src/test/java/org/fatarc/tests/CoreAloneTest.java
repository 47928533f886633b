package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CoreAloneTest {
    @Test
    void aProgramOfUnderTenLinesNeedsOnlyTheCore() throws Exception {
        Path program = Checkout.ROOT.resolve("examples/TwoSurfaces.java");
        assertThat(Files.readAllLines(program)).hasSizeLessThan(10);

        Outcome outcome = Outcome.of(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Checkout.jarOf(Checkout.ROOT.resolve("api/core")) + File.pathSeparator + coresDependency(),
                program.toString()));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines()).hasSize(2).allSatisfy(line -> {
            assertThat(line).startsWith("closed curve");
            assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .isCloseTo(loopLength(), within(1e-4));
        });
    }

    private static Path coresDependency() throws IOException {
        return Checkout.children(Checkout.LIB).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("commons-math3"))
                .findFirst()
                .orElseThrow();
    }

    /** Around the pipe, z^2 = 0.66 - 0.3 cos t. */
    private static double loopLength() {
        int steps = 100;
        double length = 0;
        for (int step = 0; step < steps; step++) {
            double t = 2 * Math.PI * step / steps;
            length += Math.hypot(0.5, 0.15 * Math.sin(t) / Math.sqrt(0.66 - 0.3 * Math.cos(t))) * 2 * Math.PI / steps;
        }
        return length;
    }
}
