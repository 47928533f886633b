package org.fatarc.core;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.BSplines;
import org.jspecify.annotations.Nullable;

/**
 * A B-spline basis: a degree and a knot vector. Knots may be clamped or not, and repeated up to degree + 1 times. A
 * periodic spline is given unrolled, with its first control points repeated at the end.
 */
public final class Knots {
    public static final int MAX_DEGREE = 32;

    private final int degree;
    private final double[] values;

    private Knots(int degree, double[] values) {
        this.degree = degree;
        this.values = values;
    }

    /** The basis of {@code values.length - degree - 1} functions over these knots. */
    public static Knots of(int degree, double... values) {
        checkDegree(degree);
        if (values.length < 2 * (degree + 1)) {
            throw new InvalidInputException(
                    "degree " + degree + " needs at least " + 2 * (degree + 1) + " knots, not " + values.length);
        }
        Knots knots = new Knots(degree, values.clone());
        knots.checkValues();
        return knots;
    }

    /** The Bernstein basis on [0, 1]. */
    public static Knots bezier(int degree) {
        return uniform(degree, degree + 1);
    }

    /** Clamped, evenly spaced knots on [0, 1] for that many control points. */
    public static Knots uniform(int degree, int count) {
        checkDegree(degree);
        if (count <= degree) {
            throw new InvalidInputException("degree " + degree + " needs more than " + count + " control points");
        }
        double[] values = new double[count + degree + 1];
        Arrays.setAll(values, i -> Math.max(0, Math.min(1, (i - degree) / (double) (count - degree))));
        return new Knots(degree, values);
    }

    private static void checkDegree(int degree) {
        if (degree < 1 || degree > MAX_DEGREE) {
            throw new InvalidInputException("degree " + degree + " is outside the limit of 1 to " + MAX_DEGREE);
        }
    }

    private void checkValues() {
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) <= ControlPoints.MAX_MAGNITUDE)) {
                throw new InvalidInputException("knot " + (i + 1) + " is " + values[i] + ", beyond the limit of 1e100");
            }
            if (i > 0 && values[i] < values[i - 1]) {
                throw new InvalidInputException("knots are out of order: " + values[i] + " follows " + values[i - 1]);
            }
        }
        if (!(start() < end())) {
            throw new InvalidInputException("the knots leave an empty parameter range");
        }
        for (int i = degree + 1; i < values.length; i++) {
            if (values[i] == values[i - degree - 1]) {
                throw new InvalidInputException("knot " + values[i] + " occurs more than " + (degree + 1) + " times");
            }
        }
    }

    public int degree() {
        return degree;
    }

    /** The number of basis functions, and so of control points. */
    public int count() {
        return values.length - degree - 1;
    }

    /** The first parameter of the domain. */
    public double start() {
        return values[degree];
    }

    /** The last parameter of the domain. */
    public double end() {
        return values[count()];
    }

    public double[] toArray() {
        return values.clone();
    }

    /** The distinct knots from {@link #start} to {@link #end}: the spline is one polynomial between neighbours. */
    public double[] breakpoints() {
        double[] distinct = new double[count() - degree + 1];
        int found = 0;
        for (int i = degree; i <= count(); i++) {
            if (found == 0 || values[i] > distinct[found - 1]) {
                distinct[found++] = values[i];
            }
        }
        return Arrays.copyOf(distinct, found);
    }

    /** The index of the knot that begins the non-empty span holding t, or the nearest one. */
    int span(double t) {
        int low = degree;
        int high = count();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if ((values[middle] <= t || values[middle] == start()) && values[middle] < end()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The values (row 0) and derivatives (row 1) at t of the degree + 1 functions that live on a span. */
    double[][] basis(int span, double t) {
        return BSplines.basis(values, degree, span, t);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knots knots && degree == knots.degree && Arrays.equals(values, knots.values);
    }

    @Override
    public int hashCode() {
        return 31 * degree + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "degree " + degree + " on " + Arrays.toString(values);
    }
}
