package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** The map that takes the unit vectors to x, y and z, and zero to the origin. */
    static Placement ofAxes(Vec x, Vec y, Vec z, Vec origin) {
        return new Placement(
                new Vec(x.x(), y.x(), z.x()), new Vec(x.y(), y.y(), z.y()), new Vec(x.z(), y.z(), z.z()), origin);
    }

    Vec point(Vec own) {
        return direction(own).plus(shift);
    }

    Vec direction(Vec own) {
        return new Vec(rowX.dot(own), rowY.dot(own), rowZ.dot(own));
    }

    Vec ownPoint(Vec placed) {
        Vec way = placed.minus(shift);
        return rowY.cross(rowZ)
                .times(way.x())
                .plus(way.y(), rowZ.cross(rowX))
                .plus(way.z(), rowX.cross(rowY))
                .times(1 / determinant());
    }

    /** The mean factor by which lengths grow. */
    double scale() {
        return Math.cbrt(Math.abs(determinant()));
    }

    /** No length grows by more than this factor. */
    double greatestStretch() {
        return Math.sqrt(rowX.dot(rowX) + rowY.dot(rowY) + rowZ.dot(rowZ));
    }

    float[] rows() {
        return floats(List.of(rowX, rowY, rowZ), shift);
    }

    /** The rows of the map for normals, scaled to keep their lengths about the same. */
    float[] normalRows() {
        double factor = 1 / (scale() * scale());
        return floats(
                List.of(
                        rowY.cross(rowZ).times(factor),
                        rowZ.cross(rowX).times(factor),
                        rowX.cross(rowY).times(factor)),
                Vec.ZERO);
    }

    private static float[] floats(List<Vec> rows, Vec last) {
        float[] floats = new float[12];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (i % 4 == 3 ? last.get(i / 4) : rows.get(i / 4).get(i % 4));
        }
        return floats;
    }

    private double determinant() {
        return rowX.dot(rowY.cross(rowZ));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placement placement
                && rowX.equals(placement.rowX)
                && rowY.equals(placement.rowY)
                && rowZ.equals(placement.rowZ)
                && shift.equals(placement.shift);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rowX, rowY, rowZ, shift);
    }
}
