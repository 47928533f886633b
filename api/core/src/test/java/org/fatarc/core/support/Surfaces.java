package org.fatarc.core.support;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Primitives;

/** Seeded and fixed surfaces, all a few units across and near the origin. */
public final class Surfaces {
    public static final NurbsSurface UNIT_SPHERE = sphere(Vec.ZERO, 1);

    private Surfaces() {}

    /** Any kind of surface, in any pose. */
    public static NurbsSurface any(RandomGenerator random) {
        NurbsSurface surface = switch (random.nextInt(4)) {
            case 0 -> bezier(random);
            case 1 -> wavy(random);
            case 2 -> periodicTube(random);
            default -> primitive(random);
        };
        return Pose.random(random, 0.3).move(surface);
    }

    /** One patch of degrees 1 to 7. */
    public static NurbsSurface bezier(RandomGenerator random) {
        return sheet(random, Knots.bezier(random.nextInt(1, 8)), Knots.bezier(random.nextInt(1, 8)), 0.6);
    }

    /** A spline of degrees 1 to 7 with uneven knots, clamped or not, and creases. */
    public static NurbsSurface wavy(RandomGenerator random) {
        return sheet(random, knots(random), knots(random), 0.3);
    }

    static NurbsSurface primitive(RandomGenerator random) {
        double radius = random.nextDouble(0.5, 1);
        return switch (random.nextInt(4)) {
            case 0 -> sphere(Vec.ZERO, radius);
            case 1 -> cylinder(Vec.Z.times(-1), Vec.Z, radius);
            case 2 -> Primitives.cone(Vec.Z.times(-1).point(), Vec.Z.times(0.7).point(), radius, 0);
            default -> torus(radius, radius * random.nextDouble(0.2, 0.7));
        };
    }

    /** A tube from z = -1 to 1 round a star-shaped periodic spline; v is linear in z. */
    static NurbsSurface periodicTube(RandomGenerator random) {
        int degree = random.nextInt(1, 6);
        int count = random.nextInt(6, 10);
        double[] radii = random.doubles(count, 0.7, 1.1).toArray();
        double[] knots = new double[count + 2 * degree + 1];
        Arrays.setAll(knots, i -> i - degree);
        return net(
                Knots.of(degree, knots),
                Knots.bezier(1),
                () -> 1,
                (i, j) -> Vec.onGlobe(2 * Math.PI * (i % count) / count, 0)
                        .times(radii[i % count])
                        .plus(Vec.Z.times(2 * j - 1)));
    }

    private static Knots knots(RandomGenerator random) {
        int degree = random.nextInt(1, 8);
        double[] values = new double[2 * degree + 2 + random.nextInt(1, degree + 4)];
        int count = values.length - degree - 1;
        boolean clamped = random.nextBoolean();
        values[0] = random.nextGaussian();
        int repeats = 0;
        for (int i = 1; i < values.length; i++) {
            boolean outer = i <= degree || i > count;
            boolean repeat = outer ? clamped : i < count && repeats > 0;
            values[i] = values[i - 1] + (repeat ? 0 : random.nextDouble(0.3, 1));
            if (!outer) {
                repeats = repeat ? repeats - 1 : random.nextBoolean() ? random.nextInt(degree) : 0;
            }
        }
        return Knots.of(degree, values);
    }

    private static NurbsSurface sheet(RandomGenerator random, Knots u, Knots v, double roughness) {
        DoubleSupplier weights = random.nextBoolean() ? () -> 1 : () -> random.nextDouble(0.6, 1.6);
        return net(
                u,
                v,
                weights,
                (i, j) -> new Vec(
                        2.4 * (i + random.nextDouble(-0.2, 0.2)) / (u.count() - 1) - 1.2,
                        2.4 * (j + random.nextDouble(-0.2, 0.2)) / (v.count() - 1) - 1.2,
                        roughness * random.nextGaussian()));
    }

    /** A height of at most 0.2 over the unit square, with x = u, y = v and knots at the quarters. */
    static NurbsSurface graph(RandomGenerator random) {
        int degreeU = random.nextInt(1, 6);
        int degreeV = random.nextInt(2, 6);
        Knots u = Knots.uniform(degreeU, degreeU + 4);
        Knots v = Knots.uniform(degreeV, degreeV + 4);
        return net(u, v, () -> 1, (i, j) -> new Vec(greville(u, i), greville(v, j), random.nextDouble(-0.2, 0.2)));
    }

    private static double greville(Knots knots, int index) {
        return Arrays.stream(knots.toArray(), index + 1, index + 1 + knots.degree())
                        .sum()
                / knots.degree();
    }

    /** The uniform spline with these control points, swept along a vector. */
    static NurbsSurface extrusion(int degree, Vec along, Vec... profile) {
        return net(
                Knots.uniform(degree, profile.length),
                Knots.bezier(1),
                () -> 1,
                (i, j) -> profile[i].plus(along.times(j)));
    }

    static NurbsSurface net(Knots u, Knots v, DoubleSupplier weights, BiFunction<Integer, Integer, Vec> points) {
        double[] net = new double[4 * u.count() * v.count()];
        for (int k = 0; k < net.length / 4; k++) {
            double weight = weights.getAsDouble();
            Vec point = points.apply(k % u.count(), k / u.count()).times(weight);
            System.arraycopy(new double[] {point.x(), point.y(), point.z(), weight}, 0, net, 4 * k, 4);
        }
        return NurbsSurface.rational(u, v, net);
    }

    public static NurbsSurface sphere(Vec centre, double radius) {
        return Primitives.sphere(centre.point(), radius);
    }

    static NurbsSurface cylinder(Vec base, Vec top, double radius) {
        return Primitives.cylinder(base.point(), top.point(), radius);
    }

    public static NurbsSurface torus(double major, double minor) {
        return Primitives.torus(Vec.ZERO.point(), Vec.Z.point(), major, minor);
    }

    static NurbsSurface flat(Vec corner, Vec edgeU, Vec edgeV) {
        return Primitives.parallelogram(corner.point(), edgeU.point(), edgeV.point());
    }
}
