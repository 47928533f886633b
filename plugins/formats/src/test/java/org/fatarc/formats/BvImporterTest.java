package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.Fixtures.assertRefused;
import static org.fatarc.formats.Fixtures.names;
import static org.fatarc.formats.Fixtures.shapes;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.api.Importer;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BvImporterTest {
    private static final String NET = "0 0 0|0 1 0|1 0 0|1 1 5|";

    private final Importer importer = new BvImporter();

    @Test
    void readsEveryKindOfTensorPatchUnderItsGroup() throws IOException {
        String text = "4 1|" + NET + "Group 2 upper lid|5 1 1|" + NET
                + "8 1 1|0 0 0 1|0 1 0 1|1 0 0 1|1 1 5 1|group 7|10 1 1 0 1|" + NET + "0 0 1|0 0 1";
        assertThat(names(importer, text)).containsExactly("object 1", "upper lid", "upper lid", "group 7");
        assertThat(shapes(importer, text))
                .containsOnly(NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 5));
    }

    @Test
    void readsAPolyhedronAndATriangleWithNormals() throws IOException {
        List<Shape> shapes = shapes(importer, "9 1 0|0 0 0|2 0 0|0 3 0|0 0 1|1|4 1|0 0 0|2 1 0|0 2 0|1 1 0|4 0 1 2 3");
        assertThat(Measures.area((NurbsSurface) shapes.get(0))).isCloseTo(3, within(1e-9));
        assertThat(Measures.area((Mesh) shapes.get(1))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void aTriangularPatchKeepsEveryPoint(int degree) throws IOException {
        Random random = new Random(degree);
        double[] net = random.doubles(3 * (degree + 1) * (degree + 2) / 2).toArray();
        NurbsSurface patch = (NurbsSurface)
                shapes(importer, "3 " + degree + " " + Decimals.join(net)).get(0);
        for (int trial = 0; trial < 20; trial++) {
            double u = random.nextDouble();
            double v = random.nextDouble();
            double[] sum = new double[3];
            for (int j = 0, at = 0; j <= degree; j++) {
                for (int i = 0; i + j <= degree; i++, at += 3) {
                    int k = degree - i - j;
                    double share = factorial(degree)
                            / factorial(i)
                            / factorial(j)
                            / factorial(k)
                            * Math.pow(u * (1 - v), i)
                            * Math.pow(v, j)
                            * Math.pow((1 - u) * (1 - v), k);
                    for (int axis = 0; axis < 3; axis++) {
                        sum[axis] += share * net[at + axis];
                    }
                }
            }
            assertNear(patch.pointAt(u, v), sum);
        }
        assertThat(IntStream.rangeClosed(0, degree).mapToObj(i -> patch.controlPoint(i, degree)))
                .containsOnly(Point.of(Arrays.copyOfRange(net, net.length - 3, net.length)));
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "3 2|0 0 0 ! 2 ! the file ends",
                "|2 ! 2 ! a kind of patch",
                "6 ! 1 ! trim curves",
                "4 99 ! 1 ! limits",
                "8 1 1|0 0 0 1|0 1 0 0|1 0 0 1|1 1 5 1 ! 1 ! weight zero",
                "1|400000000 1|0 0 0 ! 3 ! the file ends",
                "1|1 1|0 0 0|3 0 1 2 ! 4 ! vertex number",
                "Group 1 empty ! 0 ! no patches"
            })
    void namesFileLineAndCause(String text, int line, String cause) {
        assertRefused(importer, text, line, cause);
    }
}
