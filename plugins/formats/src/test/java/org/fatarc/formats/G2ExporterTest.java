package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.g2;
import static org.fatarc.formats.Fixtures.written;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.fatarc.core.Box;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class G2ExporterTest {
    @Test
    void objectsReadBackToTheLastBit() throws IOException {
        Random random = new Random(3);
        Shape[] shapes = {
            Primitives.torus(Point.of(0.1, 1e7, -1e-7), Point.of(1, 2, 3), Math.PI, Math.E),
            NurbsCurve.of(
                    Knots.of(2, random.doubles(8).sorted().toArray()),
                    random.doubles(15).toArray()),
            Mesh.of(new double[] {-0.0, 1e-300, 1e99}, new int[0])
        };
        assertThat(g2(written(new G2Exporter(), Fixtures.scene("x", shapes)))).containsExactly(shapes);
    }

    @Test
    void aResultReadsBackAsItsArcsPointsAndBoxes() throws IOException {
        List<Shape> shapes = g2(written(new G2Exporter(), Fixtures.result(1e-6)));
        assertThat(shapes).hasSize(4);
        NurbsCurve circle = (NurbsCurve) shapes.get(0);
        assertThat(circle.knots().end()).isCloseTo(2 * Math.PI, within(1e-14));
        for (int i = 0; i <= 100; i++) {
            double angle = circle.knots().end() * i / 100;
            assertThat(circle.pointAt(angle).distanceTo(Point.of(0, 0, 0))).isCloseTo(1, within(1e-14));
            assertThat(circle.pointAt(angle).distanceTo(Point.of(Math.cos(angle), Math.sin(angle), 0)))
                    .isLessThan(0.05);
        }
        assertThat(((NurbsCurve) shapes.get(1)).pointAt(1)).isEqualTo(Point.of(0, 0, 2));
        assertThat(shapes.get(2).hull().min()).isEqualTo(Point.of(7, 8, 9));
        assertThat(shapes.get(3).hull()).isEqualTo(new Box(Point.of(1, 2, 3), Point.of(4, 5, 6)));
    }

    @Test
    void refusesTriangles() {
        Mesh triangle = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        assertThatThrownBy(() -> written(new G2Exporter(), Fixtures.scene("sail", triangle)))
                .hasMessageContainingAll("cannot hold", "sail");
    }
}
