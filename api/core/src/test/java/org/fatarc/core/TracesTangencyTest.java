package org.fatarc.core;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.support.KnownCurves.assertCovers;
import static org.fatarc.core.support.KnownCurves.assertMatches;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two equations that touch along a curve, or share a sheet. */
class TracesTangencyTest {
    private static final String BALL = "x^2 + y^2 + z^2 = 1";
    private static final String TORUS = "(x^2 + y^2 + z^2 + 3)^2 = 16 (x^2 + y^2)";

    @Test
    void aBallInASlantedTube() {
        assertTouches(
                trace("-1.3:1.4", BALL, "x^2 + y^2 + z^2 - (0.6x + 0.8z)^2 = 1"),
                t -> Point.of(0.8 * cos(2 * PI * t), sin(2 * PI * t), -0.6 * cos(2 * PI * t)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-4:4", "-50:60"})
    void aTorusOnItsPlane(String box) {
        assertTouches(trace(box, TORUS, "z = 1"), ring(2, 1));
    }

    @Test
    void aBallInATorusAndInACone() {
        assertTouches(
                trace("-4:4", TORUS, "(x - 2)^2 + y^2 + z^2 = 1"),
                t -> Point.of(2 + cos(2 * PI * t), 0, sin(2 * PI * t)));
        assertTouches(trace("-4:4", "x^2 + y^2 = z^2", "x^2 + y^2 + (z - 2)^2 = 2"), ring(1, 1));
    }

    @Test
    void aPlaneAlongAConeThroughItsApex() {
        assertTouches(
                trace("-1:1.2", "x^2 + y^2 = z^2", "3x + 4y = 5z"),
                t -> Point.of(0.6 * (2.2 * t - 1), 0.8 * (2.2 * t - 1), 2.2 * t - 1));
    }

    @Test
    void curvaturesThatNearlyAgree() {
        assertTouches(trace("-2:2", BALL, "x^2 + y^2 + 1.001 z^2 = 1"), ring(1, 0));
    }

    @Test
    void freeFormSheetsThatAlsoCross() {
        Result result = trace("-1:1", "z = x y", "z = x y + (y - x^2)^2 (y + 0.5)");
        assertThat(result.curves())
                .extracting(ArcCurve::kind)
                .containsExactlyInAnyOrder(ArcCurve.Kind.TANGENTIAL, ArcCurve.Kind.TRANSVERSAL);
        assertMatches(
                result,
                t -> Point.of(2 * t - 1, Math.pow(2 * t - 1, 2), Math.pow(2 * t - 1, 3)),
                t -> Point.of(2 * t - 1, -0.5, 0.5 - t));
    }

    @Test
    void aNearMissIsNoContact() {
        assertMatches(trace("-2:2", BALL, "x^2 + y^2 = 1.000001"));
        double radius = Math.sqrt(0.999999);
        assertMatches(trace("-2:2", BALL, "x^2 + y^2 = 0.999999"), ring(radius, 1e-3), ring(radius, -1e-3));
    }

    @Test
    void theRestIsTracedBesideASharedSheet() {
        Result result =
                trace("-3:3", "(x^2 + y^2 + z^2 - 1) (z - 0.2) = 0", "(x^2 + y^2 + z^2 - 1) (x^2 + y^2 - 4) = 0");
        assertThat(result.curves()).singleElement().matches(ArcCurve::isClosed);
        assertThat(result.unresolved())
                .singleElement()
                .matches(part -> part.reason() == Unresolved.Reason.NOT_ISOLATED);
        assertCovers(result, ring(2, 0.2));
        assertCovers(result, t -> Point.of(cos(2 * PI * t), 0, sin(2 * PI * t)));
    }

    @Test
    void aSharedFactorWithoutZerosIsNoSheet() {
        assertMatches(trace("-2:2", "(x^2 + 1) z = 0", "(x^2 + 1) (x^2 + y^2 - 1) = 0"), ring(1, 0));
    }

    private static DoubleFunction<Point> ring(double radius, double height) {
        return t -> Point.of(radius * cos(2 * PI * t), radius * sin(2 * PI * t), height);
    }

    private static void assertTouches(Result result, DoubleFunction<Point> truth) {
        assertThat(result.curves()).extracting(ArcCurve::kind).containsExactly(ArcCurve.Kind.TANGENTIAL);
        assertMatches(result, truth);
    }

    private static Result trace(String box, String first, String second) {
        Domain domain = Domain.everywhere().withRanges(Domain.parseRanges(box));
        return Traces.of(
                List.of(
                        Equation.parse(first).within(domain),
                        Equation.parse(second).within(domain)),
                Job.builder().tolerance(1e-5).start());
    }
}
