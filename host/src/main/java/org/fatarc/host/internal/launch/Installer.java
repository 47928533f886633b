package org.fatarc.host.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Builds a checkout for the scripts {@code fatarc} and {@code fatarc.cmd}, which run this file as source: it may use
 * nothing but the JDK.
 *
 * <p>A build is installed in {@code target/fatarc/FINGERPRINT}, named for the content of its sources, and its jars never
 * change, so a new build does not disturb a running program. The file {@code target/fatarc/current} names the newest,
 * and bears the time at which it last matched the sources.
 */
public final class Installer {
    private static final List<String> SOURCES = List.of("pom.xml", ".mvn", "api", "host", "plugins", "examples");
    private static final String BUILD = "target/launcher";
    private static final Pattern MODULE = Pattern.compile("<module>([^<]+)</module>");

    private final Path root;
    private final Path installations;
    private final Path current;

    private Installer(Path root) {
        this.root = root;
        installations = root.resolve("target/fatarc");
        current = installations.resolve("current");
    }

    /**
     * {@code ROOT install} brings the installation up to date. {@code ROOT check} only says, by status 0, that it
     * matches the sources.
     */
    public static void main(String[] args) throws InterruptedException {
        Installer installer = new Installer(Path.of(args[0]).toAbsolutePath().normalize());
        try {
            if (args[1].equals("check")) {
                System.exit(installer.installed().equals(installer.fingerprint()) ? 0 : 1);
            }
            installer.install();
        } catch (IOException e) {
            System.err.println("fatarc: cannot build: " + (e.getClass() == IOException.class ? e.getMessage() : e));
            System.exit(1);
        }
    }

    private void install() throws IOException, InterruptedException {
        Files.createDirectories(installations);
        // The system frees this lock however the process ends.
        try (FileChannel lock = FileChannel.open(installations.resolve("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("fatarc: waiting for another build");
                lock.lock();
            }
            Path pointer = installations.resolve("next");
            while (true) {
                FileTime checked = Files.getLastModifiedTime(Files.writeString(pointer, "-"));
                String fingerprint = fingerprint();
                Path home = installations.resolve(fingerprint);
                if (!Files.exists(home.resolve("lib/fatarc-host.jar"))) {
                    build(fingerprint);
                    continue;
                }
                String previous = installed();
                Files.setLastModifiedTime(Files.writeString(pointer, fingerprint + System.lineSeparator()), checked);
                Files.move(pointer, current, ATOMIC_MOVE);
                if (!previous.equals(fingerprint)) {
                    removeAllBut(List.of(home, installations.resolve(previous)));
                }
                return;
            }
        }
    }

    private String installed() throws IOException {
        return Files.exists(current) ? Files.readString(current).strip() : "";
    }

    private String fingerprint() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String source : SOURCES) {
            // The viewer carries the examples in its jar.
            collectSources(root.resolve(source), source.equals("examples"), files);
        }
        CRC32 low = new CRC32();
        CRC32C high = new CRC32C();
        for (Path file : files) {
            byte[] content = Files.readAllBytes(file);
            byte[] heading = (root.relativize(file) + "\0" + content.length + "\0").getBytes(UTF_8);
            for (byte[] bytes : List.of(heading, content)) {
                low.update(bytes);
                high.update(bytes);
            }
        }
        return Long.toHexString(high.getValue() << 32 | low.getValue());
    }

    /** The POMs, Maven's settings, and all under {@code src/main} but the hidden files that editors leave. */
    private void collectSources(Path path, boolean whole, List<Path> files) throws IOException {
        if (!Files.isDirectory(path)) {
            boolean hidden = path.getFileName().toString().startsWith(".");
            if (Files.isRegularFile(path) && !hidden && (whole || path.endsWith("pom.xml"))) {
                files.add(path);
            }
        } else if (whole || !path.endsWith("target")) {
            // An example that is a Maven module is not in the viewer's jar.
            boolean inherited =
                    whole && !(path.startsWith(root.resolve("examples")) && Files.exists(path.resolve("pom.xml")));
            for (Path child : children(path)) {
                collectSources(child, inherited || path.endsWith("src/main") || path.endsWith(".mvn"), files);
            }
        }
    }

    private void build(String fingerprint) throws IOException, InterruptedException {
        System.err.println("fatarc: building; this happens on first use and when the sources have changed");
        List<String> plugins = MODULE.matcher(
                        Files.readString(root.resolve("plugins/pom.xml")).replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .map(module -> "plugins/" + module.group(1).strip())
                .toList();
        // Maven would keep what was built from sources that are now gone.
        delete(root.resolve("host").resolve(BUILD));
        for (String group : List.of("api", "plugins")) {
            for (Path module : children(root.resolve(group))) {
                delete(module.resolve(BUILD));
            }
        }
        runMaven(Stream.concat(Stream.of("host"), plugins.stream()).toList());

        Path draft = installations.resolve("draft");
        delete(draft);
        copyJars(root.resolve("host").resolve(BUILD).resolve("lib"), draft.resolve("lib"));
        Files.createDirectories(draft.resolve("plugins"));
        for (String plugin : plugins) {
            copyJars(root.resolve(plugin).resolve(BUILD), draft.resolve("plugins"));
        }
        if (!Files.exists(draft.resolve("lib/fatarc-host.jar"))) {
            throw new IOException("Maven made no fatarc-host.jar");
        }
        // Sources that changed under the build make it a build of neither version.
        if (fingerprint.equals(fingerprint())) {
            delete(installations.resolve(fingerprint));
            Files.move(draft, installations.resolve(fingerprint), ATOMIC_MOVE);
        }
    }

    private void runMaven(List<String> modules) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "-B", "-q"));
        command.addAll(List.of("-Dstyle.color=never", "-Dquick", "-Dmaven.test.skip", "-Dfatarc.build=" + BUILD));
        command.addAll(List.of("-am", "-pl", String.join(",", modules), "package"));
        ProcessBuilder maven =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process;
        try {
            process = maven.start();
        } catch (IOException e) {
            throw new IOException("Maven is needed, and 'mvn' is not on the PATH", e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        process.getOutputStream().close();
        // Some releases of Maven send colour codes whatever they are told.
        process.inputReader()
                .lines()
                .map(line -> line.replaceAll("\\e\\[[0-9;]*m", ""))
                .filter(line -> !line.isEmpty())
                .forEach(System.err::println);
        if (process.waitFor() != 0) {
            throw new IOException("Maven failed, for the reason above");
        }
    }

    private void removeAllBut(List<Path> kept) throws IOException {
        for (Path path : children(installations)) {
            if (Files.isDirectory(path) && !kept.contains(path)) {
                // Without its host jar a folder counts as not installed. Windows keeps that jar while it is in use.
                File host = path.resolve("lib/fatarc-host.jar").toFile();
                if (host.delete() || !host.exists()) {
                    delete(path);
                }
            }
        }
    }

    private static void copyJars(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : children(from)) {
            String name = file.getFileName().toString();
            // A plugin that shades a library in leaves its bare jar behind as original-NAME.jar.
            if (name.endsWith(".jar") && !name.startsWith("original-")) {
                Files.copy(file, to.resolve(name));
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows refuses to delete a read-only file, as a class archive is.
                    path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
    }
}
