package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Scene;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationFilesTest {
    private static final Equation FIRST = Equation.parse("x^2 + y^2 = 0.25");
    private static final Equation SECOND = Equation.parse("x y = 1/3");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + y^2 = 0.25|xy = 1/3",
                "# a note; x = 1||  x² + y² = 0,25 # another|xy = 1/3;||",
                "\"x^2 + y^2 = 0.25\";;|;;|xy = 1/3,,|\u001A",
                "2| x**2 + y**2| - 2.5E-01; x*y - 1/3;",
                "# made by hand||2 2|x^2 + y^2 - 0.25;|x*y - 1/3;||TITLE : x + i; y|THE SOLUTIONS :|4 2|== err : 1.0E-16 =",
                "2|x^2 + y^2 - 0.25;|x*y - 1/3;|a well-known system; see above"
            })
    void readsEitherFormat(String text) throws IOException {
        assertThat(Fixtures.shapes(new EquationImporter(), text)).containsExactly(FIRST, SECOND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            x = 1||  y = sin(x) @ 3 @ 7 @ function
            x = 1|x + y # = 0 @ 2 @ 6 @ needs '='
            2|x - 1; y|  + * 2; @ 3 @ 5 @ expected a number
            2|x - 1;|y - 2*I; @ 3 @ 7 @ complex unit
            1|x - 2e3i; @ 2 @ 8 @ complex unit
            2|x - 1;|y - 2 @ 3 @ 6 @ polynomial 2 of 2
            3|x - 1;|y - 2;||TITLE : two; not three @ 5 @ 7 @ unexpected ':'
            1|x - 1;|y - 2; @ 3 @ 1 @ here is another
            1 1|x - y; @ 1 @ 1 @ announces 1 variables
            0|x; @ 1 @ 1 @ from 1 to 1000
            1|xy - 1; @ 2 @ 1 @ reads as x*y
            """)
    void aFaultNamesItsLineAndColumn(String text, int line, int column, String cause) {
        assertThatThrownBy(() -> Fixtures.shapes(new EquationImporter(), text))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith("a, line " + line + ", column " + column + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileOfCommentsIsRefused() {
        Fixtures.assertRefused(new EquationImporter(), "# nothing|", 0, "no equations");
    }

    @Test
    void theEquationMadeFromASurfaceIsWritten() throws IOException {
        Scene source = Fixtures.scene("ball", Primitives.sphere(Point.of(0, 0, 0), 1));
        Result made = Result.of(1e-6, List.of(), List.of(), List.of()).withShapes(List.of(FIRST, SECOND));
        for (Exporter exporter : List.of(new EquationExporter(), new PhcExporter())) {
            assertThat(Fixtures.shapes(
                            new EquationImporter(), Fixtures.exported(exporter, Scene.of(source.inputs(), made))))
                    .containsExactly(FIRST, SECOND);
        }
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Scene scene = Fixtures.scene("system", FIRST, SECOND, Equation.parse("x =\n-y"));
        for (Exporter exporter : List.of(new EquationExporter(), new PhcExporter())) {
            assertThat(Fixtures.shapes(new EquationImporter(), Fixtures.exported(exporter, scene)))
                    .isEqualTo(scene.inputs().get(0).shapes());
            assertThatThrownBy(() -> exporter.check(scene.inputs(), true)).hasMessageContaining("cannot hold a result");
        }
        assertThat(Fixtures.written(new PhcExporter(), scene)).startsWith("3 2\n");
    }

    @Test
    void stlHoldsAnEquationOnlyAsASurfaceInABox() throws IOException {
        Equation plane = Equation.parse("z = 0.25");
        assertThatThrownBy(() -> Fixtures.exported(new StlExporter(), Fixtures.scene("plane", plane)))
                .hasMessageContaining("--box");
        Scene boxed = Fixtures.scene("plane", plane.within(Domain.everywhere().withRanges(Domain.parseRanges("0:2"))));
        Mesh square = (Mesh) Fixtures.shapes(new StlImporter(), Fixtures.exported(new StlExporter(), boxed))
                .get(0);
        assertThat(Measures.area(square)).isCloseTo(4, within(1e-5));
    }

    @Test
    void aResultInFourVariablesIsRefusedBeforeTheWork() {
        Scene scene = Fixtures.scene("system", FIRST, Equation.parse("z = w"));
        for (Exporter exporter : List.of(new G2Exporter(), new ObjExporter(), new PlyExporter())) {
            assertThatThrownBy(() -> exporter.check(scene.inputs(), true)).hasMessageContaining("4 dimensions");
        }
    }
}
