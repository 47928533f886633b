package org.fatarc.core.internal.patch;

import java.util.Random;

/** Patches for tests in other packages. */
public final class Quads {
    private Quads() {}

    /** A nearly flat unit square with random weights. */
    public static Patch rational(Random random) {
        double[] points = new double[16];
        for (int k = 0; k < 4; k++) {
            double weight = random.nextDouble(0.4, 1);
            points[4 * k] = weight * (k % 2 == 0 ? -0.5 : 0.5);
            points[4 * k + 1] = weight * (k < 2 ? -0.5 : 0.5);
            points[4 * k + 2] = weight * random.nextDouble(-0.05, 0.05);
            points[4 * k + 3] = weight;
        }
        return Patch.of(new Net(1, 1, points, 0x1p-53, true));
    }
}
