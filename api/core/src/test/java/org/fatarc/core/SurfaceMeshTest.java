package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurfaceMeshTest {
    private static final double TOLERANCE = 1e-6;

    private static Result meet(List<? extends Shape> first, List<? extends Shape> second) {
        return Intersections.of(
                first, second, Job.builder().tolerance(TOLERANCE).start());
    }

    /** The square [-2, 2]^2 at a height, as a grid of triangles with a vertex on every multiple of 4 / cells. */
    private static Mesh floor(double z, int cells) {
        double[] xyz = new double[3 * (cells + 1) * (cells + 1)];
        List<Integer> corners = new ArrayList<>();
        for (int j = 0, vertex = 0; j <= cells; j++) {
            for (int i = 0; i <= cells; i++, vertex++) {
                xyz[3 * vertex] = -2 + 4.0 * i / cells;
                xyz[3 * vertex + 1] = -2 + 4.0 * j / cells;
                xyz[3 * vertex + 2] = z;
                if (i < cells && j < cells) {
                    int above = vertex + cells + 1;
                    Collections.addAll(corners, vertex, vertex + 1, above + 1, vertex, above + 1, above);
                }
            }
        }
        return Mesh.of(xyz, corners.stream().mapToInt(Integer::intValue).toArray());
    }

    private static void assertCircle(Result result, Point centre, double radius) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.curves()).hasSize(1);
        ArcCurve curve = result.curves().get(0);
        assertThat(curve.isClosed()).isTrue();
        assertThat(curve.length()).isCloseTo(2 * Math.PI * radius, within(10 * TOLERANCE));
        for (FatArc arc : curve.arcs()) {
            for (double share = 0; share <= 1; share += 0.125) {
                Point point = arc.pointAt(share);
                double inPlane = Math.hypot(point.x() - centre.x(), point.y() - centre.y()) - radius;
                assertThat(Math.hypot(inPlane, point.z() - centre.z())).isLessThanOrEqualTo(arc.bound());
            }
        }
    }

    @Test
    void aCircleRunsOnAcrossTriangles() {
        Random random = new Random(1);
        for (int cells = 1; cells < 30; cells += 7) {
            Point centre = Point.of(random.nextDouble(), random.nextDouble(), random.nextDouble(-0.5, 0.5));
            Result result = meet(List.of(Primitives.sphere(centre, 0.9)), List.of(floor(0, cells)));
            assertCircle(result, Point.of(centre.x(), centre.y(), 0), Math.sqrt(0.81 - centre.z() * centre.z()));
        }
    }

    @Test
    void aCircleMayPassThroughVerticesAndGrazeEdges() {
        NurbsSurface pipe = Primitives.cylinder(Point.of(0, 0, -1), Point.of(0, 0, 1), 1.25);
        assertCircle(meet(List.of(floor(0.25, 16)), List.of(pipe)), Point.of(0, 0, 0.25), 1.25);
    }

    @Test
    void aCurveAlongEdgesIsReportedOnce() {
        NurbsSurface wall = Primitives.parallelogram(Point.of(1, -3, -1), Point.of(0, 6, 0), Point.of(0, 0, 2));
        Result result = meet(List.of(wall), List.of(floor(0, 4)));
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).length()).isCloseTo(4, within(TOLERANCE));
    }

    @Test
    void footprintsNameTheSurfaceByItsPlaceAmongAllShapes() {
        NurbsSurface ball = Primitives.sphere(Point.of(0.1, 0.2, 0.3), 1);
        NurbsSurface elsewhere = Primitives.sphere(Point.of(0, 0, 9), 1);
        Result result = meet(List.of(floor(0, 3)), List.of(elsewhere, ball));
        assertThat(result.curves().get(0).arcs()).allSatisfy(arc -> {
            assertThat(arc.footprints()).hasSize(1);
            Footprint on = arc.footprints().get(0);
            assertThat(List.of(on.input(), on.object())).containsExactly(1, 1);
            assertThat(ball.pointAt(on.mid().x(), on.mid().y()).distanceTo(arc.mid()))
                    .isLessThan(2 * TOLERANCE);
        });
    }

    @Test
    void aPointCloudIsRefusedAndNeverPassedOver() {
        Mesh cloud = Mesh.of(new double[] {1, 0, 0}, new int[0]);
        NurbsSurface ball = Primitives.sphere(Point.of(0, 0, 0), 1);
        assertThatThrownBy(() -> meet(List.of(ball), List.of(cloud))).hasMessageContaining("point cloud");
        assertThatThrownBy(() -> meet(List.of(floor(0.5, 1), cloud), List.of(floor(0, 1))))
                .hasMessageContaining("point cloud");
    }

    @Test
    void theListenerSeesCellsAroundTheWholeCurve() {
        List<Box> cells = Collections.synchronizedList(new ArrayList<>());
        Job job = Job.builder().onCell(cells::add).start();
        Result result =
                Intersections.of(List.of(Primitives.sphere(Point.of(0.1, 0.2, 0.3), 1)), List.of(floor(0.1, 2)), job);
        assertThat(result.curves().get(0).arcs())
                .allMatch(arc -> cells.stream()
                        .anyMatch(cell ->
                                cell.union(new Box(arc.mid(), arc.mid())).diagonal() < cell.diagonal() + 1e-5));
    }
}
