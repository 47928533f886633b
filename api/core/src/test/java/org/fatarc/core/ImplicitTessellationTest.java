package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplicitTessellationTest {
    private static Equation equation(String formula, String box) {
        return Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box)));
    }

    private static Tessellation triangles(String formula, String box, double deviation) {
        return Tessellation.of(equation(formula, box), deviation, 200_000).orElseThrow();
    }

    /** The directed edges that no triangle has the other way round. */
    private static long openEdges(Mesh mesh) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
            int a = mesh.corner(i / 3, i % 3);
            int b = mesh.corner(i / 3, (i + 1) % 3);
            balance.merge(List.of(Math.min(a, b), Math.max(a, b)), a < b ? 1 : -1, Integer::sum);
        }
        return balance.values().stream().mapToLong(Math::abs).sum();
    }

    @Test
    void aSphereHasItsVerticesOnItAndFacesOutwards() {
        Tessellation sphere = triangles("x^2+y^2+z^2=1", "-2:2, -1.3:3, -1:1.1", 2e-3);
        Mesh mesh = sphere.mesh();
        double[] normals = sphere.normals();
        for (int v = 0; v < mesh.vertexCount(); v++) {
            assertThat(mesh.vertex(v).distanceTo(Point.of(normals[3 * v], normals[3 * v + 1], normals[3 * v + 2])))
                    .isLessThan(1e-8);
        }
        double volume = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3D a = new Vector3D(mesh.vertex(mesh.corner(t, 0)).toArray());
            Vector3D b = new Vector3D(mesh.vertex(mesh.corner(t, 1)).toArray());
            Vector3D c = new Vector3D(mesh.vertex(mesh.corner(t, 2)).toArray());
            assertThat(a.add(b).add(c).getNorm() / 3).isGreaterThan(1 - 2e-3);
            volume += a.dotProduct(b.crossProduct(c)) / 6;
        }
        assertThat(volume).isCloseTo(4 * Math.PI / 3, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "(x^2+y^2+z^2+0.75)^2=4(x^2+y^2), -2:2, 2e-3, 0",
        "(x^2+y^2+z^2+0.9991)^2=4(x^2+y^2), -1.3:1.7, 2e-3, 0",
        "(x^2+y^2+z^2-1)((x-1.5)^2+y^2+z^2-0.001)=0, -2:2, 2e-3, 4",
        "x^4+y^4+z^4-5(x^2+y^2+z^2)+11.8=0, -3:3, 1e-2, -8",
        "(x-1000000)^2+y^2+z^2=1, 999998:1000002;-2:2;-2:2, 1e-2, 2"
    })
    void closedSurfacesHaveNoCracksAndTheRightTopology(String formula, String box, double deviation, int euler) {
        Mesh mesh = triangles(formula, box, deviation).mesh();
        assertThat(openEdges(mesh)).isZero();
        assertThat(mesh.vertexCount() - mesh.triangleCount() / 2).isEqualTo(euler);
    }

    @ParameterizedTest
    @CsvSource({
        "z=0, -1:1, 4",
        "x=0, 0:1, 1",
        "x=1, 0:1, 1",
        "x y=0, -1:1, 8",
        "x^2+y^2=z^2, -1:1, 8.8858",
        "x^2+y^2=1, -2:2, 25.1327"
    })
    void areasAreRightAtTheBoxAndAtSingularPoints(String formula, String box, double area) {
        assertThat(Measures.area(equation(formula, box))).isCloseTo(area, withinPercentage(0.2));
    }

    @Test
    void theOutlineIsTheCutAtTheBox() {
        Tessellation pipe = triangles("x^2+y^2=1", "-2:2, -2:2, 0.1:0.7", 1e-3);
        assertThat(pipe.outline()).hasSize(2 * (int) openEdges(pipe.mesh()));
        for (int end : pipe.outline()) {
            assertThat(pipe.mesh().vertex(end).z()).isIn(0.1, 0.7);
        }
    }

    @Test
    void aSmallBallInALargeBoxIsMeasuredAtItsOwnSize() {
        Box box = Measures.tightBox(equation("(x-3)^2+y^2+z^2=0.0001", "-100:100"));
        assertThat(box.min().x()).isCloseTo(2.99, within(1e-3));
        assertThat(box.max().z()).isCloseTo(0.01, within(1e-3));
    }

    @Test
    void theCapHoldsAndNothingIsNothing() {
        Tessellation coarse =
                Tessellation.of(equation("x^2+y^2+z^2=1", "-2:2"), 1e-9, 2000).orElseThrow();
        assertThat(coarse.mesh().triangleCount()).isBetween(100, 2000);
        assertThat(coarse.deviation()).isGreaterThan(1e-4);
        assertThat(Tessellation.of(equation("x^2+y^2+z^2=-1", "-2:2"), 1e-3, 2000))
                .isEmpty();
        assertThat(Tessellation.of(equation("(x-0.3)^2+0.000001=0", "-2:2"), 1e-3, 2000))
                .isEmpty();
    }

    @Test
    void aPlanarCurveComesAsItsBranches() {
        Equation cubic = equation("y^2=x^3-x", "-2:2, -3:3");
        assertThat(Tessellation.dimensionOf(cubic)).isEqualTo(2);
        List<Tessellation.Polyline> branches = Tessellation.polylines(cubic, 1e-3, 10_000);
        assertThat(branches)
                .extracting(branch -> branch.points()
                        .get(0)
                        .equals(branch.points().get(branch.points().size() - 1)))
                .containsExactly(false, true);
        branches.forEach(branch -> branch.points()
                .forEach(p -> assertThat(p.y() * p.y()).isCloseTo(p.x() * p.x() * p.x() - p.x(), within(1e-8))));
    }
}
