package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FaceMeasuresTest {
    static final NurbsSurface PLATE = Primitives.parallelogram(Point.of(0, 0, 0), Point.of(4, 0, 0), Point.of(0, 2, 0));

    /** z = 1 - x^2 - y^2 over [-1, 1]^2, with u = x and v = y. */
    static final NurbsSurface DOME = NurbsSurface.of(
            Knots.of(2, -1, -1, -1, 1, 1, 1),
            Knots.of(2, -1, -1, -1, 1, 1, 1),
            -1,
            -1,
            -1,
            0,
            -1,
            1,
            1,
            -1,
            -1,
            -1,
            0,
            1,
            0,
            0,
            3,
            1,
            0,
            1,
            -1,
            1,
            -1,
            0,
            1,
            1,
            1,
            1,
            -1);

    static List<NurbsCurve> ring(double u, double v, double radius, int way) {
        return List.of(Primitives.arc(
                Point.of(u, v, 0), Point.of(radius, 0, 0), Point.of(0, way * radius, 0), 0, 2 * Math.PI));
    }

    static double cap(double radius) {
        return Math.PI / 6 * (Math.pow(1 + 4 * radius * radius, 1.5) - 1);
    }

    @Test
    void loopsNestByTheEvenOddRuleWhicheverWayTheyRun() {
        for (int ways = 0; ways < 8; ways++) {
            Face face = Face.of(
                    DOME,
                    List.of(
                            ring(0, 0, 0.5, 2 * (ways & 1) - 1),
                            ring(0, 0, 0.9, (ways & 2) - 1),
                            ring(0, 0, 0.2, (ways & 4) / 2 - 1)));
            assertThat(Measures.area(face)).isCloseTo(cap(0.9) - cap(0.5) + cap(0.2), within(1e-7));
        }
    }

    @Test
    void aHoleMayTouchTheOuterLoop() {
        Face face = Face.of(
                PLATE, List.of(ring(0.25, 0.5, 0.25, 1), Face.of(PLATE).loops().get(0)));
        assertThat(Measures.area(face)).isCloseTo(8 * (1 - Math.PI / 16), within(1e-7));
    }

    @Test
    void gapsAreClosedAndNothingLiesBeyondTheDomain() {
        Face face = Face.of(
                PLATE,
                List.of(List.of(
                        Primitives.segment(Point.of(0.5, -1, 0), Point.of(2, -1, 0)),
                        Primitives.segment(Point.of(2, 0.5, 0), Point.of(0.5, 0.5, 0)))));
        assertThat(Measures.area(face)).isCloseTo(2, within(1e-9));
        assertBox(face, 2, 0, 0, 4, 1, 0);
    }

    @Test
    void aSummitCountsOnlyIfItIsOnTheFace() {
        assertBox(
                Face.of(DOME, List.of(ring(0.1, 0.2, 0.5, 1))),
                -0.4,
                -0.3,
                1 - Math.pow(0.5 + Math.sqrt(0.05), 2),
                0.6,
                0.7,
                1);
        assertBox(Face.of(DOME, List.of(ring(0, 0, 0.9, 1), ring(0, 0, 0.3, 1))), -0.9, -0.9, 0.19, 0.9, 0.9, 0.91);
    }

    @Test
    void randomFacesOnATorusAgreeWithSamples() {
        Random random = new Random(8);
        for (int trial = 0; trial < 12; trial++) {
            Point axis = trial < 3 ? Point.of(0, 0, 1) : Point.of(random.nextGaussian(), random.nextGaussian(), 1);
            NurbsSurface torus = Primitives.torus(Point.of(1, 2, 3), axis, 3, 1);
            double size = torus.knotsU().end();
            double u = size * (0.4 + 0.2 * random.nextDouble());
            double v = size * (0.4 + 0.2 * random.nextDouble());
            double radius = size * 0.4 * random.nextDouble();
            Face disc = Face.of(torus, List.of(ring(u, v, radius, 1)));
            Face rest = Face.of(
                    torus, List.of(ring(u, v, radius, 1), Face.of(torus).loops().get(0)));
            assertThat(Measures.area(disc) + Measures.area(rest)).isCloseTo(12 * Math.PI * Math.PI, within(1e-5));
            Box sampled = new Box(torus.pointAt(u, v), torus.pointAt(u, v));
            for (int i = 0; i < 20_000; i++) {
                double far = radius * Math.min(1, Math.sqrt(i / 18_000.0));
                Point at = torus.pointAt(u + far * Math.cos(2.39996 * i), v + far * Math.sin(2.39996 * i));
                sampled = sampled.union(new Box(at, at));
            }
            Box box = Measures.tightBox(disc);
            for (int k = 0; k < 3; k++) {
                assertThat(box.max().get(k) - sampled.max().get(k)).isBetween(-1e-8, 3e-3);
                assertThat(sampled.min().get(k) - box.min().get(k)).isBetween(-1e-8, 3e-3);
            }
        }
    }

    private static void assertBox(Face face, double... expected) {
        Box box = Measures.tightBox(face);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(box.min().get(axis)).isCloseTo(expected[axis], within(1e-8));
            assertThat(box.max().get(axis)).isCloseTo(expected[3 + axis], within(1e-8));
        }
    }
}
