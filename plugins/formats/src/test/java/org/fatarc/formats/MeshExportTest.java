package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.exported;
import static org.fatarc.formats.Fixtures.scene;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.fatarc.api.Scene;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshExportTest {

    @ParameterizedTest
    @ValueSource(strings = {"stl", "obj", "ply"})
    void aMeshComesBackBitForBit(String format) throws IOException {
        Mesh mesh = Mesh.of(new Random(1).doubles(12, -1e6, 1e6).toArray(), new int[] {0, 1, 2, 0, 2, 3});
        assertThat(roundTrip(format, scene("part", mesh))).containsExactly(mesh);
    }

    @ParameterizedTest
    @CsvSource({"stl, 0", "stl, 1e7", "obj, 0", "ply, 0"})
    void aSphereComesBackClosedWhereverItIs(String format, double offset) throws IOException {
        Mesh mesh = (Mesh) roundTrip(format, scene("ball", Primitives.sphere(Point.of(offset, 0, 0), 1)))
                .get(0);
        assertThat(Measures.area(mesh)).isCloseTo(4 * Math.PI, within(0.02));
        // Euler's formula for a closed mesh without handles.
        assertThat(mesh.triangleCount()).isEqualTo(2 * mesh.vertexCount() - 4);
    }

    @Test
    void stlIsBinaryWhenThatLosesNothing() throws IOException {
        Mesh mesh = Mesh.of(new double[] {0, 0, 0, 2.5, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        ByteBuffer bytes =
                exported(new StlExporter(), scene("part", mesh)).bytes().order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.limit()).isEqualTo(134);
        assertThat(bytes.getFloat(92)).as("the normal's z").isEqualTo(1);
        assertThat(roundTrip("stl", scene("part", mesh))).containsExactly(mesh);
    }

    @Test
    void stlRefusesWhatHasNoTrianglesBeforeAnyWork() {
        assertThatThrownBy(() -> new StlExporter().check(List.of(), true))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("result");
        Scene curve = scene("wire", Primitives.segment(Point.of(0, 0, 0), Point.of(1, 0, 0)));
        assertThatThrownBy(() -> new StlExporter().check(curve.inputs(), false)).hasMessageContaining("wire");
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply"})
    void aResultComesBackAsPolylinesAndPoints(String format) throws IOException {
        List<Shape> shapes = roundTrip(format, Fixtures.result(1e-3));
        NurbsCurve circle = (NurbsCurve) shapes.get(0);
        assertThat(circle.pointAt(0)).isEqualTo(circle.pointAt(1));
        for (double t = 0; t < 1; t += 0.01) {
            assertThat(Math.hypot(circle.pointAt(t).x(), circle.pointAt(t).y())).isCloseTo(1, within(1e-3));
        }
        assertThat(shapes)
                .contains(
                        NurbsCurve.of(Knots.bezier(1), 0, 0, 1, 0, 0, 5), Mesh.of(new double[] {7, 8, 9}, new int[0]));
    }

    private static List<Shape> roundTrip(String format, Scene scene) throws IOException {
        return switch (format) {
            case "stl" -> shapes(new StlImporter(), exported(new StlExporter(), scene));
            case "obj" -> shapes(new ObjImporter(), exported(new ObjExporter(), scene));
            default -> shapes(new PlyImporter(), exported(new PlyExporter(), scene));
        };
    }
}
