package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.written;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class ObjExporterTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);

    @Test
    void spheresAreClosedMeshesWithTheirNormals() throws IOException {
        Shape sphere = Primitives.sphere(ORIGIN, 1);
        String obj = written(new ObjExporter(), Fixtures.scene("ball", sphere, sphere));
        List<Point> vertices = points(obj, "v ");
        List<Point> normals = points(obj, "vn ");
        List<String[]> faces = statements(obj, "f ");
        // Euler's formula, for two closed surfaces without handles.
        assertThat(vertices.size() - faces.size() / 2).isEqualTo(4);
        assertThat(faces.stream().flatMap(Arrays::stream).map(corner -> corner.split("//", -1)))
                .allMatch(corner -> vertices.get(Integer.parseInt(corner[0]) - 1)
                                .distanceTo(normals.get(Integer.parseInt(corner[1]) - 1))
                        < 1e-3);
    }

    @Test
    void aNameStaysOneWord() throws IOException {
        Shape line = Primitives.segment(ORIGIN, Point.of(1, 0, 0));
        assertThat(written(new ObjExporter(), Fixtures.scene("Flügel #2\nv 9 9 9\\", line)))
                .startsWith("o Flügel__2_v_9_9_9_\n")
                .endsWith("v 0 0 0\nv 1 0 0\nl 1 2\n");
    }

    @Test
    void aResultsPolylinesKeepTheTolerance() throws IOException {
        String obj = written(new ObjExporter(), Fixtures.result(1e-5));
        List<Point> vertices = points(obj, "v ");
        double length = 0;
        for (String[] line : statements(obj.substring(0, obj.indexOf("o curve_2")), "l ")) {
            for (int i = 1; i < line.length; i++) {
                double chord = vertices.get(Integer.parseInt(line[i]) - 1)
                        .distanceTo(vertices.get(Integer.parseInt(line[i - 1]) - 1));
                assertThat(1 - Math.sqrt(1 - chord * chord / 4)).isBetween(5e-6, 1e-5);
                length += chord;
            }
        }
        assertThat(length).isCloseTo(2 * Math.PI, within(1e-4));
        assertThat(obj).contains("o point_1\nv 7 8 9\np ");
        assertThat(statements(obj.substring(obj.indexOf("o unresolved_1_timeout")), "l "))
                .hasSize(12);
    }

    private static List<String[]> statements(String obj, String start) {
        return obj.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()).split(" ", -1))
                .toList();
    }

    private static List<Point> points(String obj, String start) {
        return statements(obj, start).stream()
                .map(words -> Point.of(
                        Arrays.stream(words).mapToDouble(Double::parseDouble).toArray()))
                .toList();
    }
}
