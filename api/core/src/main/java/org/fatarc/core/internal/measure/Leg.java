package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** A stretch of a face's loop that is smooth in space: it passes no knot of its curve and no knot line of the surface. */
record Leg(NurbsCurve curve, double from, double to) {
    /** A share of a span, or of the domain, that is taken for rounding. */
    private static final double SLIVER = 1e-10;

    /** The surface's parameters, as x and y, at a fraction of the way. */
    Point at(double fraction) {
        return curve.pointAt(fraction == 1 ? to : from + fraction * (to - from));
    }

    /** Their derivative by the fraction. */
    double rate(int axis, double fraction) {
        return curve.derivativeAt(from + fraction * (to - from)).get(axis) * (to - from);
    }

    /** The legs of a loop in order, with straight ones across its gaps. */
    static List<Leg> of(List<NurbsCurve> loop, NurbsSurface surface) {
        return of(
                loop,
                new double[][] {surface.knotsU().breakpoints(), surface.knotsV().breakpoints()});
    }

    /** The same, cut at other ascending values of u and of v. */
    static List<Leg> of(List<NurbsCurve> loop, double[][] lines) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            NurbsCurve curve = loop.get(i);
            NurbsCurve next = loop.get((i + 1) % loop.size());
            cut(curve, lines, legs);
            Point end = curve.pointAt(curve.knots().end());
            Point start = next.pointAt(next.knots().start());
            if (Math.abs(end.x() - start.x()) > slack(lines[0]) || Math.abs(end.y() - start.y()) > slack(lines[1])) {
                cut(Primitives.segment(/* start= */ end, /* end= */ start), lines, legs);
            }
        }
        return legs;
    }

    private static double slack(double[] lines) {
        return SLIVER * (lines[lines.length - 1] - lines[0]);
    }

    private static void cut(NurbsCurve curve, double[][] lines, List<Leg> legs) {
        double[] knots = curve.knots().breakpoints();
        for (int span = 1; span < knots.length; span++) {
            Leg whole = new Leg(curve, knots[span - 1], knots[span]);
            double from = whole.from;
            double passed = 0;
            for (double fraction : whole.crossings(lines)) {
                if (fraction > passed + SLIVER && fraction < 1 - SLIVER) {
                    double to = whole.from + fraction * (whole.to - whole.from);
                    legs.add(new Leg(curve, from, to));
                    from = to;
                    passed = fraction;
                }
            }
            legs.add(new Leg(curve, from, whole.to));
        }
    }

    /** Found from samples. One that is missed only leaves a leg less smooth. */
    private double[] crossings(double[][] lines) {
        DoubleStream.Builder found = DoubleStream.builder();
        int steps = 2 * curve.knots().degree() - 1;
        Point before = at(0);
        for (int step = 1; step <= steps; step++) {
            double left = (step - 1.0) / steps;
            double right = step / (double) steps;
            Point after = at(right);
            for (int axis = 0; axis < 2; axis++) {
                double low = Math.min(before.get(axis), after.get(axis));
                double high = Math.max(before.get(axis), after.get(axis));
                int first = Arrays.binarySearch(lines[axis], low);
                int along = axis;
                for (int k = first < 0 ? -first - 1 : first;
                        high - low > slack(lines[axis]) && k < lines[axis].length && lines[axis][k] <= high;
                        k++) {
                    double line = lines[axis][k];
                    found.add(zero(t -> (at(t).get(along) - line) / (high - low), left, right));
                }
            }
            before = after;
        }
        double[] fractions = found.build().toArray();
        Arrays.sort(fractions);
        return fractions;
    }

    private static double zero(DoubleUnaryOperator function, double left, double right) {
        return new BrentSolver(1e-13).solve(10_000, function::applyAsDouble, left, right);
    }
}
