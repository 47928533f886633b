package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.core.ContactPointsTest.assertPoint;

import java.util.List;
import java.util.SplittableRandom;
import org.fatarc.core.FatPoint.Kind;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points of contact that rounding, or a generous contact distance, blurs far beyond the tolerance. */
class ContactZonesTest {
    private static final int DEGREE = 4;

    /** A graph over a square of a random plane, with the origin at a share of the way along its sides. */
    private static final class Pose {
        final Vec origin;
        final Vec x;
        final Vec y;
        final Vec z;

        Pose(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            origin = direction(random).times(0.3);
            x = direction(random);
            y = x.cross(direction(random)).unit();
            z = x.cross(y);
        }

        private static Vec direction(SplittableRandom random) {
            return new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).unit();
        }

        /** Terms are a coefficient and two exponents each. The patch covers a unit square from a corner. */
        Shape graph(String terms, double left, double bottom) {
            double[] xyz = new double[3 * (DEGREE + 1) * (DEGREE + 1)];
            for (int at = 0; at < xyz.length / 3; at++) {
                int i = at % (DEGREE + 1);
                int j = at / (DEGREE + 1);
                double height = 0;
                for (String term : terms.split(";", -1)) {
                    String[] parts = term.trim().split(" ", -1);
                    height += Double.parseDouble(parts[0])
                            * blossom(Integer.parseInt(parts[1]), i, left)
                            * blossom(Integer.parseInt(parts[2]), j, bottom);
                }
                Point point = origin.plus(x.times(blossom(1, i, left)))
                        .plus(y.times(blossom(1, j, bottom)))
                        .plus(z.times(height))
                        .point();
                for (int axis = 0; axis < 3; axis++) {
                    xyz[3 * at + axis] = point.get(axis);
                }
            }
            return NurbsSurface.of(Knots.bezier(DEGREE), Knots.bezier(DEGREE), xyz);
        }

        /** A Bernstein coefficient of (start + t)^power. */
        private static double blossom(int power, int index, double start) {
            double sum = 0;
            for (int k = 0; k <= Math.min(power, index); k++) {
                sum += Binomials.of(power, k)
                        * Math.pow(start, power - k)
                        * Binomials.of(index, k)
                        / Binomials.of(DEGREE, k);
            }
            return sum;
        }

        Result meet(String against, String gap, Job job) {
            String bowl = "0.3 2 0; 0.2 0 2";
            List<Shape> one = List.of(graph(gap, -0.43, -0.54));
            Point normal = z.point();
            return switch (against) {
                case "plane" ->
                    Intersections.sections(
                            one, List.of(new Plane(normal.get(0), normal.get(1), normal.get(2), z.dot(origin))), job);
                case "flat" -> Intersections.of(one, List.of(graph("0 0 0", -0.51, -0.47)), job);
                case "bowl" ->
                    Intersections.of(
                            List.of(graph(gap + ";" + bowl, -0.43, -0.54)), List.of(graph(bowl, -0.51, -0.47)), job);
                default ->
                    Intersections.of(
                            List.of(graph(gap, 0, 0), graph(gap, -1, 0), graph(gap, 0, -1), graph(gap, -1, -1)),
                            List.of(graph("0 0 0", -0.51, -0.47)),
                            job);
            };
        }
    }

    private static Job job(double tolerance, double contact) {
        return Job.builder().tolerance(tolerance).contact(contact).start();
    }

    /** The gap's terms and the shapes; the tolerance and the contact distance; the arms, and how near the point is. */
    @ParameterizedTest
    @CsvSource({
        "1 2 0; 2 0 2, plane flat bowl corner, 1e-10, 1e-12, 0, 1e-12",
        "1 2 0; -2 0 2, plane flat corner, 1e-8, 1e-12, 4, 1e-12",
        "1 1 1; 0.5 3 0; -0.4 0 3, flat bowl corner, 1e-6, 1e-12, 4, 1e-12",
        "1 2 0; -0.01 0 2; 0.3 2 1, flat bowl corner, 1e-6, 1e-12, 4, 1e-10",
        "1 2 0; 1.9 1 1; 1 0 2, flat bowl corner, 1e-6, 1e-12, 0, 1e-10",
        "1 3 0; -3 1 2, plane flat corner, 1e-6, 1e-12, 6, 1e-7",
        "1 4 0; -6 2 2; 1 0 4, flat, 1e-6, 1e-12, 8, 1e-4",
        "1 4 0; 2 2 2; 1 0 4, plane flat bowl corner, 1e-6, 1e-12, 0, 2e-5",
        "1 2 0; 2 0 2; 5e-8 0 0, plane flat bowl corner, 1e-6, 1e-7, 0, 1e-7",
        "1 2 0; 2 0 2; -3e-8 0 0, plane flat bowl corner, 1e-6, 1e-7, 0, 1e-7",
        "1 2 0; -2 0 2; 3e-8 0 0, plane flat bowl corner, 1e-6, 1e-7, 4, 1e-7",
        "1 2 0; -2 0 2; 1e-6 0 0, plane flat bowl corner, 1e-5, 1e-5, 4, 2e-6",
        "1 3 0; -3 1 2; 1e-9 0 0, plane flat corner, 1e-5, 1e-6, 6, 1e-7"
    })
    void aContactIsOnePoint(String gap, String shapes, double tolerance, double contact, int arms, double within) {
        int seed = gap.hashCode();
        for (String against : shapes.split(" ", -1)) {
            Pose pose = new Pose(seed++);
            Result result = pose.meet(against, gap, job(tolerance, contact));
            assertPoint(result, arms == 0 ? Kind.TOUCH : Kind.BRANCH, pose.origin.point(), within, arms);
            assertThat(result.points()).hasSize(1);
            assertThat(result.curves()).hasSize(arms);
        }
    }

    /** The gap is (x² + y²)(r² - x² - y²): the box about the point must stop short of the circle. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.1, 0.03})
    void aLoopAroundATouchIsKept(double radius) {
        String square = Double.toString(radius * radius);
        Pose pose = new Pose(7);
        Result result = pose.meet("flat", square + " 2 0;" + square + " 0 2; -1 4 0; -2 2 2; -1 0 4", job(1e-6, 1e-12));
        assertPoint(result, Kind.TOUCH, pose.origin.point(), 1e-9, 0);
        assertThat(result.curves())
                .singleElement()
                .satisfies(curve -> assertThat(curve.length()).isCloseTo(2 * Math.PI * radius, within(1e-4)));
    }

    /** The gap is y² - x² + x³ / reach: two arms of the saddle close up at that distance. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.03})
    void armsThatCloseUpAreOneCurve(double reach) {
        Pose pose = new Pose(8);
        Result result = pose.meet("flat", "1 0 2; -1 2 0;" + 1 / reach + " 3 0", job(1e-6, 1e-12));
        assertPoint(result, Kind.BRANCH, pose.origin.point(), 1e-9, 4);
        assertThat(result.curves()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"1 2 0; 2 0 2; -1.1e-7 0 0, 1", "1 2 0; -2 0 2; 1.1e-7 0 0, 2", "1 2 0; 2 0 2; 1.1e-7 0 0, 0"})
    void justBeyondTheContactDistanceThereIsNoPoint(String gap, int curves) {
        for (String against : List.of("plane", "flat", "bowl", "corner")) {
            Result result = new Pose(curves).meet(against, gap, job(1e-6, 1e-7));
            assertThat(result.unresolved()).isEmpty();
            assertThat(result.points()).isEmpty();
            assertThat(result.curves()).hasSize(curves);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 1e-12, 1", "1e-6, 1e-7, 0.99999997", "1e-6, 1e-7, 1.00000003"})
    void aBallTouches(double tolerance, double contact, double height) {
        List<Shape> ball = List.of(Primitives.sphere(Point.of(0, 0, 0), 1));
        Point pole = Point.of(0, 0, 1);
        List<Shape> lid = List.of(
                Primitives.parallelogram(Point.of(-0.75, -1, height), Point.of(2, 0, 0), Point.of(0.25, 1.5, 0)));
        List<Shape> slope = List.of(Equation.parse("0.36x + 0.48y + 0.8z = " + height));
        List<Plane> level = List.of(new Plane(0, 0, 1, height));
        assertTouch(Intersections.sections(ball, level, job(tolerance, contact)), pole);
        assertTouch(Intersections.of(ball, lid, job(tolerance, contact)), pole);
        assertTouch(Intersections.of(lid, ball, job(1e-6, contact)), pole);
        assertTouch(Intersections.of(ball, slope, job(tolerance, contact)), Point.of(0.36, 0.48, 0.8));
    }

    private static void assertTouch(Result result, Point at) {
        assertPoint(result, Kind.TOUCH, at, result.tolerance(), 0);
        assertThat(result.curves()).isEmpty();
    }
}
