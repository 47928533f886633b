package org.fatarc.host.internal.launch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Saves the classes that typical jobs load, so that Java starts sooner. An empty file says that Java cannot. */
public final class ClassArchive {
    private static final String JOBS = "typical-jobs.jsonl";
    private static final String EXAMPLES = "/org/fatarc/host/internal/window/examples/";

    private ClassArchive() {}

    /** Takes the host's jar, and the archive to make. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path archive = Path.of(args[1]).toAbsolutePath();
        Path scratch = Files.createTempDirectory(Files.createDirectories(archive.resolveSibling(".")), "draft");
        try {
            for (String resource : List.of(JOBS, EXAMPLES + "torus.g2", EXAMPLES + "wave.g2", EXAMPLES + "sphere.g2")) {
                try (InputStream in = Objects.requireNonNull(ClassArchive.class.getResourceAsStream(resource))) {
                    Files.copy(in, scratch.resolve(resource.substring(resource.lastIndexOf('/') + 1)));
                }
            }
            Path draft = scratch.resolve("draft.jsa");
            // Java crashes on an archive that is cut off, as by a full disk.
            if (runJobs(Path.of(args[0]).toAbsolutePath(), scratch, draft) != 0 || !Files.exists(draft)) {
                draft = Files.createFile(scratch.resolve("empty.jsa"));
            }
            Files.move(draft, archive, ATOMIC_MOVE);
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(scratch);
        }
    }

    private static int runJobs(Path jar, Path folder, Path archive) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ArchiveClassesAtExit=" + archive,
                        "-XX:TieredStopAtLevel=1",
                        // The user's own plugins take no part.
                        "-Dfatarc.state=" + folder.resolve("state"),
                        "-jar",
                        jar.toString(),
                        "batch",
                        JOBS)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
    }
}
