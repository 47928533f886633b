package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.fatarc.core.Projections.Feet;
import org.fatarc.core.support.KnownCurves;
import org.fatarc.core.support.Surfaces;
import org.fatarc.core.support.Vec;
import org.junit.jupiter.api.Test;

/** Random curves and surfaces, against Newton's iteration from starts all over the surface. */
class ProjectionsOracleTest {
    private static final double TOLERANCE = 1e-6;

    @Test
    void firstHitsAgree() {
        for (int seed = 0; seed < 4; seed++) {
            check(seed, true, Feet.NEAREST);
        }
    }

    @Test
    void nearestFeetAgree() {
        for (int seed = 4; seed < 7; seed++) {
            check(seed, false, Feet.NEAREST);
        }
    }

    @Test
    void feetBornTogetherOnAKnotLineAreOrdered() {
        check(66, false, Feet.NEAREST);
    }

    @Test
    void allFeetAgree() {
        check(7, true, Feet.ALL);
        check(8, false, Feet.ALL);
    }

    static Result check(int seed, boolean parallel, Feet feet) {
        Random random = new Random(7919L * seed + 1);
        NurbsSurface surface = Surfaces.any(random);
        double[] net = new double[4 * 6];
        for (int at = 0; at < net.length; at += 4) {
            net[at + 3] = seed % 2 == 0 ? 1 : random.nextDouble(0.6, 1.6);
            for (int axis = 0; axis < 3; axis++) {
                net[at + axis] = net[at + 3] * random.nextDouble(-1.5, 1.5);
            }
        }
        NurbsCurve curve = NurbsCurve.rational(Knots.uniform(1 + seed % 3, 6), net);
        Vec direction = parallel ? new Vec(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()) : null;
        Job job = Job.builder().tolerance(TOLERANCE).threads(1).start();
        Result result = parallel
                ? Projections.along(List.of(curve), List.of(surface), direction.point(), feet, job)
                : Projections.alongNormals(List.of(curve), List.of(surface), feet, job);
        assertThat(result.unresolved()).as("seed %d", seed).isEmpty();
        new Solver(curve, surface, direction, feet).compare(result);
        return result;
    }

    private record Foot(Vec at, double depth) {}

    private record Solver(NurbsCurve curve, NurbsSurface surface, Vec direction, Feet wanted) {
        void compare(Result result) {
            for (double share = 0.013; share < 1; share += 0.083) {
                List<Foot> feet = feet(RandomSplines.along(curve.knots(), share));
                for (Foot foot : wanted == Feet.ALL || feet.isEmpty() ? feet : feet.subList(0, 1)) {
                    assertThat(KnownCurves.covers(result, foot.at.point()))
                            .as("%s at %s", foot, share)
                            .isTrue();
                }
            }
            for (ArcCurve found : result.curves()) {
                for (FatArc arc : List.of(
                        found.arcs().get(0), found.arcs().get(found.arcs().size() / 2))) {
                    assertThat(arc.bound()).isLessThanOrEqualTo(TOLERANCE);
                    assertThat(isWanted(arc.footprints().get(0).mid()))
                            .as("%s is a foot", arc.mid())
                            .isTrue();
                }
            }
        }

        /** Finds each t for which the point is a foot, and asks whether another foot is clearly nearer. */
        private boolean isWanted(Point on) {
            Vec at = Vec.of(surface.pointAt(on.x(), on.y()));
            for (double share = 0.005; share < 1; share += 0.01) {
                double t = RandomSplines.along(curve.knots(), share);
                for (int round = 0; round < 12; round++) {
                    double[] f = equations(on.x(), on.y(), t);
                    Vec[] across = across(on.x(), on.y());
                    Vec speed = Vec.of(curve.derivativeAt(t));
                    double a = across[0].dot(speed);
                    double b = across[1].dot(speed);
                    t = clamp(curve.knots(), t + (a * f[0] + b * f[1]) / (a * a + b * b + 1e-300));
                }
                double[] f = equations(on.x(), on.y(), t);
                double depth = depth(at, t);
                if (Math.hypot(f[0], f[1]) < 1e-7 && depth > -1e-7) {
                    if (wanted == Feet.ALL || feet(t).stream().noneMatch(foot -> foot.depth < depth - 1e-5)) {
                        return true;
                    }
                }
            }
            return false;
        }

        private List<Foot> feet(double t) {
            List<Foot> feet = new ArrayList<>();
            for (double u : starts(surface.knotsU())) {
                for (double v : starts(surface.knotsV())) {
                    solve(u, v, t, feet);
                }
            }
            feet.sort(Comparator.comparingDouble(Foot::depth));
            return feet;
        }

        private static double[] starts(Knots knots) {
            double[] starts = new double[Math.max(8, 2 * knots.count())];
            for (int i = 0; i < starts.length; i++) {
                starts[i] = RandomSplines.along(knots, (0.002 + 0.996 * i / (starts.length - 1)));
            }
            return starts;
        }

        private void solve(double startU, double startV, double t, List<Foot> feet) {
            double u = startU;
            double v = startV;
            for (int round = 0; round < 12; round++) {
                double[] f = equations(u, v, t);
                if (Math.hypot(f[0], f[1]) < 1e-12) {
                    Vec at = Vec.of(surface.pointAt(u, v));
                    boolean pole = Vec.of(surface.derivativeUAt(u, v)).length() < 1e-6;
                    if (!pole
                            && depth(at, t) >= 0
                            && feet.stream().noneMatch(foot -> foot.at.minus(at).length() < 1e-9)) {
                        feet.add(new Foot(at, depth(at, t)));
                    }
                    return;
                }
                double du = u + 1e-7 < surface.knotsU().end() ? 1e-7 : -1e-7;
                double dv = v + 1e-7 < surface.knotsV().end() ? 1e-7 : -1e-7;
                double[] g = equations(u + du, v, t);
                double[] h = equations(u, v + dv, t);
                double determinant = (g[0] - f[0]) * (h[1] - f[1]) - (g[1] - f[1]) * (h[0] - f[0]);
                if (!(Math.abs(determinant) > 0)) {
                    return;
                }
                u = clamp(surface.knotsU(), u - du * (f[0] * h[1] - f[1] * h[0]) / determinant);
                v = clamp(surface.knotsV(), v - dv * (g[0] * f[1] - g[1] * f[0]) / determinant);
            }
        }

        private static double clamp(Knots knots, double value) {
            return Math.max(knots.start(), Math.min(knots.end(), value));
        }

        private Vec[] across(double u, double v) {
            Vec first = direction == null ? Vec.of(surface.derivativeUAt(u, v)) : direction.cross(Vec.X);
            Vec second = direction == null ? Vec.of(surface.derivativeVAt(u, v)) : direction.cross(first);
            return new Vec[] {first.times(1 / (first.length() + 1e-300)), second.times(1 / (second.length() + 1e-300))};
        }

        private double[] equations(double u, double v, double t) {
            Vec offset = Vec.of(surface.pointAt(u, v)).minus(Vec.of(curve.pointAt(t)));
            Vec[] across = across(u, v);
            return new double[] {across[0].dot(offset), across[1].dot(offset)};
        }

        private double depth(Vec at, double t) {
            Vec offset = at.minus(Vec.of(curve.pointAt(t)));
            return direction == null ? offset.length() : offset.dot(direction);
        }
    }
}
