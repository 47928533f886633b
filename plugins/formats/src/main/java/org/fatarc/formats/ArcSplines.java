package org.fatarc.formats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.formats.internal.common.Space;

/** A chain of circular arcs as one rational quadratic B-spline with the same points, but for rounding. */
final class ArcSplines {
    /** A rational quadratic with positive weights turns by less than half a circle; stay well below. */
    private static final double MAX_TURN = 2.1;

    private ArcSplines() {}

    /** At each knot the parameter is the length so far. */
    static NurbsCurve of(ArcCurve curve) {
        DoubleStream.Builder knots = DoubleStream.builder().add(0).add(0).add(0);
        DoubleStream.Builder points = DoubleStream.builder();
        add(points, at(curve.arcs().get(0), 0), 1);
        double length = 0;
        for (FatArc arc : curve.arcs()) {
            int pieces = Math.max(1, (int) Math.ceil(arc.turn() / MAX_TURN));
            double weight = StrictMath.cos(arc.turn() / pieces / 2);
            for (int i = 0; i < pieces; i++) {
                Vector3D start = at(arc, i / (double) pieces);
                Vector3D end = at(arc, (i + 1.0) / pieces);
                Vector3D chordMiddle = new Vector3D(0.5, start, 0.5, end);
                // The arc's middle divides the way from the chord's middle to the control point as weight : 1.
                Vector3D rise = at(arc, (i + 0.5) / pieces).subtract(chordMiddle);
                add(points, chordMiddle.add((1 + weight) / weight, rise), weight);
                add(points, end, 1);
                length = Math.max(length + arc.length() / pieces, Math.nextUp(length));
                knots.add(length).add(length);
            }
        }
        return NurbsCurve.rational(
                Knots.of(2, knots.add(length).build().toArray()), points.build().toArray());
    }

    private static Vector3D at(FatArc arc, double fraction) {
        return new Vector3D(Space.xyz(arc.pointAt(fraction)));
    }

    private static void add(DoubleStream.Builder points, Vector3D point, double weight) {
        Arrays.stream(point.scalarMultiply(weight).toArray()).forEach(points);
        points.accept(weight);
    }
}
