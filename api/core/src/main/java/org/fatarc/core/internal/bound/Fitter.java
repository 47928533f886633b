package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;

/** Polynomial pieces through the feet of a leg. Their errors are sampled, and measured in space. */
final class Fitter {
    private static final int DEGREE = 6;

    /** Chebyshev's extrema on [0, 1]. A piece passes through the even ones, and is checked at the odd ones. */
    private static final double[] NODES = nodes();

    private static final double[][] TO_BERNSTEIN = interpolation();
    private static final int DEEPEST = 40;

    /** A slip along the edge leaves the curve where it is, to first order. */
    private static final double SLIP_WEIGHT = 1e-3;

    private final Leg leg;
    private final Chart chart;
    private final Slack slack;
    private final double[] knots;
    private final List<Bezier> pieces = new ArrayList<>();

    private Fitter(Leg leg, Chart chart, Slack slack) {
        this.leg = leg;
        this.chart = chart;
        this.slack = slack;
        knots = leg.edge.knots().breakpoints();
    }

    static List<Bezier> pieces(Leg leg, Chart chart, Slack slack) {
        Fitter fitter = new Fitter(leg, chart, slack);
        fitter.straight(0)
                .or(() -> fitter.straight(1))
                .ifPresentOrElse(
                        fitter.pieces::add, () -> fitter.fit(leg.feet.get(0), leg.feet.get(leg.feet.size() - 1), 0));
        return fitter.pieces;
    }

    private static double[] nodes() {
        double[] nodes = new double[2 * DEGREE + 1];
        Arrays.setAll(nodes, i -> (1 - StrictMath.cos(Math.PI * i / (2 * DEGREE))) / 2);
        return nodes;
    }

    private static double[][] interpolation() {
        double[][] values = new double[DEGREE + 1][DEGREE + 1];
        for (int i = 0; i <= DEGREE; i++) {
            double s = NODES[2 * i];
            Arrays.setAll(
                    values[i], k -> Binomials.of(DEGREE, k) * StrictMath.pow(s, k) * StrictMath.pow(1 - s, DEGREE - k));
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(values))
                .getSolver()
                .getInverse()
                .getData();
    }

    /** One segment, if the parameter of this axis stays the same. */
    private Optional<Bezier> straight(int axis) {
        Foot first = leg.feet.get(0);
        Foot last = leg.feet.get(leg.feet.size() - 1);
        double sum = 0;
        double weights = 0;
        for (Foot foot : leg.feet) {
            double weight = foot.spot().speed(axis) * foot.spot().speed(axis);
            sum += weight * (foot.get(axis) - first.get(axis));
            weights += weight;
        }
        double mean = first.get(axis) + (weights > 0 ? sum / weights : 0);
        double border = Math.rint(mean);
        boolean onBorder = keepsTo(axis, border, Math.max(slack.snap(), 2 * leg.offset()));
        if (!onBorder && !keepsTo(axis, mean, Math.max(slack.fit(), 2 * leg.offset()))) {
            return Optional.empty();
        }
        double level = onBorder ? border : mean;
        return Optional.of(
                axis == 0
                        ? Bezier.line(level, first.get(1), level, last.get(1))
                        : Bezier.line(first.get(0), level, last.get(0), level));
    }

    private boolean keepsTo(int axis, double level, double distance) {
        double length = 0;
        double furthest = 0;
        Spot before = leg.feet.get(0).spot();
        for (Foot foot : leg.feet) {
            Spot spot = foot.spot();
            double stray = Math.abs(foot.get(axis) - level) * spot.speed(axis);
            if (stray > distance) {
                return false;
            }
            furthest = Math.max(furthest, stray);
            length += spot.distanceTo(before);
            before = spot;
        }
        // Where the surface stands still, its speed says nothing of the distance.
        Spot middle = leg.feet.get(leg.feet.size() / 2).spot();
        Spot moved = axis == 0 ? chart.at(level, middle.get(1)) : chart.at(middle.get(0), level);
        return furthest <= length / 16 && moved.distanceTo(middle) <= 2 * distance;
    }

    /** Feet may waver by as much as the edge is off the surface. That shows as more pieces than feet. */
    private double tolerance() {
        return Math.max(slack.fit(), leg.offset() * (pieces.size() > 64 + leg.feet.size() ? 4 : 0.5));
    }

    private void fit(Foot start, Foot end, int depth) {
        Foot[] feet = new Foot[NODES.length];
        feet[0] = start;
        feet[feet.length - 1] = end;
        for (int i = 1; i < feet.length - 1; i++) {
            feet[i] = leg.footAt(start.t() + NODES[i] * (end.t() - start.t()));
        }
        Bezier chord = Bezier.line(start.get(0), start.get(1), end.get(0), end.get(1));
        if (depth == DEEPEST || !(start.t() < feet[1].t()) || follows(chord, feet)) {
            pieces.add(chord);
            return;
        }
        Bezier piece = new Bezier(interpolated(feet, 0), interpolated(feet, 1));
        if (follows(piece, feet)) {
            pieces.add(piece);
            return;
        }
        if (pieces.size() > 2000 + 32 * (leg.feet.size() + chart.breaks(0).length + chart.breaks(1).length)) {
            throw new InvalidInputException("an edge cannot be followed on its surface");
        }
        Foot cut = cut(feet);
        fit(start, cut, depth + 1);
        fit(cut, end, depth + 1);
    }

    private static double[] interpolated(Foot[] feet, int axis) {
        double[] coefficients = new double[DEGREE + 1];
        for (int k = 0; k < DEGREE; k++) {
            double sum = 0;
            for (int i = 1; i <= DEGREE && k > 0; i++) {
                sum += TO_BERNSTEIN[k][i] * (feet[2 * i].get(axis) - feet[0].get(axis));
            }
            coefficients[k] = feet[0].get(axis) + sum;
        }
        coefficients[DEGREE] = feet[2 * DEGREE].get(axis);
        return coefficients;
    }

    /** At the odd nodes, and at the survey's feet, of which every span of the edge has some. */
    private boolean follows(Bezier piece, Foot[] feet) {
        double from = feet[0].t();
        double to = feet[feet.length - 1].t();
        for (int i = 1; i < feet.length; i += 2) {
            if (!passes(piece, NODES[i], feet[i])) {
                return false;
            }
        }
        for (int i = leg.indexAfter(from); leg.feet.get(i).t() < to; i++) {
            Foot foot = leg.feet.get(i);
            if (!passes(piece, (foot.t() - from) / (to - from), foot)) {
                return false;
            }
        }
        return true;
    }

    private boolean passes(Bezier piece, double s, Foot foot) {
        double[] miss = Vectors.times(piece.at(0, s) - foot.get(0), foot.spot().slope(0));
        Vectors.add(miss, piece.at(1, s) - foot.get(1), foot.spot().slope(1));
        double distance = Vectors.length(miss);
        if (distance <= tolerance() || distance > Math.min(tolerance() / SLIP_WEIGHT, 1e-5 * slack.size())) {
            return distance <= tolerance();
        }
        double[] along = Vectors.unit(leg.edge.derivativeAt(foot.t()).toArray());
        double slip = Vectors.dot(miss, along);
        return Vectors.length(Vectors.plus(miss, -slip, along)) + SLIP_WEIGHT * Math.abs(slip) <= tolerance();
    }

    /** Where the feet are least smooth: at a knot of the edge, or else on a knot line of the surface. */
    private Foot cut(Foot[] feet) {
        double from = feet[0].t();
        double to = feet[feet.length - 1].t();
        double middle = feet[DEGREE].t();
        double inner = (0.5 - 1e-6) * (to - from);
        double knot = nearest(knots, middle);
        if (Math.abs(knot - middle) < inner) {
            return leg.footAt(knot);
        }
        for (int k = 0; k < 2 * DEGREE; k++) {
            int i = k % 2 == 0 ? DEGREE + k / 2 : DEGREE - 1 - k / 2;
            for (int axis = 0; axis < 2; axis++) {
                double crossing = crossing(feet, i, axis);
                if (Math.abs(crossing - middle) < inner) {
                    return leg.footAt(crossing);
                }
            }
        }
        return feet[DEGREE];
    }

    /** Where a knot line is crossed between a foot and the next, or NaN. */
    private double crossing(Foot[] feet, int i, int axis) {
        double low = feet[i].get(axis);
        double high = feet[i + 1].get(axis);
        double period = Math.floor((low + high) / 2);
        double line = period + nearest(chart.breaks(axis), (low + high) / 2 - period);
        boolean atEnd =
                (i == 0 && Math.abs(low - line) < 1e-8) || (i == 2 * DEGREE - 1 && Math.abs(high - line) < 1e-8);
        return atEnd || low == high || (low - line) * (high - line) > 0
                ? Double.NaN
                : Zeros.between(t -> leg.footAt(t).get(axis) - line, feet[i].t(), feet[i + 1].t(), 1e-11);
    }

    private static double nearest(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int after = Math.max(1, Math.min(sorted.length - 1, found < 0 ? -found - 1 : found));
        return value - sorted[after - 1] < sorted[after] - value ? sorted[after - 1] : sorted[after];
    }
}
