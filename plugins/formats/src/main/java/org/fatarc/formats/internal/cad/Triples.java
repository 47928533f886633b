package org.fatarc.formats.internal.cad;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;

/** Between the core's points and vectors that one can reckon with. */
final class Triples {
    private Triples() {}

    static Vector3D vector(Point point) {
        return new Vector3D(point.x(), point.y(), point.dimension() > 2 ? point.z() : 0);
    }

    static Point point(Vector3D vector) {
        return Point.of(vector.getX(), vector.getY(), vector.getZ());
    }

    static Vector3D unit(Point direction) {
        Vector3D vector = vector(direction);
        double length = vector.getNorm();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InvalidInputException("a direction needs a length above zero");
        }
        return new Vector3D(vector.getX() / length, vector.getY() / length, vector.getZ() / length);
    }

    /** The part of a vector that is at right angles to a unit vector. */
    static Vector3D across(Vector3D vector, Vector3D unit) {
        return vector.subtract(vector.dotProduct(unit), unit);
    }

    static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException("the " + name + " must be above zero, not " + value);
        }
    }
}
