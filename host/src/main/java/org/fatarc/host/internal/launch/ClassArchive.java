package org.fatarc.host.internal.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Saves the classes that typical jobs load, so that Java starts sooner. An empty file says that Java cannot.
 *
 * <p>The archive takes the place of the JDK's own. One on top of that could hold neither picocli, whose class files are
 * too old, nor the code behind method handles.
 */
public final class ClassArchive {
    private static final String JOBS = "typical-jobs.jsonl";
    private static final String LIST = "classes.txt";
    private static final String EXAMPLES = "/org/fatarc/host/internal/window/examples/";

    /** A batch prints no summary, so one job runs by itself. */
    private static final List<List<String>> RUNS =
            List.of(List.of("intersect", "torus.g2", "wave.g2", "-o", "picture.png"), List.of("batch", JOBS));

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
            if (!dump(Path.of(args[0]).toAbsolutePath().toString(), scratch, draft) || !Files.exists(draft)) {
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

    private static boolean dump(String jar, Path folder, Path archive) throws IOException, InterruptedException {
        // The viewer and Python keep what the JDK's own archive would give them.
        Set<String> classes = new LinkedHashSet<>(read(Path.of(System.getProperty("java.home"), "lib", "classlist")));
        for (List<String> arguments : RUNS) {
            // The user's own plugins take no part.
            List<String> command = new ArrayList<>(List.of("-Dfatarc.state=" + folder.resolve("state")));
            command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + LIST, "-jar", jar));
            command.addAll(arguments);
            // A job that fails, as for want of its plugin, has still loaded much of what the others need.
            java(command, folder);
            classes.addAll(read(folder.resolve(LIST)));
        }
        Files.write(folder.resolve(LIST), classes, ISO_8859_1);
        return java(
                List.of(
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + LIST,
                        "-XX:SharedArchiveFile=" + archive,
                        "-cp",
                        jar),
                folder);
    }

    /** Numbers hold within one list only, so they are dropped, and with them the classes of plugins, which need them. */
    private static List<String> read(Path list) throws IOException {
        return Files.exists(list)
                ? Files.readAllLines(list, ISO_8859_1).stream()
                        .filter(line -> !line.contains(" source: "))
                        .map(line -> line.replaceFirst(" id: \\d+$", ""))
                        .toList()
                : List.of();
    }

    private static boolean java(List<String> arguments, Path folder) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.command().addAll(arguments);
        return builder.directory(folder.toFile())
                        .redirectOutput(Redirect.DISCARD)
                        .redirectError(Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
