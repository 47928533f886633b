package org.fatarc.formats.internal.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;

/** Results as points of space, which is all that G2 and OBJ know. */
public final class Space {
    private Space() {}

    /** The eight corners of a box. Bit k of a corner's number tells which end of axis k it has. */
    public static List<Point> corners(Box box) {
        double[][] ends = {xyz(box.min()), xyz(box.max())};
        return IntStream.range(0, 8)
                .mapToObj(bits -> Point.of(ends[bits & 1][0], ends[(bits >> 1) & 1][1], ends[bits >> 2][2]))
                .toList();
    }

    /** Refuses, before the work, the result of equations in more variables than space has. */
    public static void requireRoom(List<Selection<?>> inputs) {
        List<? extends Shape> shapes =
                inputs.stream().flatMap(input -> input.shapes().stream()).toList();
        if (inputs.size() == 1 && shapes.stream().allMatch(Equation.class::isInstance)) {
            requireRoom(Equation.variablesOf(
                            shapes.stream().map(Equation.class::cast).toList())
                    .size());
        }
    }

    private static void requireRoom(int dimension) {
        if (dimension > 3) {
            throw new InvalidInputException("a result in " + dimension + " dimensions can be written as JSON only");
        }
    }

    /** A point of the plane gets z = 0, and one of a line y = 0 too. */
    public static double[] xyz(Point point) {
        requireRoom(point.dimension());
        return Arrays.copyOf(point.toArray(), 3);
    }
}
