package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * An immutable tensor-product Bernstein polynomial on the unit box, the first axis running fastest. No stored
 * coefficient is further than {@link #error} from the exact one, and every operation keeps that true.
 */
final class Bernstein {
    /** Rewrites one row of coefficients in place. The row has room for one more. */
    private interface RowMap {
        void apply(double[] row, int degree);
    }

    private final int[] degrees;
    private final double[] coefficients;
    private final double error;
    private final double least;
    private final double greatest;

    /** Keeps the arrays. The error is widened to cover its own rounding, and underflow. */
    Bernstein(int[] degrees, double[] coefficients, double error) {
        this.degrees = degrees;
        this.coefficients = coefficients;
        this.error = error * Rounding.UP + Double.MIN_NORMAL;
        double low = coefficients[0];
        double high = low;
        for (double coefficient : coefficients) {
            low = Math.min(low, coefficient);
            high = Math.max(high, coefficient);
        }
        least = low;
        greatest = high;
    }

    static Bernstein constant(int variables, double value) {
        return new Bernstein(new int[variables], new double[] {value}, 0);
    }

    static Bernstein combination(double[] weights, List<Bernstein> terms) {
        Bernstein sum = terms.get(0).times(weights[0]);
        for (int j = 1; j < weights.length; j++) {
            sum = sum.plus(weights[j], terms.get(j));
        }
        return sum;
    }

    int variables() {
        return degrees.length;
    }

    double error() {
        return error;
    }

    /** No value on the unit box is below this. */
    double lower() {
        return Math.nextDown(least - error);
    }

    /** No value on the unit box is above this. */
    double upper() {
        return Math.nextUp(greatest + error);
    }

    /** A bound on the size of every value, and of every coefficient, stored or exact. */
    double magnitude() {
        return Math.max(-lower(), upper());
    }

    /** Whether one strict sign is proven on the whole closed box. */
    boolean keepsSign() {
        return lower() > 0 || upper() < 0;
    }

    /** The value at a point, as a constant. Its error bound holds for points of the unit box. */
    Bernstein at(double[] point) {
        Bernstein rest = this;
        for (int axis = degrees.length - 1; axis >= 0; axis--) {
            double t = point[axis];
            rest = rest.along(axis, 0, 1, 3 * degrees[axis], (row, degree) -> keepAbove(row, degree, t));
        }
        return rest;
    }

    /** The value at a point, without a bound. */
    double estimate(double[] point) {
        return at(point).coefficients[0];
    }

    /** If the unit box now stands for {@code box}, the same polynomial with the unit box standing for a part of it. */
    Bernstein restrict(double[] box, double[] part) {
        Bernstein result = this;
        for (int axis = 0; axis < degrees.length; axis++) {
            double start = box[2 * axis];
            if (part[2 * axis] > start || part[2 * axis + 1] < box[2 * axis + 1]) {
                double to = (part[2 * axis + 1] - start) / Boxes.width(box, axis);
                double from = (part[2 * axis] - start) / (part[2 * axis + 1] - start);
                // A level of either pass rounds three times; its ratio did too, and acts on a difference: 3 + 6.
                result = result.along(axis, degrees[axis], 1, 18 * degrees[axis], (row, degree) -> {
                    keepBelow(row, degree, to);
                    keepAbove(row, degree, from);
                });
            }
        }
        return result;
    }

    Bernstein derivative(int axis) {
        return along(axis, Math.max(0, degrees[axis] - 1), 2 * degrees[axis], 2, (row, degree) -> {
            for (int i = 0; i < Math.max(1, degree); i++) {
                row[i] = degree * (row[i + 1] - row[i]);
            }
        });
    }

    Bernstein times(double factor) {
        double[] product = new double[coefficients.length];
        Arrays.setAll(product, i -> factor * coefficients[i]);
        return new Bernstein(degrees, product, Math.abs(factor) * (error + Rounding.UNIT * magnitude()));
    }

    /** The product with one coordinate's offset from the centre, t - 1/2. */
    Bernstein timesOffset(int axis) {
        return timesLinear(axis, -0.5, 0.5);
    }

    /** The sum with a multiple of another polynomial, of any degrees. */
    Bernstein plus(double factor, Bernstein other) {
        Bernstein a = elevated(other.degrees);
        Bernstein b = other.elevated(degrees);
        double[] sum = new double[a.coefficients.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a.coefficients[i] + factor * b.coefficients[i];
        }
        double rounding = Rounding.UNIT * (a.magnitude() + 2 * Math.abs(factor) * b.magnitude());
        return new Bernstein(a.degrees, sum, a.error + Math.abs(factor) * b.error + rounding);
    }

    Bernstein plus(double value) {
        return plus(1, constant(degrees.length, value));
    }

    /** The same polynomial, written with at least the given degrees. */
    Bernstein elevated(int[] wanted) {
        Bernstein result = this;
        for (int axis = 0; axis < degrees.length; axis++) {
            while (result.degrees[axis] < wanted[axis]) {
                result = result.timesLinear(axis, 1, 1);
            }
        }
        return result;
    }

    private Bernstein timesLinear(int axis, double atStart, double atEnd) {
        double gain = Math.max(Math.abs(atStart), Math.abs(atEnd));
        return along(axis, degrees[axis] + 1, gain, 4, (row, degree) -> {
            row[degree + 1] = atEnd * row[degree];
            for (int i = degree; i > 0; i--) {
                row[i] = ((degree + 1 - i) * atStart * row[i] + i * atEnd * row[i - 1]) / (degree + 1);
            }
            row[0] *= atStart;
        });
    }

    /**
     * Applies a linear map to every row along an axis.
     *
     * @param gain the map's norm, by which it magnifies the coefficients and their error
     * @param roundings how often a term of a new coefficient is rounded
     */
    private Bernstein along(int axis, int newDegree, double gain, int roundings, RowMap map) {
        int stride = 1;
        for (int before = 0; before < axis; before++) {
            stride *= degrees[before] + 1;
        }
        int degree = degrees[axis];
        int blocks = coefficients.length / (stride * (degree + 1));
        double[] mapped = new double[blocks * stride * (newDegree + 1)];
        double[] row = new double[degree + 2];
        for (int block = 0; block < blocks; block++) {
            for (int offset = 0; offset < stride; offset++) {
                for (int i = 0; i <= degree; i++) {
                    row[i] = coefficients[(block * (degree + 1) + i) * stride + offset];
                }
                map.apply(row, degree);
                for (int i = 0; i <= newDegree; i++) {
                    mapped[(block * (newDegree + 1) + i) * stride + offset] = row[i];
                }
            }
        }
        int[] newDegrees = degrees.clone();
        newDegrees[axis] = newDegree;
        return new Bernstein(newDegrees, mapped, gain * (error + roundings * Rounding.UNIT * magnitude()));
    }

    /** De Casteljau's algorithm, keeping [0, t]. */
    private static void keepBelow(double[] row, int degree, double t) {
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                row[i] = (1 - t) * row[i - 1] + t * row[i];
            }
        }
    }

    /** De Casteljau's algorithm, keeping [t, 1]. */
    private static void keepAbove(double[] row, int degree, double t) {
        for (int last = degree; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                row[i] = (1 - t) * row[i] + t * row[i + 1];
            }
        }
    }
}
