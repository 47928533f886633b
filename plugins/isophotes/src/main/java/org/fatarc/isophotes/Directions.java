package org.fatarc.isophotes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.fatarc.core.Point;

/** Directions as shaders and options take them. */
final class Directions {
    private Directions() {}

    /** Scaled first, since the squares of a very long or short one are beyond doubles. */
    static Point unit(Point direction) {
        double largest = Arrays.stream(direction.toArray()).map(Math::abs).max().orElseThrow();
        double[] scaled =
                Arrays.stream(direction.toArray()).map(x -> x / largest).toArray();
        double length = Point.of(scaled).distanceTo(Point.of(0, 0, 0));
        return Point.of(Arrays.stream(scaled).map(x -> x / length).toArray());
    }

    /** A unit vector as a user would type it: finer than a drag is, and short enough to read. */
    static String typed(Point unit) {
        return Arrays.stream(unit.toArray())
                .mapToObj(x -> BigDecimal.valueOf(x)
                        .setScale(3, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(","));
    }
}
