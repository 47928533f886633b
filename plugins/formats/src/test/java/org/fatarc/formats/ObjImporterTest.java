package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.file;
import static org.fatarc.formats.Fixtures.names;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.fatarc.api.Importer;
import org.fatarc.api.Model;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjImporterTest {
    private static final String CORNERS = "v 0 0 0|v 1 0 0|v 0 1 0|";
    private static final Mesh TRIANGLE = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});

    private final Importer importer = new ObjImporter();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CORNERS + "f 1 2 3",
                "mtllib absent.mtl|usemtl|v 9 9 9|" + CORNERS + "vn 0 0 1|s off|f -3//1 -2/1/1 -1/1|v 8 8 8",
                "# C:\\models\\|" + CORNERS + "f 1\\| 2 \\ |3 # done",
                "f 1 2 3|V 0 0 0 1 0.5 0|v 1 0 0 1|v 0 1 0"
            })
    void readsOneTriangleHoweverItIsTyped(String text) throws IOException {
        assertThat(shapes(importer, text)).containsExactly(TRIANGLE);
    }

    @Test
    void makesAnObjectOfEachGroup() throws IOException {
        String text =
                CORNERS + "g lid|f 1 2 3|g unused|g rim|f 1 2 3|g lid|f 3 2 1|o pot|f 1 2 3|g lid|l 1 2|l 2 3|p 1";
        assertThat(names(importer, text)).containsExactly("lid", "rim", "pot", "pot/lid", "pot/lid");
        List<Shape> shapes = shapes(importer, text);
        assertThat(((Mesh) shapes.get(0)).corners()).containsExactly(0, 1, 2, 2, 1, 0);
        assertThat(shapes.get(3)).isEqualTo(NurbsCurve.of(Knots.uniform(1, 3), TRIANGLE.coordinates()));
    }

    @Test
    void tellsOfStatementsThatItDoesNotKnow() throws IOException {
        Model model = importer.read(file("a", CORNERS + "sphere 1 2"));
        assertThat(model.objects().get(0).shape()).isEqualTo(Mesh.of(TRIANGLE.coordinates(), new int[0]));
        assertThat(model.notes()).singleElement().asString().contains("'sphere' on line 4");
    }

    @Test
    void weighsThePointsOfARationalCurve() throws IOException {
        assertThat(shapes(
                        importer, "v 1 0 0|v 1 1 0 1|v 0 1 0 2|cstype rat bezier|deg 2|curv 0 1 1 2 3|parm u 0 1|end"))
                .containsExactly(NurbsCurve.rational(Knots.bezier(2), 1, 0, 0, 1, 1, 1, 0, 1, 0, 2, 0, 2));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1.6, 2.25, 2.5", "0, 1, 2, 3", "1, 2, 2.5, 3"})
    void keepsOnlyTheStatedRangesOfASurface(double fromU, double toU, double fromV, double toV) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        StringBuilder net = new StringBuilder();
        for (int i = 1; i <= 15; i++) {
            text.append("v " + Decimals.join(random.doubles(4, 0.5, 2).toArray()) + "|");
            net.append(" " + i);
        }
        text.append("cstype rat bspline|deg 3 2|");
        for (String ranges : List.of("0 2 2 3", Decimals.join(fromU, toU, fromV, toV))) {
            text.append("surf " + ranges + net + "|parm u 0 0 0 0 1 2 2 2 2|parm v 0 1 2 3 4 5|end|");
        }
        List<Shape> both = shapes(importer, text.toString());
        NurbsSurface part = (NurbsSurface) both.get(1);
        assertThat(List.of(
                        part.knotsU().start(),
                        part.knotsU().end(),
                        part.knotsV().start(),
                        part.knotsV().end()))
                .containsExactly(fromU, toU, fromV, toV);
        for (int i = 0; i < 50; i++) {
            double u = random.nextDouble(fromU, toU);
            double v = random.nextDouble(fromV, toV);
            assertNear(
                    part.pointAt(u, v),
                    ((NurbsSurface) both.get(0)).pointAt(u, v).toArray());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "f 1 2 3|f 1 2 9|f 1 2 10 ! 5 ! no vertex 9",
                "f 0 1 2 ! 4 ! counted from 1",
                "f -4 1 2 ! 4 ! only 3",
                "f 1 2 ! 4 ! three corners",
                "v 1 2|v 1 2 3 ! 4 ! the line ends",
                "v 1 2 nan ! 4 ! not a number",
                "f 1 2 3|1 2 ! 5 ! expected a statement",
                "cstype taylor ! 4 ! 'taylor' are not supported",
                "curv 0 1 1 2 ! 4 ! must come before",
                "cstype bezier|deg 1|curv 0 1 1 2 3|parm u 0 1|end ! 6 ! call for 2 control points",
                "cstype bezier|deg 1|curv 0 2 1 2|parm u 0 1|end ! 6 ! leaves the knots",
                "cstype bezier|deg 1|curv 0 1 1 2|end ! 7 ! no 'parm u'",
                "cstype bezier|deg 1|curv 0 1 1 2|parm u 0 1 ! 7 ! the file ends",
                "cstype bezier|deg 1 1|surf 0 1 0 1 1 2 3 3|hole 0 1 ! 7 ! ends where the number"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(importer, CORNERS + text, line, cause);
    }
}
