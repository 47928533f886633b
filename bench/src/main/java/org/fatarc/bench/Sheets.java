package org.fatarc.bench;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Height fields over about the unit square. */
final class Sheets {
    private Sheets() {}

    /** One patch with random heights. */
    static NurbsSurface bezier(int degree, long seed, double turn) {
        Random random = new Random(seed);
        return sheet(Knots.bezier(degree), turn, (i, j) -> random.nextDouble() - 0.5);
    }

    /** A bicubic sheet with a wave every ten control points or so, whose slopes are the same at any size. */
    static NurbsSurface wavy(int size, double phase, double turn) {
        return sheet(
                Knots.uniform(3, size),
                turn,
                (i, j) -> waveHeight(size) * StrictMath.sin(0.61 * i + phase) * StrictMath.cos(0.67 * j + 2 * phase));
    }

    static double waveHeight(int size) {
        return 1.5 / size;
    }

    private static NurbsSurface sheet(Knots knots, double turn, DoubleBinaryOperator height) {
        int size = knots.count();
        double cosine = StrictMath.cos(turn);
        double sine = StrictMath.sin(turn);
        double[] net = new double[3 * size * size];
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                double x = i / (size - 1.0) - 0.5;
                double y = j / (size - 1.0) - 0.5;
                int at = 3 * (j * size + i);
                net[at] = cosine * x - sine * y;
                net[at + 1] = sine * x + cosine * y;
                net[at + 2] = height.applyAsDouble(i, j);
            }
        }
        return NurbsSurface.of(knots, knots, net);
    }
}
