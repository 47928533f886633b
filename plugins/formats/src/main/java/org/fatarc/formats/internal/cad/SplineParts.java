package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.vector;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Parts of a spline curve, also across the point where a closed one begins. */
final class SplineParts {
    /** Of the curve's size: ends this near each other close it. */
    private static final double CLOSED = 1e-5;

    /** Of the curve's size or its parameters' range: what a file's rounding accounts for. */
    private static final double ROUNDING = 1e-9;

    private final NurbsCurve curve;
    private final double first;
    private final double last;
    private final double size;

    SplineParts(NurbsCurve curve) {
        this.curve = curve;
        first = curve.knots().start();
        last = curve.knots().end();
        size = curve.hull().diagonal();
    }

    boolean isClosed() {
        return curve.pointAt(first).distanceTo(curve.pointAt(last)) <= CLOSED * size;
    }

    /** Forwards from one point to another, unless the curve is open and they lie the other way round. */
    NurbsCurve between(Point start, Point end) {
        if (isAt(first, start) && isAt(last, end)) {
            return curve;
        }
        double from = nearest(start);
        double to = nearest(end);
        boolean same = start.distanceTo(end) <= ROUNDING * size;
        if (isClosed()) {
            return between(from, same ? from + (last - first) : to > from ? to : to + (last - first));
        }
        if (same && curve.pointAt(first).distanceTo(curve.pointAt(last)) < size / 100) {
            return curve;
        }
        return from <= to ? between(from, to) : Splines.reverse(between(to, from));
    }

    private boolean isAt(double t, Point point) {
        return curve.pointAt(t).distanceTo(point) <= ROUNDING * size;
    }

    /** For ascending parameters. */
    NurbsCurve between(double from, double to) {
        double period = last - first;
        double slack = 2e-6 * period;
        if ((from >= first - slack && to <= last + slack) || !isClosed()) {
            return within(from, to);
        }
        double start = from - period * Math.floor((from + slack - first) / period);
        double end = start + Math.min(period, to - from);
        return end <= last + slack ? within(start, end) : joined(within(start, last), within(first, end - period));
    }

    private NurbsCurve within(double from, double to) {
        double start = Math.max(first, Math.min(last, from));
        double end = Math.max(first, Math.min(last, to));
        if (end - start <= 1e-6 * (last - first)) {
            return Primitives.segment(curve.pointAt(start), curve.pointAt(end));
        }
        return start == first && end == last ? curve : Splines.part(curve, new Range(start, end));
    }

    /** Two parts of one curve, of which the second begins where the first ends. */
    static NurbsCurve joined(NurbsCurve before, NurbsCurve after) {
        int degree = before.knots().degree();
        if (degree != after.knots().degree()) {
            return degree > after.knots().degree() ? before : after;
        }
        NurbsCurve head = Splines.clamped(before);
        NurbsCurve tail = Splines.clamped(after);
        int count = head.knots().count();
        double[] moreKnots = tail.knots().toArray();
        double[] knots = Arrays.copyOf(head.knots().toArray(), count + moreKnots.length - 1);
        for (int i = degree + 1; i < moreKnots.length; i++) {
            knots[count + i - 1] = head.knots().end() + (moreKnots[i] - moreKnots[0]);
        }
        double[] morePoints = tail.homogeneous();
        double[] points = Arrays.copyOf(head.homogeneous(), 4 * (count - 1) + morePoints.length);
        double scale = head.weight(count - 1) / tail.weight(0);
        for (int i = 4; i < morePoints.length; i++) {
            points[4 * (count - 1) + i] = scale * morePoints[i];
        }
        return NurbsCurve.rational(Knots.of(degree, knots), points);
    }

    /** The parameter of the nearest point. */
    double nearest(Point point) {
        if (isAt(first, point) || isAt(last, point)) {
            return isAt(first, point) ? first : last;
        }
        double[] stations = stations(curve, 2 * curve.knots().degree());
        Point[] points = Arrays.stream(stations).mapToObj(curve::pointAt).toArray(Point[]::new);
        int closest = 0;
        for (int i = 1; i < points.length; i++) {
            closest = points[i].distanceTo(point) < points[closest].distanceTo(point) ? i : closest;
        }
        double best = stations[closest];
        double least = points[closest].distanceTo(point);
        UnivariateFunction receding =
                t -> vector(curve.pointAt(t)).subtract(vector(point)).dotProduct(vector(curve.derivativeAt(t)));
        for (int i = 1; i < points.length; i++) {
            // Just inside the interval, where neither a corner nor a standstill hides the sign.
            double inset = 1e-9 * (stations[i] - stations[i - 1]);
            double low = stations[i - 1] + inset;
            double high = stations[i] - inset;
            if (points[i].distanceTo(point) < least + 2 * points[i].distanceTo(points[i - 1])
                    && receding.value(low) < 0
                    && receding.value(high) > 0) {
                double t = root(receding, low, high);
                double distance = curve.pointAt(t).distanceTo(point);
                best = distance < least ? t : best;
                least = Math.min(least, distance);
            }
        }
        return best;
    }

    /** For a function that changes sign between the two. */
    static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-15, 1e-15 * (high - low), 0).solve(10_000, function, low, high);
    }

    /** Parameters that divide every span evenly, with both ends. */
    static double[] stations(NurbsCurve curve, int perSpan) {
        double[] breaks = curve.knots().breakpoints();
        double[] stations = new double[(breaks.length - 1) * perSpan + 1];
        for (int i = 0; i < stations.length; i++) {
            int span = i / perSpan;
            int step = i % perSpan;
            stations[i] = breaks[span] + (step == 0 ? 0 : (breaks[span + 1] - breaks[span]) * step / perSpan);
        }
        return stations;
    }
}
