package org.fatarc.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fatarc.tests.Snippet.Language;

/** Follows snippets in order, in a folder that has the examples, with as few starts of the program as it can. */
final class Reader {
    private static final Set<String> NOT_IN_A_BATCH = Set.of("run", "plugin", "batch", "view", "help", "completion");

    private final Installation fatarc;
    private final Path folder;
    private final List<Snippet> jobs = new ArrayList<>();
    private final List<Snippet> python = new ArrayList<>();

    Reader(Installation fatarc, Path folder) throws IOException {
        this.fatarc = fatarc;
        this.folder = folder;
        copyExamples(Checkout.ROOT.resolve("examples"));
    }

    private void copyExamples(Path from) throws IOException {
        List<Path> children = Checkout.children(from);
        Checkout.copyInto(
                folder.resolve(Checkout.ROOT.relativize(from)),
                children.stream().filter(Files::isRegularFile).toList());
        for (Path child : children) {
            if (Files.isDirectory(child) && !from.endsWith("target")) {
                copyExamples(child);
            }
        }
    }

    static boolean fitsABatch(Snippet snippet) {
        if (snippet.language() != Language.COMMAND) {
            return false;
        }
        List<String> arguments = snippet.arguments();
        return !arguments.isEmpty()
                && !NOT_IN_A_BATCH.contains(arguments.get(0))
                && !arguments.contains("--help")
                && !arguments.contains("--version");
    }

    void follow(List<Snippet> snippets) throws Exception {
        useJava(snippets.stream()
                .filter(snippet -> snippet.language() == Language.JAVA)
                .toList());
        for (Snippet snippet : snippets) {
            if (snippet.language() == Language.PYTHON) {
                python.add(snippet);
                if (snippet.fileName().isPresent()) {
                    String name = snippet.fileName().orElseThrow();
                    Files.writeString(folder.resolve(name), snippet.text());
                    if (snippets.stream().anyMatch(other -> isCommandOn(other, name))) {
                        python.remove(snippet);
                    }
                }
            } else if (fitsABatch(snippet)) {
                jobs.add(snippet);
            } else if (snippet.language() == Language.COMMAND) {
                catchUp();
                succeed(snippet.place(), snippet.arguments().toArray(String[]::new));
            }
        }
        catchUp();
    }

    private static boolean isCommandOn(Snippet snippet, String file) {
        return snippet.language() == Language.COMMAND && snippet.arguments().contains(file);
    }

    private void useJava(List<Snippet> snippets) throws Exception {
        if (!snippets.isEmpty()) {
            JavaSources sources = new JavaSources(snippets, folder.resolve("classes"));
            sources.run();
            if (sources.hasExtensions()) {
                sources.writePlugin(folder.resolve("snippets.jar"), "snippets");
                succeed(snippets.get(0).page(), "plugin", "install", "snippets.jar");
            }
        }
    }

    private void catchUp() throws Exception {
        if (!jobs.isEmpty()) {
            runJobs();
            jobs.clear();
        }
        if (!python.isEmpty()) {
            runPython();
            python.clear();
        }
    }

    /** An answer with unresolved boxes counts, since the pages show those on purpose. */
    private void runJobs() throws Exception {
        Files.write(
                folder.resolve("snippets.jsonl"),
                jobs.stream()
                        .map(job -> job.arguments().stream().map(Reader::json).collect(joining(",", "[", "]")))
                        .toList());
        Outcome outcome = fatarc.run(folder, "batch", "snippets.jsonl");
        List<String> answers = outcome.out().lines().toList();
        assertThat(answers.size()).as(outcome.err()).isEqualTo(jobs.size());
        List<String> failures = new ArrayList<>();
        for (int job = 0; job < jobs.size(); job++) {
            if (answers.get(job).startsWith("{\"error\"")) {
                failures.add(jobs.get(job).place() + ": " + answers.get(job));
            }
        }
        assertThat(failures).isEmpty();
        assertThat(outcome.status()).as(outcome.err()).isIn(0, 3);
    }

    /** The blocks make one script, in which each keeps the line numbers that it has on its page. */
    private void runPython() throws Exception {
        StringBuilder script = new StringBuilder();
        for (Snippet block : python) {
            script.append("\n"
                    .repeat(block.line() - 1 - (int) script.toString().lines().count()));
            script.append(block.text());
        }
        Files.writeString(folder.resolve("snippets.py"), script);
        succeed(python.get(0).page(), "run", "snippets.py");
    }

    private void succeed(String place, String... arguments) throws Exception {
        Outcome outcome = fatarc.run(folder, arguments);
        assertThat(outcome.status())
                .as("%s: %s%s", place, outcome.out(), outcome.err())
                .isZero();
    }

    private static String json(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
