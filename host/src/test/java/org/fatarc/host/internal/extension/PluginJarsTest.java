package org.fatarc.host.internal.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pf4j.Plugin;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a loaded jar cannot be deleted there")
class PluginJarsTest {
    public abstract static class Named<P extends Record> implements Operation<P> {
        private final String name;
        private final Class<P> parameters;

        Named(String name, Class<P> parameters) {
            this.name = name;
            this.parameters = parameters;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String help() {
            return "Only declared.";
        }

        @Override
        public Class<P> parameters() {
            return parameters;
        }

        @Override
        public Result run(P parameters, Job job) {
            throw new UnsupportedOperationException();
        }
    }

    public record None() {}

    public record Unmarked(int count) {}

    public record OddType(@Param(help = "") Thread thread) {}

    public record OutOfRange(
            @Param(help = "", min = 1, orElse = "0") int count) {}

    public record Taken(@Param(help = "") double tol) {}

    public static final class Good extends Named<None> {
        public Good() {
            super("good", None.class);
        }
    }

    public static final class Other extends Named<None> {
        public Other() {
            super("other", None.class);
        }
    }

    public static final class Throwing extends Named<None> {
        public Throwing() {
            super("throwing", None.class);
            throw new IllegalStateException("no licence");
        }
    }

    public static final class FailsToStart extends Plugin {
        @Override
        public void start() {
            throw new IllegalStateException("no start");
        }
    }

    @TempDir
    Path folder;

    private final Extensions extensions = new Extensions(Cli.OWN_NAMES);

    @BeforeEach
    void addAGoodPlugin() throws IOException {
        jar("good.jar", "Plugin-Id: good\n", List.of(Good.class.getName()));
    }

    private void jar(String name, String manifest, List<String> listed, Class<?>... held) throws IOException {
        byte[] header = ("Manifest-Version: 1.0\nPlugin-Version: 1.0.0\n" + manifest).getBytes(UTF_8);
        try (JarOutputStream jar = new JarOutputStream(
                Files.newOutputStream(folder.resolve(name)), new Manifest(new ByteArrayInputStream(header)))) {
            jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
            jar.write(String.join("\n", listed).getBytes(UTF_8));
            for (Class<?> type : held) {
                String entry = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(entry));
                try (InputStream code = type.getResourceAsStream("/" + entry)) {
                    code.transferTo(jar);
                }
            }
        }
    }

    private void assertOnlyProblem(String... words) {
        List<String> problems = new ArrayList<>();
        PluginJars.load(folder, extensions, problems::add);
        assertThat(problems).singleElement().asString().contains(words);
        assertThat(extensions.operations()).containsOnlyKeys("good");
    }

    @Test
    void aCorruptJar() throws IOException {
        Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
        assertOnlyProblem("corrupt.jar", "left out");
    }

    @Test
    void aJarThatIsNoPlugin() throws IOException {
        jar("bare.jar", "", List.of(Other.class.getName()));
        assertOnlyProblem("bare.jar", "id");
    }

    @Test
    void aMissingDependency() throws IOException {
        jar("a.jar", "Plugin-Id: a\nPlugin-Dependencies: absent\n", List.of(Other.class.getName()));
        assertOnlyProblem("a.jar", "absent");
    }

    @Test
    void aDependencyOnItself() throws IOException {
        jar("a.jar", "Plugin-Id: a\nPlugin-Dependencies: a\n", List.of(Other.class.getName()));
        assertOnlyProblem("a.jar");
    }

    @Test
    void aSecondPluginOfTheSameId() throws IOException {
        jar("second.jar", "Plugin-Id: good\n", List.of(Other.class.getName()));
        assertOnlyProblem("second.jar", "already");
    }

    @Test
    void aSecondOperationOfTheSameName() throws IOException {
        jar("second.jar", "Plugin-Id: second\n", List.of(Good.class.getName()));
        assertOnlyProblem("second.jar", "already an operation called good");
    }

    @Test
    void aPluginWithoutExtensions() throws IOException {
        jar("a.jar", "Plugin-Id: a\n", List.of());
        assertOnlyProblem("a.jar", "annotation processor");
    }

    @Test
    void aMissingClass() throws IOException {
        jar("a.jar", "Plugin-Id: a\n", List.of("com.example.Gone"));
        assertOnlyProblem("a.jar", "com.example.Gone");
    }

    @Test
    void anExtensionThatThrows() throws IOException {
        jar("a.jar", "Plugin-Id: a\n", List.of(Throwing.class.getName()));
        assertOnlyProblem("a.jar", "no licence");
    }

    @Test
    void aPluginThatFailsToStart() throws IOException {
        String name = FailsToStart.class.getName();
        jar("a.jar", "Plugin-Id: a\nPlugin-Class: " + name + "\n", List.of(Other.class.getName()));
        assertOnlyProblem("a.jar", "no start");
    }

    @Test
    void aBundledCopyOfTheApi() throws IOException {
        jar("a.jar", "Plugin-Id: a\n", List.of(Other.class.getName()), Other.class, Named.class, Operation.class);
        assertOnlyProblem("a.jar", "provided scope");
    }

    @Test
    void mistakesInADeclarationAreNamed() {
        assertRefused("Bad Name", None.class, "lower-case words");
        assertRefused("info", None.class, "already an operation called info");
        assertRefused("a", Unmarked.class, "'count' is not marked @Param");
        assertRefused("a", OddType.class, "java.lang.Thread");
        assertRefused("a", OutOfRange.class, "default of 'count' is wrong: must be at least 1");
        assertRefused("a", Taken.class, "--tol");
    }

    private <P extends Record> void assertRefused(String name, Class<P> parameters, String cause) {
        assertThatThrownBy(() -> extensions.add(new Named<P>(name, parameters) {}))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining(cause);
    }
}
