package org.fatarc.core;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An affine map of space. Applying one rounds each coordinate, so place a shape by one composed transform of its
 * original, and not step by step. Equality is exact.
 */
public final class Transform {
    private static final Transform IDENTITY = scaling(1);
    private static final double QUARTER_TURN = Math.PI / 2;

    /** An angle this close to a whole number of quarter turns is taken as one. */
    private static final double ANGLE_ROUNDING = 1e-14;

    /** Three rows of x, y, z and shift. */
    private final double[] rows;

    /** Divides last, so that 9 mm become 9 / 1000 m and not 9 times the rounded 0.001. */
    private final double divisor;

    private Transform(double[] rows, double divisor) {
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isFinite(rows[i]) || !Double.isFinite(divisor) || divisor == 0) {
                throw new InvalidInputException("a transform needs finite numbers");
            }
            // Adding zero turns -0 into 0, so that equal maps have equal bits.
            rows[i] += 0.0;
        }
        this.rows = rows;
        this.divisor = divisor;
    }

    public static Transform identity() {
        return IDENTITY;
    }

    public static Transform translation(Point by) {
        requireSpace(by);
        return new Transform(new double[] {1, 0, 0, by.x(), 0, 1, 0, by.y(), 0, 0, 1, by.z()}, 1);
    }

    /** The map with this {@link #matrix}. It may mirror or shear, but must not flatten space. */
    public static Transform of(double... matrix) {
        if (matrix.length != 12) {
            throw new InvalidInputException("a transform needs 12 numbers, not " + matrix.length);
        }
        Transform transform = new Transform(matrix.clone(), 1);
        if (transform.determinant() == 0) {
            throw new InvalidInputException("a transform must not flatten space");
        }
        return transform;
    }

    /** The factor on volumes, negative for a mirror image. */
    double determinant() {
        double[] normal = Vectors.cross(Vectors.at(rows, 4), Vectors.at(rows, 8));
        return Vectors.dot(rows, 0, normal, 0) / divisor / divisor / divisor;
    }

    /** Scales about the origin by a factor other than zero. */
    public static Transform scaling(double factor) {
        return scaling(factor, 1);
    }

    /** Scales about the origin by a ratio, which is not itself rounded: as from one unit of length to another. */
    public static Transform scaling(double numerator, double denominator) {
        if (numerator == 0 || denominator == 0) {
            throw new InvalidInputException("cannot scale by " + numerator + " / " + denominator);
        }
        return new Transform(new double[] {numerator, 0, 0, 0, 0, numerator, 0, 0, 0, 0, numerator, 0}, denominator);
    }

    /** Turns about an axis through the origin, by the right-hand rule. Quarter turns about x, y or z are exact. */
    public static Transform rotation(Point axis, double radians) {
        requireSpace(axis);
        double length = StrictMath.hypot(StrictMath.hypot(axis.x(), axis.y()), axis.z());
        if (length == 0) {
            throw new InvalidInputException("the axis of a rotation is zero");
        }
        double[] unit = {axis.x() / length, axis.y() / length, axis.z() / length};
        boolean square = Math.abs(Math.IEEEremainder(radians, QUARTER_TURN)) <= ANGLE_ROUNDING;
        double cos = square ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
        double sin = square ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
        double[] rows = new double[12];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            // Rodrigues' formula, with a diagonal that is exactly 1 along the axis.
            rows[4 * i + i] = unit[i] * unit[i] + cos * (1 - unit[i] * unit[i]);
            rows[4 * i + j] = unit[i] * unit[j] * (1 - cos) - unit[k] * sin;
            rows[4 * i + k] = unit[i] * unit[k] * (1 - cos) + unit[j] * sin;
        }
        return new Transform(rows, 1);
    }

    /** This map first, and the next one after it. */
    public Transform then(Transform next) {
        double[] product = new double[12];
        for (int column = 0; column < 4; column++) {
            double weight = column == 3 ? divisor : 0;
            for (int row = 0; row < 3; row++) {
                product[4 * row + column] = next.times(row, rows[column], rows[4 + column], rows[8 + column], weight);
            }
        }
        return new Transform(product, divisor * next.divisor);
    }

    public Point apply(Point point) {
        requireSpace(point);
        return Point.of(applyInPlace(point.toArray(), 3));
    }

    /** The 3 x 4 matrix row by row: the image's x is m[0] x + m[1] y + m[2] z + m[3]. */
    public double[] matrix() {
        return Arrays.stream(rows).map(entry -> entry / divisor).toArray();
    }

    public boolean isIdentity() {
        return equals(IDENTITY);
    }

    double[] undividedRows() {
        return rows.clone();
    }

    double divisor() {
        return divisor;
    }

    /** Maps points of three numbers each, or homogeneous ones of four. */
    double[] applyInPlace(double[] points, int each) {
        for (int at = 0; at < points.length; at += each) {
            double x = points[at];
            double y = points[at + 1];
            double z = points[at + 2];
            double weight = each == 4 ? points[at + 3] : 1;
            for (int row = 0; row < 3; row++) {
                points[at + row] = times(row, x, y, z, weight) / divisor;
            }
        }
        return points;
    }

    private double times(int row, double x, double y, double z, double weight) {
        return rows[4 * row] * x + rows[4 * row + 1] * y + rows[4 * row + 2] * z + rows[4 * row + 3] * weight;
    }

    private static void requireSpace(Point point) {
        if (point.dimension() != 3) {
            throw new InvalidInputException("a transform needs three coordinates, not " + point);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform t && Arrays.equals(rows, t.rows) && Double.compare(divisor, t.divisor) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(rows) + Double.hashCode(divisor);
    }

    @Override
    public String toString() {
        return "transform " + Arrays.toString(matrix());
    }
}
