package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every {@link Snippet} of the README and the docs. */
class SnippetsTest {
    private static Installation fatarc;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
    }

    private static List<List<Snippet>> pages() throws IOException {
        List<List<Snippet>> pages = new ArrayList<>();
        for (Path file : Checkout.manual()) {
            pages.add(Snippet.on(Checkout.ROOT.relativize(file).toString(), Files.readAllLines(file)));
        }
        return pages;
    }

    private void follow(List<Snippet> snippets) throws Exception {
        Path workspace = Files.createTempDirectory(folder, "reader");
        if (snippets.stream().anyMatch(snippet -> snippet.text().contains("../my-plugin/"))) {
            buildArchetype(workspace.resolve("my-plugin/target"));
        }
        new Reader(fatarc, workspace.resolve("fatarc")).follow(snippets);
    }

    /** Does without Maven, which would need the API installed. {@code .ci/tutorial} does it with Maven. */
    private static void buildArchetype(Path target) throws Exception {
        Path template = Checkout.ROOT.resolve("api/archetype/src/main/resources/archetype-resources");
        List<Snippet> files = new ArrayList<>();
        for (String file : List.of("src/main/java/Ring.java", "src/test/java/RingTest.java")) {
            String text = Files.readString(template.resolve(file)).replace("${package}", "com.example");
            files.add(new Snippet(file, 1, Snippet.Language.JAVA, text));
        }
        JavaSources sources = new JavaSources(files, target.resolve("classes"));
        sources.run();
        sources.writePlugin(target.resolve("my-plugin.jar"), "my-plugin");
    }

    private void follow(String page) throws Exception {
        follow(Snippet.on("page.md", page.lines().toList()));
    }

    @TestFactory
    Stream<DynamicTest> everySnippetRuns() throws IOException {
        List<Snippet> batch = new ArrayList<>();
        List<DynamicTest> tests = new ArrayList<>();
        for (List<Snippet> page : pages()) {
            List<Snippet> runnable =
                    page.stream().filter(snippet -> !snippet.isExcused()).toList();
            if (runnable.stream().allMatch(Reader::fitsABatch)) {
                batch.addAll(runnable);
            } else {
                tests.add(dynamicTest(page.get(0).page(), () -> follow(runnable)));
            }
        }
        tests.add(dynamicTest("the pages with operations alone", () -> follow(batch)));
        return tests.stream();
    }

    @Test
    void fewAreExcused() throws IOException {
        List<Snippet> all = pages().stream().flatMap(List::stream).toList();
        assertThat(all).hasSizeGreaterThan(30);
        assertThat(all.stream().filter(Snippet::isExcused).map(Snippet::place)).hasSizeLessThan(all.size() / 6);
    }

    @Test
    void splitsACommandAsAShellDoes() {
        List<String> page = List.of("    ./fatarc solve \"x = 1\" 'y = 2' \\", "        a.g2#2 --box=\"0:3\"  # why");
        assertThat(Snippet.on("page.md", page).get(0).arguments())
                .containsExactly("solve", "x = 1", "y = 2", "a.g2#2", "--box=0:3");
    }

    @Test
    void aWrongSnippetFailsAtItsLine() {
        assertThatThrownBy(() -> follow("\n    ./fatarc info examples/absent.g2"))
                .hasMessageContaining("page.md:2");
        assertThatThrownBy(() -> follow("\n```java\nPoint.absent();\n```")).hasMessageContaining(".java:3");
        assertThatThrownBy(() -> follow("```java\nPolynomial.parse(\"sin(x)\");\n```"))
                .rootCause()
                .hasMessageContaining("sin");
        assertThatThrownBy(() -> follow("\n```python\nx = 1\n```\n```python\nx / 0\n```"))
                .hasMessageContainingAll("line 6", "ZeroDivisionError");
        assertThatThrownBy(() -> follow("    import fatarc")).hasMessageContaining("page.md:1: fence this");
    }
}
