package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Chebyshev;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/**
 * Bounds the distance between a three-point arc and the true curve along a path. From the chord's middle, with x along
 * the chord and L its half length, the arc is the set where p - x X - K (L^2 - |p|^2) / 2 vanishes. On the spine that
 * is a polynomial, and its size bounds the distance at equal x. See "Arcs" in docs/guarantee.md.
 */
final class ArcGauge {
    /** The tangent of the largest half angle: an arc turns through a little over 120 degrees at most. */
    static final double STEEPEST = 1.8;

    private static final int ROW = Polynomials.MAX_DEGREE + 1;

    /** The inner Bézier points of T0 to T3 on the four quarters of [-1, 1]; with the ends they span a cubic's hull. */
    private static final double[][] CUBIC_HULL = {
        {-1, 1, -1}, {-5. / 6, 1. / 3, 0.5}, {-2. / 3, -1. / 6, 1}, {-1. / 3, -5. / 6, 1}, {-1. / 6, -1, 0.5}
    };

    private final int dimension;
    private final double outputRounding;
    private final double negligible;
    private final double[] middle;
    private final double[] along;
    private final double[] bulge;
    private final double[] offset;
    private final double[] x = new double[ROW];
    private final double[] square = new double[2 * ROW - 1];
    private final double[] cubic;
    private double half;
    private double curvature;
    private double rounding;

    /** The range of x on the last piece, and its values at the piece's ends. */
    private double reachX;

    private double firstX;
    private double lastX;
    private double fixedPart;

    ArcGauge(Precision precision) {
        dimension = precision.frame.dimension();
        outputRounding = precision.frame.rounding();
        negligible = precision.tolerance / 32;
        middle = new double[dimension];
        along = new double[dimension];
        bulge = new double[dimension];
        offset = new double[dimension * ROW];
        cubic = new double[dimension * 4];
    }

    /** Where a point lies along the chord from start to end: -1 at the start and 1 at the end. */
    static double chordPosition(double[] start, double[] point, double[] end) {
        double projection = 0;
        double square = 0;
        for (int axis = 0; axis < start.length; axis++) {
            projection += (point[axis] - start[axis]) * (end[axis] - start[axis]);
            square += (end[axis] - start[axis]) * (end[axis] - start[axis]);
        }
        return 2 * projection / square - 1;
    }

    /** Takes up an arc. False if it is too short, too lopsided or turns too far to be measured. */
    boolean set(double[] start, double[] mid, double[] end) {
        half = 0.5 * Vectors.distance(start, end);
        double midX = chordPosition(start, mid, end) * half;
        double room = half * half;
        for (int axis = 0; axis < dimension; axis++) {
            middle[axis] = 0.5 * (start[axis] + end[axis]);
            along[axis] = 0.5 * (end[axis] - start[axis]) / half;
            room -= (mid[axis] - middle[axis]) * (mid[axis] - middle[axis]);
        }
        for (int axis = 0; axis < dimension; axis++) {
            bulge[axis] = 2 * (mid[axis] - middle[axis] - midX * along[axis]) / room;
        }
        curvature = Vectors.length(bulge) * UP;
        rounding = outputRounding + UNIT * dimension * (2 + 16 * half);
        fixedPart = 0;
        return half >= 16 * rounding && Math.abs(midX) <= 0.5 * half && room > 0 && steepness() <= STEEPEST;
    }

    /** The tangent of the arc's half angle. */
    double steepness() {
        return curvature * half;
    }

    /** The largest share of the bounds measured so far that a shorter arc would not shrink. */
    double fixedPart() {
        return fixedPart;
    }

    /** A bound on the distance from the true curve along part of a path to the arc, and back. NaN if there is none. */
    double bothWays(Path path, double from, double to) {
        return measure(path, from, to, true);
    }

    /** The same from the curve to the arc only. */
    double toArc(Path path, double from, double to) {
        return measure(path, from, to, false);
    }

    private double measure(Path path, double from, double to, boolean bothWays) {
        double worst = 0;
        double reached = -half;
        double widestGap = 0;
        int first = path.segmentAt(from);
        for (int i = first; i < path.segments().size() && (i == first || path.position(i) < to); i++) {
            Segment segment = path.segments().get(i);
            double fixed = segment.step().bound() + segment.slack();
            fixedPart = Math.max(fixedPart, fixed + 8 * rounding);
            worst = Math.max(worst, distance(segment.step(), path.t(i, from), path.t(i, to)) + fixed);
            widestGap = Math.max(widestGap, firstX - reached);
            reached = lastX;
        }
        widestGap = bothWays ? Math.max(widestGap, half - reached) : 0;
        return (worst + widestGap * Math.sqrt(1 + steepness() * steepness()) + 8 * rounding) * UP;
    }

    /** A bound on the distance from each point of a piece of spine to the arc's point with the nearest x. */
    private double distance(Step step, double from, double to) {
        int degree = step.degree();
        for (int axis = 0; axis < dimension; axis++) {
            step.restrict(step.unknowns() + axis, from, to, offset, axis * ROW);
        }
        // On a short piece the high powers are negligible, and it is cheaper to allow for them than to carry them.
        double dropped = 0;
        for (double term = termSize(degree); degree > 1 && dropped + term < negligible; term = termSize(degree)) {
            dropped += term;
            degree--;
        }
        double size = expand(degree);
        // The equation also holds on the far side of the circle, where K . p is below -1.
        double lowest = 0;
        for (int k = 0; k <= degree; k++) {
            double height = 0;
            for (int axis = 0; axis < dimension; axis++) {
                height += bulge[axis] * offset[axis * ROW + k];
            }
            lowest += k == 0 ? height : -Math.abs(height);
        }
        double noise = 128 * UNIT * dimension * (size + half + curvature * (size * size + half * half));
        double beyond = Math.max(0, reachX - half) + noise;
        double misfit = misfit(degree) + noise + curvature * beyond * (half + beyond);
        if (!(lowest > -0.5 && curvature * misfit < 0.1)) {
            return Double.NaN;
        }
        return misfit / (1 - 2 * curvature * misfit) + beyond + 2 * noise + dropped;
    }

    private double termSize(int power) {
        double sum = 0;
        for (int at = power; at < offset.length; at += ROW) {
            sum += Math.abs(offset[at]);
        }
        return sum;
    }

    /** Fills the offset from the chord's middle, its x and its squared length. Returns a bound on the offset's size. */
    private double expand(int degree) {
        Arrays.fill(x, 0);
        Arrays.fill(square, 0);
        double size = 0;
        for (int axis = 0, at = 0; axis < dimension; axis++, at += ROW) {
            offset[at] -= middle[axis];
            for (int k = 0; k <= degree; k++) {
                double coefficient = offset[at + k];
                size += Math.abs(coefficient);
                x[k] += along[axis] * coefficient;
                square[2 * k] += coefficient * coefficient;
                for (int j = 0; j < k; j++) {
                    square[k + j] += 2 * coefficient * offset[at + j];
                }
            }
        }
        firstX = Polynomials.value(x, 0, degree, -1);
        lastX = Polynomials.value(x, 0, degree, 1);
        boolean monotone = Polynomials.slopeSwing(x, 0, degree) * UP < Math.abs(x[1]);
        reachX = monotone ? Math.max(Math.abs(firstX), Math.abs(lastX)) : Polynomials.largest(x, 0, degree);
        return size;
    }

    /** Bounds the arc's equation on the piece: its cubic part, which dominates, by Bézier points; the rest by size. */
    private double misfit(int degree) {
        square[0] -= half * half;
        Chebyshev.fromPowers(square, 0, 2 * degree);
        double rest = 0;
        for (int k = degree + 1; k <= 2 * degree; k++) {
            rest += 0.5 * curvature * Math.abs(square[k]);
        }
        for (int axis = 0, at = 0; axis < dimension; axis++, at += ROW) {
            for (int k = 0; k <= degree; k++) {
                offset[at + k] -= along[axis] * x[k];
            }
            Chebyshev.fromPowers(offset, at, degree);
            for (int k = 0; k <= degree; k++) {
                offset[at + k] += 0.5 * bulge[axis] * square[k];
            }
            for (int k = 0; k < 4; k++) {
                cubic[4 * axis + k] = k <= degree ? offset[at + k] : 0;
            }
        }
        for (int k = 4; k <= degree; k++) {
            double sum = 0;
            for (int at = k; at < offset.length; at += ROW) {
                sum += offset[at] * offset[at];
            }
            rest += Math.sqrt(sum);
        }
        return rest + cubicSize();
    }

    private double cubicSize() {
        double most = 0;
        for (double[] corner : CUBIC_HULL) {
            double left = 0;
            double right = 0;
            for (int at = 0; at < cubic.length; at += 4) {
                double even = cubic[at] + corner[1] * cubic[at + 2];
                double odd = corner[0] * cubic[at + 1] + corner[2] * cubic[at + 3];
                left += (even + odd) * (even + odd);
                right += (even - odd) * (even - odd);
            }
            most = Math.max(most, Math.max(left, right));
        }
        return Math.sqrt(most);
    }
}
