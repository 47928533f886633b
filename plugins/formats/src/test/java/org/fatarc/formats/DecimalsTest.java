package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.fatarc.formats.internal.common.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @Test
    void roundsAsTheJdkDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++) {
            StringBuilder text = new StringBuilder(Long.toString(random.nextLong() >>> (1 + random.nextInt(63))));
            text.insert(random.nextInt(text.length() + 1), '.').append("e").append(random.nextInt(60) - 30);
            assertThat(parse(text.toString())).isEqualTo(Double.parseDouble(text.toString()));
        }
    }

    @Test
    void writesEveryBit() {
        new Random(2)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertThat(parse(Decimals.join(value))).isEqualTo(value));
        assertThat(Decimals.join(-0.0, 3, 0.5)).isEqualTo("-0 3 0.5");
    }

    @ParameterizedTest
    @CsvSource({
        "-1.5D+02, -150",
        "+.5, 0.5",
        "2.d-1, 0.2",
        "−3, -3",
        "9007199254740993, 9007199254740992",
        "1e-99999999999999999999, 0",
        "1e99999999999999999999, Infinity"
    })
    void readsEveryUsualSpelling(String text, double value) {
        assertThat(parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "e5", "1e", "1e+", "1d", "1f", "0x10", "1.2.3", "1-2", "NaN", "Infinity", "--1"})
    void refusesTheRest(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        return Decimals.parse("9" + text + "9", 1, text.length() + 1);
    }
}
