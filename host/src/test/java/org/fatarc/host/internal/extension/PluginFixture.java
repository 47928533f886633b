package org.fatarc.host.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.fatarc.host.internal.cli.Cli;
import org.fatarc.host.internal.cli.Interrupt;
import org.fatarc.host.internal.cli.Streams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An installation with one bundled plugin, "good", and jars that are compiled on the spot. */
abstract class PluginFixture {
    static final String ANSWER = "return Result.of(1, List.of(), List.of(), List.of());";

    record Ran(int status, String out, String err) {}

    /** Each line of a .toy file is the name of an operation. */
    static final class ToyLoader implements PluginLoader {
        int loaded;

        @Override
        public String fileExtension() {
            return "toy";
        }

        @Override
        public Loaded load(Path file) throws IOException {
            List<?> operations = Files.readAllLines(file).stream()
                    .map(name -> new DeclarationTest.Named<>(name, DeclarationTest.None.class) {})
                    .toList();
            loaded++;
            return new Loaded("", "", operations, () -> loaded--);
        }
    }

    @TempDir
    Path folder;

    final ToyLoader toys = new ToyLoader();
    final Extensions extensions = new Extensions(Cli.OWN_NAMES);
    Plugins plugins;
    Path user;

    @BeforeEach
    void install() throws IOException {
        user = Files.createDirectory(folder.resolve("user"));
        Path bundled = Files.createDirectory(folder.resolve("bundled"));
        Files.writeString(bundled.resolve("good.toy"), "good");
        plugins = new Plugins(
                extensions, new PluginFolders(bundled, Optional.of(user)), Optional.of("1.2.0"), List.of(toys));
    }

    /** Windows deletes no jar that is loaded. */
    @AfterEach
    void unload() {
        plugins.refresh();
        plugins.list().forEach(plugin -> plugins.setEnabled(plugin.name(), false));
        plugins.refresh();
    }

    static String operation(String name, String body) {
        return """
                public class X implements Operation<X.In> {
                    public record In() {}
                    public String name() { return "%s"; }
                    public String help() { return "A test."; }
                    public Class<In> parameters() { return In.class; }
                    public Result run(In in, Job job) { %s }
                }""".formatted(name, body);
    }

    /** The source holds the extension X. Any class whose name starts with Gone is left out of the jar. */
    Path jar(Path file, String manifest, String source, Class<?>... copied) throws IOException {
        Path classes = compile(source);
        byte[] header = ("Manifest-Version: 1.0\n"
                        + (manifest.contains("Plugin-Version") ? "" : "Plugin-Version: 1.0.0\n") + manifest + "\n")
                .getBytes(StandardCharsets.UTF_8);
        try (JarOutputStream jar = new JarOutputStream(
                        Files.newOutputStream(file), new Manifest(new ByteArrayInputStream(header)));
                Stream<Path> files = Files.list(classes)) {
            jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
            jar.write((source.isEmpty() ? "# None\n" : "# One\nX\n").getBytes(StandardCharsets.UTF_8));
            for (Path code : files.toList()) {
                if (!code.getFileName().toString().startsWith("Gone")) {
                    jar.putNextEntry(new JarEntry(code.getFileName().toString()));
                    Files.copy(code, jar);
                }
            }
            for (Class<?> type : copied) {
                String entry = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(entry));
                try (InputStream code = type.getResourceAsStream("/" + entry)) {
                    code.transferTo(jar);
                }
            }
        }
        return file;
    }

    private Path compile(String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path java = Files.writeString(
                classes.resolve("X.java"),
                "import java.util.*; import org.fatarc.api.*; import org.fatarc.core.*;\n" + source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", java.toString()))
                .isZero();
        return classes;
    }

    Ran run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                InputStream.nullInputStream(), out, new PrintStream(err, true, StandardCharsets.UTF_8), false);
        int status = new Cli(extensions, streams, new Interrupt(), (files, domain) -> {})
                .managing(plugins)
                .run(List.of(args));
        return new Ran(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
