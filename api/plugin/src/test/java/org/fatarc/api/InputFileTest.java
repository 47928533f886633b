package org.fatarc.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
    private static final String TEXT = "200 1 0 0\nGehäuse – 5 €\n\n1.5 2 3\n";

    private static String read(String text, Charset charset) {
        return InputFile.of("part.g2", text.getBytes(charset)).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsEveryEncodingAndLineEnd(String encoding) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(read(TEXT.replace("\n", lineEnd), Charset.forName(encoding)))
                    .isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void dropsByteOrderMarksAlsoWhereFilesWereJoined(String encoding) {
        assertThat(read("\uFEFF" + TEXT + "\uFEFF" + TEXT, Charset.forName(encoding)))
                .isEqualTo(TEXT + TEXT);
    }

    @Test
    void dropsTheDosEndMark() {
        assertThat(read(TEXT + (char) 0x1A, UTF_8)).isEqualTo(TEXT);
    }

    @Test
    void keepsValidUtf8ThatHoldsAReplacementCharacter() {
        assertThat(read("ä\uFFFD", UTF_8)).isEqualTo("ä\uFFFD");
    }

    @Test
    void anEmptyFileIsEmptyText() {
        assertThat(read("", UTF_8)).isEmpty();
    }

    @Test
    void binaryDataIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(TEXT + "ab\0c", UTF_8))
                .isInstanceOfSatisfying(
                        FileFormatException.class, e -> assertThat(e.line()).hasValue(5))
                .hasMessage("part.g2, line 5: found binary data where text was expected");
    }
}
