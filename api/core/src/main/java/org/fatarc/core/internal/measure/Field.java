package org.fatarc.core.internal.measure;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fatarc.core.Domain;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.Taylor;

/**
 * One polynomial in two or three variables on its box, which is mapped to [-1, 1] in each. A point of the lattice on
 * that box is one number, with 20 bits for each axis.
 */
final class Field {
    static final int SIDE = 1 << 19;
    private static final int BITS = 20;
    private static final int MOST_EVALUATIONS = 4000;

    final int dimension;
    final Taylor polynomial;

    private final double[] low;
    private final double[] high;
    private final double[] powers;
    private final BrentSolver solver = new BrentSolver(0, 1e-9, 0);

    Field(PolynomialSystem system) {
        List<Domain.Range> ranges = system.requireRanges();
        dimension = ranges.size();
        low = ranges.stream().mapToDouble(range -> range.low().doubleValue()).toArray();
        high = ranges.stream().mapToDouble(range -> range.high().doubleValue()).toArray();
        double[] centre = new double[dimension];
        double[] radii = new double[dimension];
        Arrays.setAll(centre, axis -> (low[axis] + high[axis]) / 2);
        Arrays.setAll(radii, axis -> radius(SIDE, axis));
        polynomial = ExactForm.of(dimension, system.polynomials()).get(0).on(centre, radii);
        powers = new double[polynomial.monomials().size()];
    }

    static long step(int axis) {
        return 1L << (BITS * axis);
    }

    static int coordinate(long point, int axis) {
        return (int) (point >> (BITS * axis)) & ((1 << BITS) - 1);
    }

    /** A key for hash tables: lattice points themselves end in many zero bits. */
    static long scrambled(long point) {
        return (point ^ (point >>> 29)) * 0x9E3779B97F4A7C15L;
    }

    /** Half the length of so many lattice steps along an axis. */
    double radius(int side, int axis) {
        return Math.max(Double.MIN_NORMAL, (high[axis] - low[axis]) / 2 * side / SIDE);
    }

    /** The same for the longest axis. */
    double radius(int side) {
        return Math.max(Math.max(radius(side, 0), radius(side, 1)), radius(side, dimension - 1));
    }

    double[] place(long point) {
        double[] place = new double[dimension];
        Arrays.setAll(place, axis -> 2.0 * coordinate(point, axis) / SIDE - 1);
        return place;
    }

    /** The box's own faces are met exactly. */
    double[] inModel(double[] place) {
        double[] point = new double[dimension];
        Arrays.setAll(
                point,
                axis -> place[axis] >= 1 ? high[axis] : low[axis] + (place[axis] + 1) / 2 * (high[axis] - low[axis]));
        return point;
    }

    /** What rounding cannot tell from zero is zero. */
    double value(double[] place) {
        double value = rawValue(place);
        double size = 0;
        for (int i = 0; i < powers.length; i++) {
            size += Math.abs(polynomial.coefficient(i) * powers[i]);
        }
        return Math.abs(value) <= 4 * Math.ulp(size) ? 0 : value;
    }

    private double rawValue(double[] place) {
        polynomial.monomials().powers(place, powers);
        return polynomial.value(powers);
    }

    /** A zero on the box's face takes the sign from beyond it, so that a sheet that lies in the face is drawn. */
    boolean isNegative(long point) {
        double[] place = place(point);
        double value = value(place);
        if (value != 0) {
            return value < 0;
        }
        double[] slopes = slopes(place);
        double beyond = 0;
        for (int axis = 0; axis < dimension; axis++) {
            beyond += Math.abs(place[axis]) == 1 ? place[axis] * slopes[axis] : 0;
        }
        return beyond < 0;
    }

    double[] slopes(double[] place) {
        polynomial.monomials().powers(place, powers);
        double[] slopes = new double[dimension];
        Arrays.setAll(slopes, axis -> polynomial.slope(axis, powers));
        return slopes;
    }

    /** A zero on a segment whose ends differ in sign or are zero. */
    double[] zeroBetween(double[] from, double[] to) {
        if (value(from) == 0 || value(to) == 0) {
            return value(from) == 0 ? from : to;
        }
        return between(from, to, solver.solve(MOST_EVALUATIONS, share -> rawValue(between(from, to, share)), 0, 1));
    }

    private double[] between(double[] from, double[] to, double share) {
        double[] place = new double[dimension];
        Arrays.setAll(place, axis -> share == 1 ? to[axis] : from[axis] + share * (to[axis] - from[axis]));
        return place;
    }
}
