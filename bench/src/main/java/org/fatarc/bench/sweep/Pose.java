package org.fatarc.bench.sweep;

import java.util.Random;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;

/** A rigid motion from a scene's own coordinates into space, and its inverse. */
record Pose(Transform out, Transform back) {
    static Pose random(Random random) {
        Point axis = direction(random);
        double angle = 2 * Math.PI * random.nextDouble();
        Point shift = Point.of(random.doubles(3, -1, 1).toArray());
        return new Pose(
                Transform.rotation(axis, angle).then(Transform.translation(shift)),
                Transform.translation(Point.of(-shift.x(), -shift.y(), -shift.z()))
                        .then(Transform.rotation(axis, -angle)));
    }

    static Transform turn(Random random) {
        return Transform.rotation(direction(random), 2 * Math.PI * random.nextDouble());
    }

    private static Point direction(Random random) {
        return Point.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
