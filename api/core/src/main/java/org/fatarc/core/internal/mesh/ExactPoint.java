package org.fatarc.core.internal.mesh;

import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/**
 * A point with rational coordinates, and the doubles nearest to them. Equality and the order, by x, then y, then z, are
 * exact. Along any line the order is that of the line.
 *
 * <p>Rounding is monotone and depends on the value alone. So equal points have equal doubles, unequal doubles decide
 * the order, and two boxes that meet still do so when their corners are rounded.
 */
final class ExactPoint implements Comparable<ExactPoint> {
    private static final int ALL_AXES = 0b111;

    final double x;
    final double y;
    final double z;

    /** A bound on the rounding of each coordinate. */
    final double error;

    /** Bit k is set if coordinate k is known to be its double. */
    private final int exactAxes;

    /** X, Y, Z and a positive W, unless the doubles are exact. */
    private final Dyadic @Nullable [] homogeneous;

    private ExactPoint(double x, double y, double z, int exactAxes, Dyadic @Nullable [] homogeneous) {
        // Adding zero turns -0.0 into 0.0.
        this.x = x + 0.0;
        this.y = y + 0.0;
        this.z = z + 0.0;
        this.exactAxes = exactAxes;
        this.homogeneous = homogeneous;
        error = homogeneous == null ? 0 : Math.ulp(Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
    }

    static ExactPoint of(double x, double y, double z) {
        return new ExactPoint(x, y, z, ALL_AXES, null);
    }

    /**
     * The point between two others at which an affine function vanishes.
     *
     * @param atP the function's value at p, times p's W; the value at q must have the other sign
     */
    static ExactPoint between(ExactPoint p, Dyadic atP, ExactPoint q, Dyadic atQ) {
        if (atQ.sign() < 0) {
            return between(q, atQ, p, atP);
        }
        Dyadic[] first = p.homogeneous();
        Dyadic[] second = q.homogeneous();
        Dyadic[] sum = new Dyadic[4];
        for (int i = 0; i < 4; i++) {
            sum[i] = atQ.times(first[i]).minus(atP.times(second[i]));
        }
        double[] nearest = new double[3];
        int exactAxes = 0;
        for (int axis = 0; axis < 3; axis++) {
            Dyadic.Rounded rounded = sum[axis].over(sum[3]);
            nearest[axis] = rounded.value();
            exactAxes |= rounded.isExact() ? 1 << axis : 0;
        }
        return new ExactPoint(nearest[0], nearest[1], nearest[2], exactAxes, exactAxes == ALL_AXES ? null : sum);
    }

    static ExactPoint midway(ExactPoint p, ExactPoint q) {
        return between(p, p.weight().negate(), q, q.weight());
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    boolean isExact(int axis) {
        return (exactAxes >> axis & 1) != 0;
    }

    Point rounded() {
        return Point.of(x, y, z);
    }

    Dyadic[] homogeneous() {
        return homogeneous != null ? homogeneous : new Dyadic[] {Dyadic.of(x), Dyadic.of(y), Dyadic.of(z), Dyadic.ONE};
    }

    private Dyadic weight() {
        return homogeneous != null ? homogeneous[3] : Dyadic.ONE;
    }

    /** The vector to another point, times the W of both. */
    Dyadic[] towards(ExactPoint other) {
        Dyadic[] from = homogeneous();
        Dyadic[] to = other.homogeneous();
        Dyadic[] vector = new Dyadic[3];
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = to[axis].times(from[3]).minus(from[axis].times(to[3]));
        }
        return vector;
    }

    /** The vector from another point, rounded only once, so that it is accurate far from the origin too. */
    double[] offsetFrom(ExactPoint origin) {
        if (homogeneous == null && origin.homogeneous == null) {
            return new double[] {x - origin.x, y - origin.y, z - origin.z};
        }
        Dyadic[] vector = origin.towards(this);
        Dyadic scale = weight().times(origin.weight());
        return new double[] {
            vector[0].over(scale).value(),
            vector[1].over(scale).value(),
            vector[2].over(scale).value()
        };
    }

    /** Bit k is set if the doubles alone show that both points have the same coordinate k. */
    @SuppressWarnings("ReferenceEquality") // One object is equal to itself without arithmetic.
    int levelAxes(ExactPoint other) {
        int equal = (x == other.x ? 1 : 0) | (y == other.y ? 2 : 0) | (z == other.z ? 4 : 0);
        return this == other ? ALL_AXES : equal & exactAxes & other.exactAxes;
    }

    /** Whether the points are seen to be equal without exact arithmetic, as equal vertices always are. */
    boolean isPlainly(ExactPoint other) {
        return x == other.x && levelAxes(other) == ALL_AXES;
    }

    @Override
    public int compareTo(ExactPoint other) {
        for (int axis = 0; axis < 3; axis++) {
            if (get(axis) != other.get(axis)) {
                return get(axis) < other.get(axis) ? -1 : 1;
            }
            if ((levelAxes(other) >> axis & 1) == 0) {
                int order = Dyadic.determinant(homogeneous()[axis], other.homogeneous()[axis], weight(), other.weight())
                        .sign();
                if (order != 0) {
                    return order;
                }
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactPoint p && x == p.x && y == p.y && z == p.z && compareTo(p) == 0;
    }

    @Override
    public int hashCode() {
        // Round numbers differ only in their highest bits, so each is stirred before the next comes in.
        return (int) stir(stir(stir(0, x), y), z);
    }

    private static long stir(long hash, double coordinate) {
        return Long.rotateLeft((hash + Double.hashCode(coordinate)) * 0x9E3779B97F4A7C15L, 32);
    }

    @Override
    public String toString() {
        return rounded().toString();
    }
}
