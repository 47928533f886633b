package org.fatarc.core.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.core.Traces.Median.TAYLOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Traces.Median;
import org.fatarc.core.Unresolved.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The promise, on the curves where the method as published breaks it and on random ones. */
class CellMethodTest {
    private static void assertCurves(Result result, int curves, int closed, double length) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.curves()).hasSize(curves);
        assertThat(result.curves()).filteredOn(ArcCurve::isClosed).hasSize(closed);
        assertThat(result.curves().stream().mapToDouble(ArcCurve::length).sum())
                .isCloseTo(length, within(8 * result.tolerance()));
    }

    @Test
    void findsTheSecondPieceThatTheMedianMissesOutsideTheBox() {
        Result result = new ZeroSet(-1, 1, "y + 1 - 0.001x^3 + 0.0002x = 0", "z = 0").checked(TAYLOR, 0.01);
        // It is in the box for x from -0.447 to 0, and again from 0.447 to 1.
        assertCurves(result, 2, 0, 1);
        assertThat(result.curves())
                .anySatisfy(curve -> assertThat(curve.arcs().get(0).mid().x()).isGreaterThan(0.447));
    }

    @ParameterizedTest
    @EnumSource(Median.class)
    void findsBothPiecesWhereAnEdgeIsCrossedTwice(Median median) {
        assertCurves(new ZeroSet(0, 1, "y = 2(x - 0.3)(x - 0.7)").checked(median, 1e-4), 2, 0, 1.03965);
    }

    @ParameterizedTest
    @EnumSource(Median.class)
    void addsNoBranchWhereAMultiplierVanishes(Median median) {
        // At the origin the multiplier of this parabola is 1 + 3y, which vanishes inside the box.
        assertCurves(new ZeroSet(-1, 1, "y + 3x^2 = 0").checked(median, 0.01), 1, 0, 2.42228);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1  | 1   | x (y^2 + 1) = 0                     | 1 | 0 | 2
            -1  | 1   | z = 0; x^2 + y^2 + z = 0.25         | 1 | 1 | 3.141593
            -1  | 1   | z = 0; x^4 + y^4 = 0.5              | 1 | 1 | 5.901157
            -1  | 1   | x (2 + z^3) = 0; y (2 + x z) = 0    | 1 | 0 | 2
            -1  | 1   | x = y; (y - z)(3 + x^2) = 0         | 1 | 0 | 3.464102
            0.1 | 0.7 | (y - 0.1)(x + 1) = 0                | 1 | 0 | 0.6
            0   | 1   | z = 0; x^4 + y^4 + z = 0.5          | 1 | 0 | 1.475289
            0   | 1   | z = 0; y + z = 0                    | 1 | 0 | 1
            -1  | 1   | x^2 + y^2 = 1                       | 1 | 1 | 6.283185
            0   | 1   | 9y = (3x - 1)^2                     | 1 | 0 | 1.186803
            0   | 1   | y = (x - 0.3)^2 - 0.000000001       | 2 | 0 | 1.203730
            0   | 1   | y = -(x - 0.3)^2 - 0.000000001      | 0 | 0 | 0
            """)
    void reportsCurvesOnSplitPlanesAndFacesOnce(
            double low, double high, String equations, int curves, int closed, double length) {
        assertCurves(new ZeroSet(low, high, equations.split(";", -1)).checked(TAYLOR, 1e-5), curves, closed, length);
    }

    @ParameterizedTest
    @CsvSource({"y = -(x - 0.3)^2, 0.3", "x + y = 0, 0"})
    void aTouchFromOutsideIsAPoint(String equation, double x) {
        Result result = new ZeroSet(0, 1, equation).checked(TAYLOR, 1e-5);
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).singleElement().satisfies(point -> {
            assertThat(point.kind()).isEqualTo(FatPoint.Kind.TOUCH);
            assertThat(point.at().distanceTo(Point.of(x, 0))).isLessThanOrEqualTo(point.bound());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "2, 5, TAYLOR, 12", "2, 5, INTERPOLATING, 12", "2, 5, LEAST_SQUARES, 12",
        "3, 3, TAYLOR, 8", "4, 2, TAYLOR, 4", "5, 2, TAYLOR, 1"
    })
    void boundsHoldBothWaysOnRandomCurves(int variables, int degree, Median median, int count) {
        SplittableRandom random =
                new SplittableRandom(31L * variables + median.name().length());
        for (int i = 0; i < count; i++) {
            String[] equations = new String[variables - 1];
            for (int j = 0; j < equations.length; j++) {
                equations[j] = randomEquation(random, variables, degree);
            }
            ZeroSet curve = new ZeroSet(-1, i % 2 == 0 ? 1 : 0.9, equations);
            Result result = curve.checked(median, Math.pow(10, -3 - i % 3));
            assertThat(result.unresolved()).isEmpty();
            assertThat(curve.witnesses()).isNotEmpty();
            double high = i % 2 == 0 ? 1 : 0.9;
            for (ArcCurve piece : result.curves()) {
                for (Point end : List.of(
                        piece.arcs().get(0).start(),
                        piece.arcs().get(piece.arcs().size() - 1).end())) {
                    assertThat(piece.isClosed() || isOnFace(end, -1) || isOnFace(end, high))
                            .as("maximal at %s", end)
                            .isTrue();
                }
            }
        }
    }

    private static boolean isOnFace(Point point, double face) {
        return Arrays.stream(point.toArray()).anyMatch(x -> Math.abs(x - face) < 1e-10);
    }

    /** It has no constant term, so that the curve is not empty. */
    private static String randomEquation(SplittableRandom random, int variables, int degree) {
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < variables + 8; i++) {
            StringBuilder term = new StringBuilder("(" + (random.nextInt(199) - 99) + ".5)");
            for (int k = i < variables ? 0 : random.nextInt(1, degree); k >= 0; k--) {
                term.append('*').append(ZeroSet.NAMES.get(i < variables ? i : random.nextInt(variables)));
            }
            terms.add(term.toString());
        }
        return String.join(" + ", terms) + " = 0";
    }

    @Test
    void tracesInSixVariables() {
        // The unit circle, turned into three planes at once.
        ZeroSet circle = new ZeroSet(-1.1, 1.2, "x^2 + y^2 = 1", "z = x", "w = y", "w1 = x (z^2 + w^2)", "w2 + y = 0");
        assertCurves(circle.checked(TAYLOR, 1e-3), 1, 1, 2 * Math.PI * Math.sqrt(3));
    }

    @Test
    void aNodeIsOneSmallBoxAndTheRestIsIntact() {
        ZeroSet lemniscate = new ZeroSet(-2, 2, "(x^2 + y^2)^2 = 2(x^2 - y^2)");
        Result result = lemniscate.trace(TAYLOR, Job.builder().tolerance(1e-4));
        lemniscate.assertHeldBy(result);
        assertThat(result.curves().stream().mapToDouble(ArcCurve::length).sum()).isCloseTo(7.416298, within(1e-4));
        assertThat(result.unresolved()).singleElement().satisfies(part -> {
            assertThat(part.reason()).isEqualTo(Reason.UNDECIDABLE);
            assertThat(part.box().contains(Point.of(0, 0))).isTrue();
            assertThat(part.box().diagonal()).isLessThan(1e-4);
        });
    }

    @Test
    void aSurfaceOfSolutionsIsNotIsolated() {
        Result result = new ZeroSet(-1, 1, "x + y + z = 0.1", "2x + 2y + 2z = 0.2").trace(TAYLOR, Job.builder());
        assertThat(result.curves()).isEmpty();
        assertThat(result.unresolved()).isNotEmpty().allMatch(part -> part.reason() == Reason.NOT_ISOLATED);
    }

    @Test
    void thePlanarMediansAreRefusedInSpace() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> new ZeroSet(0, 1, "x = y", "y = z").trace(Median.INTERPOLATING, Job.builder()))
                .withMessageContaining("plane");
    }
}
