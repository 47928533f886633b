package org.fatarc.host.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest extends CliFixture {
    private static String job(String... args) {
        return Stream.of(args).map(arg -> '"' + arg.replace("\\", "\\\\") + '"').collect(joining(",", "[", "]\n"));
    }

    private String probeJob(String... more) {
        return job(Stream.concat(Stream.of("probe", pot, pot, "--plane", "0,0,1,0"), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void aFailedJobPrintsAnErrorAndTheRestGoOn() throws IOException {
        String jobs = job("info", pot) + "\n" + job("info", "nowhere.toy") + job("batch", "-") + job("info", "-h")
                + probeJob();
        Outcome outcome = run("batch", write("jobs", jobs));
        List<String> lines = outcome.out().lines().toList();
        assertThat(lines).hasSize(5);
        assertThat(lines.get(0)).contains("\"operation\":\"info\"");
        assertThat(lines.subList(1, 4))
                .containsExactly(
                        "{\"error\":\"cannot read nowhere.toy: no such file\"}",
                        "{\"error\":\"a batch cannot hold another batch\"}",
                        "{\"error\":\"a batch cannot show help\"}");
        assertThat(lines.get(4)).contains("\"operation\":\"probe\"");
        assertThat(outcome.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"info a.toy", "[]", "[\"info\"", "[\"info\",", "{}", "[[\"info\"]]", "[null]", "[\"info\"] 1"})
    void aMalformedLineIsNamed(String line) throws IOException {
        assertThat(run("batch", write("jobs", "\n" + line + "\n" + probeJob())).out())
                .contains("jobs, line 2: expected a JSON array", "\"operation\":\"probe\"")
                .hasLineCount(2);
    }

    @Test
    void nothingIsCarriedFromOneJobToTheNext() throws IOException {
        probe.answer = (parameters, job) -> {
            try {
                write("pot.toy", "square only");
                Files.deleteIfExists(folder.resolve("a.txt"));
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            return Toys.halfCircle(0, 0);
        };
        String first = probeJob("--count", "9", "--both-sides", "--tol", "1", "-o", path("a.txt"));
        String jobs = first + job("probe", pot, pot, "--plane", "1,0,0,0") + job("probe", pot, pot);
        assertThat(run("batch", write("jobs", jobs)).out()).contains("needs --plane");
        assertThat(probe.calls).hasSize(2);
        assertThat(lastCall())
                .extracting("count", "bothSides", "plane")
                .containsExactly(5, false, new Plane(1, 0, 0, 0));
        assertThat(lastCall().surfaces().objects()).hasSize(1);
        assertThat(probe.jobs.get(1).tolerance()).isEmpty();
        assertThat(files()).doesNotContain("a.txt");
    }

    @Test
    void jobsMayBeSavedAsWindowsDoesOrPipedWithBareNumbers() throws IOException {
        Files.write(folder.resolve("jobs"), probeJob().replace("\n", "\r\n").getBytes(UTF_16));
        assertThat(run("batch", path("jobs")).status()).isZero();

        in = new ByteArrayInputStream(("\uFEFF" + probeJob("--count").replace("]", ", 7]")).getBytes(UTF_8));
        assertThat(run("batch", "-").status()).isZero();
        assertThat(lastCall().count()).isEqualTo(7);
    }

    @Test
    void anInterruptEndsTheBatchAfterTheRunningJobsAnswer() throws IOException {
        probe.answer = (parameters, job) -> {
            assertThat(interrupt.request()).isTrue();
            return Toys.untilStopped(job);
        };
        Outcome outcome = run("batch", write("jobs", probeJob() + probeJob()));
        assertThat(outcome.out()).contains("\"reason\":\"cancelled\"").hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(3);
    }

    @Test
    void aMissingFileOfJobsIsRefused() {
        run("batch", path("jobs")).assertRefused("jobs: no such file");
    }
}
