package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.support.KnownCurves.arcs;
import static org.fatarc.core.support.KnownCurves.assertCovers;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.fatarc.core.support.Surfaces;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContoursTest {
    private static final Shape BALL = Primitives.sphere(Point.of(0, 0, 0), 1);
    private static final Point UP = Point.of(0, 0, 1);

    private static Equation boxed(String formula, String box) {
        return Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box)));
    }

    private static Job job() {
        return Job.builder().tolerance(1e-6).start();
    }

    private static Result isophote(Shape surface, Point light, double cosine) {
        return Contours.isophotes(List.of(surface), light, List.of(cosine), job());
    }

    /** The points of the unit sphere at a height along a direction. */
    private static DoubleFunction<Point> parallel(Vec direction, double height) {
        Vec axis = direction.unit();
        Vec first = axis.cross(new Vec(0.3, 0.5, 0.7)).unit().times(Math.sqrt(1 - height * height));
        return t -> axis.times(height)
                .plus(first.times(Math.cos(2 * Math.PI * t)))
                .plus(axis.cross(first).times(Math.sin(2 * Math.PI * t)))
                .point();
    }

    /** Rows: past the poles, through one, along a seam, along the equator, near the opposite level, round a pole. */
    @ParameterizedTest
    @CsvSource({"2,-1,2,0.25", "2,-1,2,-0.9", "0,3,4,0.8", "0,1,0,0", "0,0,1,0", "1,2,3,1e-9", "0,0,1,0.999999"})
    void theIsophoteOfASphereIsOneSignedCircle(double x, double y, double z, double cosine) {
        for (Shape sphere : List.of(BALL, boxed("x^2 + y^2 + z^2 = 1", "-500:700"))) {
            Result result = isophote(sphere, Point.of(x, y, z), cosine);
            assertMatches(result, parallel(new Vec(x, y, z), cosine));
            assertThat(result.curves().get(0).level()).hasValue(cosine);
            assertThat(result.curves().get(0).isClosed()).isTrue();
            assertThat(result.marks()).isEmpty();
        }
    }

    @Test
    void swappingAnEquationsSidesTurnsItsNormal() {
        assertMatches(isophote(boxed("1 = x^2 + y^2 + z^2", "-2:2"), UP, 0.6), parallel(Vec.Z, -0.6));
    }

    @Test
    void silhouettesOfASphere() {
        for (Shape sphere : List.of(BALL, boxed("x^2 + y^2 + z^2 = 1", "-2:2"))) {
            List<Shape> shapes = List.of(sphere);
            assertMatches(Contours.silhouetteAlong(shapes, Point.of(1, 2, 3), job()), parallel(new Vec(1, 2, 3), 0));
            assertMatches(Contours.silhouetteFrom(shapes, Point.of(0, 3, 4), job()), parallel(new Vec(0, 3, 4), 0.2));
            assertMatches(Contours.silhouetteFrom(shapes, Point.of(0, 0.3, 0.4), job()));
            assertMatches(
                    Contours.silhouetteAbout(shapes, Point.of(3, 4, 0), UP, job()), parallel(new Vec(4, -3, 0), 0));
        }
    }

    @Test
    void takesAnyPolynomialInThePointAndTheUnitNormal() {
        for (Shape sphere : List.of(BALL, boxed("x^2 + y^2 + z^2 = 1", "-2:2"))) {
            assertMatches(
                    Contours.where(List.of(sphere), Polynomial.parse("nz^2 + z nz + nz - 1.32"), job()),
                    parallel(Vec.Z, 0.6));
        }
    }

    /** Sign changes along parameter lines give true points; the arcs' own parameters give their normals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void agreesWithSamplingOnRandomSurfaces(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NurbsSurface surface = seed % 2 == 0 ? Surfaces.bezier(random) : Surfaces.wavy(random);
        Vec light = new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).unit();
        ToDoubleBiFunction<Double, Double> cosine = (u, v) -> Vec.of(surface.derivativeUAt(u, v))
                .cross(Vec.of(surface.derivativeVAt(u, v)))
                .unit()
                .dot(light);
        double level = cosine.applyAsDouble(share(surface.knotsU(), 0.43), share(surface.knotsV(), 0.61));
        Result result = isophote(surface, light.point(), level);
        assertThat(result.unresolved()).isEmpty();
        int found = 0;
        for (int line = 0; line < 12; line++) {
            double u = share(surface.knotsU(), (line + 0.16) / 12);
            DoubleUnaryOperator miss = t -> cosine.applyAsDouble(u, share(surface.knotsV(), t)) - level;
            for (int i = 0; i < 40; i++) {
                double t = bisect(miss, i / 40.0, (i + 1) / 40.0);
                if (Math.abs(miss.applyAsDouble(t)) < 1e-13) {
                    Point truth = surface.pointAt(u, share(surface.knotsV(), t));
                    assertCovers(result, unused -> truth, 0);
                    found++;
                }
            }
        }
        assertThat(found).isPositive();
        for (FatArc arc : arcs(result)) {
            Point at = arc.footprints().get(0).mid();
            assertThat(surface.pointAt(at.get(0), at.get(1)).distanceTo(arc.mid()))
                    .isLessThan(2e-6);
            assertThat(Math.abs(cosine.applyAsDouble(at.get(0), at.get(1)) - level))
                    .isLessThan(1e-5);
        }
    }

    private static double share(Knots knots, double t) {
        return knots.start() + t * (knots.end() - knots.start());
    }

    private static double bisect(DoubleUnaryOperator f, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 55 && f.applyAsDouble(low) * f.applyAsDouble(high) < 0; i++) {
            double middle = 0.5 * (low + high);
            if (f.applyAsDouble(low) * f.applyAsDouble(middle) <= 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.abs(f.applyAsDouble(low)) < Math.abs(f.applyAsDouble(high)) ? low : high;
    }

    /** The graph of y^2 + slope x + bend x^2 over x from 0 to a side, 1 or -1, and y from -1 to 1. */
    private static NurbsSurface graph(int side, double slope, double bend) {
        double[] xyz = new double[27];
        for (int j = 0; j < 3; j++) {
            for (int i = 0; i < 3; i++) {
                int k = side > 0 ? i : 2 - i;
                int at = 3 * (3 * j + i);
                xyz[at] = side * k / 2.0;
                xyz[at + 1] = j - 1;
                xyz[at + 2] = (j == 1 ? -1 : 1) + slope * xyz[at] + (k == 2 ? bend : 0);
            }
        }
        return NurbsSurface.of(Knots.bezier(2), Knots.bezier(2), xyz);
    }

    private static Result across(double slope, double bend) {
        return Contours.isophotes(
                List.of(graph(-1, 0, 0.1), graph(1, slope, bend)), Point.of(1, 4, 1), List.of(0.0), job());
    }

    @Test
    void joinsUnmarkedAcrossASmoothBorder() {
        assertThat(across(0, 0.1).curves()).hasSize(1);
        assertThat(across(0, 0.1).marks()).isEmpty();
    }

    @Test
    void marksAKinkWhereTheCurvatureJumps() {
        Result result = across(0, 0.5);
        assertThat(result.curves()).hasSize(1);
        assertThat(result.marks()).singleElement().matches(mark -> mark.kind().equals("kink"));
        assertThat(result.marks().get(0).at().distanceTo(Point.of(0, 0.125, 0.015625)))
                .isLessThan(1e-6);
    }

    @Test
    void stopsAndMarksAJumpAtACrease() {
        Result result = across(0.08, 0.1);
        assertThat(result.curves()).hasSize(2);
        assertThat(result.marks()).singleElement().matches(mark -> mark.text().endsWith("jumps by 0.01."));
    }

    /** On an octahedron the vertex normals are the vertices, so the interpolated normal is the point itself. */
    @Test
    void interpolatesAMeshsNormalsAndSaysSo() {
        Mesh octahedron = Mesh.of(
                new double[] {1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1},
                new int[] {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5});
        Result result = isophote(octahedron, UP, 0.6);
        assertMatches(result, t -> {
            Vec ray = new Vec(0.8 * Math.cos(2 * Math.PI * t), 0.8 * Math.sin(2 * Math.PI * t), 0.6);
            return ray.times(1 / (Math.abs(ray.x()) + Math.abs(ray.y()) + 0.6)).point();
        });
        assertThat(result.notes()).singleElement().asString().contains("interpolated");
    }

    @Test
    void aLevelThatHoldsOnAnAreaIsNotIsolated() {
        Shape square = Primitives.parallelogram(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0));
        Shape tube = Primitives.cylinder(Point.of(0, 0, 0), UP, 1);
        for (Result result : List.of(
                isophote(square, UP, 1),
                isophote(square, Point.of(0, 3, 4), 0.8),
                isophote(boxed("z = 0", "-1:1"), UP, 1),
                Contours.silhouetteAlong(List.of(tube), UP, job()))) {
            assertThat(result.unresolved())
                    .isNotEmpty()
                    .allMatch(part -> part.reason() == Unresolved.Reason.NOT_ISOLATED);
        }
        assertMatches(isophote(square, UP, -1));
    }

    @Test
    void doesNotDependOnTheThreads() {
        List<Shape> waves = List.of(Surfaces.wavy(new SplittableRandom(3)));
        List<Double> levels = List.of(-0.5, 0.1, 0.5, 0.9);
        assertThat(Contours.isophotes(
                        waves,
                        Point.of(1, 1, 1),
                        levels,
                        Job.builder().threads(3).start()))
                .isEqualTo(Contours.isophotes(
                        waves,
                        Point.of(1, 1, 1),
                        levels,
                        Job.builder().threads(1).start()));
    }

    @Test
    void refusesWithTheCause() {
        assertThatThrownBy(() -> isophote(BALL, Point.of(0, 0, 0), 0.5))
                .hasMessageContaining("light direction is zero");
        assertThatThrownBy(() -> isophote(BALL, UP, 1.5)).hasMessageContaining("cosine");
        assertThatThrownBy(() -> isophote(Equation.parse("z = x y"), UP, 0.5)).hasMessageContaining("--box");
        assertThatThrownBy(() -> isophote(Primitives.segment(UP, Point.of(1, 1, 1)), UP, 0.5))
                .hasMessageContaining("normals");
    }
}
