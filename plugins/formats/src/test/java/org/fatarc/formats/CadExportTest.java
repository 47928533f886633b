package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.Fixtures.scene;
import static org.fatarc.formats.Fixtures.written;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.exchange.IgesExporter;
import org.fatarc.formats.internal.exchange.StepExporter;
import org.junit.jupiter.api.Test;

/** The text of STEP and IGES files. */
class CadExportTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);
    private static final Point Z = Point.of(0, 0, 1);

    private static String step(Shape... shapes) throws IOException {
        return written(new StepExporter(), scene("shape", shapes));
    }

    private static long count(String text, String type) {
        return Pattern.compile("=" + type + "\\(").matcher(text).results().count();
    }

    private static NurbsCurve circle(double radius) {
        return Primitives.arc(Point.of(0.5, 0.5, 0), Point.of(radius, 0, 0), Point.of(0, radius, 0), 0, 2 * Math.PI);
    }

    @Test
    void onlyLinesAndCirclesAreCalledSo() throws IOException {
        String text = step(
                Primitives.segment(X, Y),
                NurbsCurve.of(Knots.bezier(2), 0, 0, 0, 3, 0, 0, 1, 0, 0),
                circle(3),
                Primitives.arc(Z, X, Y, 1, 6),
                Primitives.arc(Z, X, Point.of(0, 1 + 1e-9, 0), 0, 2));
        assertThat(count(text, "LINE")).isEqualTo(1);
        assertThat(count(text, "CIRCLE")).isEqualTo(2);
        assertThat(count(text, "TRIMMED_CURVE")).isEqualTo(2);
        assertThat(count(text, "B_SPLINE_CURVE_WITH_KNOTS")).isEqualTo(1);
        assertThat(text).containsOnlyOnce("RATIONAL_B_SPLINE_CURVE");
    }

    @Test
    void onlyElementarySurfacesAreCalledSo() throws IOException {
        Point top = Point.of(2, 3, 4);
        NurbsSurface cylinder = Primitives.cylinder(X, top, 2);
        String text = step(
                cylinder,
                Splines.swap(Primitives.cone(X, top, 2, 0)),
                Primitives.sphere(top, 3),
                Primitives.torus(X, top, 3, 1),
                cylinder.transformed(Transform.of(1 + 1e-9, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0)),
                Primitives.revolve(Primitives.segment(X, top), ORIGIN, Z, 0, 2));
        for (String kind : List.of("CYLINDRICAL", "CONICAL", "SPHERICAL", "TOROIDAL")) {
            assertThat(count(text, kind + "_SURFACE")).as(kind).isEqualTo(1);
        }
        assertThat(count(text, "ADVANCED_FACE")).isEqualTo(6);
    }

    @Test
    void aCurveThatJumpsIsWrittenInParts() throws IOException {
        NurbsCurve apart = NurbsCurve.of(Knots.of(1, 0, 0, 1, 1, 2, 2), 0, 0, 0, 1, 0, 0, 5, 5, 0, 5, 6, 0);
        assertThat(count(step(apart), "LINE")).isEqualTo(2);
    }

    @Test
    void lidsThatStartOffTheSeamCloseACan() throws IOException {
        NurbsSurface wall = Primitives.cylinder(Point.of(0.5, 0.5, 0), Point.of(0.5, 0.5, 1), 0.4);
        List<List<NurbsCurve>> rim = List.of(List.of(
                Primitives.arc(Point.of(0.5, 0.5, 0), Point.of(0.4, 0, 0), Point.of(0, 0.4, 0), 1, 1 + 2 * Math.PI)));
        Face top = Face.of(Primitives.parallelogram(Z, X, Y), rim);
        Face bottom = Face.of(Primitives.parallelogram(ORIGIN, X, Y), rim);
        String can = step(wall, top, bottom.reversed());
        assertThat(count(can, "MANIFOLD_SOLID_BREP")).isEqualTo(1);
        assertThat(count(can, "EDGE_CURVE")).isEqualTo(5);
        assertThat(count(can, "SEAM_CURVE")).isEqualTo(1);
        assertThat(count(can, "PLANE")).isEqualTo(2);
        assertThat(count(step(wall, top, bottom), "OPEN_SHELL")).isEqualTo(2);
        assertThat(count(step(wall, top), "OPEN_SHELL")).isEqualTo(1);
    }

    @Test
    void anIslandInAHoleIsAFaceOfItsOwn() throws IOException {
        String text = step(Face.of(
                Primitives.parallelogram(ORIGIN, X, Y),
                List.of(List.of(circle(0.3)), List.of(circle(0.1)), List.of(circle(0.4)))));
        assertThat(count(text, "FACE_OUTER_BOUND")).isEqualTo(2);
        assertThat(count(text, "FACE_BOUND")).isEqualTo(1);
    }

    @Test
    void aGapInALoopIsAnEdgeButAMisfitIsNot() throws IOException {
        NurbsCurve overshooting = Primitives.segment(Point.of(0.1, 0.1, 0), Point.of(0.9 + 1e-6, 0.1, 0));
        NurbsCurve next = Primitives.segment(Point.of(0.9, 0.1, 0), Point.of(0.5, 0.9, 0));
        Face triangle = Face.of(Primitives.parallelogram(ORIGIN, X, Y), List.of(List.of(overshooting, next)));
        assertThat(count(step(triangle), "EDGE_CURVE")).isEqualTo(3);
    }

    @Test
    void namesStayText() throws IOException {
        Scene scene = scene("é'); \\N\n😀", Primitives.segment(X, Y));
        assertThat(written(new StepExporter(), scene))
                .contains("'\\X2\\00E9\\X0\\''); \\\\N\\X2\\000A\\X0\\\\X4\\0001F600\\X0\\'");
        assertThat(written(new IgesExporter(), scene)).contains("406,1,9He'); \\N??;");
    }

    @Test
    void igesLinesAreNumberedAndEightyColumnsWide() throws IOException {
        for (Scene scene : List.of(scene("long;".repeat(40), Primitives.sphere(X, 1e-5 / 3)), Fixtures.result(1e-6))) {
            List<String> lines = written(new IgesExporter(), scene).lines().toList();
            assertThat(lines).allMatch(line -> line.length() == 80);
            StringBuilder counts = new StringBuilder();
            for (char letter : "SGDP".toCharArray()) {
                List<Integer> numbers = lines.stream()
                        .filter(line -> line.charAt(72) == letter)
                        .map(line -> Integer.valueOf(line.substring(73).trim()))
                        .toList();
                assertThat(numbers)
                        .isEqualTo(
                                IntStream.rangeClosed(1, numbers.size()).boxed().toList());
                counts.append(String.format("%c%7d", letter, numbers.size()));
            }
            assertThat(lines.get(lines.size() - 1)).startsWith(counts.toString());
        }
    }

    @Test
    void aFileSaysWhatItAssumesAndLacksAndDiffersOnlyInItsTime() throws IOException {
        String time = "\\d{8}\\.\\d{6}|\\d{4}-\\d\\d-\\d\\dT[\\d:]+";
        for (Exporter exporter : List.of(new StepExporter(), new IgesExporter())) {
            assertThat(written(exporter, Fixtures.result(1e-6))).contains("millimetres are assumed", "not complete");
            Scene torus = scene("ring", Primitives.torus(X, Y, 3, 1));
            assertThat(written(exporter, torus).replaceAll(time, ""))
                    .isEqualTo(written(exporter, torus).replaceAll(time, ""));
        }
    }

    @Test
    void trianglesAreRefused() {
        Scene sail = scene("sail", Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2}));
        for (Exporter exporter : List.of(new StepExporter(), new IgesExporter())) {
            assertThatThrownBy(() -> exporter.check(sail.inputs(), false))
                    .hasMessageContainingAll("sail", "triangles", ".stl");
        }
    }
}
