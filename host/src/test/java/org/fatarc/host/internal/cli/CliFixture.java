package org.fatarc.host.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.api.Importer;
import org.fatarc.api.Operation;
import org.fatarc.host.internal.extension.Extensions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A command line in this process, with the toy extensions and a folder of files. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class CliFixture {
    record Outcome(int status, String out, String err) {
        void assertRefused(String... causes) {
            assertThat(err).startsWith("fatarc: ").contains(causes).hasLineCount(1);
            assertThat(status).isEqualTo(2);
            assertThat(out).isEmpty();
        }
    }

    @TempDir
    Path folder;

    final Toys.Probe probe = new Toys.Probe();
    final List<Operation<?>> operations = new ArrayList<>();
    final List<Importer> importers = new ArrayList<>();
    final List<List<String>> viewed = new ArrayList<>();
    final Interrupt interrupt = new Interrupt();
    final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    final ByteArrayOutputStream told = new ByteArrayOutputStream();
    InputStream in = InputStream.nullInputStream();
    OutputStream out = printed;
    boolean terminal;
    String pot;

    @BeforeEach
    void writePot() throws IOException {
        pot = write("pot.toy", "square body\nsquare lid\nsquare Lid\nsquare spout, #2\nsquare lid\n");
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    Outcome run(String... args) {
        Extensions extensions = new Extensions(Cli.OWN_NAMES);
        extensions.add(probe);
        operations.forEach(extensions::add);
        importers.forEach(extensions::add);
        extensions.add(new Toys.ToyImporter());
        Stream.of("txt", "toy", "full", "objects").map(Toys.ToyExporter::new).forEach(extensions::add);
        printed.reset();
        told.reset();
        Streams streams = new Streams(in, out, new PrintStream(told, true, UTF_8), terminal);
        int status = new Cli(extensions, streams, interrupt, (files, domain) -> viewed.add(files)).run(List.of(args));
        return new Outcome(status, printed.toString(UTF_8).replace("\r\n", "\n"), told.toString(UTF_8));
    }

    /** A valid call of the probe, with more arguments. */
    Outcome probe(String... more) {
        List<String> args = new ArrayList<>(List.of("probe", pot, pot, "--plane", "0,0,1,0"));
        args.addAll(List.of(more));
        return run(args.toArray(String[]::new));
    }

    Toys.Parameters lastCall() {
        return probe.calls.get(probe.calls.size() - 1);
    }
}
