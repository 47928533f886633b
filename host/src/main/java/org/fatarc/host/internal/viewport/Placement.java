package org.fatarc.host.internal.viewport;

import org.fatarc.core.Point;

/** An invertible affine map from a thing's own space to the model's, applied as it is drawn. */
public final class Placement {
    public static final Placement NONE = new Placement(Vec.X, Vec.Y, Vec.Z, Vec.ZERO);

    private final Vec rowX;
    private final Vec rowY;
    private final Vec rowZ;
    private final Vec shift;

    private Placement(Vec rowX, Vec rowY, Vec rowZ, Vec shift) {
        this.rowX = rowX;
        this.rowY = rowY;
        this.rowZ = rowZ;
        this.shift = shift;
    }

    public static Placement translation(Point by) {
        return new Placement(Vec.X, Vec.Y, Vec.Z, Vec.of(by));
    }

    /** From the three rows of a 3 x 4 matrix, whose last column is the translation. */
    public static Placement ofRows(double... m) {
        if (m.length != 12) {
            throw new IllegalArgumentException("a placement has 12 numbers, not " + m.length);
        }
        return new Placement(
                new Vec(m[0], m[1], m[2]),
                new Vec(m[4], m[5], m[6]),
                new Vec(m[8], m[9], m[10]),
                new Vec(m[3], m[7], m[11]));
    }

    Vec point(Vec own) {
        return direction(own).plus(shift);
    }

    Vec direction(Vec own) {
        return new Vec(rowX.dot(own), rowY.dot(own), rowZ.dot(own));
    }

    Vec ownPoint(Vec placed) {
        return ownDirection(placed.minus(shift));
    }

    Vec ownDirection(Vec placed) {
        return rowY.cross(rowZ)
                .times(placed.x())
                .plus(placed.y(), rowZ.cross(rowX))
                .plus(placed.z(), rowX.cross(rowY))
                .times(1 / determinant());
    }

    /** The mean factor by which lengths grow. */
    double scale() {
        return Math.cbrt(Math.abs(determinant()));
    }

    private double determinant() {
        return rowX.dot(rowY.cross(rowZ));
    }
}
