package org.fatarc.core.internal.recognise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.junit.jupiter.api.Test;

class RecognitionTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);
    private static final Point Z = Point.of(0, 0, 1);
    private static final List<Kind> SURFACES = List.of(Kind.PLANE, Kind.SPHERE, Kind.CYLINDER, Kind.CONE, Kind.TORUS);

    private static Optional<Recognition> of(Shape shape, double tolerance) {
        return Recognition.of(List.of(shape), tolerance, Job.builder().start());
    }

    /** About the z axis: radius 2, radii 3 and 2, or a half angle of 45 degrees with the apex at the origin. */
    private static NurbsSurface patch(Kind kind, double from, double extent) {
        NurbsCurve profile = switch (kind) {
            case PLANE -> Primitives.segment(X, Point.of(1 + extent, 0, 0));
            case SPHERE -> Primitives.arc(ORIGIN, Point.of(2, 0, 0), Point.of(0, 0, 2), from, from + extent / 4);
            case CYLINDER -> Primitives.segment(Point.of(2, 0, 0), Point.of(2, 0, extent));
            case CONE -> Primitives.segment(Point.of(1, 0, 1), Point.of(1 + extent, 0, 1 + extent));
            default -> Primitives.arc(Point.of(3, 0, 0), Point.of(2, 0, 0), Point.of(0, 0, 2), from, from + extent);
        };
        return Primitives.revolve(profile, ORIGIN, Z, 0, extent);
    }

    private static Transform pose(Random random, double scale, double away) {
        return Transform.rotation(direction(random, 1), 6 * random.nextDouble())
                .then(Transform.scaling(scale))
                .then(Transform.translation(direction(random, away * scale)));
    }

    private static Point direction(Random random, double size) {
        return Point.of(size * random.nextGaussian(), size * random.nextGaussian(), size * random.nextGaussian());
    }

    @Test
    void patchesOfAnySizeAreRecognisedInAnyPose() {
        Random random = new Random(11);
        for (Kind kind : SURFACES) {
            for (double extent : new double[] {2 * Math.PI, 2, 0.3, 0.02}) {
                double scale = Math.pow(10, random.nextInt(13) - 6);
                Transform pose = pose(random, scale, Math.pow(10, random.nextInt(3)));
                NurbsSurface surface = patch(kind, -random.nextDouble(), extent).transformed(pose);
                Recognition found = of(surface, 1e-6 * scale).orElseThrow();
                String name = kind + " of extent " + extent;
                assertThat(found.kind()).as(name).isEqualTo(kind);
                assertThat(found.isExact()).as(name).isTrue();
                List<Double> sizes = switch (kind) {
                    case PLANE -> List.of();
                    case CONE -> List.of(45.0);
                    case TORUS -> List.of(3 * scale, 2 * scale);
                    default -> List.of(2 * scale);
                };
                assertThat(found.sizes()).hasSameSizeAs(sizes);
                for (int i = 0; i < sizes.size(); i++) {
                    assertThat(found.sizes().get(i)).as(name).isCloseTo(sizes.get(i), withinPercentage(1e-3));
                }
                if (kind != Kind.PLANE && kind != Kind.CYLINDER) {
                    assertThat(found.point().distanceTo(pose.apply(ORIGIN))).isLessThan(1e-5 * scale);
                }
            }
        }
    }

    @Test
    void aDisturbedPatchIsWithinTheToleranceAndItsDeviationHolds() {
        Random random = new Random(12);
        for (Kind kind : SURFACES) {
            for (double extent : new double[] {4, 1}) {
                NurbsSurface posed = patch(kind, -0.3, extent).transformed(pose(random, 1, 3));
                double[] net = posed.homogeneous();
                NurbsSurface surface = changed(posed, i -> net[i] + (i % 4 == 3 ? 0 : 1e-6 * random.nextGaussian()));
                Recognition found = of(surface, 1e-5).orElseThrow();
                assertThat(found.kind()).isEqualTo(kind);
                assertThat(found.isExact()).isFalse();
                double sampled = sampledDistance(surface, found);
                assertThat(found.deviation()).isBetween(sampled, 1.2 * sampled);
                assertThat(of(surface, 1e-9)).isEmpty();
            }
        }
    }

    @Test
    void nearMissesAreNotRecognisedBeyondTheirDeviation() {
        for (Kind kind : List.of(Kind.SPHERE, Kind.CYLINDER, Kind.CONE, Kind.TORUS)) {
            NurbsSurface round = patch(kind, -0.7, 2 * Math.PI);
            double[] net = round.homogeneous();
            NurbsSurface oval = changed(round, i -> net[i] * (i % 4 == 0 ? 1.0001 : 1));
            assertThat(of(oval, 2e-5)).isEmpty();
            assertThat(of(oval, 1e-3).orElseThrow().kind()).isEqualTo(kind);
        }
        double k = 0.5523;
        NurbsCurve cubic = NurbsCurve.of(Knots.of(3, 0, 0, 0, 0, 1, 1, 1, 1), 1, 0, 0, 1, 0, k, k, 0, 1, 0, 0, 1);
        NurbsSurface dome = Primitives.revolve(cubic, ORIGIN, Z, 0, 2 * Math.PI);
        assertThat(of(dome, 1e-5)).isEmpty();
        assertThat(of(dome, 1e-3).orElseThrow().kind()).isEqualTo(Kind.SPHERE);
    }

    @Test
    void wholeShapesWithPolesGetTheDesignersNumbers() {
        Recognition sphere =
                of(Primitives.sphere(Point.of(1, -2, 0), 0.3), 1e-6).orElseThrow();
        assertThat(sphere.equation()).isEqualTo(Polynomial.parse("(x-1)^2 + (y+2)^2 + z^2 - 0.09"));
        Recognition cone = of(Primitives.cone(ORIGIN, Z, 1, 0), 1e-6).orElseThrow();
        assertThat(cone.isExact()).isTrue();
        assertThat(cone.point()).isEqualTo(Z);
        assertThat(cone.direction()).isEqualTo(Point.of(0, 0, -1));
        assertThat(cone.sizes()).containsExactly(45.0);
        NurbsSurface posed = Primitives.cone(ORIGIN, Z, 0.37, 0).transformed(pose(new Random(3), 7, 10));
        assertThat(of(posed, 1e-6).orElseThrow().isExact()).isTrue();
    }

    @Test
    void aBarrelIsATorusWhoseTubeCrossesTheAxis() {
        NurbsCurve stave = Primitives.arc(Point.of(-2, 0, 0), Point.of(3, 0, 0), Point.of(0, 0, 3), -0.3, 0.4);
        Recognition barrel =
                of(Primitives.revolve(stave, ORIGIN, Z, 0, 2), 1e-6).orElseThrow();
        assertThat(barrel.sizes()).containsExactly(2.0, 3.0);
        assertThat(barrel.isExact()).isTrue();
    }

    @Test
    void aSlightTaperIsAnExactConeRatherThanANearCylinder() {
        NurbsSurface pin = Primitives.cone(ORIGIN, Z, 1, 0.9999).transformed(pose(new Random(4), 1, 1));
        Recognition found = of(pin, 1e-3).orElseThrow();
        assertThat(found.kind()).isEqualTo(Kind.CONE);
        assertThat(found.isExact()).isTrue();
    }

    @Test
    void aSphereInStereographicParametersIsASphere() {
        Knots quadratic = Knots.of(2, 0, 0, 0, 1, 1, 1);
        double[] net = new double[36];
        for (int k = 0; k < 9; k++) {
            int i = k % 3;
            int j = k / 3;
            int squares = i / 2 + j / 2;
            System.arraycopy(new double[] {i, j, 1 - squares, 1 + squares}, 0, net, 4 * k, 4);
        }
        assertThat(of(NurbsSurface.rational(quadratic, quadratic, net), 1e-6)
                        .orElseThrow()
                        .equation())
                .isEqualTo(Polynomial.parse("x^2 + y^2 + z^2 - 1"));
    }

    @Test
    void curvesAreLinesOrCircles() {
        Transform pose = pose(new Random(13), 5, 100);
        assertThat(of(Primitives.segment(X, Y).transformed(pose), 1e-6)
                        .orElseThrow()
                        .kind())
                .isEqualTo(Kind.LINE);
        Recognition arc =
                of(Primitives.arc(ORIGIN, X, Y, 0, 0.1).transformed(pose), 1e-6).orElseThrow();
        assertThat(arc.kind()).isEqualTo(Kind.CIRCLE);
        assertThat(arc.point().distanceTo(pose.apply(ORIGIN))).isLessThan(1e-8);
        assertThat(of(Primitives.arc(Y, X, Y, 0, 5), 1e-6).orElseThrow().equation())
                .isEqualTo(Polynomial.parse("x^2 + (y-1)^2 - 1"));
        assertThat(of(Primitives.arc(ORIGIN, X, Point.of(0, 1.001, 0), 0, 5), 1e-4))
                .isEmpty();
    }

    @Test
    void twoDifferentSpheresAreNoOneShape() {
        List<Shape> spheres = List.of(Primitives.sphere(ORIGIN, 1), Primitives.sphere(ORIGIN, 1.001));
        assertThat(Recognition.of(spheres, 1e-4, Job.builder().start())).isEmpty();
    }

    private static NurbsSurface changed(NurbsSurface surface, IntToDoubleFunction coefficient) {
        double[] net = new double[surface.homogeneous().length];
        Arrays.setAll(net, coefficient);
        return NurbsSurface.rational(surface.knotsU(), surface.knotsV(), net);
    }

    private static double sampledDistance(NurbsSurface surface, Recognition found) {
        double worst = 0;
        for (int i = 0; i <= 80; i++) {
            for (int j = 0; j <= 80; j++) {
                Point point = surface.pointAt(along(surface.knotsU(), i / 80.0), along(surface.knotsV(), j / 80.0));
                double distance = point.distanceTo(found.point());
                double height = 0;
                for (int axis = 0; axis < 3; axis++) {
                    height += (point.get(axis) - found.point().get(axis))
                            * found.direction().get(axis);
                }
                double radius = Math.sqrt(distance * distance - height * height);
                List<Double> sizes = found.sizes();
                double gap = switch (found.kind()) {
                    case PLANE -> height;
                    case SPHERE -> distance - sizes.get(0);
                    case CYLINDER -> radius - sizes.get(0);
                    case CONE -> distance * Math.sin(Math.atan2(radius, height) - Math.toRadians(sizes.get(0)));
                    default -> Math.hypot(radius - sizes.get(0), height) - sizes.get(1);
                };
                worst = Math.max(worst, Math.abs(gap));
            }
        }
        return worst;
    }

    private static double along(Knots knots, double share) {
        return knots.start() + share * (knots.end() - knots.start());
    }
}
