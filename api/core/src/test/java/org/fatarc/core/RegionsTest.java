package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.fatarc.core.support.KnownCurves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
    private static final Domain BOX = Domain.everywhere().withRanges(Domain.parseRanges("-2:2"));

    private static Job job() {
        return Job.builder().tolerance(1e-6).start();
    }

    private static Result region(String formula) {
        return Regions.of(PlanarSet.parse(formula).within(BOX), job());
    }

    private static Result arrange(List<String> curves) {
        return Regions.between(
                curves.stream().map(text -> Equation.parse(text).within(BOX)).toList(), job());
    }

    private static double area(Result result) {
        return result.regions().stream().mapToDouble(Region::area).sum();
    }

    private static long count(Result result, FatPoint.Kind kind) {
        return result.points().stream().filter(point -> point.kind() == kind).count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # formula                                  | regions | holes | area | curves | vertices | lone points
            x^2 + y^2 < 1                              | 1 | 0 | 3.14159265 | 1 | 0 | 0
            1 < x^2 + y^2 <= 2                         | 1 | 1 | 3.14159265 | 2 | 0 | 0
            NOT x^2 + y^2 ≤ 1                          | 1 | 1 | 12.8584073 | 1 | 0 | 0
            x^2 + y^2 > 4                              | 4 | 0 | 3.43362939 | 1 | 0 | 0
            x^2 + y^2 > 0                              | 1 | 0 | 16 | 0 | 0 | 1
            x^2 + y^2 <= 0                             | 0 | 0 | 0 | 0 | 0 | 1
            x^2 + y^2 < 0                              | 0 | 0 | 0 | 0 | 0 | 0
            x > 1                                      | 1 | 0 | 4 | 1 | 0 | 0
            x >= -2                                    | 1 | 0 | 16 | 0 | 0 | 0
            (x + 2) (y - x) > 0                        | 1 | 0 | 8 | 1 | 0 | 0
            x > 0 or x <= 0                            | 1 | 0 | 16 | 0 | 0 | 0
            x != 0                                     | 2 | 0 | 16 | 1 | 0 | 0
            (x^2 + y^2 - 1)^2 > 0                      | 2 | 1 | 16 | 1 | 0 | 0
            (x^2 + y^2 - 1)^2 y >= 0                   | 1 | 0 | 8 | 4 | 2 | 0
            x y > 0 and x (y - 1) < 0                  | 1 | 0 | 2 | 3 | 2 | 0
            x y > 0                                    | 2 | 0 | 8 | 4 | 1 | 0
            y^2 < x^4                                  | 2 | 0 | 8.45752767 | 4 | 1 | 0
            y^2 < x^3 and x < 1                        | 1 | 0 | 0.8 | 3 | 3 | 0
            y > x^3 and y < 0 or y < x^3 and y > 0     | 2 | 0 | 4.22023685 | 4 | 1 | 0
            y != 0 or x^2 > 1                          | 1 | 1 | 16 | 1 | 2 | 0
            x^2 + y^2 < 1 or x^2 + y^2 < 1 and y > 0   | 1 | 0 | 3.14159265 | 1 | 0 | 0
            1 < x^2 + y^2 < 1.00000001                 | 1 | 1 | 0 | 2 | 0 | 0
            x^2 + y^2 < 1 and (x - 0.5)^2 + y^2 > 0.25 | 1 | 0 | 2.35619449 | 2 | 1 | 0
            1 > 0                                      | 1 | 0 | 16 | 0 | 0 | 0
            """)
    void knownSets(String formula, int regions, int holes, double area, int curves, int vertices, int lone) {
        Result result = region(formula);
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.regions()).hasSize(regions);
        assertThat(result.regions().stream().mapToInt(Region::holes).sum()).isEqualTo(holes);
        assertThat(area(result)).isCloseTo(area, within(2e-5));
        assertThat(result.curves()).hasSize(curves).allMatch(curve -> curve.bound() <= 1e-6);
        assertThat(count(result, FatPoint.Kind.VERTEX)).isEqualTo(vertices);
        assertThat(count(result, FatPoint.Kind.TOUCH)).isEqualTo(lone);
    }

    /** A conic or cubic with small whole coefficients, which makes coincidences likely. */
    private record Curve(String text, DoubleBinaryOperator value) {
        static Curve random(Random random) {
            int degree = 1 + random.nextInt(3);
            int[][] c = new int[degree + 1][degree + 1];
            StringBuilder text = new StringBuilder("0");
            for (int i = 0; i <= degree; i++) {
                for (int j = 0; i + j <= degree; j++) {
                    c[i][j] = i == degree ? 1 : random.nextInt(5) - 2;
                    text.append(" + " + c[i][j] + " x^" + i + " y^" + j);
                }
            }
            return new Curve(text.toString(), (x, y) -> {
                double sum = 0;
                for (int i = 0; i <= degree; i++) {
                    for (int j = 0; j <= degree; j++) {
                        sum += c[i][j] * Math.pow(x, i) * Math.pow(y, j);
                    }
                }
                return sum;
            });
        }
    }

    private static Path2D filled(Region region) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (ArcCurve outline : region.outlines()) {
            List<Point> points = Tessellation.polyline(outline, 1e-6, 100_000).points();
            path.moveTo(points.get(0).x(), points.get(0).y());
            points.forEach(point -> path.lineTo(point.x(), point.y()));
        }
        return path;
    }

    @Test
    void pointsLieInTheRegionThatEvaluationSays() {
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 20); round++) {
            Curve a = Curve.random(random);
            Curve b = Curve.random(random);
            Curve c = Curve.random(random);
            String formula = a.text + " > 0 and not " + b.text + " > 0 or " + c.text + " < 0";
            Result result = region(formula);
            assertThat(result.unresolved()).as(formula).isEmpty();
            List<Path2D> fills =
                    result.regions().stream().map(RegionsTest::filled).toList();
            for (int i = 0; i < 100; i++) {
                double x = random.nextDouble(-2, 2);
                double y = random.nextDouble(-2, 2);
                boolean inside = (a.value.applyAsDouble(x, y) > 0 && b.value.applyAsDouble(x, y) <= 0)
                        || c.value.applyAsDouble(x, y) < 0;
                assertThat(fills.stream().filter(fill -> fill.contains(x, y)))
                        .as(formula)
                        .hasSize(inside ? 1 : 0);
            }
        }
    }

    @Test
    void facesFillTheBoxAndKeepEulersFormula() {
        Random random = new Random(2);
        for (int round = 0; round < Integer.getInteger("rounds", 20); round++) {
            List<String> curves = new ArrayList<>();
            while (curves.size() < 4) {
                curves.add(Curve.random(random).text + " = 0");
            }
            Result result = arrange(curves);
            assertThat(result.unresolved()).as("%s", curves).isEmpty();
            assertThat(area(result)).as("%s", curves).isCloseTo(16, within(1e-9));
            assertThat(result.regions()).as("%s", curves).hasSize(1 + independentCycles(result));
        }
    }

    /** Edges less vertices plus components, with all of the box's edge as one vertex. */
    private static int independentCycles(Result result) {
        Map<Point, Point> parent = new HashMap<>();
        int cycles = 0;
        for (FatArc arc : KnownCurves.arcs(result)) {
            Point first = root(parent, arc.start());
            Point second = root(parent, arc.end());
            if (first.equals(second)) {
                cycles++;
            } else {
                parent.put(first, second);
            }
        }
        return cycles;
    }

    private static Point root(Map<Point, Point> parent, Point end) {
        Point root = Math.max(Math.abs(end.x()), Math.abs(end.y())) > 2 - 1e-7 ? Point.of(2, 2) : end;
        while (parent.containsKey(root)) {
            root = parent.get(root);
        }
        return root;
    }

    @Test
    void curvesThroughOnePointShareOneVertex() {
        Result result = arrange(Arrays.asList("x = 0", "y = 0", "y = x", "y = x^2 / 4", "y = -x^2 / 4", "2y = 0"));
        assertThat(result.points())
                .singleElement()
                .matches(point -> point.at().distanceTo(Point.of(0, 0)) <= point.bound());
        assertThat(result.curves()).hasSize(10);
        assertThat(result.regions()).hasSize(10);
    }

    @Test
    void aStoppedJobIsNotComplete() {
        Result result = Regions.of(
                PlanarSet.parse("x^2 + y^2 < 1").within(BOX),
                Job.builder().timeout(Duration.ZERO).start());
        assertThat(result.isComplete()).isFalse();
        assertThat(result.regions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "x > 0 and y", "x > 0 and", "(x > 0) + 1 > 0", "x > 0 not y > 0", "x + y + z > 0"})
    void whatIsNoPlanarSetIsRefused(String formula) {
        assertThatThrownBy(() -> region(formula)).isInstanceOf(InvalidInputException.class);
    }
}
