package org.fatarc.host.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class AnswersTest extends CliFixture {
    private static String untimed(String json) {
        return json.replaceFirst("\"seconds\":[0-9.E-]+", "\"seconds\":0");
    }

    @Test
    void jsonCountsInputsFromOneAndObjectsAsTheFileDoes() {
        probe.answer = (parameters, job) -> Toys.halfCircle(1, 1);
        Outcome outcome = run("probe", pot, pot + "#2,4", "--plane", "0,0,1,0", "--json");
        assertThat(untimed(outcome.out()))
                .isEqualTo("""
                {"format":"fatarc-result","version":1,"operation":"probe","tolerance":1.0E-6,"seconds":0,\
                "curves":[{"closed":false,"kind":"transversal","level":0.25,"length":%s,\
                "arcs":[{"start":[1.0,0.0,0.0],"mid":[0.0,1.0,0.0],"end":[-1.0,0.0,0.0],"bound":4.01E-7,\
                "on":[{"input":2,"object":4,"start":[0.0,0.1],"mid":[0.5,0.30000000000000004],"end":[1.0,4.9E-324]}]\
                }]}],"points":[],"overlaps":[],"unresolved":[]}
                """.formatted(Toys.halfCircle(0, 0).curves().get(0).length()));
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void theSummaryRoundsBoundsUp() {
        assertThat(probe().out()).startsWith("""
                1 curve (0 closed), 1 arc, total length 3.141593:
                  curve  level  ends  length    arcs  bound   starts at
                  1      0.25   open  3.141593  1     4.1e-7  (1, 0, 0)
                Worst bound 4.1e-7 (tolerance 1e-6,\s""");
    }

    @Test
    void aRoundedBoundDoesNotSeemToExceedTheTolerance() {
        probe.answer =
                (parameters, job) -> Result.of(4.05e-7, Toys.halfCircle(0, 0).curves(), List.of(), List.of());
        assertThat(probe().out()).contains("Worst bound 4.01e-7 (tolerance 4.05e-7");
    }

    @Test
    void aLongAnswerIsCutShortOnlyInTheSummary() {
        FatPoint point = FatPoint.of(FatPoint.Kind.TOUCH, Point.of(0, 0, 1), 1e-7);
        probe.answer = (parameters, job) -> Result.of(1e-6, List.of(), Collections.nCopies(50, point), List.of());
        assertThat(probe().out())
                .contains("50 points", "touch  1e-7   (0, 0, 1)", "and 30 more")
                .hasLineCount(24);
        assertThat(probe("--json").out().split("\"at\":\\[0.0,0.0,1.0],\"kind\":\"touch\",\"bound\":1.0E-7", -1))
                .hasSize(51);
    }

    @Test
    void anEmptyAnswerIsComplete() {
        probe.answer = (parameters, job) -> Result.of(1e-6, List.of(), List.of(), List.of());
        Outcome outcome = probe();
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("Empty");
    }

    @Test
    void aTimeoutGivesWhatIsKnownWithWhereAndWhy() {
        probe.answer = (parameters, job) -> Toys.untilStopped(job);
        Outcome outcome = probe("--timeout", "0.01", "-o", path("known.json"));
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out())
                .contains("UNRESOLVED in 1 box (timeout)", "--timeout", "(0, 0, 0) to (1, 2, 3.000001)")
                .doesNotContain("Empty");
        assertThat(folder.resolve("known.json"))
                .content()
                .contains(
                        "\"unresolved\":[{\"min\":[0.0,0.0,0.0],\"max\":[1.0,2.0,3.00000001],\"reason\":\"timeout\"}]");
    }

    @Test
    void aTerminalShowsProgressAndIsWipedAfterwards() {
        terminal = true;
        probe.answer = (parameters, job) -> {
            job.reportProgress(0.5);
            while (!told.toString(UTF_8).contains("50%")) {
                Thread.onSpinWait();
            }
            return Toys.halfCircle(0, 0);
        };
        Outcome outcome = probe("--json");
        assertThat(outcome.err())
                .contains("[############------------]  50%")
                .endsWith("  \r")
                .doesNotContain("\n");
        assertThat(outcome.out()).startsWith("{");
    }

    @Test
    void withoutATerminalNoProgressIsShown() {
        probe.answer = (parameters, job) -> Toys.untilStopped(job);
        assertThat(probe("--timeout", "0.7").err()).isEmpty();
    }

    @Test
    void infoMeasuresTheObjects() throws IOException {
        String file = write("all.toy", "unit INCH\nline \"a\"\u001b[2J\ntriangle b");
        assertThat(untimed(run("info", file, "--json").out())).isEqualTo("""
                {"format":"fatarc-result","version":1,"operation":"info","seconds":0,"objects":[\
                {"number":1,"name":"\\"a\\"\\u001B[2J","type":"nurbs-curve","min":[0.0,0.0,0.0],"max":[0.0,0.0,3.0]},\
                {"number":2,"name":"b","type":"mesh","min":[0.0,0.0,0.0],"max":[1.0,1.0,0.0],"area":0.5}],\
                "min":[0.0,0.0,0.0],"max":[1.0,1.0,3.0],"area":0.5,"triangles":1,"units":"in"}
                """);
        assertThat(run("info", file).out()).contains("2 objects, lengths in in").doesNotContain("\u001b");
        assertThat(run("info", pot + "#2-3").out()).contains("Extent (0, 0, 0) to (2, 2, 0), area 8.");
        assertThat(run("info", pot, "--json").out()).endsWith("\"units\":null}\n");
    }

    @Test
    void aRefusalFromAWorkerThreadIsStillARefusal() {
        probe.answer = (parameters, job) -> {
            throw new CompletionException(new InvalidInputException("too fine"));
        };
        probe().assertRefused("fatarc: too fine");
    }

    @Test
    void aFootprintOnAShapeOfTheOperationsOwnIsLeftOut() {
        probe.answer = (parameters, job) -> Toys.halfCircle(0, 0);
        assertThat(probe("--json").out()).contains("\"input\"");
        probe.answer = (parameters, job) -> Toys.halfCircle(5, 0);
        Outcome outcome = probe("--json");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("\"arcs\"").doesNotContain("\"input\"");
    }

    @Test
    void aFaultIsStatusOneAndPrintsNoHalfAnswer() {
        probe.answer = (parameters, job) -> Toys.halfCircle(0, 5);
        Outcome outcome = probe("--json");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("internal fault", "on none of its inputs");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void aClosedPipeIsToldInOneLine() {
        out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        probe().assertRefused("cannot write to standard output: Broken pipe");
        probe("--json").assertRefused("cannot write to standard output: Broken pipe");
    }
}
