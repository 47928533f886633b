package org.fatarc.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class SvgPlanTest {
    private static String svg(List<ArcCurve> curves) throws IOException {
        Selection<Shape> input = Selection.of("<b>", List.<ModelObject<Shape>>of(), Unit.CENTIMETRE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgExporter().write(Scene.of(List.of(input), Result.of(1e-6, curves, List.of(), List.of())), out);
        return out.toString(UTF_8);
    }

    private static FatArc arc(Point start, Point mid, Point end) {
        return FatArc.of(start, mid, end, 0, List.of());
    }

    /** A quarter of a disc of radius 5, whose first side is in two pieces. */
    private static ArcCurve sector(double z) {
        return ArcCurve.of(
                ArcCurve.Kind.TRANSVERSAL,
                List.of(
                        arc(Point.of(0, 0, z), Point.of(1, 0, z), Point.of(2, 0, z)),
                        arc(Point.of(2, 0, z), Point.of(3, 0, z), Point.of(5, 0, z)),
                        arc(Point.of(5, 0, z), Point.of(3, 4, z), Point.of(0, 5, z)),
                        arc(Point.of(0, 5, z), Point.of(0, 2, z), Point.of(0, 0, z))));
    }

    @Test
    void aContourIsOnePathInMillimetresAndALevelIsAGroup() throws IOException {
        String radius = "(50|50\\.0{9}\\d+|49\\.9{9}\\d+)";
        assertThat(svg(List.of(sector(1).withLevel(1), sector(2).withLevel(2))))
                .contains("<title>&lt;b&gt;</title>", "<g id=\"level_1\"", "<g id=\"level_2\"")
                .containsPattern(
                        "width=\"(54\\.2\\d+)mm\" height=\"(54\\.2\\d+)mm\" viewBox=\"-2\\.1\\d+ -52\\.1\\d+ \\1 \\2\"")
                .containsPattern("d=\"M0 0 L50 0 A" + radius + " \\1 0 0 0 0 -50 L0 0 Z\"");
    }

    @Test
    void aCircleIsACircleAndNothingIsLeftOut() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgExporter().write(Scenes.ballInPlate(0, 1), out);
        assertThat(out.toString(UTF_8))
                .contains("<circle", "id=\"points\"", "id=\"unresolved\"")
                .doesNotContain(" A");
    }

    @Test
    void curvesThatShareNoPlaneMakeAPicture() throws IOException {
        assertThat(svg(List.of(sector(1), sector(2)))).doesNotContain("mm\"").contains("class=\"curves\"");
    }
}
