package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Vectors;

/** Joins Bézier cubics into one B-spline. Where two share a tangent, the knots are spaced to make it C1. */
final class CubicChain {
    /** The parameter may run this much faster or slower than the length before it is set right at a triple knot. */
    private static final double DRIFT = 32;

    private final Frame frame;
    private final double allowance;
    private final DoubleStream.Builder knots = DoubleStream.builder().add(0).add(0);
    private final List<double[]> points = new ArrayList<>();
    private double previousKnot;
    private double knot;

    /** A joint's control point is left out only if that moves the joint by at most the allowance, in the frame. */
    CubicChain(Point start, Frame frame, double allowance) {
        this.frame = frame;
        this.allowance = allowance / frame.scale();
        points.add(inSpace(start));
    }

    void add(Cubic cubic) {
        add(
                inSpace(frame.toModel(cubic.points[1])),
                inSpace(frame.toModel(cubic.points[2])),
                inSpace(frame.toModel(cubic.points[3])));
    }

    void addSegment(Point end) {
        double[] start = points.get(points.size() - 1);
        double[] chord = Vectors.minus(inSpace(end), start);
        add(Vectors.plus(start, 1.0 / 3, chord), Vectors.plus(start, 2.0 / 3, chord), inSpace(end));
    }

    /** Puts the last point exactly where the arcs have it, which is within the frame's rounding. */
    void endAt(Point end) {
        points.set(points.size() - 1, inSpace(end));
    }

    private void add(double[] second, double[] third, double[] end) {
        double[] joint = points.get(points.size() - 1);
        double length =
                Vectors.distance(joint, second) + Vectors.distance(second, third) + Vectors.distance(third, end);
        double next = Math.max(knot + length, Math.nextUp(knot));
        boolean smooth = false;
        if (points.size() > 1) {
            double[] before = points.get(points.size() - 2);
            double matched =
                    knot + (knot - previousKnot) * Vectors.distance(joint, second) / Vectors.distance(before, joint);
            double[] implied = Vectors.plus(
                    before, (knot - previousKnot) / (matched - previousKnot), Vectors.minus(second, before));
            smooth = matched - knot > length / DRIFT
                    && matched - knot < length * DRIFT
                    && Vectors.distance(implied, joint) <= allowance;
            next = smooth ? matched : next;
        }
        if (smooth) {
            points.remove(points.size() - 1);
        } else {
            knots.add(knot);
        }
        knots.add(knot).add(next);
        Collections.addAll(points, second, third, end);
        previousKnot = knot;
        knot = next;
    }

    NurbsCurve curve() {
        return NurbsCurve.of(
                Knots.of(3, knots.add(knot).add(knot).add(knot).build().toArray()),
                points.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    static double[] inSpace(Point point) {
        return Arrays.copyOf(point.toArray(), 3);
    }
}
