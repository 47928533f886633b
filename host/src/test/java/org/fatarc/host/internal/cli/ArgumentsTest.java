package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fatarc.core.Job;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest extends CliFixture {
    @Test
    void optionsTakeTheirDefaults() {
        assertThat(probe().status()).isZero();
        assertThat(lastCall())
                .extracting("count", "step", "light", "method", "label", "bothSides")
                .containsExactly(5, 0.5, Point.of(0, 0, 1), Toys.Method.FAT_SPHERES, "", false);
        assertThat(probe.jobs.get(0).tolerance()).isEmpty();
    }

    @Test
    void valuesMayStartWithAMinusAndOptionsMayComeAnywhere() {
        run(
                "probe",
                "--plane",
                "-1, 0,\u22122,-.5",
                pot,
                "--step=-1e-3",
                "--both-sides",
                pot + "#1",
                "--light",
                "-1,2,3",
                "--method",
                "PLAIN",
                "--label",
                "-h*x",
                "--count",
                "7");
        assertThat(lastCall())
                .extracting("plane", "count", "step", "light", "method", "label", "bothSides")
                .containsExactly(
                        new Plane(-1, 0, -2, -0.5), 7, -1e-3, Point.of(-1, 2, 3), Toys.Method.PLAIN, "-h*x", true);
        assertThat(lastCall().surfaces().name()).isEqualTo(pot);
        assertThat(lastCall().other().name()).isEqualTo(pot + "#1");
    }

    @Test
    void commonOptionsReachTheJobAndTheLastOneCounts() {
        assertThat(probe("--tol", "1", "--contact", "0", "--threads", "3", "--tol", "1e-4", "--json", "--json")
                        .status())
                .isZero();
        Job job = probe.jobs.get(0);
        assertThat(job.tolerance()).hasValue(1e-4);
        assertThat(job.contact()).hasValue(0);
        assertThat(job.threads()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            --tool 1e-6;        no option --tool. Did you mean --tol?
            --tool=1e-6;        no option --tool. Did you mean --tol?
            --tolerance 1;      Did you mean --tol?
            -tol 1;             Did you mean --tol?
            –tol 1;             Did you mean --tol?
            --treads 2;         Did you mean --threads?
            --zebra;            no option --zebra. See 'fatarc probe --help'
            surplus;            no use for 'surplus'
            --tol;              --tol
            --tol --json;       --tol
            --tol 0;            --tol: the tolerance must be above zero
            --tol -1;           --tol: the tolerance must be above zero
            --tol NaN;          --tol: expected a number, not 'NaN'
            --tol 1e-3f;        --tol: expected a number
            --tol 0,001;        --tol: expected a number
            --step 1e999;       --step: 1e999 is too large
            --contact -1;       --contact: the contact distance must be zero or more
            --threads 0;        --threads: threads must number 1 to
            --threads 1.5;      --threads: expected a whole number
            --timeout -1;       --timeout: must be zero or more seconds
            --count 101;        --count: must be from 1 to 100, not 101
            --count 9999999999; --count: 9999999999 is too large
            --count 13;         13 is unlucky
            --method fat;       --method: expected one of fat-spheres|plain
            --plane 1,0,0,0;    --plane may be given only once
            """)
    void mistakesAreRefusedByName(String args, String cause) {
        probe(args.split(" ", -1)).assertRefused(cause);
        assertThat(probe.calls).isEmpty();
    }

    @Test
    void whatIsMissingIsNamed() {
        run("probe", pot, pot).assertRefused("needs --plane", "fatarc probe SURFACES OTHER --plane a,b,c,d");
        run("probe", pot, "--plane", "0,0,1,0").assertRefused("needs the input OTHER");
        run("probe", pot, pot, "--plain", "0,0,1,0").assertRefused("Did you mean --plane?");
        run("probe", pot, pot, "--plane", "0,0,1").assertRefused("--plane: expected the four numbers");
        run("probe", pot, pot, "--plane", "0,0,0,1").assertRefused("--plane: the plane's normal");
        run("convert", pot).assertRefused("needs -o");
    }

    @Test
    void anUnknownOperationGetsASuggestion() {
        run("porbe").assertRefused("no operation 'porbe'. Did you mean probe?");
        run("zebra").assertRefused("one of probe, info, convert, batch");
    }

    @Test
    void anAtSignDoesNotReadArgumentsFromAFile() throws IOException {
        run("info", "@" + write("args", pot)).assertRefused("no such file");
    }

    @Test
    void helpDerivesFromTheDeclaration() {
        Outcome help = run("probe", "--help");
        assertThat(help.status()).isZero();
        assertThat(help.out())
                .contains("Usage: fatarc probe SURFACES OTHER --plane a,b,c,d", "Probe things.", "What to probe")
                .contains("--count N", "Share in % of ${all}, from 1 to 100. Default: 5", "--both-sides", "--tol T")
                .isEqualTo(run("help", "probe").out());
        assertThat(run("--help").out()).contains("probe       Probe things.", "batch", "Reads .toy.");
    }
}
