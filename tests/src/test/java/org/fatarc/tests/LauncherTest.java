package org.fatarc.tests;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real script and installer in a small checkout, with a stand-in for Maven that hands over jars built before. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final String INSTALLER = "host/src/main/java/org/fatarc/host/internal/launch/Installer.java";
    private static final String MAVEN = """
            #!/bin/sh
            echo built >>builds
            echo "chatter from Maven"
            cat >/dev/null
            [ ! -e broken ] || exit 1
            mkdir -p host/target/launcher plugins/new/target/launcher
            cp -R "$BUILT_LIB" host/target/launcher/lib
            cp misbehave.jar plugins/new/target/launcher
            """;

    @TempDir
    Path folder;

    private Path root;
    private Path link;

    @BeforeEach
    void checkOut() throws IOException {
        root = folder.resolve("my checkout");
        for (String file : List.of(
                "pom.xml", ".mvn/jvm.config", "api/core/src/main/A.java", "plugins/new/pom.xml", "examples/a.g2")) {
            write(file, "1");
        }
        write("api/core/src/test/ATest.java", "1");
        write("plugins/pom.xml", "<module>new</module><!-- <module>old</module> -->");
        for (String file : List.of(INSTALLER, "dist/src/launch/start.sh", "dist/src/launch/java.options")) {
            write(file, Files.readString(Checkout.ROOT.resolve(file)));
        }
        write("bin/mvn", MAVEN).toFile().setExecutable(true);
        Misbehave.writeJar(root.resolve("misbehave.jar"));
        Files.copy(Checkout.ROOT.resolve("fatarc"), root.resolve("fatarc"), COPY_ATTRIBUTES);
        link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/fatarc"));
    }

    private Path write(String file, String content) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), content);
    }

    private ProcessBuilder launcher(String... args) {
        ProcessBuilder builder = new ProcessBuilder(link.toString()).directory(folder.toFile());
        builder.command().addAll(List.of(args));
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "FATARC_OPTS"));
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("BUILT_LIB", Checkout.LIB.toString());
        builder.environment().put("FATARC_STATE", folder.resolve("state").toString());
        return builder;
    }

    private int buildsAfterARun() throws Exception {
        Outcome outcome = Outcome.of(launcher("--version"));
        assertThat(outcome.out()).as(outcome.err()).matches("fatarc \\d\\S*\n");
        return Files.readAllLines(root.resolve("builds")).size();
    }

    @Test
    void buildsWhenASourceChangesOrGoesAndOnlyThen() throws Exception {
        assertThat(buildsAfterARun()).isEqualTo(1);
        write("api/core/src/test/ATest.java", "2");
        Path source = write("api/core/src/main/A.java", "1");
        assertThat(buildsAfterARun()).isEqualTo(1);

        Files.setLastModifiedTime(Files.writeString(source, "2"), FileTime.fromMillis(0));
        assertThat(buildsAfterARun()).as("a change that keeps an old time").isEqualTo(2);
        Files.delete(source);
        assertThat(buildsAfterARun()).isEqualTo(3);
        assertThat(Checkout.children(root.resolve("target/fatarc")))
                .filteredOn(Files::isDirectory)
                .hasSize(2);
    }

    @Test
    void twoFirstRunsShareOneBuildThatLeavesTheirStreamsAlone() throws Exception {
        Path jobs = Files.writeString(folder.resolve("jobs"), "[\"misbehave\", \"--timeout\", \"0\"]");
        Process first = launcher("batch", "-").redirectInput(jobs.toFile()).start();
        Process second = launcher("batch", "jobs").start();
        List<Outcome> outcomes = List.of(Outcome.of(first), Outcome.of(second));

        assertThat(outcomes).allSatisfy(outcome -> {
            assertThat(outcome.out())
                    .as(outcome.err())
                    .startsWith("{\"format\"")
                    .hasLineCount(1);
            assertThat(outcome.status()).isEqualTo(3);
        });
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.err().contains("chatter"))
                .hasSize(1);

        ProcessBuilder small = launcher("misbehave", "--hoard");
        small.environment().put("FATARC_OPTS", "-Xmx64m -XX:+UseG1GC");
        assertThat(Outcome.of(small).err()).contains("out of memory with 64 MB");
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Path broken = write("broken", "");
        Outcome outcome = Outcome.of(launcher("--version"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("chatter from Maven", "Maven failed");
        Files.delete(broken);
        assertThat(buildsAfterARun()).isEqualTo(2);
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        ProcessBuilder builder = launcher("--version");
        builder.environment().put("JAVA_HOME", folder.resolve("no jdk").toString());
        assertThat(Outcome.of(builder).err())
                .contains("no jdk/bin/java", "JAVA_HOME")
                .hasLineCount(1);
    }
}
