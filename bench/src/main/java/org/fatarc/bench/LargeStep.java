package org.fatarc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.formats.StepImporter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A new JVM's first reading of a large STEP file, in a heap of 1 GB. No part is used twice, so all are built. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgsPrepend = {"-Xmx1g", "-XX:+UseParallelGC"})
public class LargeStep {
    @Param({"12", "25", "50"})
    public int megabytes;

    private Path path = Path.of("");
    private int faces;

    @Setup
    public void writeFile() throws IOException {
        path = Files.createTempFile("fatarc-bench", ".step");
        faces = StepPins.write(path, 1_000_000L * megabytes);
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(path);
    }

    @Benchmark
    public Model read() throws IOException {
        Model model = new StepImporter().read(InputFile.read(path));
        if (model.objects().size() != faces) {
            throw new IllegalStateException(
                    "read " + model.objects().size() + " of " + faces + " faces: " + model.skipped());
        }
        return model;
    }
}
