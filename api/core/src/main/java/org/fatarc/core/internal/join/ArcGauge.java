package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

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

    private static final int QUARTIC = 4;
    private static final int DEEPEST = 10;

    private final int dimension;
    private final double outputRounding;
    private final double negligible;
    private final double[] middle;
    private final double[] along;
    private final double[] bulge;
    private final double[] offset;
    private double half;
    private double curvature;
    private double rounding;

    /** Of the pieces measured so far: the largest distance, the last x, and the widest gap in x between them. */
    private double worst;

    private double reached;
    private double widestGap;
    private double fixedPart;

    ArcGauge(Precision precision) {
        dimension = precision.frame.dimension();
        outputRounding = precision.frame.rounding();
        negligible = precision.tolerance / 48;
        middle = new double[dimension];
        along = new double[dimension];
        bulge = new double[dimension];
        offset = new double[dimension * ROW];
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
        worst = 0;
        reached = -half;
        widestGap = 0;
        int first = path.segmentAt(from);
        for (int i = first; i < path.segments().size() && (i == first || path.position(i) < to); i++) {
            Segment segment = path.segments().get(i);
            double fixed = segment.step().bound() + segment.slack();
            fixedPart = Math.max(fixedPart, fixed + 8 * rounding);
            include(segment.step(), path.t(i, from), path.t(i, to), fixed, 0);
        }
        widestGap = bothWays ? Math.max(widestGap, half - reached) : 0;
        return (worst + widestGap * Math.sqrt(1 + steepness() * steepness()) + 8 * rounding) * UP;
    }

    /**
     * Takes in the distance from each point of a piece of spine to the arc's point with the nearest x. The piece is
     * halved until its powers beyond the fourth are negligible.
     */
    private void include(Step step, double from, double to, double fixed, int depth) {
        int degree = step.degree();
        double dropped = 0;
        for (int axis = 0, at = 0; axis < dimension; axis++, at += ROW) {
            step.restrict(step.unknowns() + axis, from, to, offset, at);
            for (int k = degree + 1; k <= QUARTIC; k++) {
                offset[at + k] = 0;
            }
            dropped += degree > QUARTIC ? Polynomials.swing(offset, at + QUARTIC, degree - QUARTIC) : 0;
        }
        if (dropped > negligible && dropped > worst / 64 && depth < DEEPEST) {
            double middle = 0.5 * (from + to);
            include(step, from, middle, fixed, depth + 1);
            if (!Double.isNaN(worst)) {
                include(step, middle, to, fixed, depth + 1);
            }
        } else {
            worst = Math.max(worst, quarticDistance() + dropped + fixed);
        }
    }

    private double quarticDistance() {
        // The offset's x, its squared length, and its height along K.
        double x0 = 0, x1 = 0, x2 = 0, x3 = 0, x4 = 0;
        double s0 = -half * half, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0;
        double lowest = 0, size = 0;
        for (int axis = 0, at = 0; axis < dimension; axis++, at += ROW) {
            double p0 = offset[at] -= middle[axis];
            double p1 = offset[at + 1], p2 = offset[at + 2], p3 = offset[at + 3], p4 = offset[at + 4];
            double share = along[axis];
            x0 += share * p0;
            x1 += share * p1;
            x2 += share * p2;
            x3 += share * p3;
            x4 += share * p4;
            s0 += p0 * p0;
            s1 += 2 * p0 * p1;
            s2 += 2 * p0 * p2 + p1 * p1;
            s3 += 2 * (p0 * p3 + p1 * p2);
            s4 += 2 * (p0 * p4 + p1 * p3) + p2 * p2;
            s5 += 2 * (p1 * p4 + p2 * p3);
            s6 += 2 * p2 * p4 + p3 * p3;
            s7 += 2 * p3 * p4;
            s8 += p4 * p4;
            size += Math.abs(p0) + Math.abs(p1) + Math.abs(p2) + Math.abs(p3) + Math.abs(p4);
        }
        double rest = 0.5 * curvature * (Math.abs(s5) + Math.abs(s6) + Math.abs(s7) + Math.abs(s8));
        double h1 = 0, h2 = 0, h3 = 0, h4 = 0;
        for (int axis = 0, at = 0; axis < dimension; axis++, at += ROW) {
            double share = along[axis];
            double k = bulge[axis];
            lowest += k * offset[at];
            h1 += k * offset[at + 1];
            h2 += k * offset[at + 2];
            h3 += k * offset[at + 3];
            h4 += k * offset[at + 4];
            offset[at] += 0.5 * k * s0 - share * x0;
            offset[at + 1] += 0.5 * k * s1 - share * x1;
            offset[at + 2] += 0.5 * k * s2 - share * x2;
            offset[at + 3] += 0.5 * k * s3 - share * x3;
            offset[at + 4] += 0.5 * k * s4 - share * x4;
        }
        // The equation also holds on the far side of the circle, where K . p is below -1.
        lowest -= Math.abs(h1) + Math.abs(h2) + Math.abs(h3) + Math.abs(h4);
        double firstX = x0 + x2 + x4 - (x1 + x3);
        double lastX = x0 + x2 + x4 + (x1 + x3);
        widestGap = Math.max(widestGap, firstX - reached);
        reached = lastX;
        boolean monotone = (2 * Math.abs(x2) + 3 * Math.abs(x3) + 4 * Math.abs(x4)) * UP < Math.abs(x1);
        double reach = monotone
                ? Math.abs(x0 + x2 + x4) + Math.abs(x1 + x3)
                : Polynomials.largest(new double[] {x0, x1, x2, x3, x4}, 0, QUARTIC);
        double noise = 128 * UNIT * dimension * (size + half + curvature * (size * size + half * half));
        double beyond = Math.max(0, reach - half) + noise;
        double misfit = quarticSize() + rest + noise + curvature * beyond * (half + beyond);
        if (!(lowest > -0.5 && curvature * misfit < 0.1)) {
            return Double.NaN;
        }
        return misfit / (1 - 2 * curvature * misfit) + beyond + 2 * noise;
    }

    /**
     * Bounds the length of the quartic in {@link #offset}: Chebyshev's quartic by its size, and the cubic that is left,
     * which dominates, by its Bézier points on the four quarters of [-1, 1].
     */
    private double quarticSize() {
        double top = 0, most0 = 0, most1 = 0, most2 = 0, most3 = 0, most4 = 0;
        double mixed0 = 0, mixed1 = 0, mixed2 = 0, mixed3 = 0, mixed4 = 0;
        for (int at = 0; at < offset.length; at += ROW) {
            double t4 = 0.125 * offset[at + 4];
            double t3 = 0.25 * offset[at + 3];
            double t2 = 0.5 * offset[at + 2] + 4 * t4;
            double t1 = offset[at + 1] + 3 * t3;
            double t0 = offset[at] + t2 - t4;
            top += t4 * t4;
            // Each point has a mirror image, in which the odd part changes its sign.
            double even = t0 + t2, odd = t1 + t3;
            most0 += even * even + odd * odd;
            mixed0 += even * odd;
            even = t0 + 1. / 3 * t2;
            odd = 5. / 6 * t1 - 0.5 * t3;
            most1 += even * even + odd * odd;
            mixed1 += even * odd;
            even = t0 - 1. / 6 * t2;
            odd = 2. / 3 * t1 - t3;
            most2 += even * even + odd * odd;
            mixed2 += even * odd;
            even = t0 - 5. / 6 * t2;
            odd = 1. / 3 * t1 - t3;
            most3 += even * even + odd * odd;
            mixed3 += even * odd;
            even = t0 - t2;
            odd = 1. / 6 * t1 - 0.5 * t3;
            most4 += even * even + odd * odd;
            mixed4 += even * odd;
        }
        double outer = Math.max(most0 + 2 * Math.abs(mixed0), most1 + 2 * Math.abs(mixed1));
        double inner = Math.max(most2 + 2 * Math.abs(mixed2), most3 + 2 * Math.abs(mixed3));
        return Math.sqrt(top) + Math.sqrt(Math.max(Math.max(outer, inner), most4 + 2 * Math.abs(mixed4)));
    }
}
