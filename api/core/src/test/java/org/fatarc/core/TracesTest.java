package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.core.support.KnownCurves.arcs;
import static org.fatarc.core.support.KnownCurves.assertCovers;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    private static Result trace(String box, double tolerance, String... equations) {
        return trace(box, Job.builder().tolerance(tolerance).start(), equations);
    }

    private static Result trace(String box, Job job, String... equations) {
        Domain domain = Domain.everywhere().withRanges(Domain.parseRanges(box));
        return Traces.of(
                Arrays.stream(equations)
                        .map(text -> Equation.parse(text).within(domain))
                        .toList(),
                job);
    }

    private static DoubleFunction<Point> ellipse(double x, double y, double a, double b) {
        return t -> Point.of(x + a * Math.cos(2 * Math.PI * t), y + b * Math.sin(2 * Math.PI * t));
    }

    /** The curve (t, t^2, ..., t^n), with its equations mixed by a triangular matrix of polynomials. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void tracesTheMomentCurveHoweverItIsWritten(int n) {
        SplittableRandom random = new SplittableRandom(n);
        String[] equations = new String[n - 1];
        for (int k = 2; k <= n; k++) {
            String own = "1e%d (x%d - x1 x%d)".formatted(random.nextInt(-2, 3), k, k - 1);
            String mixed = k == 2 ? "" : " + (%d + x%d) (x2 - x1^2)".formatted(random.nextInt(-3, 4), n);
            equations[k - 2] = own + mixed + " = 0";
        }
        assertMatches(
                trace("-1:1", 1e-5, equations),
                t -> Point.of(IntStream.rangeClosed(1, n)
                        .mapToDouble(k -> Math.pow(2 * t - 1, k))
                        .toArray()));
    }

    @Test
    void findsATinyOvalInAHugeBox() {
        assertMatches(
                trace("-1000:1000", 1e-7, "((x - 3)^2 + 4 (y - 7)^2 - 1e-6) (x^6 + y^6 + 1) = 0"),
                ellipse(3, 7, 1e-3, 5e-4));
    }

    @Test
    void losesNothingFarFromTheOrigin() {
        assertMatches(trace("999998:1000002", 1e-5, "((x - 1e6)^2 + 4 (y - 1e6)^2)^3 = 1"), ellipse(1e6, 1e6, 1, 0.5));
    }

    @Test
    void keepsCloseOvalsApart() {
        assertMatches(
                trace("-2:2", 1e-6, "(x^2 + 4y^2 - 1) (x^2 + 4y^2 - 1.0201) = 0"),
                ellipse(0, 0, 1, 0.5),
                ellipse(0, 0, 1.01, 0.505));
    }

    @Test
    void findsTheSecondPieceThatOneArcACellLoses() {
        Result result = trace("-1:1", 1e-7, "y + 1 - 0.001x^3 + 0.0002x = 0", "z = 0");
        DoubleFunction<Point> at = x -> Point.of(x, 0.001 * x * x * x - 0.0002 * x - 1, 0);
        double root = Math.sqrt(0.2);
        assertMatches(result, t -> at.apply(-root * t), t -> at.apply(root + (1 - root) * t));
    }

    @Test
    void followsACurveAlongTheBoxsOwnDecimalBorder() {
        assertMatches(trace("0.1:0.7", 1e-9, "(y - 0.1) (x^2 + y^2 + 1) = 0"), t -> Point.of(0.1 + 0.6 * t, 0.1));
    }

    @Test
    void separatesSheetsThatCrossAtATinyAngle() {
        assertMatches(
                trace("-1:1", 1e-8, "z = x^2 + y^2 - 0.5", "z = x^2 + y^2 - 0.5 + 1e-9 (x^2 + y^2 - 0.25)"),
                t -> Point.of(0.5 * Math.cos(2 * Math.PI * t), 0.5 * Math.sin(2 * Math.PI * t), -0.25));
    }

    @Test
    void provesCloseConcentricSpheresApart() {
        assertMatches(trace("-2:2", 1e-6, "x^2 + y^2 + z^2 = 1", "x^2 + y^2 + z^2 = 1.000001"));
    }

    @Test
    void doesNotMindBadlyScaledVariables() {
        Result result = trace("-2:2", 1e-6, "x^2 + y^2 + 1e12 z^2 = 1", "y = 1e6 z");
        assertMatches(result, t -> {
            double y = Math.sin(2 * Math.PI * t) / Math.sqrt(2);
            return Point.of(Math.cos(2 * Math.PI * t), y, 1e-6 * y);
        });
    }

    @Test
    void needsFewArcsForThePapersQuarticAndQuintic() {
        Result result = trace("0:1", 1e-4, "2x^4 + y^3 + z = 1.1", "x^3 y^2 + z = 0.6");
        assertThat(result.curves()).hasSize(1);
        assertThat(arcs(result)).hasSizeBetween(10, 23);
    }

    @Test
    void arcsGrowAsTheCubeRootOfTheTolerance() {
        double coarse = arcs(trace("-2:2", 1e-6, "x^2 + 4y^2 = 1")).size();
        double fine = arcs(trace("-2:2", 1e-9, "x^2 + 4y^2 = 1")).size();
        assertThat(fine / coarse).isBetween(9.0, 11.0);
    }

    @Test
    void curvesEndAtANode() {
        Result result = trace("-2:2", 1e-6, "(x^2 + y^2)^2 = 2 (x^2 - y^2)");
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).hasSize(2);
        assertThat(result.points()).singleElement().matches(point -> point.kind() == FatPoint.Kind.BRANCH);
        assertCovers(result, t -> {
            double sine = Math.sin(2 * Math.PI * t);
            double x = Math.sqrt(2) * Math.cos(2 * Math.PI * t) / (1 + sine * sine);
            return Point.of(x, x * sine);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 + y^2 + z^2 = 1", "(x^2 + y^2 + z^2 - 1) (x + 2) = 0", "x - x = 0"})
    void aCommonSurfaceIsNotIsolated(String second) {
        Result result = trace("-1.5:1.5", 1e-6, "x^2 + y^2 + z^2 = 1", second);
        assertThat(result.unresolved()).isNotEmpty().allMatch(part -> part.reason() == Unresolved.Reason.NOT_ISOLATED);
        assertCovers(result, t -> Point.of(Math.cos(6 * t) * 0.6, Math.sin(6 * t) * 0.6, 0.8));
    }

    @Test
    void anUprightCommonPlaneIsNotIsolated() {
        assertThat(trace("-1:1", 1e-6, "(x - 0.3) (z + 2) = 0", "(x - 0.3) (y + 2) = 0")
                        .unresolved())
                .isNotEmpty()
                .allMatch(part -> part.reason() == Unresolved.Reason.NOT_ISOLATED);
    }

    @Test
    void aStoppedJobKeepsThePromise() {
        Result result = trace("-2:2", Job.builder().timeout(Duration.ZERO).start(), "x^2 + 4y^2 = 1");
        assertThat(result.isComplete()).isFalse();
        assertCovers(result, ellipse(0, 0, 1, 0.5));
    }

    @Test
    void refusesMoreThanSixVariables() {
        assertThatThrownBy(() -> trace("0:1", 1e-3, "a=b", "b=c", "c=d", "d=f", "f=g", "g=h"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2 to 6");
    }
}
