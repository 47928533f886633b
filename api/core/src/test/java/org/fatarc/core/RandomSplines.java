package org.fatarc.core;

import java.util.Random;

/** Seeded splines with uneven, repeated and unclamped knots and uneven weights. */
final class RandomSplines {
    private RandomSplines() {}

    static Knots knots(Random random) {
        int degree = 1 + random.nextInt(5);
        double[] values = new double[2 * degree + 2 + random.nextInt(4)];
        values[0] = random.nextGaussian();
        int repeats = 1;
        for (int i = 1; i < values.length; i++) {
            boolean repeat = repeats < degree && i != degree + 1 && random.nextInt(3) == 0;
            repeats = repeat ? repeats + 1 : 1;
            values[i] = values[i - 1] + (repeat ? 0 : 0.2 + random.nextDouble());
        }
        return Knots.of(degree, values);
    }

    static NurbsCurve curve(Random random) {
        Knots knots = knots(random);
        return NurbsCurve.rational(knots, net(random, knots.count(), 1));
    }

    static NurbsSurface surface(Random random) {
        Knots u = knots(random);
        Knots v = knots(random);
        return NurbsSurface.rational(u, v, net(random, u.count(), v.count()));
    }

    private static double[] net(Random random, int columns, int rows) {
        double[] net = new double[4 * columns * rows];
        for (int k = 0; k < columns * rows; k++) {
            double weight = 0.7 + random.nextDouble();
            net[4 * k] = weight * (k % columns + 0.3 * random.nextDouble());
            net[4 * k + 1] = weight * (Math.floorDiv(k, columns) + 0.3 * random.nextDouble());
            net[4 * k + 2] = weight * random.nextGaussian();
            net[4 * k + 3] = weight;
        }
        return net;
    }

    static double along(Knots knots, double fraction) {
        return knots.start() + fraction * (knots.end() - knots.start());
    }
}
