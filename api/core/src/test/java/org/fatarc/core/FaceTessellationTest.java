package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fatarc.core.FaceMeasuresTest.DOME;
import static org.fatarc.core.FaceMeasuresTest.PLATE;
import static org.fatarc.core.FaceMeasuresTest.ring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaceTessellationTest {
    private static final List<NurbsCurve> SQUARE = Face.of(PLATE).loops().get(0);

    @Test
    void aRectangleIsTwoTriangles() {
        Tessellation triangles = Tessellation.of(Face.of(PLATE), 1e-4, 1000);
        assertThat(triangles.mesh().triangleCount()).isEqualTo(2);
        assertThat(outlineLength(triangles)).isEqualTo(12);
    }

    @Test
    void trianglesStayOnTheFaceAndTheOutlineIsItsLoops() {
        Tessellation triangles =
                Tessellation.of(Face.of(DOME, List.of(ring(0, 0, 0.9, 1), ring(0, 0, 0.3, 1))), 1e-3, 100_000);
        assertThat(outlineLength(triangles)).isCloseTo(2.4 * Math.PI, withinPercentage(0.1));
        Mesh mesh = triangles.mesh();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            double[] middle = new double[3];
            for (int k = 0; k < 9; k++) {
                middle[k % 3] += mesh.coordinate(t, k / 3, k % 3) / 3;
            }
            double radius = Math.hypot(middle[0], middle[1]);
            assertThat(radius).isBetween(0.299, 0.9);
            assertThat((1 - radius * radius - middle[2]) / Math.hypot(1, 2 * radius))
                    .isBetween(0.0, 1e-3);
        }
    }

    @Test
    void aReversedFaceTurnsItsNormalsAndItsTriangles() {
        for (int sign : new int[] {1, -1}) {
            Face face = Face.of(PLATE, List.of(ring(0.5, 0.5, 0.4, 1)));
            Tessellation triangles = Tessellation.of(sign > 0 ? face : face.reversed(), 1e-2, 1000);
            assertThat(triangles.normals()[2]).isEqualTo(sign);
            Mesh mesh = triangles.mesh();
            for (int t = 0; t < mesh.triangleCount(); t++) {
                Point a = mesh.vertex(mesh.corner(t, 0));
                Point b = mesh.vertex(mesh.corner(t, 1));
                Point c = mesh.vertex(mesh.corner(t, 2));
                assertThat(sign * ((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())))
                        .isPositive();
            }
        }
    }

    @Test
    void closedFacesAreWatertightAndHaveNoOutline() {
        Point centre = Point.of(1, 2, 3);
        for (NurbsSurface surface : List.of(Primitives.sphere(centre, 1), Primitives.torus(centre, centre, 2, 1))) {
            Tessellation triangles = Tessellation.of(Face.of(surface), 1e-2, 100_000);
            assertThat(triangles.outline()).isEmpty();
            Mesh mesh = triangles.mesh();
            Map<List<Point>, Integer> edges = new HashMap<>();
            for (int k = 0; k < 3 * mesh.triangleCount(); k++) {
                edges.merge(
                        List.of(mesh.vertex(mesh.corner(k / 3, k % 3)), mesh.vertex(mesh.corner(k / 3, (k + 1) % 3))),
                        1,
                        Integer::sum);
            }
            assertThat(edges).isNotEmpty();
            edges.forEach((edge, count) -> assertThat(edges).containsEntry(List.of(edge.get(1), edge.get(0)), count));
        }
    }

    @Test
    void aCreaseIsKept() {
        NurbsSurface roof = NurbsSurface.of(
                Knots.of(1, 0, 0, 0.5, 1, 1), Knots.bezier(1), 0, 0, 0, 3, 0, 4, 6, 0, 0, 0, 10, 0, 3, 10, 4, 6, 10, 0);
        Tessellation triangles = Tessellation.of(Face.of(roof, List.of(ring(0.5, 0.5, 0.4, 1))), 1e-4, 10_000);
        assertThat(Measures.area(triangles.mesh())).isCloseTo(16 * Math.PI, within(0.01));
        assertThat(outlineLength(triangles)).isCloseTo(8 * Math.PI + 8, within(0.01));
    }

    @Test
    void loopsMayTouchOrRunCloserThanTheirChords() {
        Random random = new Random(8);
        for (int trial = 0; trial < 60; trial++) {
            double radius = 0.05 + 0.35 * random.nextDouble();
            double angle = 7 * random.nextDouble();
            double shift = (0.45 - radius) * (1 - Math.pow(10, -trial % 12));
            Face face = Face.of(
                    trial % 2 == 0 ? PLATE : DOME,
                    List.of(
                            ring(0.5, 0.5, 0.45, 1),
                            ring(0.5 + shift * Math.cos(angle), 0.5 + shift * Math.sin(angle), radius, 1)));
            assertThat(Measures.area(Tessellation.of(face, 1e-3, 10_000).mesh()))
                    .isCloseTo(Measures.area(face), withinPercentage(1));
        }
    }

    @Test
    void aSieveKeepsItsHolesUnderAnyCap() {
        List<List<NurbsCurve>> loops = new ArrayList<>(List.of(SQUARE));
        for (int i = 0; i < 100; i++) {
            loops.add(ring(0.05 + i % 10 * 0.1, 0.05 + Math.floor(i / 10.0) * 0.1, 0.03, 1));
        }
        Face sieve = Face.of(PLATE, loops);
        assertThat(Tessellation.of(sieve, 1e-12, 20_000).mesh().triangleCount()).isBetween(5000, 20_000);
        assertThat(Measures.area(Tessellation.of(sieve, 1e-3, 2).mesh()))
                .isCloseTo(Measures.area(sieve), withinPercentage(15));
    }

    @Test
    void aFaceWithoutAreaHasOnlyAnOutline() {
        Face line = Face.of(PLATE, List.of(SQUARE.subList(0, 1)));
        Tessellation triangles = Tessellation.of(line, 1e-3, 100);
        assertThat(triangles.mesh().triangleCount()).isZero();
        assertThat(outlineLength(triangles)).isEqualTo(8);
    }

    private static double outlineLength(Tessellation triangles) {
        int[] ends = triangles.outline();
        double length = 0;
        for (int i = 0; i < ends.length; i += 2) {
            length +=
                    triangles.mesh().vertex(ends[i]).distanceTo(triangles.mesh().vertex(ends[i + 1]));
        }
        return length;
    }
}
