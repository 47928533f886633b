package org.fatarc.bench.soak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Surfaces about 2 across, around the origin. */
final class RandomSurfaces {
    private RandomSurfaces() {}

    /** Mostly a rough sheet over the xy plane. One in 16 is a tangle, with its control points anywhere in a cube. */
    static NurbsSurface next(Random random) {
        Knots u = knots(random);
        Knots v = knots(random);
        boolean tangled = random.nextInt(16) == 0 && u.count() * v.count() <= 36;
        double roughness = random.nextDouble(0.05, 0.5);
        double weightSpread = random.nextBoolean() ? 0 : random.nextInt(8) == 0 ? 2 : 0.5;
        double[] net = new double[4 * u.count() * v.count()];
        for (int k = 0; k < net.length / 4; k++) {
            double[] point = tangled
                    ? random.doubles(3, -1, 1).toArray()
                    : new double[] {
                        abscissa(u, k % u.count(), random),
                        abscissa(v, k / u.count(), random),
                        roughness * random.nextGaussian()
                    };
            double weight = StrictMath.exp(weightSpread * random.nextDouble(-1, 1));
            System.arraycopy(Vectors.scaled(weight, point), 0, net, 4 * k, 3);
            net[4 * k + 3] = weight;
        }
        return NurbsSurface.rational(u, v, net);
    }

    /** Near Greville's, where the domain is [-1, 1]. */
    private static double abscissa(Knots knots, int index, Random random) {
        double[] values = knots.toArray();
        double mean = 0;
        for (int i = 1; i <= knots.degree(); i++) {
            mean += values[index + i] / knots.degree();
        }
        return 2 * (mean - knots.start()) / (knots.end() - knots.start())
                - 1
                + random.nextDouble(-0.4, 0.4) / knots.count();
    }

    /** Clamped or not, with inner knots of any multiplicity: the degree makes a crease, and one more a tear. */
    private static Knots knots(Random random) {
        int degree = random.nextInt(1, 8);
        int draw = random.nextInt(100);
        int spans = draw < 62 ? 1 : draw < 90 ? 2 : draw < 99 ? 3 : random.nextInt(4, 9);
        boolean clamped = random.nextInt(4) > 0;
        double step = StrictMath.pow(10, random.nextDouble(-2, 2));
        double knot = step * random.nextGaussian();
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            values.add(knot);
            knot += clamped ? 0 : step * random.nextDouble(0.1, 0.6);
        }
        for (int span = 0; span < spans; span++) {
            values.addAll(Collections.nCopies(span == 0 ? 1 : random.nextInt(1, degree + 2), knot));
            boolean sliver = span > 0 && random.nextInt(32) == 0;
            knot += step * (sliver ? StrictMath.pow(10, random.nextDouble(-4, -1)) : random.nextDouble(0.3, 1));
        }
        for (int i = 0; i <= degree; i++) {
            values.add(knot);
            knot += clamped ? 0 : step * random.nextDouble(0.1, 0.6);
        }
        return Knots.of(degree, values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
