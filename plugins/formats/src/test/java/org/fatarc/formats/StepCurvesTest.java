package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.StepText.ORIGIN;
import static org.fatarc.formats.StepText.SQUARE;
import static org.fatarc.formats.StepText.direction;
import static org.fatarc.formats.StepText.point;
import static org.fatarc.formats.StepText.points;
import static org.fatarc.formats.StepText.read;
import static org.fatarc.formats.StepText.shapeFile;
import static org.fatarc.formats.StepText.trimmed;

import org.fatarc.api.Model;
import org.fatarc.core.NurbsCurve;
import org.junit.jupiter.api.Test;

class StepCurvesTest {
    private static final String CIRCLE = "{CIRCLE(''," + ORIGIN + ",2.)}";
    private static final String ZIGZAG = points(0, 0, 1, 1, 2, 0, 3, 1, 4, 0);

    @Test
    void anglesAreInTheContextsUnitAndFollowTheSense() {
        assertRuns(trimmed(CIRCLE, 270, 90, "T"), 0, -2, 2, 0, 0, 2);
        assertRuns(trimmed(CIRCLE, 270, 90, "F"), 0, -2, -2, 0, 0, 2);
        assertRuns(trimmed(CIRCLE, 0, 360, "T"), 2, 0, -2, 0, 2, 0);
        assertRuns(CIRCLE, 2, 0, -2, 0, 2, 0);
    }

    @Test
    void aLinesParameterCountsItsVector() {
        assertRuns(
                trimmed("{LINE(''," + point(1, 0, 0) + ",{VECTOR(''," + direction(0, 5, 0) + ",3.)})}", 2, 0, "F"),
                1,
                6,
                1,
                3,
                1,
                0);
    }

    @Test
    void pointsMayTrim() {
        assertRuns(
                "{TRIMMED_CURVE(''," + CIRCLE + "," + points(0, 2) + "," + points(0, -2) + ",.F.,.CARTESIAN.)}",
                0,
                2,
                2,
                0,
                0,
                -2);
    }

    @Test
    void aConicsPointsOutrankItsParameters() {
        String ends = "(" + point(1, -2, 0) + ",PARAMETER_VALUE(-2.)),(" + point(1, 2, 0) + ",PARAMETER_VALUE(2.))";
        assertRuns(
                "{TRIMMED_CURVE('',{PARABOLA(''," + ORIGIN + ",1.)}," + ends + ",.T.,.PARAMETER.)}", 1, -2, 0, 0, 1, 2);
    }

    @Test
    void splinesWithoutKnotsGetTheirKindsOwn() {
        assertThat(curve("{UNIFORM_CURVE('',2," + ZIGZAG + ",$,$,$)}").knots().toArray())
                .containsExactly(-2, -1, 0, 1, 2, 3, 4, 5);
        assertThat(curve("{QUASI_UNIFORM_CURVE('',2," + ZIGZAG + ",$,$,$)}")
                        .knots()
                        .toArray())
                .containsExactly(0, 0, 0, 1, 2, 3, 3, 3);
        assertThat(curve("{BEZIER_CURVE('',2," + ZIGZAG + ",$,$,$)}").knots().toArray())
                .containsExactly(0, 0, 0, 1, 1, 2, 2, 2);
    }

    @Test
    void aComplexInstanceGivesWeights() {
        assertRuns(
                "{(BEZIER_CURVE()BOUNDED_CURVE()B_SPLINE_CURVE(2," + points(1, 0, 1, 1, 0, 1) + ",$,$,$)CURVE()"
                        + "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,1.,2.))REPRESENTATION_ITEM(''))}",
                1,
                0,
                0.6,
                0.8,
                0,
                1);
    }

    @Test
    void aCompositeIsOneCurve() {
        assertRuns(
                "{COMPOSITE_CURVE('',({COMPOSITE_CURVE_SEGMENT($,.T.," + trimmed(CIRCLE, 0, 90, "T")
                        + ")},{COMPOSITE_CURVE_SEGMENT($,.F.,{POLYLINE(''," + points(-5, 2, 0, 2) + ")})}),.F.)}",
                2,
                0,
                0,
                2,
                -5,
                2);
    }

    @Test
    void curvesBesideFacesAreOnlyNoted() {
        Model model = read(shapeFile(SQUARE + ",{GEOMETRIC_CURVE_SET('',(" + CIRCLE + "," + point(0, 0, 0) + "))}"));
        assertThat(model.objects()).hasSize(1);
        assertThat(model.skipped()).isEmpty();
        assertThat(model.notes())
                .singleElement()
                .asString()
                .startsWith("construction curves")
                .endsWith(": 2");
    }

    private static NurbsCurve curve(String entity) {
        Model model = read(shapeFile("{GEOMETRIC_CURVE_SET('',(" + entity + "))}"));
        assertThat(model.objects()).hasSize(1);
        return (NurbsCurve) model.objects().get(0).shape();
    }

    /** By x and y of the start, the middle and the end. */
    private static void assertRuns(String entity, double... xy) {
        NurbsCurve curve = curve(entity);
        double start = curve.knots().start();
        double end = curve.knots().end();
        double[] at = {start, (start + end) / 2, end};
        for (int i = 0; i < 3; i++) {
            assertNear(curve.pointAt(at[i]), xy[2 * i], xy[2 * i + 1], 0);
        }
    }
}
