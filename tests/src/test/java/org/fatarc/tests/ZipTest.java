package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout in a read-only folder with a space in its name, and run by its own script. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ZipTest {
    @TempDir
    static Path user;

    private static Path home;
    private static List<String> asUnpacked;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        home = unpackInto(parent.resolve("my programs"));
        succeed(new ProcessBuilder("chmod", "-R", "a-w", home.toString()));
        asUnpacked = listing();
    }

    private static Path unpackInto(Path programs) throws Exception {
        List<Path> zips = Checkout.children(Checkout.ROOT.resolve("dist/target")).stream()
                .filter(file -> file.toString().endsWith(".zip"))
                .toList();
        assertThat(zips).as("run 'mvn clean verify' at the root").hasSize(1);
        succeed(new ProcessBuilder("unzip", "-q", zips.get(0).toString(), "-d", programs.toString()));
        assertThat(Checkout.children(programs)).hasSize(1);
        return Checkout.children(programs).get(0);
    }

    /** Root may write anywhere. A file that was made and removed again still changes its folder's time. */
    @AfterEach
    void nothingInItHasChanged() throws IOException {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        assertThat(listing()).isEqualTo(asUnpacked);
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        if (home != null) {
            succeed(new ProcessBuilder("chmod", "-R", "u+w", home.toString()));
        }
    }

    private static List<String> listing() throws IOException {
        try (Stream<Path> paths = Files.walk(home)) {
            return paths.sorted()
                    .map(path -> path + " " + path.toFile().length() + " "
                            + path.toFile().lastModified())
                    .toList();
        }
    }

    private static String succeed(ProcessBuilder builder) throws Exception {
        Outcome outcome = Outcome.of(builder);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        return outcome.out();
    }

    private ProcessBuilder fatarc(String... args) {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/fatarc").toString()).directory(folder.toFile());
        builder.command().addAll(List.of(args));
        builder.environment().clear();
        builder.environment().put("PATH", "/usr/bin:/bin");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("HOME", user.toString());
        builder.environment().put("FATARC_STATE", folder.resolve("state").toString());
        builder.environment().put("FATARC_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    private static String example(String name) {
        return home.resolve("examples").resolve(name).toString();
    }

    @Test
    void runsTheMainJobAndKeepsItsClassArchiveInTheUsersCache() throws Exception {
        ProcessBuilder builder = fatarc("intersect", example("torus.g2"), example("wave.g2"), "-o", "picture.png");
        assertThat(succeed(builder)).startsWith("3 curves");
        assertThat(ImageIO.read(folder.resolve("picture.png").toFile()).getWidth())
                .isGreaterThan(100);
        assertThat(Checkout.children(user.resolve(".cache/fatarc")))
                .singleElement()
                .asString()
                .endsWith(".jsa");
    }

    /** Java 17 archives only its own classes if the path of the jars has a space. */
    @Test
    void theArchiveHoldsWhatTheMainJobLoads() throws Exception {
        ProcessBuilder builder = fatarc("intersect", example("torus.g2"), example("wave.g2"), "-o", "picture.png");
        builder.command()
                .set(
                        0,
                        unpackInto(folder.resolve("plain"))
                                .resolve("bin/fatarc")
                                .toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("FATARC_OPTS", "-Xlog:class+load:file=classes.txt");
        succeed(builder);

        List<String> loaded = Files.readAllLines(folder.resolve("classes.txt"));
        assertThat(loaded)
                .filteredOn(line -> line.matches(".*] org.fatarc.(api|core|host).*") && !line.contains("$$Lambda"))
                .hasSizeGreaterThan(100)
                .filteredOn(line -> !line.contains("source: shared objects file"))
                .hasSizeLessThan(25);
        assertThat(loaded)
                .filteredOn(line -> line.matches(
                        ".*] (org.python|org.tinfour|org.apache.commons.csv|com.jogamp|javax.swing|javax.imageio).*"))
                .isEmpty();
    }

    @Test
    void runsThroughALinkWithoutACache() throws Exception {
        ProcessBuilder builder = fatarc("--version");
        Path link = Files.createSymbolicLink(
                home.resolveSibling("link"), home.getFileName().resolve("bin/fatarc"));
        builder.command().set(0, link.toString());
        builder.environment().remove("HOME");
        assertThat(succeed(builder)).isEqualTo(home.getFileName().toString().replaceFirst("-", " ") + "\n");
    }

    @Test
    void runsAScriptFromWithin() throws Exception {
        Path script = Files.writeString(folder.resolve("loops.py"), """
                import fatarc
                print(len(fatarc.intersect('examples/torus.g2', 'examples/wave.g2').curves))
                """);
        assertThat(succeed(fatarc("run", script.toString()).directory(home.toFile())))
                .isEqualTo("3\n");
    }

    /** A file of options puts {@link Desk} in the place of the main class that the script's {@code -jar} would pick. */
    @Test
    void runsTheViewer() throws Exception {
        VirtualDisplay.assumeInstalled();
        String tools = Stream.of(System.getProperty("java.class.path").split(":", -1))
                .filter(entry -> entry.contains("test-classes") || entry.contains("assertj"))
                .reduce("", (all, entry) -> all + ":" + entry);
        Files.writeString(
                folder.resolve("desk"),
                "-Dsun.java2d.uiScale=1 \"-Ddesk.pictures=%s\" -cp \"%s%s\" %s %s intersectUndoAndSave"
                        .formatted(
                                Checkout.ROOT.resolve("tests/target"),
                                home.resolve("lib/fatarc-host.jar"),
                                tools,
                                ZipTest.Seated.class.getName(),
                                Scenarios.class.getName()));
        Checkout.copyInto(folder, List.of(Path.of(example("torus.g2")), Path.of(example("wave.g2"))));
        try (VirtualDisplay display = VirtualDisplay.start()) {
            ProcessBuilder builder = fatarc("view");
            builder.environment().put("DISPLAY", display.name());
            builder.environment().put("FATARC_OPTS", "-XX:TieredStopAtLevel=1 @desk");
            Outcome outcome = Outcome.of(builder);
            assertThat(outcome.err()).contains(Desk.FINISHED).doesNotContain("\tat ");
            assertThat(outcome.status()).isZero();
        }
        assertThat(folder.resolve("work.fatarc")).isNotEmptyFile();
    }

    static final class Seated {
        private Seated() {}

        /** Drops {@code -jar JAR}, which follows the scenario. */
        public static void main(String[] args) {
            Desk.main(Stream.concat(Stream.of(args).limit(2), Stream.of(args).skip(4))
                    .toArray(String[]::new));
        }
    }

    @Test
    void completesAnOperationOfTheUsersPluginAndItsOptions() throws Exception {
        Misbehave.writeJar(
                Files.createDirectories(folder.resolve("state/plugins")).resolve("misbehave.jar"));
        Files.writeString(folder.resolve("completion"), succeed(fatarc("completion")));
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", """
                source ./completion
                compopt() { [ "$1" = -o ] || echo "file names are no longer completed" >&2; }
                tab() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_fatarc
                  echo "${COMPREPLY[*]}"
                }
                tab fatarc mis
                tab fatarc misbehave --ho
                tab fatarc self-intersect a.g2 --thr
                """);
        assertThat(succeed(bash.directory(folder.toFile()))).isEqualTo("misbehave\n--hoard\n--threads\n");
    }

    @Test
    void holdsEveryPluginAndANoticeForEveryLibrary() throws IOException {
        assertThat(Checkout.children(home.resolve("plugins")))
                .as("each plugin is a dependency in dist/pom.xml")
                .map(Path::getFileName)
                .isEqualTo(Checkout.pluginJars().stream().map(Path::getFileName).toList());
        assertThat(List.of("LICENSE", "bin/fatarc.cmd", "lib/start.cmd", "docs/install.md", "freecad/package.xml"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());

        List<String> libraries = Checkout.children(home.resolve("lib")).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(".jar") && !name.startsWith("fatarc-"))
                .map(name -> name.replaceFirst("(-main)?-\\d.*", ""))
                .toList();
        assertThat(home.resolve("NOTICE")).content().contains(libraries);
    }
}
