package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImplicitizationTest {
    private static final List<String> XYZ = List.of("x", "y", "z");
    private static final Point CENTRE = Point.of(1, -2, 0.5);
    private static final NurbsSurface WAVY = patch(3, 3, 5, 1, 0, false);

    @ParameterizedTest
    @CsvSource({"1, 2, 0.01", "2, 5, 0.01", "3, 9, 0.05"})
    void planarCurvesConvergeWithDokkensOrder(int degree, int order, double size) {
        assertThat(order(ImplicitizationTest::shrunkCurve, degree, 2 * size, size))
                .isCloseTo(order, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 3", "3, 5", "4, 7"})
    void surfacesConvergeWithDokkensOrder(int degree, int order) {
        assertThat(order(ImplicitizationTest::shrunkPatch, degree, 0.1, 0.1 / 16))
                .isCloseTo(order, within(0.4));
    }

    @Test
    void exactEquationsComeOutAsPeopleWriteThem() {
        assertThat(equation(run(of(Primitives.sphere(CENTRE, 2)))).text())
                .isEqualTo("x^2 + y^2 + z^2 - 2*x + 4*y - z + 1.25 = 0");
        Result circle = run(of(Primitives.arc(Point.of(3, -1, 0), Point.of(2.5, 0, 0), Point.of(0, 2.5, 0), 0, 2)));
        assertThat(equation(circle).text()).isEqualTo("x^2 + y^2 - 6*x + 2*y + 3.75 = 0");
        assertThat(equation(circle).domain().variables()).containsExactly("x", "y");
        assertThat(implicit(circle).get("exact")).isEqualTo(Value.of(true));
    }

    @Test
    void aSimpleShapeIsNamed() {
        Value recognised = run(of(Primitives.sphere(CENTRE, 2))).values().get("recognised");
        assertThat(((Value.Members) recognised).members()).containsEntry("kind", Value.of("sphere"));
        assertThat(run(of(WAVY).withDegree(2)).values()).doesNotContainKey("recognised");
    }

    @Test
    void aBilinearPatchHasFewerRowsThanColumns() {
        NurbsSurface saddle = NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1);
        assertThat(equation(run(of(saddle).withDegree(2))).text()).isEqualTo("-x*y + z = 0");
    }

    @Test
    void aDegreeTooHighAddsNoSpareFactor() {
        Result result = run(of(Primitives.sphere(CENTRE, 2)).withDegree(5));
        assertThat(implicit(result).get("degree")).isEqualTo(Value.of(5));
        assertThat(equation(result).polynomial().degree()).isEqualTo(2);
    }

    @Test
    void theLowestDegreeReachesAConesApex() {
        Result result = run(of(Primitives.cone(CENTRE, Point.of(1, 1, 2), 1, 0)));
        assertThat(result.isComplete()).isTrue();
        assertThat(implicit(result).get("degree")).isEqualTo(Value.of(2));
    }

    @Test
    void objectsThatFaceOppositeWaysShareOneEquation() {
        NurbsCurve one = Primitives.segment(Point.of(-1, 1, 0), Point.of(1, 1, 0));
        NurbsCurve other = Primitives.segment(Point.of(-1, -1, 0), Point.of(1, -1, 0));
        assertThat(equation(run(of(one, other))).polynomial())
                .isIn(Polynomial.parse("y^2 - 1"), Polynomial.parse("1 - y^2"));
        double[] net = WAVY.homogeneous();
        double[] swapped = new double[net.length];
        for (int i = 0; i < 16; i++) {
            System.arraycopy(net, 4 * i, swapped, 4 * (i % 4 * 4 + i / 4), 4);
        }
        NurbsSurface flipped = NurbsSurface.rational(Knots.bezier(3), Knots.bezier(3), swapped);
        assertThat(bound(run(of(WAVY, flipped).withDegree(4)))).isLessThan(1.5 * bound(run(of(WAVY).withDegree(4))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theBoundHoldsAndIsTight(int seed) {
        NurbsSurface patch = patch(3, 2, seed, Math.pow(100, seed - 3), 0, seed % 2 == 0);
        Result result = run(of(patch).withDegree(2 + seed % 3));
        double measured = furthest(ofTerms(implicit(result)), points(patch));
        assertThat(bound(result)).isBetween(0.9 * measured, 2 * measured);
        assertThat(implicit(result).get("exact")).isEqualTo(Value.of(false));
    }

    @Test
    void aHigherDegreeIsNoWorseOnAShapeThatItCannotFollow() {
        double[] heights = {0, 0.5, -0.3, 0.2, 0.4, 1.2, -0.6, -0.2, -0.2, -0.5, 1.1, 0.5, 0.1, -0.4, 0.6, 0};
        double[] xyz = IntStream.range(0, 48)
                .mapToDouble(k -> k % 3 == 2 ? heights[k / 3] : new int[] {k / 3 % 4, k / 12}[k % 3])
                .toArray();
        NurbsSurface bumps = NurbsSurface.of(Knots.bezier(3), Knots.bezier(3), xyz);
        double plane = bound(run(of(bumps).withDegree(1)));
        assertThat(bound(run(of(bumps).withDegree(2)))).isLessThanOrEqualTo(1.1 * plane);
        assertThat(bound(run(of(bumps).withDegree(3)))).isLessThanOrEqualTo(1.1 * plane);
    }

    @Test
    void aSpaceCurveGetsASurfaceThatIsSteepAcrossIt() {
        NurbsCurve twisted = NurbsCurve.of(Knots.bezier(3), 0, 0, 0, 1, 0, 0, 2, 1, 0, 3, 3, 3);
        Result result = run(of(twisted));
        assertThat(implicit(result).get("degree")).isEqualTo(Value.of(2));
        assertThat(bound(result)).isLessThan(1e-12);
    }

    @Test
    void farFromTheOriginEachFormHasItsOwnBound() {
        NurbsSurface far = patch(3, 3, 5, 1, 3000, false);
        Result result = run(of(far).withDegree(4));
        double near = bound(run(of(WAVY).withDegree(4)));
        assertThat(number(implicit(result).get("formula_bound"))).isCloseTo(near, within(0.1 * near));
        Polynomial readBack = Equation.parse(((Value.Text) implicit(result).get("formula")).text())
                .polynomial();
        assertThat(readBack).isEqualTo(equation(result).polynomial());
        assertThat(furthest(readBack, points(far))).isLessThan(1.1 * near);
        assertThat(furthest(ofTerms(implicit(result)), points(far))).isLessThan(1.1 * bound(result));
    }

    @Test
    void constraintsHoldToRounding() {
        List<Point> given = List.of(WAVY.pointAt(0.3, 0.6), Point.of(1, 1, 0.7));
        assertThat(furthest(equation(run(of(WAVY).withDegree(3).through(given))).polynomial(), given))
                .isLessThan(1e-12);
        List<Point> border = new ArrayList<>();
        for (double t : new double[] {0, 0.13, 0.5, 0.77}) {
            border.addAll(List.of(WAVY.pointAt(t, 0), WAVY.pointAt(1, t), WAVY.pointAt(1 - t, 1), WAVY.pointAt(0, t)));
        }
        Polynomial q = equation(run(of(WAVY).withDegree(6).throughBoundary())).polynomial();
        assertThat(furthest(q, border)).isLessThan(1e-10);
        assertThat(furthest(q, points(WAVY))).isGreaterThan(1e-8);
    }

    @Test
    void anExactEquationKeepsTheDigitsThatAPointNeeds() {
        NurbsCurve axis = Primitives.segment(Point.of(0, 0, 0), Point.of(0, 0, 1));
        List<Point> given = List.of(Point.of(Math.PI, Math.E, 0));
        assertThat(furthest(equation(run(of(axis).through(given))).polynomial(), given))
                .isLessThan(1e-14);
    }

    @Test
    void aLineThroughAWholeCircleIsARadiusAway() {
        NurbsCurve circle = Primitives.arc(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0), 0, 2 * Math.PI);
        assertThat(bound(run(of(circle).withDegree(1)))).isBetween(1.0, 1.2);
    }

    @Test
    void knotsAreNoBoundary() {
        NurbsCurve zigzag = NurbsCurve.of(Knots.uniform(1, 4), 0, 0, 0, 1, 0.1, 0, 2, -0.1, 0, 3, 0, 0);
        Polynomial line =
                equation(run(of(zigzag).withDegree(1).throughBoundary())).polynomial();
        assertThat(furthest(line, List.of(zigzag.pointAt(0), zigzag.pointAt(1))))
                .isLessThan(1e-14);
    }

    @Test
    void theLowestDegreeMeetsTheToleranceAndTheOneBelowDoesNot() {
        Result result = of(WAVY).run(Job.builder().tolerance(1e-3).start());
        int degree = (int) ((Value.Whole) implicit(result).get("degree")).number();
        assertThat(bound(result)).isLessThanOrEqualTo(1e-3);
        assertThat(bound(run(of(WAVY).withDegree(degree - 1)))).isGreaterThan(1e-3);
    }

    @Test
    void aToleranceThatNoDegreeMeetsIsUnresolved() {
        Random random = new Random(3);
        double[] xyz = IntStream.range(0, 90)
                .mapToDouble(i -> i % 3 == 0 ? i / 3.0 : i % 3 == 1 ? random.nextDouble() : 0)
                .toArray();
        Result result = run(of(NurbsCurve.of(Knots.uniform(2, 30), xyz)));
        assertThat(result.unresolved()).extracting(Unresolved::reason).containsExactly(Unresolved.Reason.LIMIT);
        assertThat(result.notes()).anyMatch(note -> note.contains("No degree up to 12"));
        assertThat(bound(result)).isBetween(result.tolerance(), 1.0);
    }

    @Test
    void piecesCoverTheInputWithinTheTolerance() {
        NurbsSurface patch = patch(3, 3, 8, 1, 500, true);
        Result result = of(patch)
                .withDegree(3)
                .piecewise()
                .run(Job.builder().tolerance(1e-3).start());
        assertThat(result.isComplete()).isTrue();
        assertThat(((Value.Items) result.values().get("pieces")).items())
                .hasSameSizeAs(result.shapes())
                .hasSizeBetween(2, 40);
        for (Point point : points(patch)) {
            assertThat(result.shapes())
                    .anyMatch(piece -> piece.hull().contains(point)
                            && furthest(((Equation) piece).polynomial(), List.of(point)) <= 1.05e-3);
        }
    }

    @Test
    void theEquationCanBeCutLikeItsSource() {
        Result fit = run(of(Primitives.torus(CENTRE, Point.of(0, 0, 1), 3, 1)));
        Result section = Intersections.sections(
                fit.shapes(), List.of(new Plane(0, 0, 1, 0.5)), Job.builder().start());
        assertThat(section.isComplete()).isTrue();
        assertThat(section.curves()).hasSize(2);
        assertThat(section.curves().stream().mapToDouble(ArcCurve::length).sum())
                .isCloseTo(12 * Math.PI, within(1e-4));
    }

    @Test
    void aCancelledJobLeavesTheInputUnresolved() {
        Job job = Job.builder().start();
        job.cancel();
        for (Implicitization fit : List.of(of(WAVY), of(WAVY).withDegree(3), of(WAVY).piecewise())) {
            assertThat(fit.run(job).unresolved())
                    .extracting(Unresolved::reason)
                    .containsExactly(Unresolved.Reason.CANCELLED);
        }
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> of(WAVY).withDegree(13)).hasMessageContaining("from 1 to 12, not 13");
        assertThatThrownBy(() -> of(Equation.parse("x = 1"))).hasMessageContaining("not an equation");
        assertThatThrownBy(() -> run(of(WAVY).withDegree(3).throughBoundary()))
                .hasMessage("no polynomial of degree 3 passes through the whole boundary");
        assertThatThrownBy(() -> run(of(WAVY).through(List.of(Point.of(1, 2)))))
                .hasMessageContaining("needs 3 coordinates");
        assertThatThrownBy(() -> run(of(NurbsCurve.of(Knots.bezier(1), 1, 2, 3, 1, 2, 3))))
                .hasMessageContaining("single point");
        for (double size : new double[] {1e-90, 1e90}) {
            assertThatThrownBy(() -> run(of(patch(3, 3, 5, size, 0, false)).withDegree(5)))
                    .hasMessageContaining("beyond the range of doubles");
        }
    }

    private static double order(DoubleFunction<Shape> shrunk, int degree, double large, double small) {
        double coarse = bound(run(of(shrunk.apply(large)).withDegree(degree)));
        double fine = bound(run(of(shrunk.apply(small)).withDegree(degree)));
        return Math.log(coarse / fine) / Math.log(large / small);
    }

    /** The part of one polynomial curve between the parameters -h and h. */
    private static Shape shrunkCurve(double h) {
        double[][] powers = {{0, 1, 0.3, -0.4, 0.5, 0.9}, {0, 0, 1, 0.8, -1.1, 0.7}};
        double[] xyz = new double[18];
        for (int i = 0; i <= 5; i++) {
            for (int k = 0; k <= 5; k++) {
                xyz[3 * i] += powers[0][k] * bernstein(k, 5, i, h);
                xyz[3 * i + 1] += powers[1][k] * bernstein(k, 5, i, h);
            }
        }
        return NurbsCurve.of(Knots.bezier(5), xyz);
    }

    private static Shape shrunkPatch(double h) {
        Random random = new Random(11);
        double[] xyz = new double[48];
        for (int term = 0; term < 48; term++) {
            int axis = term % 3;
            int a = term / 3 % 4;
            int b = term / 12;
            double c = a + b >= 2 ? 2 * random.nextDouble() - 1 : a + b == 1 && axis == b ? 1 : 0;
            for (int i = 0; i < 16; i++) {
                xyz[3 * i + axis] += c * bernstein(a, 3, i % 4, h) * bernstein(b, 3, i / 4, h);
            }
        }
        return NurbsSurface.of(Knots.bezier(3), Knots.bezier(3), xyz);
    }

    /** Coefficient i of t^k in the Bernstein basis of degree n on [-h, h]: its blossom, a mean of products. */
    private static double bernstein(int k, int n, int i, double h) {
        return Math.pow(h, k)
                * IntStream.range(0, 1 << n)
                        .filter(subset -> Integer.bitCount(subset) == k)
                        .map(subset -> Integer.bitCount(subset >> i) % 2 == 0 ? 1 : -1)
                        .average()
                        .orElseThrow();
    }

    private static NurbsSurface patch(int p, int q, long seed, double size, double offset, boolean rational) {
        Random random = new Random(seed);
        double[] net = new double[4 * (p + 1) * (q + 1)];
        for (int i = 0; i < net.length / 4; i++) {
            double weight = rational ? 0.7 + 0.6 * random.nextDouble() : 1;
            int[] grid = {i % (p + 1), i / (p + 1), 0};
            for (int axis = 0; axis < 3; axis++) {
                double bump = (axis == 2 ? 1 : 0.3) * (random.nextDouble() - 0.5);
                net[4 * i + axis] = weight * (offset + size * (grid[axis] + bump));
            }
            net[4 * i + 3] = weight;
        }
        return NurbsSurface.rational(Knots.bezier(p), Knots.bezier(q), net);
    }

    private static List<Point> points(NurbsSurface patch) {
        return IntStream.range(0, 121)
                .mapToObj(i -> patch.pointAt(i % 11 / 10.0, Math.floorDiv(i, 11) / 10.0))
                .toList();
    }

    /** The greatest first-order distance, from exact values. */
    private static double furthest(Polynomial q, List<Point> points) {
        List<Polynomial> gradient = XYZ.stream().map(q::derivative).toList();
        return points.stream()
                .mapToDouble(point -> Math.abs(value(q, point))
                        / Math.sqrt(gradient.stream()
                                .mapToDouble(slope -> Math.pow(value(slope, point), 2))
                                .sum()))
                .max()
                .orElseThrow();
    }

    private static double value(Polynomial q, Point point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (var term : q.numerators(XYZ).entrySet()) {
            BigDecimal product = new BigDecimal(term.getValue());
            for (int axis = 0; axis < 3; axis++) {
                product = product.multiply(
                        BigDecimal.valueOf(point.get(axis)).pow(term.getKey().get(axis)));
            }
            sum = sum.add(product);
        }
        return sum.doubleValue() / q.denominator().doubleValue();
    }

    private static Polynomial ofTerms(Map<String, Value> implicit) {
        Map<List<Integer>, BigDecimal> terms = new HashMap<>();
        for (Value term : ((Value.Items) implicit.get("terms")).items()) {
            List<Value> parts = ((Value.Items) term).items();
            terms.put(
                    parts.stream()
                            .skip(1)
                            .map(exponent -> (int) ((Value.Whole) exponent).number())
                            .toList(),
                    new BigDecimal(number(parts.get(0))));
        }
        return Polynomial.of(XYZ, terms);
    }

    private static Implicitization of(Shape... shapes) {
        return Implicitization.of(List.of(shapes));
    }

    private static Result run(Implicitization fit) {
        return fit.run(Job.builder().start());
    }

    private static Equation equation(Result result) {
        return (Equation) result.shapes().get(0);
    }

    private static Map<String, Value> implicit(Result result) {
        return ((Value.Members) result.values().get("implicit")).members();
    }

    private static double bound(Result result) {
        return number(implicit(result).get("bound"));
    }

    private static double number(Value value) {
        return ((Value.Real) value).number();
    }
}
