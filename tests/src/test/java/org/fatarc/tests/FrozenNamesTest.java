package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares all that is public with the listings in {@code resources/frozen}. See docs/compatibility.md. */
class FrozenNamesTest {
    private static final Path FROZEN = Checkout.ROOT.resolve("tests/src/test/resources/frozen");
    private static final Path FOUND = Checkout.ROOT.resolve("tests/target/frozen");

    private static Installation fatarc;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        fatarc = Installation.in(home);
    }

    /** Runs in the checkout, whose files the jobs name. */
    private static Outcome run(String... args) throws Exception {
        return Outcome.of(fatarc.command(fatarc.home(), args).directory(Checkout.ROOT.toFile()));
    }

    private static String output(String... args) throws Exception {
        Outcome outcome = run(args);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static void assertFrozen(String listing, Collection<String> found) throws IOException {
        Files.write(Files.createDirectories(FOUND).resolve(listing), new TreeSet<>(found));
        compare(listing, Files.readAllLines(FROZEN.resolve(listing)), found);
    }

    private static void compare(String listing, Collection<String> frozen, Collection<String> found) {
        assertThat(without(frozen, found))
                .as("promised in %s, but gone or changed", listing)
                .isEmpty();
        assertThat(without(found, frozen))
                .as("newly public; hide it, or promise it for good by copying %s", FOUND.resolve(listing))
                .isEmpty();
    }

    private static Set<String> without(Collection<String> lines, Collection<String> others) {
        Set<String> rest = new TreeSet<>(lines);
        rest.removeAll(Set.copyOf(others));
        return rest;
    }

    @Test
    void javaSignatures() throws IOException {
        List<String> signatures = JavaSignatures.ofTheApi();
        assertThat(signatures).noneMatch(line -> line.contains(".internal."));
        assertFrozen("java.txt", signatures);
    }

    @Test
    void pythonNames() throws Exception {
        assertFrozen(
                "python.txt",
                output("run", FROZEN.resolve("list_names.py").toString())
                        .lines()
                        .toList());
    }

    @Test
    void subcommandsFlagsAndFormats() throws Exception {
        List<String> found = new ArrayList<>();
        for (MatchResult function :
                matches("(?s)function _picocli_(fatarc[\\w-]*)\\(\\) \\{(.*?)\n}", output("completion"))) {
            for (MatchResult flag : matches("'(-[\\w-]+)'", function.group(2))) {
                // The script has a case for each option that takes a value.
                String value = function.group(2).contains("'" + flag.group(1) + "')") ? " VALUE" : "";
                found.add(function.group(1).replace('_', ' ') + " " + flag.group(1) + value);
            }
        }
        for (MatchResult formats : matches("(Reads|Writes)((\\s+\\.\\w+,?)+)", output("--help"))) {
            matches("\\.\\w+", formats.group(2)).forEach(each -> found.add(formats.group(1) + " " + each.group()));
        }
        assertFrozen("command-line.txt", found);
    }

    @Test
    void jsonMembers() throws Exception {
        String answers =
                run("batch", FROZEN.resolve("jobs.jsonl").toString()).out() + output("plugin", "list", "--json");
        List<String> found = new ArrayList<>();
        for (String answer : answers.lines().toList()) {
            String command = matches("\"operation\":\"(info|convert|plugin)\"", answer).stream()
                    .map(match -> match.group(1))
                    .findFirst()
                    .orElse("result");
            try (JsonParser parser = new JsonFactory().createParser(answer)) {
                while (parser.nextToken() != null) {
                    if (parser.currentToken() == JsonToken.FIELD_NAME) {
                        String path = parser.getParsingContext().pathAsPointer().toString();
                        found.add(command + ": "
                                + path.replaceAll("/\\d+", "[]").substring(1).replace('/', '.'));
                    }
                }
            }
        }
        assertFrozen("json.txt", found);
    }

    public interface Before {
        void run();
    }

    public interface WithADefault {
        void run();

        default void stop() {}
    }

    public interface AskingForMore {
        void run();

        void stop();
    }

    private static List<String> asBefore(Class<?> type) {
        return JavaSignatures.of(type)
                .map(line -> line.replace(type.getSimpleName(), "Before"))
                .toList();
    }

    @Test
    void aBreakIsToldFromAnAddition() {
        List<String> before = asBefore(Before.class);
        List<String> more = asBefore(WithADefault.class);
        assertThatThrownBy(() -> compare("it", before, more)).hasMessageContainingAll("newly public", "stop()");
        assertThatThrownBy(() -> compare("it", more, before)).hasMessageContainingAll("gone or changed", "stop()");
        assertThatThrownBy(() -> compare("it", before, asBefore(AskingForMore.class)))
                .hasMessageContainingAll("gone or changed", "requires {run}");
    }
}
