package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViewTest extends CliFixture {
    @Test
    void theWindowGetsAnyNumberOfFiles() {
        assertThat(run().status()).isZero();
        assertThat(run("view").status()).isZero();
        assertThat(run("view", pot, "b.toy", pot).status()).isZero();
        assertThat(viewed).containsExactly(List.of(), List.of(), List.of(pot, "b.toy", pot));
    }

    @Test
    void helpMistakesAndBatchesOpenNoWindow() throws IOException {
        assertThat(run("view", "--help").out()).contains("fatarc view [FILE]...");
        run("view", pot, "--json").assertRefused("view has no option --json");
        run("veiw", pot).assertRefused("view");
        assertThat(run("batch", write("jobs", "[\"view\"]\n")).out()).contains("cannot open the viewer");
        assertThat(viewed).isEmpty();
    }
}
