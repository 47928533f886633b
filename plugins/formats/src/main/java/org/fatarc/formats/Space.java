package org.fatarc.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;

/** Results as points of space, which is all that G2 and OBJ know. */
final class Space {
    private Space() {}

    /** The eight corners of a box. Bit k of a corner's number tells which end of axis k it has. */
    static List<Point> corners(Box box) {
        double[][] ends = {xyz(box.min()), xyz(box.max())};
        return IntStream.range(0, 8)
                .mapToObj(bits -> Point.of(ends[bits & 1][0], ends[(bits >> 1) & 1][1], ends[bits >> 2][2]))
                .toList();
    }

    /** A point of the plane gets z = 0. */
    static double[] xyz(Point point) {
        if (point.dimension() > 3) {
            throw new InvalidInputException(
                    "a result in " + point.dimension() + " dimensions can be written as JSON only");
        }
        return Arrays.copyOf(point.toArray(), 3);
    }
}
