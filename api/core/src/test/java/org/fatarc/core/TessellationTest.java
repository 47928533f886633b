package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;

class TessellationTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point Z = Point.of(0, 0, 1);

    @Test
    void randomSurfacesStayWithinTheDeviation() {
        Random random = new Random(3);
        for (int trial = 0; trial < 25; trial++) {
            NurbsSurface surface = RandomSplines.surface(random);
            Tessellation tessellation = Tessellation.of(surface, 5e-3, 1_000_000);
            Mesh mesh = tessellation.mesh();
            double[] uv = tessellation.parameters();
            double worst = 0;
            for (int t = 0; t < mesh.triangleCount(); t++) {
                for (int k = 0; k < 3; k++) {
                    int a = mesh.corner(t, k);
                    int b = mesh.corner(t, (k + 1) % 3);
                    double u = (uv[2 * a] + uv[2 * b]) / 2;
                    double v = (uv[2 * a + 1] + uv[2 * b + 1]) / 2;
                    double[] middle = Vectors.times(
                            0.5,
                            Vectors.plus(
                                    mesh.vertex(a).toArray(), 1, mesh.vertex(b).toArray()));
                    double[] gap = Vectors.minus(surface.pointAt(u, v).toArray(), middle);
                    // On a crease, either side's tangent plane will do.
                    worst = Math.max(worst, Math.abs(Vectors.dot(gap, normal(surface, u, v))));
                }
            }
            assertThat(worst).as("trial %d", trial).isLessThan(5e-3);
        }
    }

    @Test
    void closedShapesAreWatertightWithNoOutline() {
        Point far = Point.of(1e5, -3e4, 0.1);
        for (NurbsSurface surface :
                List.of(Primitives.sphere(far, 1.1), Primitives.torus(far, Point.of(1, 2, 3), 2, 0.7))) {
            Tessellation tessellation = Tessellation.of(surface, 1e-3, 100_000);
            assertThat(openEdges(tessellation.mesh())).isEmpty();
            assertThat(tessellation.outline()).isEmpty();
            assertThat(Measures.area(tessellation.mesh()) / Measures.area(surface))
                    .isBetween(0.998, 1.0);
        }
    }

    @Test
    void normalsAreRightAtPolesToo() {
        Tessellation sphere = Tessellation.of(Primitives.sphere(ORIGIN, 1), 1e-2, 100_000);
        assertThat(sphere.normals()).containsExactly(sphere.mesh().coordinates(), within(1e-3));
        double[] cone =
                Tessellation.of(Primitives.cone(ORIGIN, Z, 1, 0), 1e-2, 100_000).normals();
        for (int i = 2; i < cone.length; i += 3) {
            assertThat(cone[i]).isCloseTo(Math.sqrt(0.5), within(1e-9));
        }
    }

    @Test
    void aCreaseIsWeldedOutlinedAndKeepsBothNormals() {
        NurbsCurve profile = NurbsCurve.of(Knots.uniform(1, 4), 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1);
        Tessellation can = Tessellation.of(Primitives.revolve(profile, ORIGIN, Z, 0, 2 * Math.PI), 1e-3, 100_000);
        assertThat(openEdges(can.mesh())).isEmpty();
        int[] outline = can.outline();
        double length = 0;
        for (int i = 0; i < outline.length; i += 2) {
            length += can.mesh().vertex(outline[i]).distanceTo(can.mesh().vertex(outline[i + 1]));
        }
        assertThat(length).isCloseTo(4 * Math.PI, within(0.01));
        double[] normals = can.normals();
        for (int t = 0; t < can.mesh().triangleCount(); t++) {
            double[] a = can.mesh().vertex(can.mesh().corner(t, 0)).toArray();
            double[] face = Vectors.unit(Vectors.cross(
                    Vectors.minus(can.mesh().vertex(can.mesh().corner(t, 1)).toArray(), a),
                    Vectors.minus(can.mesh().vertex(can.mesh().corner(t, 2)).toArray(), a)));
            for (int k = 0; k < 3; k++) {
                assertThat(Vectors.dot(face, Vectors.at(normals, 3 * can.mesh().corner(t, k))))
                        .isGreaterThan(0.99);
            }
        }
    }

    @Test
    void aFlatFaceTakesTwoTriangles() {
        NurbsSurface face = Primitives.parallelogram(ORIGIN, Point.of(1, 2, 3), Z);
        assertThat(Tessellation.of(face, 1e-9, 1000).mesh().triangleCount()).isEqualTo(2);
    }

    @Test
    void theCapHoldsEvenBelowTheNumberOfKnotCells() {
        Random random = new Random(4);
        double[] xyz = random.doubles(3 * 40 * 40).toArray();
        for (int degree = 1; degree <= 3; degree++) {
            NurbsSurface crumpled = NurbsSurface.of(Knots.uniform(degree, 40), Knots.uniform(degree, 40), xyz);
            for (int cap : new int[] {2, 500, 20_000}) {
                Tessellation tessellation = Tessellation.of(crumpled, 1e-300, cap);
                assertThat(tessellation.mesh().triangleCount()).isBetween(cap / 2, cap);
                assertThat(tessellation.deviation()).isGreaterThan(1e-6);
            }
        }
    }

    @Test
    void polylinesFollowACircle() {
        NurbsCurve spline = Primitives.arc(ORIGIN, Point.of(1, 0, 0), Z, 0, Math.PI);
        FatArc arc = FatArc.of(Point.of(1, 0, 0), Z, Point.of(-1, 0, 0), 0, List.of());
        ArcCurve arcs = ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arc));
        for (int cap : new int[] {20, 1000}) {
            for (Tessellation.Polyline line :
                    List.of(Tessellation.polyline(spline, 1e-4, cap), Tessellation.polyline(arcs, 1e-4, cap))) {
                List<Point> points = line.points();
                assertThat(points).hasSizeBetween(15, Math.min(cap + 1, 250));
                assertThat(points.get(points.size() - 1).distanceTo(arc.end())).isLessThan(1e-15);
                assertThat(line.deviation() == 1e-4).isEqualTo(cap == 1000);
                for (int i = 1; i < points.size(); i++) {
                    double half = points.get(i).distanceTo(points.get(i - 1)) / 2;
                    assertThat(1 - Math.sqrt(1 - half * half)).isLessThanOrEqualTo(line.deviation());
                }
            }
        }
    }

    @Test
    void aPolygonWithMoreSidesThanTheCapKeepsItsShape() {
        double[] xyz = new double[3 * 1001];
        for (int k = 0; k <= 1000; k++) {
            xyz[3 * k] = Math.cos(k * Math.PI / 500);
            xyz[3 * k + 1] = Math.sin(k * Math.PI / 500);
        }
        NurbsCurve polygon = NurbsCurve.of(Knots.uniform(1, 1001), xyz);
        Tessellation.Polyline line = Tessellation.polyline(polygon, 1e-6, 100);
        assertThat(line.points()).hasSizeBetween(80, 101);
        assertThat(line.deviation()).isBetween(1 - Math.cos(Math.PI / 100), 0.01);
    }

    @Test
    void aHeavyWeightDoesNotCutTheCorner() {
        NurbsCurve hyperbola = NurbsCurve.rational(Knots.bezier(2), -1, -1, 0, 1, 0, 0, 0, 300, 1, -1, 0, 1);
        List<Point> points = Tessellation.polyline(hyperbola, 1e-4, 1000).points();
        double top = points.stream().mapToDouble(Point::y).max().orElseThrow();
        assertThat(top).isCloseTo(-1 / 301.0, within(1e-4));
    }

    private static double[] normal(NurbsSurface surface, double u, double v) {
        return Vectors.unit(Vectors.cross(
                surface.derivativeUAt(u, v).toArray(),
                surface.derivativeVAt(u, v).toArray()));
    }

    /** The edges, by exact coordinates, that no triangle runs along the other way. */
    private static Set<List<Point>> openEdges(Mesh mesh) {
        Set<List<Point>> open = new HashSet<>();
        for (int k = 0; k < 3 * mesh.triangleCount(); k++) {
            Point from = mesh.vertex(mesh.corner(k / 3, k % 3));
            Point to = mesh.vertex(mesh.corner(k / 3, (k + 1) % 3));
            if (!open.remove(List.of(to, from))) {
                open.add(List.of(from, to));
            }
        }
        return open;
    }
}
