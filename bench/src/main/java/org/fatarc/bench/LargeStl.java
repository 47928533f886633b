package org.fatarc.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.fatarc.api.InputFile;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.formats.StlImporter;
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

/** A new JVM's first reading of a binary STL file, with its area: a wavy sheet of a million triangles. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 5,
        jvmArgsPrepend = {"-Xmx300m", "-XX:+UseParallelGC"})
public class LargeStl {
    private static final int COLUMNS = 1000;
    private static final int TRIANGLES = 1_000_000;

    /** The corners of a grid cell's two triangles, as steps along x and y. */
    private static final int[][] STEPS = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};

    /** If false, each triangle is shrunk, so that nothing welds and the mesh is at its largest. */
    @Param({"true", "false"})
    public boolean joined;

    private Path path = Path.of("");

    @Setup
    public void writeFile() throws IOException {
        path = Files.createTempFile("fatarc-bench", ".stl");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            out.write(ByteBuffer.allocate(84)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(80, TRIANGLES)
                    .array());
            for (int triangle = 0; triangle < TRIANGLES; triangle++) {
                out.write(facet(triangle));
            }
        }
    }

    private byte[] facet(int triangle) {
        ByteBuffer facet = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
        facet.position(12);
        int column = triangle / 2 % COLUMNS;
        int row = triangle / 2 / COLUMNS;
        double side = joined ? 1 : 0.4;
        double shift = joined ? 0 : 0.5 * (triangle % 2);
        for (int corner = 0; corner < 3; corner++) {
            int[] step = STEPS[triangle % 2 * 3 + corner];
            double x = column + shift + side * step[0];
            double y = row + side * step[1];
            facet.putFloat((float) x).putFloat((float) y).putFloat((float) (5 * Math.sin(x / 20) * Math.cos(y / 30)));
        }
        return facet.array();
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(path);
    }

    @Benchmark
    public double read() throws IOException {
        Mesh mesh = (Mesh)
                new StlImporter().read(InputFile.read(path)).objects().get(0).shape();
        return Measures.area(mesh);
    }
}
