package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;

/** Files in memory. In text to be read, a bar stands for a line end. */
final class Fixtures {
    private Fixtures() {}

    static List<Shape> g2(String text) {
        return new G2Importer()
                .read(file("a.g2", text)).objects().stream()
                        .map(ModelObject::shape)
                        .toList();
    }

    static List<Shape> shapes(Importer importer, String text) throws IOException {
        return shapes(importer, file("a", text));
    }

    static List<Shape> shapes(Importer importer, InputFile file) throws IOException {
        return importer.read(file).objects().stream().map(ModelObject::shape).toList();
    }

    static List<String> names(Importer importer, String text) throws IOException {
        return importer.read(file("a", text)).objects().stream()
                .map(ModelObject::name)
                .toList();
    }

    static void assertRefused(Importer importer, String text, int line, String cause) {
        assertThatThrownBy(() -> shapes(importer, text))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith(line == 0 ? "a: " : "a, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    static void assertNear(Point actual, double... expected) {
        assertThat(actual.toArray()).containsExactly(expected, within(1e-12));
    }

    static InputFile exported(Exporter exporter, Scene scene) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(scene, out);
        return InputFile.of("a", out.toByteArray());
    }

    static InputFile file(String name, String text) {
        return InputFile.of(name, text.replace('|', '\n').getBytes(UTF_8));
    }

    static Scene scene(String name, Shape... shapes) {
        return Scene.of(List.of(Selection.of(
                "input",
                Arrays.stream(shapes)
                        .map(shape -> ModelObject.of(1, name, shape))
                        .toList())));
    }

    /** The unit circle about z in a long and a short arc, a segment, a point and an unresolved box. */
    static Scene result(double tolerance) {
        Point east = Point.of(1, 0, 0);
        Point south = Point.of(0, -1, 0);
        List<FatArc> circle = List.of(
                FatArc.of(east, Point.of(0, 1, 0), south, 0, List.of()),
                FatArc.of(south, Point.of(0.6, -0.8, 0), east, 0, List.of()));
        List<FatArc> segment =
                List.of(FatArc.of(Point.of(0, 0, 1), Point.of(0, 0, 2), Point.of(0, 0, 5), 0, List.of()));
        return Scene.of(
                List.of(),
                Result.of(
                        tolerance,
                        List.of(
                                ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, circle),
                                ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, segment)),
                        List.of(FatPoint.of(FatPoint.Kind.TOUCH, Point.of(7, 8, 9), 0)),
                        List.of(Unresolved.of(
                                new Box(Point.of(1, 2, 3), Point.of(4, 5, 6)), Unresolved.Reason.TIMEOUT))));
    }

    static String written(Exporter exporter, Scene scene) throws IOException {
        return exported(exporter, scene).text();
    }
}
