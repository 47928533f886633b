package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputsTest extends CliFixture {
    @Test
    void everyOutputIsWrittenInTheFormatOfItsExtension() throws IOException {
        Outcome outcome = probe("-o", write("a.TXT", "old"), "-o", path("b.json"), "--json");
        assertThat(folder.resolve("a.TXT")).hasContent("2 inputs; 1 curves, 0 points, 0 overlaps, 0 unresolved");
        assertThat(folder.resolve("b.json")).content().isEqualTo(outcome.out());
        assertThat(files()).containsExactlyInAnyOrder("pot.toy", "a.TXT", "b.json");
    }

    @Test
    void convertWritesObjectsAlone() {
        assertThat(run("convert", pot + "#1-2", "-o", path("a.objects")).out()).startsWith("Wrote 2 objects to ");
        assertThat(folder.resolve("a.objects")).hasContent("1 inputs; no result");
        run("convert", pot, "-o", path("a.json")).assertRefused("a.json", "can write .full, .objects");
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforeTheWork() throws IOException {
        Files.createDirectory(folder.resolve("folder.txt"));
        probe("-o", path("a.docx")).assertRefused("a.docx", ".json");
        probe("-o", path("nowhere/a.txt")).assertRefused("its folder does not exist");
        probe("-o", path("folder.txt")).assertRefused("it is a folder");
        probe("-o", path("x".repeat(300) + ".txt")).assertRefused("cannot write");
        probe("-o", path("a.objects")).assertRefused("a.objects: it holds no results");
        probe("-o", path("folder.txt/../pot.toy")).assertRefused("it is also an input");
        assertThat(probe.calls).isEmpty();
        assertThat(files()).containsExactlyInAnyOrder("pot.toy", "folder.txt");
    }

    @Test
    void ifOneOutputFailsNoneIsReplaced() throws IOException {
        probe("-o", write("a.txt", "old a"), "-o", path("new.json"), "-o", write("b.full", "old b"))
                .assertRefused("b.full: No space left on device");
        assertThat(folder.resolve("a.txt")).hasContent("old a");
        assertThat(folder.resolve("b.full")).hasContent("old b");
        assertThat(files()).containsExactlyInAnyOrder("pot.toy", "a.txt", "b.full");
    }

    @Test
    void aFailedOperationLeavesOutputsAsTheyWere() throws IOException {
        probe.answer = (parameters, job) -> {
            throw new IllegalStateException("broken");
        };
        assertThat(probe("-o", write("a.txt", "old")).status()).isEqualTo(1);
        assertThat(folder.resolve("a.txt")).hasContent("old");
        assertThat(files()).containsExactlyInAnyOrder("pot.toy", "a.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsLinksAndPermissionsAndNeverWritesIntoTheOldFile() throws IOException {
        Path real = Path.of(write("real.txt", "old"));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), real.getFileName());
        Path oldFile = Files.createLink(folder.resolve("old"), real);

        assertThat(probe("-o", link.toString()).status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(real).content().startsWith("2 inputs");
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(oldFile).hasContent("old");
    }
}
