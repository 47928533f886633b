package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarClipperTest {

    @Test
    void coversRandomStarsOnceInAnyPlane() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] xy = new double[2 * random.nextInt(4, 60)];
            for (int i = 0; i < xy.length; i += 2) {
                double radius = random.nextDouble(0.1, 1);
                xy[i] = radius * Math.cos(2 * Math.PI * i / xy.length);
                xy[i + 1] = radius * Math.sin(2 * Math.PI * i / xy.length);
            }
            assertCovers(xy, random.nextDouble(2 * Math.PI));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0 2 1 0 2 1 1",
                "0 0 1 0 2 0 2 1 2 2 1 2 0 2 0 1",
                "0 0 0 0 2 0 2 2 2 2 1 1 0 2",
                "0 0 2 0 2 1 5 1 2 1 2 2 0 2",
                "0 0 3 0 3 3 0 3 0 0 1 1 1 2 2 2 2 1 1 1",
                "0 0 5 0 5 3 4 2 4 1 3 1 3 2 4 2 5 3 0 3 0 0 1 1 1 2 2 2 2 1 1 1",
                "0 0 1 0 1 1 2 1 2 2 3 2 3 3 2 3 2 2 2 1 1 1 0 1",
                "0 0 5 0 5 5 1 5 1 2 3 2 3 3 2 3 2 4 4 4 4 1 0 1",
                "0 0 1 0 2 0 3 0"
            })
    void coversSlitsSpikesAndStraightCornersFromAnyStart(String corners) {
        double[] xy = Arrays.stream(corners.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int start = 0; start < xy.length; start += 2) {
            int shift = start;
            double[] turned = IntStream.range(0, xy.length)
                    .mapToDouble(i -> xy[(i + shift) % xy.length])
                    .toArray();
            for (double tilt : new double[] {0, 1, Math.PI}) {
                assertCovers(turned, tilt);
            }
        }
    }

    @Test
    void cutsUpEvenAPolygonThatCrossesItself() {
        double[] xyz = new Random(2).doubles(3 * 200).toArray();
        assertThat(triangulate(xyz).triangleCount()).isEqualTo(198);
    }

    /** Triangles that overlap, or reach outside, have more area than the polygon. */
    private static void assertCovers(double[] xy, double tilt) {
        double[] xyz = new double[xy.length / 2 * 3];
        double area = 0;
        for (int i = 0; i < xy.length; i += 2) {
            xyz[i / 2 * 3] = xy[i];
            xyz[i / 2 * 3 + 1] = xy[i + 1] * Math.cos(tilt);
            xyz[i / 2 * 3 + 2] = xy[i + 1] * Math.sin(tilt);
            area += (xy[i] * xy[(i + 3) % xy.length] - xy[i + 1] * xy[(i + 2) % xy.length]) / 2;
        }
        Mesh mesh = triangulate(xyz);
        assertThat(mesh.triangleCount()).isEqualTo(xy.length / 2 - 2);
        assertThat(Measures.area(mesh)).as(Arrays.toString(xy) + " at " + tilt).isCloseTo(area, within(1e-12));
    }

    private static Mesh triangulate(double[] xyz) {
        IntStream.Builder corners = IntStream.builder();
        EarClipper.triangulate(xyz, IntStream.range(0, xyz.length / 3).toArray(), corners);
        return Mesh.of(xyz, corners.build().toArray());
    }
}
