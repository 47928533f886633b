package org.fatarc.formats.internal.step;

import java.util.Arrays;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Axes;

/** Points, directions, axes and the maps between them. Those of the plane get z = 0. */
final class Placements {
    private Placements() {}

    static Point point(Entity point) {
        if (point.type.startsWith("POINT_") || point.type.equals("DEGENERATE_PCURVE")) {
            throw Unsupported.as("a point", point);
        }
        return coordinates(point, point.as("CARTESIAN_POINT").value(1));
    }

    static Point coordinates(Entity owner, Object list) {
        double[] xyz = owner.numbersIn(list);
        if (xyz.length < 1 || xyz.length > 3) {
            throw owner.error("has a point with " + xyz.length + " coordinates");
        }
        return Point.of(xyz.length == 3 ? xyz : Arrays.copyOf(xyz, 3));
    }

    /** A unit vector. */
    static Point direction(Entity direction) {
        Point ratios = coordinates(direction, direction.as("DIRECTION").value(1));
        double length = StrictMath.hypot(StrictMath.hypot(ratios.x(), ratios.y()), ratios.z());
        if (length == 0) {
            throw new InvalidInputException("the direction #" + direction.id + " has no length");
        }
        return Point.of(ratios.x() / length, ratios.y() / length, ratios.z() / length);
    }

    static Point vector(Entity vector) {
        return times(vector.as("VECTOR").number(2), direction(vector.get(1)));
    }

    static Point times(double factor, Point point) {
        return Point.of(factor * point.x(), factor * point.y(), factor * point.z());
    }

    static Axes axes(Entity placement) {
        Point origin = point(placement
                .as("AXIS2_PLACEMENT_3D", "AXIS2_PLACEMENT_2D", "AXIS1_PLACEMENT")
                .get(1));
        return placement.is("AXIS2_PLACEMENT_2D")
                ? new Axes(origin, Axes.STANDARD.z(), directionOr(placement, 2, Axes.STANDARD.x()))
                : new Axes(
                        origin,
                        directionOr(placement, 2, Axes.STANDARD.z()),
                        directionOr(placement, 3, Axes.STANDARD.x()));
    }

    private static Point directionOr(Entity owner, int attribute, Point otherwise) {
        return owner.hasReference(attribute) ? direction(owner.get(attribute)) : otherwise;
    }

    /** The map from a placement's or an operator's coordinates to those around it, with its shift scaled. */
    static Transform frame(Entity placement, double scale) {
        double[] matrix = placement.type.startsWith("CARTESIAN_TRANSFORMATION_OPERATOR")
                ? operator(placement)
                : axes(placement).toTransform().matrix();
        for (int row = 0; row < 3; row++) {
            matrix[4 * row + 3] *= scale;
        }
        return Transform.of(matrix);
    }

    /** An operator may scale, and it mirrors if its second axis says so. Writers give it one to three names. */
    private static double[] operator(Entity operator) {
        int first = 0;
        while (operator.value(first) instanceof String) {
            first++;
        }
        boolean spatial = operator.type.endsWith("3D");
        first = Math.max(first, operator.size() - (spatial ? 5 : 4));
        Axes axes = new Axes(
                point(operator.get(first + 2)),
                directionOr(operator, first + 4, Axes.STANDARD.z()),
                directionOr(operator, first, Axes.STANDARD.x()));
        Point y = axes.y();
        Point stated = directionOr(operator, first + 1, y);
        boolean mirrors = stated.x() * y.x() + stated.y() * y.y() + stated.z() * y.z() < 0;
        double scale = operator.value(first + 3) instanceof Parser.Word ? 1 : operator.number(first + 3);
        double[] matrix = axes.toTransform().matrix();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] *= i % 4 == 3 ? 1 : i % 4 == 1 && mirrors ? -scale : scale;
        }
        return matrix;
    }

    /** The inverse of a map that keeps angles: its transpose over the square of its scale. */
    static Transform inverse(Transform similarity) {
        double[] m = similarity.matrix();
        double square = m[0] * m[0] + m[1] * m[1] + m[2] * m[2];
        double[] inverse = new double[12];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                inverse[4 * row + column] = m[4 * column + row] / square;
                inverse[4 * row + 3] -= inverse[4 * row + column] * m[4 * column + 3];
            }
        }
        return Transform.of(inverse);
    }
}
