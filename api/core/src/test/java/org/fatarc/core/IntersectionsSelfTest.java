package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntersectionsSelfTest {
    private static final double TOLERANCE = 1e-6;
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point UP = Point.of(0, 0, 1);
    private static final Transform POSE =
            Transform.rotation(Point.of(1, 2, 3), 0.7).then(Transform.translation(Point.of(0.3, -2, 1)));

    /** A complete result, in which both footprints of every arc lie on it and are different places. */
    private static Result self(NurbsSurface... surfaces) {
        Result result = Intersections.self(
                List.of(surfaces), Job.builder().tolerance(TOLERANCE).start());
        assertThat(result.unresolved()).isEmpty();
        for (ArcCurve curve : result.curves()) {
            for (FatArc arc : curve.arcs()) {
                assertThat(arc.bound()).isLessThanOrEqualTo(TOLERANCE);
                assertThat(arc.footprints()).hasSize(2).doesNotHaveDuplicates();
                for (Footprint on : arc.footprints()) {
                    Point point = surfaces[on.object()].pointAt(
                            on.mid().get(0), on.mid().get(1));
                    assertThat(distance(point, arc.mid())).isLessThan(2 * TOLERANCE);
                }
            }
        }
        return result;
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(Math.hypot(a.get(0) - b.get(0), a.get(1) - b.get(1)), a.get(2) - b.get(2));
    }

    private static void assertNothing(NurbsSurface... surfaces) {
        Result result = self(surfaces);
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).isEmpty();
    }

    /** The patch of a map that is at most quadratic in each parameter. */
    private static NurbsSurface biquadratic(BiFunction<Double, Double, Point> map) {
        double[][] fromValues = {{1, 0, 0}, {-0.5, 2, -0.5}, {0, 0, 1}};
        double[] xyz = new double[27];
        for (int at = 0; at < 27; at++) {
            for (int node = 0; node < 9; node++) {
                double share = fromValues[at / 3 % 3][node % 3] * fromValues[at / 9][node / 3];
                xyz[at] += share
                        * map.apply(node % 3 / 2.0, Math.floor(node / 3.0) / 2).get(at % 3);
            }
        }
        return NurbsSurface.of(Knots.bezier(2), Knots.bezier(2), xyz);
    }

    /** A plane spline, given as x and y in turn, pulled up to height 1. */
    private static NurbsSurface wall(Knots knots, double... xy) {
        double[] xyz = new double[3 * xy.length];
        for (int i = 0; i < xy.length; i++) {
            xyz[3 * i] = xy[2 * i % xy.length];
            xyz[3 * i + 1] = xy[2 * i % xy.length + 1];
            xyz[3 * i + 2] = 2 * i < xy.length ? 0 : 1;
        }
        return NurbsSurface.of(knots, Knots.bezier(1), xyz).transformed(POSE);
    }

    @Test
    void seamsAndPolesAreNoIntersections() {
        assertNothing(Primitives.sphere(ORIGIN, 1).transformed(POSE));
        assertNothing(Primitives.torus(ORIGIN, UP, 1, 0.9).transformed(POSE));
        assertNothing(Primitives.cone(ORIGIN, UP, 1, 0).transformed(POSE));
    }

    @Test
    void creasesAndDoubledRowsAreNoIntersections() {
        assertNothing(
                Primitives.cylinder(ORIGIN, UP, 1).transformed(POSE),
                Primitives.cone(UP, Point.of(0, 0, 0.1), 1, 0).transformed(POSE));
        assertNothing(wall(Knots.uniform(1, 4), 0, 0, 1, 0, 1, 0.01, 0, 0));
        assertNothing(wall(Knots.bezier(3), 0, 0, 0, 0, 1, 1, 2, 0));
    }

    @Test
    void aCreaseAtATJunctionIsNoIntersection() {
        NurbsSurface floor = Primitives.parallelogram(ORIGIN, Point.of(1, 0, 0), Point.of(0, 1, 0));
        NurbsSurface side = Primitives.parallelogram(Point.of(0.2, 0, 0), Point.of(0.5, 0, 0), UP);
        assertNothing(floor.transformed(POSE), side.transformed(POSE));
    }

    @Test
    void smoothJoinsInAPlaneNeedNoCommonControlPoints() {
        NurbsSurface floor = Primitives.parallelogram(ORIGIN, Point.of(1, 0, 0), Point.of(0, 1, 0));
        NurbsSurface porch = Primitives.parallelogram(Point.of(0.2, 0, 0), Point.of(0.5, 0, 0), Point.of(0, -1, 0));
        assertNothing(floor.transformed(POSE), porch.transformed(POSE));
        assertNothing(
                Primitives.cylinder(ORIGIN, UP, 1).transformed(POSE),
                Primitives.cylinder(UP, Point.of(0, 0, 2), 1)
                        .transformed(Transform.rotation(UP, 0.4).then(POSE)));
    }

    @Test
    void aCurvedCreaseWithUnlikeSidesIsNoIntersection() {
        assertNothing(
                biquadratic((u, v) -> POSE.apply(Point.of(u, u * u + v, 0))),
                biquadratic((u, v) -> POSE.apply(Point.of(0.7 * u, 0.49 * u * u, v))));
    }

    @Test
    void aBorderThatEndsInsideASheetIsAnIntersection() {
        NurbsSurface floor = Primitives.parallelogram(ORIGIN, Point.of(1, 0, 0), Point.of(0, 1, 0));
        NurbsSurface fin = Primitives.parallelogram(Point.of(0.2, 0.4, 0), Point.of(0.5, 0, 0), UP);
        assertThat(self(floor.transformed(POSE), fin.transformed(POSE)).curves())
                .singleElement()
                .satisfies(curve -> assertThat(curve.length()).isCloseTo(0.5, within(1e-5)));
    }

    @Test
    void aLoopCrossesItselfOnce() {
        Result result = self(wall(Knots.bezier(3), -1, 0, 3, 2, -3, 2, 1, 0));
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).length()).isCloseTo(1, within(1e-5));
        assertThat(result.points()).isEmpty();
    }

    @Test
    void sheetsThatCrossOnKnotLinesDoCross() {
        Result result = self(wall(Knots.uniform(1, 6), -1, -1, 0, 0, 1, 1, -1, 1, 0, 0, 1, -1));
        assertThat(result.curves()).hasSize(1);
        assertThat(result.curves().get(0).length()).isCloseTo(1, within(1e-5));
    }

    @Test
    void aDoubleCurveEndsInItsPinchPointHoweverTheParametersRun() {
        Random random = new Random(7);
        for (int round = 0; round < 8; round++) {
            double turn = round == 0 ? 0 : 2 * Math.PI * random.nextDouble();
            double pinchU = round == 0 ? 0.5 : 0.2 + 0.6 * random.nextDouble();
            double pinchV = round == 0 ? 0.5 : 0.2 + 0.6 * random.nextDouble();
            double cos = Math.cos(turn);
            double sin = Math.sin(turn);
            Result result = self(biquadratic((u, v) -> {
                double s = cos * (u - pinchU) + sin * (v - pinchV);
                double t = cos * (v - pinchV) - sin * (u - pinchU);
                return POSE.apply(Point.of(s, s * t, t * t));
            }));
            // The points at t and -t on the line s = 0 coincide for as long as both are on the patch.
            double reach = Math.min(
                    Math.min(pinchU, 1 - pinchU) / Math.abs(sin), Math.min(pinchV, 1 - pinchV) / Math.abs(cos));
            assertThat(result.curves()).hasSize(1);
            assertThat(result.curves().get(0).length()).isCloseTo(reach * reach, within(1e-5));
            assertThat(result.points()).singleElement().satisfies(point -> {
                assertThat(point.kind()).isEqualTo(FatPoint.Kind.BRANCH);
                assertThat(distance(point.at(), POSE.apply(ORIGIN))).isLessThanOrEqualTo(point.bound());
            });
        }
    }

    @Test
    void crumpledPatchesCrossThemselvesWhereTheirTriangulationsDo() {
        for (int seed : new int[] {0, 2, 4, 10}) {
            Random random = new Random(seed);
            double[] xyzw = new double[36];
            Arrays.setAll(xyzw, i -> i % 4 < 3 ? random.nextDouble() : 1 + 0.3 * random.nextDouble());
            NurbsSurface patch = NurbsSurface.rational(Knots.bezier(2), Knots.bezier(2), xyzw);
            Result triangles = Intersections.self(
                    List.of(triangulation(patch, 48)), Job.builder().start());
            List<Point> found = samples(self(patch), 64);
            assertThat(samples(triangles, 1))
                    .isNotEmpty()
                    .allMatch(point -> found.stream().anyMatch(near -> distance(point, near) < 0.01));
        }
    }

    private static List<Point> samples(Result result, int onEachArc) {
        return result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .flatMap(arc -> IntStream.range(0, onEachArc).mapToObj(i -> arc.pointAt(i / (double) onEachArc)))
                .toList();
    }

    private static Mesh triangulation(NurbsSurface patch, int cells) {
        int side = cells + 1;
        double[] xyz = new double[3 * side * side];
        Arrays.setAll(
                xyz,
                i -> patch.pointAt(i / 3 % side / (double) cells, Math.floorDiv(i, 3 * side) / (double) cells)
                        .get(i % 3));
        int[] offsets = {0, 1, side + 1, 0, side + 1, side};
        int[] corners = new int[6 * cells * cells];
        Arrays.setAll(corners, i -> i / 6 / cells * side + i / 6 % cells + offsets[i % 6]);
        return Mesh.of(xyz, corners);
    }

    @Test
    void aSheetFoldedFlatOntoItselfIsNotCalledClean() {
        NurbsSurface folded = biquadratic((u, v) -> Point.of((u - 0.4) * (u - 0.4), v, 0));
        assertThat(Intersections.self(List.of(folded), Job.builder().start()).unresolved())
                .isNotEmpty();
    }

    @Test
    void aCurveIsRefused() {
        assertThatThrownBy(() -> Intersections.self(
                        List.of(Primitives.segment(ORIGIN, UP)), Job.builder().start()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("only parametric surfaces and meshes");
    }
}
