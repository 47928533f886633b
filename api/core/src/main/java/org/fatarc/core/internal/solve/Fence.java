package org.fatarc.core.internal.solve;

import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * Bounds on a function of the cube from below and from above, each a sum of one parabola for each axis. The zeros lie
 * where the lower bound is not positive and the upper one not negative, so boxes can be clipped axis by axis.
 */
final class Fence {
    private final int n;
    private final double[] slopes;
    private final double[] bends;

    /** Side 0 bounds the function from below, and side 1 its negative. These are their constant terms. */
    private final double[] floors;

    /** By side and axis: the part of the floor that is owed to terms which shrink with that axis's offset. */
    private final double[] sways;

    private final double slack;

    private Fence(double[] slopes, double[] bends, double[] floors, double[] sways, double slack) {
        n = slopes.length;
        this.slopes = slopes;
        this.bends = bends;
        this.floors = floors;
        this.sways = sways;
        this.slack = slack;
    }

    /** For a function within a thickness of value + slopes . u + the sum of bend u^2. */
    static Fence around(double value, double[] slopes, double[] bends, double thickness) {
        int n = slopes.length;
        double size = Math.abs(value) + thickness;
        for (int axis = 0; axis < n; axis++) {
            size += Math.abs(slopes[axis]) + Math.abs(bends[axis]);
        }
        double[] floors = {value - thickness, -value - thickness};
        return new Fence(slopes, bends, floors, new double[2 * n], slack(size, n, 0));
    }

    static Fence of(Taylor f) {
        Monomials monomials = f.monomials();
        int n = monomials.variables();
        double[] slopes = new double[n];
        double[] bends = new double[n];
        double[] floors = {f.coefficient(0) - f.error(), -f.coefficient(0) - f.error()};
        double[] sways = new double[2 * n];
        int next = 0;
        int terms = 0;
        for (int m = n + 1; m < monomials.size(); m++) {
            double term = f.coefficient(m);
            // The squares are numbered in the order of their axes.
            while (next < n && monomials.square(next) < m) {
                next++;
            }
            if (next < n && monomials.square(next) == m) {
                bends[next] = term;
            } else if (term != 0) {
                double down = term < 0 ? -term : monomials.isEven(m) ? 0 : term;
                double up = term > 0 ? term : monomials.isEven(m) ? 0 : -term;
                floors[0] -= down;
                floors[1] -= up;
                terms++;
                for (int axis = 0; axis < n; axis++) {
                    if (monomials.exponent(m, axis) > 0) {
                        sways[axis] += down;
                        sways[n + axis] += up;
                    }
                }
            }
        }
        for (int axis = 0; axis < n; axis++) {
            slopes[axis] = f.slope(axis);
        }
        return new Fence(slopes, bends, floors, sways, slack(f.magnitude(), n, terms));
    }

    /** Covers the sums of the floor and the sway, of the parabolas' least values, and one parabola more. */
    private static double slack(double size, int n, int terms) {
        return (3 * terms + n + 24) * Rounding.UNIT * size + Double.MIN_NORMAL;
    }

    /** Shrinks a box of offsets within the cube, keeping every zero. False if it holds none. */
    boolean clip(double[] offsets) {
        return clip(offsets, 0) && clip(offsets, 1);
    }

    private boolean clip(double[] offsets, int side) {
        double sign = 1 - 2 * side;
        double least = floors[side] - slack;
        for (int axis = 0; axis < n; axis++) {
            least += least(sign * slopes[axis], sign * bends[axis], offsets[2 * axis], offsets[2 * axis + 1]);
        }
        if (least > 0) {
            return false;
        }
        for (int axis = 0; axis < n; axis++) {
            double slope = sign * slopes[axis];
            double bend = sign * bends[axis];
            double sway = sways[side * n + axis];
            double low = offsets[2 * axis];
            double high = offsets[2 * axis + 1];
            double rest = least - least(slope, bend, low, high) + sway;
            low = trimmed(rest, slope, bend, sway, low, high);
            if (low > high) {
                return false;
            }
            high = -trimmed(rest, -slope, bend, sway, -high, -low);
            if (low > high) {
                return false;
            }
            offsets[2 * axis] = low;
            offsets[2 * axis + 1] = high;
        }
        return true;
    }

    /** How far from its low end value + slope u + bend u^2 - sway |u| stays positive; infinity if all the way. */
    private double trimmed(double value, double slope, double bend, double sway, double low, double high) {
        double from = low;
        if (low < 0) {
            double end = positiveUntil(value, slope + sway, bend, low, high < 0 ? high : 0);
            if (end <= 0 || high <= 0) {
                return end;
            }
            from = 0;
        }
        return positiveUntil(value, slope - sway, bend, from, high);
    }

    private double positiveUntil(double value, double slope, double bend, double from, double to) {
        double height = value + from * (slope + from * bend);
        if (!(height > 0)) {
            return from;
        }
        if (value + least(slope, bend, from, to) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        // The formula only proposes, and aims a little above zero so that the check passes.
        double drop = height - slack / 2;
        double fall = -(slope + 2 * bend * from);
        double root = Math.sqrt(Math.max(0, fall * fall - 4 * bend * drop));
        double end = from + (fall > 0 ? 2 * drop / (fall + root) : (fall - root) / (2 * bend));
        return end > from && end <= to && value + least(slope, bend, from, end) > 0 ? end : from;
    }

    /** The least value of slope u + bend u^2 on an interval, but for rounding. */
    private static double least(double slope, double bend, double from, double to) {
        if (slope + 2 * bend * from < 0 && slope + 2 * bend * to > 0) {
            return -slope / (4 * bend) * slope;
        }
        double first = from * (slope + from * bend);
        double last = to * (slope + to * bend);
        return first < last ? first : last;
    }
}
