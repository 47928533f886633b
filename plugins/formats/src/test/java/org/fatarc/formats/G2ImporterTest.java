package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.Fixtures.g2;

import org.fatarc.api.FileFormatException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class G2ImporterTest {
    private static final String SADDLE = "200 1 0 0|3 0|2 2|0 0 1 1|2 2|0 0 1 1|0 0 0|1 0 0|0 1 0|1 1 -0.5";

    @ParameterizedTest
    @ValueSource(
            strings = {
                SADDLE,
                "200 1 0 4 255 0 0 255 3 0 2 2 0 0 1 1 2 2 0 0 1 1 0 0 0 1 0 0 0 1 0 1 1 -5D-1",
                "# saddle||200\t1\t0\t0\r3 0 # plain\r2.0 2|0;0;1;1|2 2|0, 0, 1, 1|0\u00a00 0|1 0 0|0 1 0|1 1 -.5||",
                "200 1 0 0|3 1|2 2|0 0 1 1|2 2|0 0 1 1|0 0 0 1|1 0 0 1|0 1 0 1|1 1 -0.5 1"
            })
    void readsOneSurfaceHoweverItIsTyped(String text) {
        assertThat(g2(text))
                .containsExactly(
                        NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, -0.5));
    }

    @Test
    void readsAPlanarRationalCurveWithUnclampedKnots() {
        assertThat(g2("100 1 0 0|2 1|2 2|-1 0 1 2|1 2 1|6 8 2"))
                .containsExactly(NurbsCurve.rational(Knots.of(1, -1, 0, 1, 2), 1, 2, 0, 1, 6, 8, 0, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "100 1 0 0|3 0|2 2|0 1 0 1|0 0 0                    ! 4 ! knots are out of order",
                "100 1 0 0|3 0|2 2|0 0 0 0|0 0 0                    ! 4 ! empty parameter range",
                "100 1 0 0|3 0|15000000 2|0 0 1 1                   ! 4 ! the file ends",
                "100 1 0 0|3 0|2000000000 2|0 0 1 1                 ! 3 ! limits",
                "100 1 0 0|3 0|40 34                                ! 3 ! limits are 2 and 33",
                "100 1 0 0|3 0|2 3                                  ! 3 ! at least 3 control points",
                "100 1 0 0|3 0|2.5 2                                ! 3 ! whole number",
                "100 1 0 0|4 0                                      ! 2 ! dimension",
                "100 1 0 0|2 1|2 2|0 0 1 1|0 0 1|1 1 -1             ! 6 ! all positive or all negative",
                "100 1 0 0|2 1|2 2|0 0 1 1|0 0 0|1 1 1              ! 5 ! weight 0",
                "100 1 0 0|2 0|2 2|0 0 1 1|0 NaN|1 1                ! 5 ! not a number",
                "100 1 0 0|2 0|2 2|0 0 1 1|0 1e999|1 1              ! 5 ! beyond the limit",
                "100 1 0 0|2 0|2 2|0 0 1 1|0 0,5|1 1                ! 5 ! decimal comma",
                "100 1 0 0|2 0|2 2|0 0 1 1|0 0|1 1|the end          ! 7 ! found 'the'",
                "100 1 0 0|2 0|2 2|0 0 1 1|0 0|1 1|2 2              ! 7 ! expected an object's class",
                "|710 1 0 0|700                                     ! 2 ! trimmed volumes (G2 class 710)",
                "250 1 0 0|3|0 0 0|0 0 1|1 0 0|0                    ! 6 ! unbounded plane",
                "270 1 0 0|3|1|0 0 0|0 0 1|0 0 2                    ! 6 ! along the axis",
                "270 1 0 0|3|-1                                     ! 3 ! radius",
                "270 1 0 0|3|1|0 0 0|0 0 1|1 0 0|0 360              ! 7 ! full turn"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> g2(text))
                .hasMessageStartingWith("a.g2, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAFileThatIsCutOffBeforeItsLastNumber() {
        for (String whole : new String[] {SADDLE, "100 1 0 0 2 0 9 2 0 0 1 2 3 4 5 6 7 8 8" + " 1".repeat(18)}) {
            for (int length = 0; length <= whole.lastIndexOf(' '); length++) {
                String part = whole.substring(0, length);
                assertThatThrownBy(() -> g2(part)).isInstanceOf(FileFormatException.class);
            }
        }
        assertThatThrownBy(() -> g2(" |")).hasMessage("a.g2: the file is empty");
    }
}
