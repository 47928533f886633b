package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderFuzzerTest {
    /** A seed that is refused leads the fuzzer nowhere. */
    @ParameterizedTest
    @ValueSource(strings = {"step", "igs", "g2", "bpt", "bv", "obj", "stl", "ply", "off", "phc"})
    void everySeedIsRead(String extension) throws Exception {
        ReaderFuzzer.fuzzerInitialize(new String[] {extension});
        try (Stream<Path> seeds = Files.list(Path.of("src/test/resources/seeds", extension))) {
            assertThat(seeds.toList())
                    .isNotEmpty()
                    .allSatisfy(seed -> assertThat(
                                    ReaderFuzzer.read(Files.readAllBytes(seed)).objects())
                            .isNotEmpty());
        }
    }
}
