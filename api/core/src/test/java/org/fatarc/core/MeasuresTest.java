package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fatarc.core.RandomSplines.along;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1e6, 1", "0, 1e-90", "0, 1e90"})
    void tiltedTorusHasItsClosedFormsAtAnyPlaceAndScale(double offset, double scale) {
        double[] axis = {2 / 7.0, 3 / 7.0, 6 / 7.0};
        NurbsSurface torus = Primitives.torus(Point.of(offset, offset, offset), Point.of(axis), 3 * scale, scale);
        Box box = Measures.tightBox(torus);
        for (int k = 0; k < 3; k++) {
            double reach = scale * (3 * Math.sqrt(1 - axis[k] * axis[k]) + 1);
            assertThat(box.max().get(k) - offset).isCloseTo(reach, withinPercentage(1e-6));
            assertThat(offset - box.min().get(k)).isCloseTo(reach, withinPercentage(1e-6));
        }
        assertThat(Measures.area(torus)).isCloseTo(12 * Math.PI * Math.PI * scale * scale, withinPercentage(1e-5));
    }

    @Test
    void boundsAgreeWithDenseSamplesOfRandomSplines() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            NurbsSurface surface = RandomSplines.surface(random);
            NurbsCurve curve = RandomSplines.curve(random);
            Box onSurface = null;
            Box onCurve = null;
            for (int k = 0; k < 101 * 101; k++) {
                double u = along(surface.knotsU(), k % 101 / 100.0);
                onSurface = grow(onSurface, surface.pointAt(u, along(surface.knotsV(), Math.floorDiv(k, 101) / 100.0)));
                onCurve = grow(onCurve, curve.pointAt(along(curve.knots(), k / 10200.0)));
            }
            assertHugs(Measures.tightBox(surface), onSurface, 0.1);
            assertHugs(Measures.tightBox(curve), onCurve, 1e-3);
        }
    }

    @Test
    void findsARidgeAcrossTheParameterLines() {
        // z = -(u - v - 1/3)^2, whose Bernstein coefficients are its blossom at zeros and ones.
        double[] xyz = new double[27];
        for (int k = 0; k < 9; k++) {
            double u = k % 3 / 2.0;
            double v = Math.floorDiv(k, 3) / 2.0;
            xyz[3 * k] = u;
            xyz[3 * k + 1] = v;
            xyz[3 * k + 2] = -(Math.floor(u) + Math.floor(v) - 2 * u * v - 2 * (u - v) / 3 + 1 / 9.0);
        }
        Box box = Measures.tightBox(NurbsSurface.of(Knots.bezier(2), Knots.bezier(2), xyz));
        assertThat(box.max().z()).isBetween(-1e-8, 1e-15);
    }

    @Test
    void countsAFoldedSheetTwice() {
        // x = 6t(1-t) + t^2 runs out to 1.8 and back to 1.
        NurbsSurface folded =
                NurbsSurface.of(Knots.bezier(2), Knots.bezier(1), 0, 0, 0, 3, 0, 0, 1, 0, 0, 0, 1, 0, 3, 1, 0, 1, 1, 0);
        assertThat(Measures.area(folded)).isCloseTo(2.6, withinPercentage(1e-3));
    }

    @Test
    void aCollapsedSurfaceHasNoSize() {
        NurbsSurface dot = NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3);
        assertThat(Measures.area(dot)).isZero();
        assertThat(Measures.tightBox(dot)).isEqualTo(new Box(Point.of(1, 2, 3), Point.of(1, 2, 3)));
    }

    @Test
    void measuresAMesh() {
        Mesh roof = Mesh.of(new double[] {0, 0, 0, 2, 0, 0, 2, 3, 4, 0, 3, 4}, new int[] {0, 1, 2, 0, 2, 3});
        assertThat(Measures.area(roof)).isEqualTo(10);
        assertThat(Measures.tightBox(roof)).isEqualTo(new Box(Point.of(0, 0, 0), Point.of(2, 3, 4)));
    }

    private static Box grow(Box box, Point point) {
        return box == null ? new Box(point, point) : box.union(new Box(point, point));
    }

    private static void assertHugs(Box measured, Box sampled, double samplingError) {
        for (int axis = 0; axis < 3; axis++) {
            assertThat(measured.max().get(axis) - sampled.max().get(axis)).isBetween(-1e-7, samplingError);
            assertThat(sampled.min().get(axis) - measured.min().get(axis)).isBetween(-1e-7, samplingError);
        }
    }
}
