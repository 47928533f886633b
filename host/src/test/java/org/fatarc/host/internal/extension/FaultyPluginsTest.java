package org.fatarc.host.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fatarc.api.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultyPluginsTest extends PluginFixture {
    private static final String OTHER = operation("other", ANSWER);

    private Path bad(String manifest, String source, Class<?>... copied) throws IOException {
        return jar(user.resolve("bad.jar"), "Plugin-Id: bad\n" + manifest, source, copied);
    }

    /** It is left out where it lies, and refused in the same words when it is installed. */
    private void assertLeftOut(Path jar, String... words) throws IOException {
        plugins.refresh();
        assertThat(plugins.problems())
                .singleElement()
                .asString()
                .startsWith("plugin bad ")
                .contains(words);
        assertThat(extensions.operations()).containsOnlyKeys("good");

        plugins.setEnabled("bad", false);
        plugins.refresh();
        assertThat(plugins.problems()).isEmpty();
        Path moved = Files.move(jar, folder.resolve("bad.jar"));
        Ran ran = run("plugin", "install", moved.toString());
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("plugin bad ").contains(words).hasLineCount(1);
        assertThat(user.toFile().list()).containsExactly("bad.disabled");
    }

    @Test
    void aCorruptJar() throws IOException {
        assertLeftOut(Files.writeString(user.resolve("bad.jar"), "not a zip"), "cannot be read", "build it again");
    }

    @Test
    void aJarThatIsNoPlugin() throws IOException {
        assertLeftOut(jar(user.resolve("bad.jar"), "", OTHER), "Plugin-Id");
    }

    @Test
    void anIdThatIsAPath() throws IOException {
        assertLeftOut(jar(user.resolve("bad.jar"), "Plugin-Id: ../up", OTHER), "cannot be called '../up'");
    }

    @ParameterizedTest
    @CsvSource({
        "Plugin-Requires: 1.10, 'version 1.10 or later, and this is 1.2.0. Update Fatarc'",
        "Plugin-Requires: <1.0.0, 'version <1.0.0, and this is 1.2.0'",
        "Plugin-Requires: soon, as in 1.2.0",
        "Plugin-Dependencies: absent, Install or enable absent",
        "Plugin-Dependencies: bad, needs this one in turn",
        "Plugin-Class: com.example.Absent, class com.example.Absent is missing"
    })
    void aManifestThatAsksTooMuch(String line, String words) throws IOException {
        assertLeftOut(bad(line, OTHER), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.0", "1.2", "1", "0.9.7", "1.2.0-SNAPSHOT", ">=1.0.0 & <2.0.0", "*"})
    void aPlainVersionMeansThatOrLater(String wanted) {
        assertThat(new Versions().checkVersionConstraint("1.2.0", wanted)).isTrue();
    }

    @Test
    void aBundledCopyOfTheApi() throws IOException {
        assertLeftOut(bad("", OTHER, Operation.class), "provided scope");
    }

    @Test
    void noExtension() throws IOException {
        assertLeftOut(bad("", ""), "annotation processor");
    }

    @Test
    void aDuplicateOperation() throws IOException {
        assertLeftOut(bad("", operation("good", ANSWER)), "operation called good in the plugin good. Rename it");
    }

    @Test
    void aMissingClass() throws IOException {
        assertLeftOut(bad("", "public class X extends Gone {} class Gone {}"), "class Gone is missing. Pack");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IllegalStateException", "Error", "AssertionError", "StackOverflowError"})
    void aThrowAtTheStart(String type) throws IOException {
        String source = "public class X { static { if (true) throw new " + type + "(\"no licence\"); } }";
        assertLeftOut(bad("", source), type + ": no licence (X.java:2). Update or disable");
    }

    @Test
    void aPluginClassThatFailsToStart() throws IOException {
        String source = "public class X extends org.pf4j.Plugin { public void start() { throw new Error(\"no\"); } }";
        assertLeftOut(bad("Plugin-Class: X", source), "Error: no");
    }

    @Test
    void aDuplicateIdCanBeRemovedByItsFile() throws IOException {
        Path twin = jar(user.resolve("twin.jar"), "Plugin-Id: good", OTHER);
        assertThat(run("plugin", "list").out()).contains("already a plugin called good", "remove twin.jar");
        assertThat(extensions.operations()).containsOnlyKeys("good");
        assertThat(run("plugin", "install", twin.toString()).err()).contains("bundled plugin called good");
        assertThat(run("plugin", "remove", "twin.jar").status()).isZero();
        assertThat(twin).doesNotExist();
    }

    @Test
    void aCycleLeavesOutItsMembersAlone() throws IOException {
        jar(user.resolve("a.jar"), "Plugin-Id: a\nPlugin-Dependencies: b", operation("a", ANSWER));
        jar(user.resolve("b.jar"), "Plugin-Id: b\nPlugin-Dependencies: a", operation("b", ANSWER));
        jar(user.resolve("c.jar"), "Plugin-Id: c\nPlugin-Dependencies: d@1.0, absent?", operation("c", ANSWER));
        jar(user.resolve("d.jar"), "Plugin-Id: d", operation("d", ANSWER));
        plugins.refresh();
        assertThat(plugins.problems()).hasSize(2);
        assertThat(extensions.operations()).containsOnlyKeys("good", "c", "d");
        plugins.setEnabled("d", false);
        plugins.refresh();
        assertThat(extensions.operations()).containsOnlyKeys("good");
    }

    private void assertFault(Ran ran, String part, String words) {
        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.err()).contains("the plugin bad", part, words).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "return null;                         | no result",
                "throw new Error(\"lost\");           | Error: lost (X.java:",
                "throw new OutOfMemoryError();        | FATARC_OPTS=-Xmx",
                "throw new NoSuchMethodError(\"m\");  | for this version",
                "new Gone(); return null;             | class Gone is missing"
            })
    void aFaultAtWork(String body, String words) throws IOException {
        String source = operation("other", body).replace("Operation<X.In> {", """
                        Operation<X.In>, Importer, Exporter {
                            public List<String> extensions() { return List.of("bad"); }
                            public Model read(InputFile file) { %s }
                            public void write(Scene scene, java.io.OutputStream out) { throw new Error("unwritten"); }
                        """.formatted(body)) + " class Gone {}";
        bad("", source);
        plugins.refresh();
        Path file = Files.writeString(folder.resolve("file.bad"), "old");
        assertFault(run("other"), "the operation 'other'", words);
        assertFault(run("info", file.toString()), "the importer for .bad", words);
        assertFault(run("convert", "x^2+y^2+z^2=1", "-o", file.toString()), "the exporter for .bad", "unwritten");
        assertThat(file).hasContent("old");
    }

    @Test
    void aRefusalIsNoFault() throws IOException {
        bad("", operation("other", "throw new InvalidInputException(\"too flat\");"));
        plugins.refresh();
        Ran ran = run("other");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err().strip()).isEqualTo("fatarc: too flat");
    }
}
