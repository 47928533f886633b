package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.g2;
import static org.fatarc.formats.Fixtures.shapes;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.api.Importer;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G2CurvesTest {
    private static final String FRAME = "|1 2 3|0 0 1|1 0 0|";

    private final Importer importer = new G2Importer();

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "120 1 0 0|3|1 2 3|2 0 0|1|-1 2|0 ! -1 ! 2 ! -1 2 3 ! 5 2 3",
                "120 1 0 0|2|1 2|2 0|11|-1 2|0 1|1 ! 0 ! 1 ! 5 2 0 ! -1 2 0",
                "130 1 0 0|3|2" + FRAME + "0 1.570796 ! 0 ! 1.5707963267948966 ! 3 2 3 ! 1 4 3",
                "130 1 0 0|2|2|1 2|0 0|1 0|0 3.141593|11|5 7 ! 5 ! 7 ! -1 2 0 ! 3 2 0",
                "140 1 0 0|3|2|5" + FRAME + "0 1.570796|10|0 1 ! 0 ! 1 ! 3 2 3 ! 1 7 3",
                "170 1 0 0|3|2" + FRAME + "1|-1 2|0 ! -1 ! 2 ! 3 -2 3 ! 9 10 3",
                "150 1 0 0|120|1 1 2|3 3 2 3 5 2 3|3|1 2 3|2 0 0|0|0 ! 1 ! 2 ! 3 2 3 ! 5 2 3",
                "150 1 0 0|130|1 0 1|3 3 2 3 1 0 3|3|2" + FRAME + "0 6.283185|11|0 4 ! 0 ! 1 ! 3 2 3 ! 1 0 3",
                "150 1 0 0|100|1 0.25 0.5|2 1 0 2 0|2 0|2 2|0 0 1 1|0 0|4 0 ! 0.25 ! 0.5 ! 1 0 0 ! 2 0 0",
                "110 1 0 0|0 100 120|2 0|2 2|0 0 1 1|0 0|4 0|3|1 2 3|2 0 0|1|0 1|0 ! 0 ! 1 ! 1 2 3 ! 3 2 3"
            })
    void keepsDomainEndsAndDirection(String text, double from, double to, String start, String end) {
        // The object after it must still be found.
        List<Shape> shapes = g2(text + "|400 1 0 0|1|0 0 0");
        assertThat(shapes).hasSize(2);
        NurbsCurve curve = (NurbsCurve) shapes.get(0);
        assertThat(List.of(curve.knots().start(), curve.knots().end())).containsExactly(from, to);
        assertNear(curve.pointAt(from), numbers(start));
        assertNear(curve.pointAt(to), numbers(end));
    }

    @Test
    void conicsKeepToTheirEquations() {
        List<Shape> conics = g2("140 1 0 0|3|2|5" + FRAME + "-1 2|0|160 1 0 0|3|2|5" + FRAME + "1|-1 2|0|170 1 0 0|3|2"
                + FRAME + "1|-1 2|0");
        for (double t = -1; t <= 2; t += 0.125) {
            Point ellipse = ((NurbsCurve) conics.get(0)).pointAt(t);
            Point hyperbola = ((NurbsCurve) conics.get(1)).pointAt(t);
            assertThat(Math.hypot((ellipse.x() - 1) / 2, (ellipse.y() - 2) / 5)).isCloseTo(1, within(1e-12));
            assertThat((hyperbola.x() - 1) / 2).isCloseTo(Math.hypot(1, (hyperbola.y() - 2) / 5), within(1e-12));
            assertNear(((NurbsCurve) conics.get(2)).pointAt(t), 1 + 2 * t * t, 2 + 4 * t, 3);
        }
    }

    @Test
    void joinsTheLinesOfACloudThatFollowOn() {
        assertThat(g2("410 1 0 0|3|0 0 0 1 0 0|1 0 0 1 1 0|5 5 5 6 6 6"))
                .containsExactly(
                        NurbsCurve.of(Knots.uniform(1, 3), 0, 0, 0, 1, 0, 0, 1, 1, 0),
                        NurbsCurve.of(Knots.bezier(1), 5, 5, 5, 6, 6, 6));
    }

    @Test
    void sweepsACurve() {
        String segment = "3 1|2 2|0 0 1 1|2 0 0 1|4 0 6 2|";
        List<Shape> swept = g2("291 1 0 0|3|0 0 0|0 0 5|" + segment + "261 1 0 0|3|" + segment + "0 2 0|1|0 1|1 3|0");
        assertThat(Measures.area((NurbsSurface) swept.get(0))).isCloseTo(12 * Math.PI, within(1e-5));
        assertNear(((NurbsSurface) swept.get(0)).pointAt(Math.PI / 2, 1), 0, 2, 3);
        assertNear(((NurbsSurface) swept.get(1)).pointAt(1, 2), 2, 4, 3);
    }

    @Test
    void aVolumeGivesItsFacesLookingOutwards() {
        List<Shape> faces = g2("700 1 0 0|3 0|" + "2 2|0 0 1 1|".repeat(3)
                + "-1 -1 -1|1 -1 -1|-1 1 -1|1 1 -1|-1 -1 1|1 -1 1|-1 1 1|1 1 1");
        assertThat(faces).hasSize(6);
        for (int i = 0; i < 6; i++) {
            NurbsSurface face = (NurbsSurface) faces.get(i);
            double[] outwards = new double[3];
            outwards[i / 2] = i % 2 == 0 ? -1 : 1;
            assertNear(face.pointAt(0.5, 0.5), outwards);
            Vector3D normal = new Vector3D(face.derivativeUAt(0, 0).toArray())
                    .crossProduct(new Vector3D(face.derivativeVAt(0, 0).toArray()));
            assertNear(Point.of(normal.normalize().toArray()), outwards);
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "120 1 0 0|3|0 0 0|1 0 0|0|0 ! 5 ! unbounded line",
                "120 1 0 0|3|0 0 0|0 0 0 ! 4 ! length zero",
                "110 1 0 0|1 100 0 ! 2 ! curve in space",
                "150 1 0 0|150|1 0 1|2 0 0 1 1 ! 4 ! a line or a conic",
                "410 1 0 0|8000000|0 0 0 ! 3 ! the file ends",
                "700 1 0 0|3 0|2 2|0 1 2 3 ! 4 ! unclamped"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(importer, text, line, cause);
    }
}
