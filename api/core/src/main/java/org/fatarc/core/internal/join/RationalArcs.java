package org.fatarc.core.internal.join;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.core.FatArc;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.internal.numeric.Vectors;

/** A chain of circular arcs as one rational quadratic B-spline with the same points, but for rounding. */
final class RationalArcs {
    /** A rational quadratic with positive weights turns by less than half a circle; stay well below. */
    private static final double MAX_TURN = 2.14;

    private RationalArcs() {}

    /** At each knot the parameter is the length so far. */
    static NurbsCurve of(List<FatArc> arcs) {
        DoubleStream.Builder knots = DoubleStream.builder().add(0).add(0).add(0);
        DoubleStream.Builder points = DoubleStream.builder();
        add(points, CubicChain.inSpace(arcs.get(0).start()), 1);
        double length = 0;
        for (FatArc arc : arcs) {
            int pieces = Math.max(1, (int) Math.ceil(arc.turn() / MAX_TURN));
            double weight = StrictMath.cos(arc.turn() / pieces / 2);
            for (int i = 0; i < pieces; i++) {
                double[] start = CubicChain.inSpace(arc.pointAt(i / (double) pieces));
                double[] end = CubicChain.inSpace(arc.pointAt((i + 1.0) / pieces));
                double[] chordMiddle = Vectors.times(0.5, Vectors.plus(start, 1, end));
                // The arc's middle divides the way from the chord's middle to the control point as weight : 1.
                double[] rise = Vectors.minus(CubicChain.inSpace(arc.pointAt((i + 0.5) / pieces)), chordMiddle);
                add(points, Vectors.plus(chordMiddle, (1 + weight) / weight, rise), weight);
                add(points, end, 1);
                length = Math.max(length + arc.length() / pieces, Math.nextUp(length));
                knots.add(length).add(length);
            }
        }
        return NurbsCurve.rational(
                Knots.of(2, knots.add(length).build().toArray()), points.build().toArray());
    }

    private static void add(DoubleStream.Builder points, double[] point, double weight) {
        Arrays.stream(Vectors.times(weight, point)).forEach(points);
        points.accept(weight);
    }
}
