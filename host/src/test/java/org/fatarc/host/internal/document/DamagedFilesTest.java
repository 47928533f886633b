package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.junit.jupiter.api.Test;

class DamagedFilesTest extends DocumentFixture {
    private static Records records() {
        return new Records(Records.version1());
    }

    private static void assertRefused(byte[] content, String cause) {
        assertThatThrownBy(() -> DocumentFile.read(InputFile.of("bad.fatarc", content)))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith("bad.fatarc: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aBadFileLeavesTheDocumentAsItWas() throws IOException {
        add(Primitive.Kind.CONE);
        Path text = Files.writeString(folder.resolve("a.fatarc"), "solid");
        assertThatThrownBy(() -> document.open(text)).hasMessageEndingWith("this is not a Fatarc document");
        assertThatThrownBy(() -> document.open(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> document.open(folder.resolve("none"))).hasMessageEndingWith("no such file");
        assertThat(names()).containsExactly("Cone");
    }

    @Test
    void aNewerVersionIsRefusedByName() {
        byte[] file = Records.version1();
        file[12] = 7;
        assertRefused(file, "format version 7");
    }

    @Test
    void everyCutAndEveryFlippedBitIsNoticed() {
        byte[] file = Records.version1();
        assertRefused(new byte[0], "empty");
        assertRefused(Arrays.copyOf(file, file.length + 1), "after its last record");
        for (int at = 1; at < file.length; at += at < 200 ? 1 : 13) {
            assertRefused(Arrays.copyOf(file, at), "cut off");
            byte[] flipped = file.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            assertRefused(flipped, "");
        }
    }

    @Test
    void lyingSizesAllocateNothing() {
        assertRefused(
                records().replace(0, "\"items\":12", "\"items\":2000000000").bytes(), "cut off");
        for (int size : new int[] {Integer.MAX_VALUE, -1, 1 << 29}) {
            Records mesh = records();
            mesh.dataOf(4).putInt(0, size);
            assertRefused(mesh.bytes(), "shorter than it claims");
            Records result = records();
            result.dataOf(10).putInt(8, size);
            assertRefused(result.bytes(), "record 10 of 12");
        }
    }

    @Test
    void badReferencesAreNamed() {
        assertRefused(records().replace(10, "[[1,6]]", "[[10]]").bytes(), "is a result that does not come before it");
        assertRefused(
                records()
                        .replace(10, "[[1,6]]", "[[11]]")
                        .replace(11, "[[1,6]]", "[[10]]")
                        .bytes(),
                "is a result that does not come before it");
        assertRefused(records().replace(10, "[[1,6]]", "[[99]]").bytes(), "does not exist");
        assertRefused(records().replace(2, "\"group\":1", "\"group\":2").bytes(), "no group before it");
        assertRefused(records().replace(6, "\"id\":6", "\"id\":5").bytes(), "item 5 occurs twice");
        assertRefused(records().replace(0, "\"next-id\":13", "\"next-id\":3").bytes(), "next-id");
    }

    @Test
    void badTextIsNamed() {
        assertRefused(records().replace(5, "\"Plane\"", "7").bytes(), "'name' must be text");
        assertRefused(records().replace(5, "\"Plane\"", "[".repeat(50_000)).bytes(), "nested too deeply");
        assertRefused(records().replace(1, "\"scale\":0.5", "\"scale\":1e90").bytes(), "beyond the limit");
    }

    @Test
    void randomChangesUnderRightChecksumsOpenOrAreRefusedCleanly() {
        Random random = new Random(11);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            Records records = records();
            int record = random.nextInt(records.texts.size());
            byte[] data = records.data.get(record);
            if (data.length > 0 && random.nextBoolean()) {
                data[random.nextInt(Math.min(data.length, 400))] = (byte) random.nextInt();
            } else {
                char[] text = records.texts.get(record).toCharArray();
                String marks = "0129-e.,:\"[]{}x ";
                text[random.nextInt(text.length)] = marks.charAt(random.nextInt(marks.length()));
                records.texts.set(record, new String(text));
            }
            try {
                new DocumentImporter().read(InputFile.of("bad.fatarc", records.bytes()));
            } catch (FileFormatException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 2900);
    }
}
