package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The normal that a shader gets in the middle of each triangle, against the surface's. */
class TrueNormalsTest {
    private static double worstError(Thing thing, UnaryOperator<Vec> truth) {
        Geometry faces = Models.geometry(Models.scene(Models.looking(Vec.ZERO, 1), thing), Role.FACES);
        return IntStream.range(0, faces.primitiveCount())
                .mapToDouble(triangle -> {
                    Vec at = Vec.ZERO;
                    Vec normal = Vec.ZERO;
                    for (int corner = 0; corner < 3; corner++) {
                        int vertex = faces.indices[3 * triangle + corner];
                        at = at.plus(faces.unit / 3, faces.vertex(vertex));
                        normal = normal.plus(new Vec(
                                faces.normals[3 * vertex],
                                faces.normals[3 * vertex + 1],
                                faces.normals[3 * vertex + 2]));
                    }
                    return normal.unit()
                            .distanceTo(truth.apply(faces.origin.plus(at)).unit());
                })
                .max()
                .orElseThrow();
    }

    private static Thing shaded(Shape shape) {
        return Models.shape("shape", shape).with(Style.Feature.TRUE_NORMALS);
    }

    /** A panel that is nearly flat needs hardly any triangles for its shape, and as many as ever for its stripes. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3})
    void stripesOnAShallowPanelStayWellWithinAPixel(double height) {
        double[] net = new double[24];
        for (int i = 0; i < 8; i++) {
            net[3 * i] = i % 4 / 1.5 - 1;
            net[3 * i + 1] = i < 4 ? -1 : 1;
            net[3 * i + 2] = i % 2 == 0 ? -height : height;
        }
        Shape cubic = NurbsSurface.of(Knots.bezier(3), Knots.bezier(1), net);
        UnaryOperator<Vec> truth = at -> new Vec(-3 * height * at.x() * at.x(), 0, 1);
        // The normal turns by up to 6 heights a unit, and a unit is some 250 pixels.
        double pixel = 6 * height / 250;
        assertThat(worstError(Models.shape("shape", cubic), truth)).isGreaterThan(pixel);
        assertThat(worstError(shaded(cubic), truth)).isLessThan(pixel / 10);
    }

    @Test
    void polesAndSeamsKeepTheirNormals() {
        assertThat(worstError(shaded(Models.sphere(Vec.ZERO)), at -> at)).isLessThan(1e-3);
    }

    @Test
    void eachSideOfACreaseKeepsItsOwn() {
        // The graph of z = (|x| + y^3) / 10.
        double[] net = new double[36];
        for (int i = 0; i < 12; i++) {
            int row = i / 3;
            net[3 * i] = i % 3 - 1;
            net[3 * i + 1] = row / 1.5 - 1;
            net[3 * i + 2] = (Math.abs(i % 3 - 1) + (row % 2 == 0 ? -1 : 1)) / 10.0;
        }
        Shape valley = NurbsSurface.of(Knots.of(1, 0, 0, 1, 2, 2), Knots.bezier(3), net);
        assertThat(worstError(shaded(valley), at -> new Vec(-Math.signum(at.x()), -3 * at.y() * at.y(), 10)))
                .isLessThan(1e-3);
    }
}
