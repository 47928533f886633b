package org.fatarc.host.internal.extension;

import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;

/** A transform that can be stored as its matrix. The matrix comes back to the bit, and the transform to rounding. */
public final class Similarity {
    public static final Similarity NONE = new Similarity(Transform.identity());

    private final Transform transform;
    private final double[] matrix;

    private Similarity(Transform transform) {
        this(transform, transform.matrix());
    }

    private Similarity(Transform transform, double[] matrix) {
        this.transform = transform;
        this.matrix = matrix;
    }

    /** Takes the matrix apart into a scaling, turns about x, y and z, and a shift. */
    public static Similarity ofMatrix(double[] m) {
        if (m.length != 12) {
            throw new InvalidInputException("a matrix needs 12 numbers, not " + m.length);
        }
        double determinant = m[0] * (m[5] * m[10] - m[6] * m[9])
                - m[1] * (m[4] * m[10] - m[6] * m[8])
                + m[2] * (m[4] * m[9] - m[5] * m[8]);
        double sign = Math.copySign(1, determinant);
        double across = StrictMath.hypot(m[0], m[4]);
        double z = StrictMath.atan2(sign * m[4], sign * m[0]);
        double y = StrictMath.atan2(-sign * m[8], across);
        // With the turn about z undone, the second row is (0, cos x, -sin x), however steep the turn about y.
        double sin = sign * StrictMath.sin(z);
        double cos = sign * StrictMath.cos(z);
        double x = StrictMath.atan2(sin * m[2] - cos * m[6], cos * m[5] - sin * m[1]);
        return new Similarity(
                Transform.scaling(sign * StrictMath.hypot(across, m[8]))
                        .then(Transform.rotation(Point.of(1, 0, 0), x))
                        .then(Transform.rotation(Point.of(0, 1, 0), y))
                        .then(Transform.rotation(Point.of(0, 0, 1), z))
                        .then(Transform.translation(Point.of(m[3], m[7], m[11]))),
                m.clone());
    }

    public double[] matrix() {
        return matrix.clone();
    }

    Transform transform() {
        return transform;
    }

    Similarity then(Transform next) {
        return new Similarity(transform.then(next));
    }

    /** The box around a box's image. */
    Box around(Box box) {
        return IntStream.range(0, 8)
                .mapToObj(corner -> transform.apply(Point.of(
                        ((corner & 1) == 0 ? box.min() : box.max()).x(),
                        ((corner & 2) == 0 ? box.min() : box.max()).y(),
                        ((corner & 4) == 0 ? box.min() : box.max()).z())))
                .map(image -> new Box(image, image))
                .reduce(Box::union)
                .orElseThrow();
    }
}
