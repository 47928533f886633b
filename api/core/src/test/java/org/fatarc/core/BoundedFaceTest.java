package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class BoundedFaceTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point UP = Point.of(0, 0, 1);

    private final Random random = new Random(8);

    /** Cubic pieces through four points each, of which every coordinate is then moved by up to the noise. */
    private NurbsCurve through(DoubleFunction<Point> curve, int pieces, double noise) {
        double[][] rule = {{6, 0, 0, 0}, {-5, 18, -9, 2}, {2, -9, 18, -5}, {0, 0, 0, 6}};
        double[] points = new double[9 * pieces + 3];
        for (int i = 0; i < points.length; i++) {
            int piece = Math.min(pieces - 1, i / 9);
            for (int k = 0; k < 4; k++) {
                points[i] += rule[i / 3 - 3 * piece][k]
                        / 6
                        * curve.apply((piece + k / 3.0) / pieces).get(i % 3);
            }
            points[i] += noise * (2 * random.nextDouble() - 1);
        }
        double[] knots = new double[3 * pieces + 5];
        Arrays.setAll(knots, i -> Math.min(pieces, Math.max(0, i - 1) / 3));
        return NurbsCurve.of(Knots.of(3, knots), points);
    }

    /** The image of a polygon, given as u and v of each corner. Parameters past the domain wrap round. */
    private List<NurbsCurve> edges(NurbsSurface surface, int pieces, double noise, double... corners) {
        List<NurbsCurve> edges = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 2) {
            int from = i;
            int to = (i + 2) % corners.length;
            edges.add(through(
                    t -> surface.pointAt(
                            wrapped(surface.knotsU(), corners[from] + t * (corners[to] - corners[from])),
                            wrapped(surface.knotsV(), corners[from + 1] + t * (corners[to + 1] - corners[from + 1]))),
                    pieces,
                    noise));
        }
        return edges;
    }

    private static double wrapped(Knots knots, double t) {
        double period = knots.end() - knots.start();
        return t > knots.end() + 1e-12 ? t - period : t < knots.start() - 1e-12 ? t + period : t;
    }

    private NurbsSurface hills() {
        double[] points = new double[3 * 36];
        Arrays.setAll(points, i -> (i % 3 == 0 ? i / 3 % 6 : i % 3 == 1 ? i / 18 : 0) + 0.2 * random.nextGaussian());
        return NurbsSurface.of(Knots.uniform(3, 6), Knots.uniform(2, 6), points);
    }

    @Test
    void loopsKeepToTheFeetOfEdgesInAnyOrder() {
        for (int run = 0; run < 5; run++) {
            NurbsSurface surface = hills();
            List<NurbsCurve> edges = edges(surface, 100, 0, 0.1, 0.1, 0.9, 0.1, 0.1, 0.9);
            Collections.shuffle(edges, random);
            Face face = Face.fromEdges(surface, List.of(edges), 1e-6);
            for (double u = 0.11; u < 0.9; u += 0.07) {
                assertThat(face.contains(u, 1 - u - 1e-5)).isTrue();
                assertThat(face.contains(u, 1 - u + 1e-5)).isFalse();
                assertThat(face.contains(u, 0.1 - 1e-5)).isFalse();
            }
        }
    }

    @Test
    void roughEdgesAlongTheBorderGiveExactlyTheWholeSurface() {
        NurbsSurface surface = hills();
        Face face = Face.fromEdges(surface, List.of(edges(surface, 12, 1e-5, 0, 0, 1, 0, 1, 1, 0, 1)), 1e-4);
        assertThat(face.loops().get(0)).hasSize(4).allSatisfy(side -> {
            assertThat(side.knots().count()).isEqualTo(2);
            Point middle = side.pointAt(0.5);
            assertThat(Math.min(middle.x() * (1 - middle.x()), middle.y() * (1 - middle.y())))
                    .isZero();
        });
    }

    @Test
    void roughEdgesAtSeamsAndPolesKeepTheArea() {
        double turn = 2 * Math.PI;
        double pole = Math.PI / 2;
        NurbsSurface torus = Primitives.torus(ORIGIN, UP, 3, 1);
        NurbsSurface sphere = Primitives.sphere(ORIGIN, 2);
        NurbsSurface cone = Primitives.cone(ORIGIN, UP, 1, 0);
        for (double noise : new double[] {1e-9, 1e-7, 1e-5, 1e-3}) {
            for (double accuracy : new double[] {0, 1e-6, 1e-2}) {
                // The second polygon has the first one's area, by symmetry.
                assertSameArea(torus, noise, accuracy, new double[] {0, 0, 2, 0, 2, 2, 0, 2}, -2, 0, 0, 0, 0, 2, -2, 2);
                assertSameArea(
                        torus, noise, accuracy, new double[] {0, 1, 2, 1, 0, 2}, -pole, 1, 2 - pole, 1, -pole, 2);
                assertSameArea(
                        sphere,
                        noise,
                        accuracy,
                        new double[] {0, 0, 2, 0, 2, pole, 0, pole},
                        -2,
                        0,
                        0,
                        0,
                        0,
                        pole,
                        -2,
                        pole);
                assertSameArea(
                        sphere,
                        noise,
                        accuracy,
                        new double[] {0, 0, turn, 0, turn, 1, 0, 1},
                        0,
                        -1,
                        turn,
                        -1,
                        turn,
                        0,
                        0,
                        0);
                assertSameArea(cone, noise, accuracy, new double[] {0, 0, 2, 0, 2, 1, 0, 1}, -2, 0, 0, 0, 0, 1, -2, 1);
                // Two copies of a seam edge are known as one only while they agree within the accuracy.
                double slight = Math.min(noise, Math.min(accuracy, 1e-6) / 10);
                assertSameArea(
                        cone,
                        slight,
                        accuracy,
                        new double[] {0, 0, turn, 0, turn, 1, 0, 1},
                        -1,
                        0,
                        turn - 1,
                        0,
                        turn - 1,
                        1,
                        -1,
                        1);
            }
        }
    }

    /** Each side of the domain's rectangle is an edge with its own noise, so the seam comes in two differing copies. */
    @Test
    void copiesOfASeamThatDifferByNoiseBoundNothing() {
        double turn = 2 * Math.PI;
        List<NurbsSurface> surfaces = List.of(
                Primitives.sphere(ORIGIN, 2),
                Primitives.torus(ORIGIN, UP, 3, 1),
                Primitives.cone(ORIGIN, UP, 1, 0),
                Primitives.cone(ORIGIN, UP, 1, 1));
        for (NurbsSurface surface : surfaces) {
            double whole = Measures.area(Face.of(surface));
            double low = surface.knotsV().start();
            double high = surface.knotsV().end();
            for (double noise : new double[] {1e-7, 1e-5, 1e-3}) {
                for (double accuracy : new double[] {0, 1e-6, 1e-2}) {
                    for (double seam : new double[] {0, turn / 4}) {
                        List<NurbsCurve> edges =
                                edges(surface, 16, noise, seam, low, seam + turn, low, seam + turn, high, seam, high)
                                        .stream()
                                        .filter(edge -> edge.hull().diagonal() > 0.1)
                                        .toList();
                        assertThat(Measures.area(Face.fromEdges(surface, List.of(edges), accuracy)))
                                .as("noise %s, accuracy %s, seam at %s", noise, accuracy, seam)
                                .isCloseTo(whole, within((1e-3 + 10 * noise) * whole));
                    }
                }
            }
        }
    }

    @Test
    void aLensOnASphereIsKeptUnlessItMightBeASeam() {
        NurbsSurface sphere = Primitives.sphere(ORIGIN, 1);
        DoubleFunction<List<List<NurbsCurve>>> lens = angle -> List.of(List.of(
                Primitives.arc(ORIGIN, UP, Point.of(Math.cos(1), Math.sin(1), 0), 0, Math.PI),
                Primitives.arc(
                        ORIGIN,
                        Point.of(0, 0, -1),
                        Point.of(Math.cos(1 + angle), Math.sin(1 + angle), 0),
                        0,
                        Math.PI)));
        assertThat(Measures.area(Face.fromEdges(sphere, lens.apply(2e-3), 0))).isCloseTo(4e-3, within(1e-7));
        assertThatThrownBy(() -> Face.fromEdges(sphere, lens.apply(1e-5), 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("sliver");
    }

    private void assertSameArea(NurbsSurface surface, double noise, double accuracy, double[] plain, double... moved) {
        List<NurbsCurve> sides = new ArrayList<>();
        for (int i = 0; i < plain.length; i += 2) {
            int next = (i + 2) % plain.length;
            sides.add(
                    Primitives.segment(Point.of(plain[i], plain[i + 1], 0), Point.of(plain[next], plain[next + 1], 0)));
        }
        double expected = Measures.area(Face.of(surface, List.of(sides)));
        for (double[] corners : List.of(plain, moved)) {
            Face face = Face.fromEdges(surface, List.of(edges(surface, 16, noise, corners)), accuracy);
            assertThat(Measures.area(face))
                    .as("noise %s, accuracy %s, %s", noise, accuracy, Arrays.toString(corners))
                    .isCloseTo(expected, within((1e-3 + 10 * noise) * expected));
        }
    }

    @Test
    void onParallelogramTheLoopIsTheImageOfTheEdge() {
        NurbsSurface plate = Primitives.parallelogram(ORIGIN, Point.of(4, 0, 0), Point.of(0, 8, 0));
        NurbsCurve circle = Primitives.arc(Point.of(2, 2, 0), Point.of(1, 0, 0), Point.of(0, 1, 0), 0, 2 * Math.PI);
        NurbsCurve image = Face.fromEdges(plate, List.of(List.of(circle)), 0)
                .loops()
                .get(0)
                .get(0);
        assertThat(image.knots()).isEqualTo(circle.knots());
        assertThat(image.pointAt(1).y()).isCloseTo(circle.pointAt(1).y() / 8, within(1e-15));
    }

    @Test
    void refusesEdgesFarFromTheSurface() {
        NurbsCurve circle = Primitives.arc(ORIGIN, Point.of(3, 0, 0), Point.of(0, 3, 0), 0, 2 * Math.PI);
        assertThatThrownBy(() -> Face.fromEdges(Primitives.sphere(ORIGIN, 1), List.of(List.of(circle)), 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("an edge lies 2.00 off its surface");
    }
}
