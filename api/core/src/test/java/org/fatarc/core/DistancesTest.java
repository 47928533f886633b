package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DistancesTest {
    private static final double TOLERANCE = 1e-6;
    private static final Point O = Point.of(0, 0, 0);
    private static final Point Z = Point.of(0, 0, 1);
    private static final Transform ASKEW =
            Transform.rotation(Point.of(1, 2, 3), 0.7).then(Transform.translation(Point.of(0.3, 0.1, -0.2)));
    private static final NurbsSurface BALL = Primitives.sphere(O, 1);
    private static final NurbsSurface TORUS = Primitives.torus(O, Z, 2, 0.5);
    private static final NurbsSurface PIPE = Primitives.cylinder(O, Z, 1);
    private static final String TORUS_EQUATION = "(x^2 + y^2 + z^2 + 3.75)^2 = 16 (x^2 + y^2)";

    private static Result between(Shape a, Shape b, double tolerance) {
        return Distances.between(
                List.of(a), List.of(b), Job.builder().tolerance(tolerance).start());
    }

    private static double value(Result result, String name) {
        return ((Value.Real) result.values().get(name)).number();
    }

    private static Mesh dot(double x, double y, double z) {
        return Mesh.of(new double[] {x, y, z}, new int[0]);
    }

    private static Equation equation(String text, String box) {
        return Equation.parse(text).within(Domain.everywhere().withRanges(Domain.parseRanges(box)));
    }

    private static Shape moved(Shape shape, Transform by) {
        return shape instanceof NurbsSurface surface
                ? surface.transformed(by)
                : shape instanceof NurbsCurve curve ? curve.transformed(by) : ((Mesh) shape).transformed(by);
    }

    /** The doubt is how far the rounding of the inputs may have moved the true distance. */
    private static void assertProves(Result result, double truth, double doubt) {
        double lower = value(result, "distance_lower");
        double upper = value(result, "distance_upper");
        assertThat(result.unresolved()).isEmpty();
        assertThat(truth).isBetween(lower - doubt, upper + doubt);
        assertThat(upper - lower).isLessThanOrEqualTo(result.tolerance());
        assertThat(value(result, "distance")).isBetween(lower, upper);
        assertThat(result.points()).hasSize(2).allMatch(point -> point.bound() <= result.tolerance());
        assertThat(result.points().get(0).at().distanceTo(result.points().get(1).at()))
                .isCloseTo(value(result, "distance"), within(doubt));
    }

    static Stream<Arguments> closedForms() {
        NurbsSurface roof = Primitives.parallelogram(Point.of(-3, -3, 1), Point.of(6, 0, 0), Point.of(0, 6, 0));
        NurbsCurve spine = Primitives.arc(O, Point.of(2, 0, 0), Point.of(0, 2, 0), 0, 2 * Math.PI);
        Mesh ridge = Mesh.of(new double[] {-1, 0, 2, 1, 0, 2, 0, 1, 3}, new int[] {0, 1, 2});
        return Stream.of(
                Arguments.of("poles", BALL, Primitives.sphere(Point.of(0, 0, 3), 1), 1),
                Arguments.of("touching spheres", BALL, Primitives.sphere(Point.of(1.2, 1.6, 0), 1), 0),
                Arguments.of(
                        "parallel planes", roof, Primitives.parallelogram(O, Point.of(2, 1, 0), Point.of(0, 2, 0)), 1),
                Arguments.of(
                        "concentric spheres",
                        BALL,
                        Primitives.sphere(O, 2).transformed(Transform.rotation(Point.of(3, 1, 1), 1)),
                        1),
                Arguments.of("coaxial cylinders", PIPE, Primitives.cylinder(O, Point.of(0, 0, 3), 1.5), 0.5),
                Arguments.of("a cylinder's axis", PIPE, Primitives.segment(O, Z), 1),
                Arguments.of("a sphere's centre", BALL, dot(0, 0, 0), 1),
                Arguments.of("a torus's axis", TORUS, dot(0, 0, 1.5), 2),
                Arguments.of("a ball in a torus", TORUS, BALL, 0.5),
                Arguments.of("a torus in a torus", TORUS, Primitives.torus(O, Z, 2, 0.8), 0.3),
                Arguments.of("a torus's spine", TORUS, spine, 0.5),
                Arguments.of(
                        "parallel cones",
                        Primitives.cone(O, Z, 1, 0),
                        Primitives.cone(O, Point.of(0, 0, 2), 2, 0),
                        Math.sqrt(0.5)),
                Arguments.of("a torus under a plane", TORUS, roof, 0.5),
                Arguments.of("a rim and a circle", Primitives.cylinder(Z, Point.of(0, 0, 2), 1), spine, Math.sqrt(2)),
                Arguments.of("a triangle's edge", ridge, BALL, 1),
                Arguments.of(
                        "two edges", ridge, Mesh.of(new double[] {0, -1, 1, 0, 1, 1, 1, 0, 0}, new int[] {0, 1, 2}), 1),
                Arguments.of("two points", dot(1, 2, 3), dot(4, 6, 3), 5));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("closedForms")
    void provesClosedFormsAtAnySizeAndPlace(String name, Shape a, Shape b, double truth) {
        assertProves(between(a, b, TOLERANCE), truth, 1e-14);
        for (double size : new double[] {1e-9, 1e9}) {
            Transform far =
                    ASKEW.then(Transform.translation(Point.of(1e4, -2e4, 0))).then(Transform.scaling(size));
            assertProves(between(moved(b, far), moved(a, far), TOLERANCE * size), truth * size, 1e-10 * size);
        }
    }

    static Stream<Arguments> equations() {
        Equation sphere = equation("x^2 + y^2 + z^2 = 4", "-3:3");
        return Stream.of(
                Arguments.of("a point outside", sphere, dot(3, 4, 12), 11),
                Arguments.of("no box", Equation.parse("x + y = 100"), BALL, Math.sqrt(5000) - 1),
                Arguments.of("the centre", sphere, dot(0, 0, 0), 2),
                Arguments.of("a concentric sphere", sphere, BALL, 1),
                Arguments.of("two equations", sphere, equation("x^2 + y^2 + z^2 = 1", "-3:3"), 1),
                Arguments.of("crossing", sphere, equation(TORUS_EQUATION, "-3:3"), 0),
                Arguments.of("a torus's axis", equation(TORUS_EQUATION, "-3:3"), dot(0, 0, 1.5), 2),
                Arguments.of(
                        "the box's face",
                        equation("x^2 + y^2 + z^2 = 25", "3:6,-6:6,-6:6"),
                        dot(0, 3, 4),
                        Math.sqrt(10)),
                Arguments.of("the box's corner", equation("z = 0", "0:1"), dot(2, 2, 1), Math.sqrt(3)),
                Arguments.of("an apex", equation("x^2 + y^2 = z^2", "-1:1,-1:1,0:1"), dot(0, 0, -1), 1),
                Arguments.of(
                        "a speck in a large box",
                        equation("x^2 + y^2 + z^2 = 0.0001", "-100:101"),
                        dot(3, 4, 0),
                        4.99));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("equations")
    void provesDistancesFromEquations(String name, Shape a, Shape b, double truth) {
        assertProves(between(a, b, TOLERANCE), truth, 1e-13);
    }

    @Test
    void aTorusAroundAPointClosesAtAFineTolerance() {
        assertProves(between(TORUS, dot(0, 0, 1.5), 1e-10), 2, 1e-14);
    }

    @Test
    void crossingInputsGiveZeroAndACommonPoint() {
        Point centre = Point.of(1, 0.2, 0.4);
        Result result = between(BALL, Primitives.sphere(centre, 1), TOLERANCE);
        Point common = result.points().get(0).at();
        assertThat(value(result, "distance")).isZero();
        assertThat(result.points().get(1).at()).isEqualTo(common);
        assertThat(common.distanceTo(O)).isCloseTo(1, within(1e-12));
        assertThat(common.distanceTo(centre)).isCloseTo(1, within(1e-12));
    }

    @Test
    void thePointsAreAccurateEvenJustBesideAKnot() {
        for (double beside : new double[] {1e-4, -1e-4}) {
            Point target = Point.of(3, beside, -beside);
            Result result = Distances.toPoint(
                    List.of(BALL), target, Job.builder().tolerance(1e-3).start());
            double length = target.distanceTo(O);
            Point foot = Point.of(3 / length, beside / length, -beside / length);
            assertThat(result.points().get(0).at().distanceTo(foot)).isLessThan(1e-12);
        }
    }

    /** A shape, with its own evaluation on the unit square. */
    private record Sampled(Shape shape, Function<double[], Point> at) {}

    private static Sampled randomShape(Random random, int kind, double height) {
        int count = 4 + random.nextInt(3);
        Knots knots = Knots.uniform(1 + random.nextInt(3), count);
        double[] c = new double[4 * count * (kind == 0 ? 1 : count)];
        for (int i = 0; i < c.length / 4; i++) {
            int row = i / count;
            double weight = 0.5 + random.nextDouble();
            c[4 * i] = weight * (i % count + random.nextDouble()) / count;
            c[4 * i + 1] = weight * (kind == 0 ? random.nextDouble() : (row + random.nextDouble()) / count);
            c[4 * i + 2] = weight * (height + 0.3 * random.nextDouble());
            c[4 * i + 3] = weight;
        }
        double span = knots.end() - knots.start();
        if (kind == 0) {
            NurbsCurve curve = NurbsCurve.rational(knots, c);
            return new Sampled(curve, t -> curve.pointAt(knots.start() + span * t[0]));
        }
        if (kind == 1) {
            NurbsSurface sheet = NurbsSurface.rational(knots, knots, c);
            return new Sampled(sheet, t -> sheet.pointAt(knots.start() + span * t[0], knots.start() + span * t[1]));
        }
        return new Sampled(
                equation("z = " + height + " + 0.2 (x^3 - x y + y^2)", "0:1,0:1,-1:2"),
                t -> Point.of(t[0], t[1], height + 0.2 * (t[0] * t[0] * t[0] - t[0] * t[1] + t[1] * t[1])));
    }

    /** The least distance that random descents find: no lower bound may exceed it. */
    private static double descend(Sampled a, Sampled b, Random random) {
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < 30; start++) {
            double[][] at = {random.doubles(2).toArray(), random.doubles(2).toArray()};
            double distance = Double.POSITIVE_INFINITY;
            for (double step = 0.3; step > 1e-6; step *= 0.98) {
                double[][] trial = new double[2][2];
                for (int i = 0; i < 4; i++) {
                    trial[i / 2][i % 2] = Math.max(0, Math.min(1, at[i / 2][i % 2] + step * random.nextGaussian()));
                }
                double tried = a.at.apply(trial[0]).distanceTo(b.at.apply(trial[1]));
                at = tried < distance ? trial : at;
                distance = Math.min(distance, tried);
            }
            least = Math.min(least, distance);
        }
        return least;
    }

    @Test
    void noDescentBeatsTheLowerBoundOnRandomShapes() {
        int agreed = 0;
        int seeds = Integer.getInteger("distance.seeds", 27);
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            Sampled a = randomShape(random, seed % 3, 0);
            Sampled b = randomShape(random, seed / 3 % 3, 0.5);
            Result result = between(a.shape, b.shape, 1e-8);
            double found = descend(a, b, random);
            assertProves(result, value(result, "distance"), 1e-14);
            assertThat(value(result, "distance_lower")).as("seed " + seed).isLessThanOrEqualTo(found + 1e-14);
            agreed += found - value(result, "distance") < 1e-4 ? 1 : 0;
        }
        assertThat(agreed).isGreaterThan(seeds * 2 / 3);
    }

    @Test
    void agreesWithAllPairsOfTwoCloudsOnAnyNumberOfThreads() {
        Random random = new Random(5);
        Mesh a = Mesh.of(random.doubles(3 * 700).toArray(), new int[0]);
        Mesh b = Mesh.of(random.doubles(3 * 500).toArray(), new int[0]);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 700 * 500; i++) {
            least = Math.min(least, a.vertex(i / 500).distanceTo(b.vertex(i % 500)));
        }
        Result alone = Distances.between(
                List.of(a), List.of(b), Job.builder().threads(1).start());
        assertProves(alone, least, 1e-15);
        assertThat(Distances.between(
                        List.of(a), List.of(b), Job.builder().threads(4).start()))
                .isEqualTo(alone);
    }

    @Test
    void aStoppedSearchKeepsItsBounds() {
        Job job = Job.builder().tolerance(TOLERANCE).start();
        job.cancel();
        Result result = Distances.between(List.of(TORUS), List.of(BALL), job);
        assertThat(result.unresolved()).isNotEmpty().allMatch(box -> box.reason() == Unresolved.Reason.CANCELLED);
        assertThat(0.5).isBetween(value(result, "distance_lower"), value(result, "distance_upper"));
    }

    @Test
    void aZeroWithoutAChangeOfSignIsNotPassedOver() {
        Result result = between(equation("(x^2 + y^2 + z^2) (z - 0.9) = 0", "-1:1.1"), dot(0, 0, -1), 1e-3);
        assertThat(result.isComplete()).isFalse();
        assertThat(value(result, "distance_lower")).isBetween(0.9, 1.0);
    }

    @Test
    void anEmptySurfaceHasNoDistance() {
        Result result = between(equation("x^2 + y^2 + z^2 = -1", "-1:1"), BALL, TOLERANCE);
        assertThat(result.isComplete()).isTrue();
        assertThat(result.points()).isEmpty();
        assertThat(result.values().get("distance")).isEqualTo(Value.none());
    }

    @Test
    void refusesWhatHasNoDistance() {
        assertThatThrownBy(() -> between(Equation.parse("x = 1"), Equation.parse("x = 2"), TOLERANCE))
                .hasMessageContaining("--box");
        assertThatThrownBy(() -> Distances.toPoint(
                        List.of(BALL), Point.of(1, 2), Job.builder().start()))
                .hasMessageContaining("three coordinates");
    }
}
