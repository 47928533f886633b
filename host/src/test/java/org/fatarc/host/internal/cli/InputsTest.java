package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest extends CliFixture {
    private String picked(String input) {
        assertThat(run("probe", input, pot, "--plane", "0,0,1,0").err()).isEmpty();
        return lastCall().surfaces().objects().stream()
                .map(ModelObject::number)
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';           [1, 2, 3, 4, 5]
            '#2';         [2]
            '#2-3,5';     [2, 3, 5]
            '#5, 1-2,2';  [1, 2, 5]
            '#lid';       [2, 5]
            '#Lid';       [3]
            '#BODY';      [1]
            '#body,4';    [1, 4]
            '#spout, #2'; [4]
            """)
    void objectsArePickedByNumberOrName(String selector, String numbers) {
        assertThat(picked(pot + selector)).isEqualTo(numbers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            7;                    there is no object 7: the file has only objects 1 to 5
            0;                    there is no object 0
            1-99999999999999999999; there is no object 99999999999999999999
            4-2;                  the range 4-2 runs backwards
            "";                   expected object numbers or names
            1,,2;                 expected object numbers or names
            handle;               no object is called 'handle'
            """)
    void badSelectionsAreRefused(String selector, String cause) {
        run("info", pot + "#" + selector).assertRefused("pot.toy#", cause);
    }

    @Test
    void aFileNameMayHoldAHashSpacesAndCapitals() throws IOException {
        String file = write("pot.toy#2 (final).TOY", "square a\nsquare b\n");
        assertThat(picked(file)).isEqualTo("[1, 2]");
        assertThat(picked(file + "#2")).isEqualTo("[2]");
    }

    @Test
    void filesThatCannotBeReadAreNamedWithTheCause() throws IOException {
        run("info", path("nowhere.step")).assertRefused("nowhere.step: no such file");
        run("info", folder.toString()).assertRefused("it is a folder");
        run("info", "").assertRefused("empty");
        run("info", "a\0b").assertRefused("not a file name");
        run("info", write("part.step", "x")).assertRefused("part.step", "can read .toy");
        run("info", write("void.toy", "")).assertRefused("void.toy: the file holds no objects");
        run("info", write("bad.toy", "square a\r\ncube b")).assertRefused("bad.toy, line 2: unknown word cube");
    }

    @Test
    void anInputOfTheWrongKindIsRefusedByNumber() throws IOException {
        String mixed = write("mixed.toy", "square a\nline b\n");
        run("probe", mixed, mixed, "--plane", "0,0,1,0")
                .assertRefused("mixed.toy: object 2 is a nurbs-curve, where a nurbs-surface is needed");
        assertThat(run("probe", mixed + "#1", mixed, "--plane", "0,0,1,0").status())
                .isZero();
    }

    @Test
    void theSecondInputIsConvertedToTheUnitOfTheFirst() throws IOException {
        String metric = write("metric.toy", "unit MILLIMETRE\nsquare a");
        String imperial = write("imperial.toy", "unit INCH\nsquare a\nline b\ntriangle c");
        assertThat(run("probe", metric, imperial, "--plane", "0,0,1,0").err())
                .contains("imperial.toy: converted from in to mm");
        assertThat(lastCall().other().unit()).hasValue(Unit.MILLIMETRE);
        assertThat(lastCall().other().shapes())
                .extracting(shape -> shape.hull().max())
                .containsExactly(Point.of(50.8, 50.8, 0), Point.of(0, 0, 3 * 25.4), Point.of(25.4, 25.4, 0));
        assertThat(lastCall().surfaces().shapes().get(0).hull().max()).isEqualTo(Point.of(2, 2, 0));
    }

    @Test
    void anImportersNotesAreToldOnceOnStandardError() throws IOException {
        String file = write("noted.toy", "note left out a cloud\nsquare a");
        Outcome outcome = run("probe", file, file, "--plane", "0,0,1,0", "--json");
        assertThat(outcome.err()).contains("noted.toy: left out a cloud").hasLineCount(1);
        assertThat(outcome.out()).startsWith("{");
    }
}
