package org.fatarc.testkit;

import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;

/** An arc's geometry from its three points alone, by length from the middle one. It needs no centre, so it may be flat. */
final class Circular {
    private static final Sinc SINC = new Sinc();

    private final FatArc arc;
    private final RealVector mid;
    private final RealVector tangent;
    /** Points to the centre, and is half the curvature long. */
    private final RealVector bend;

    private final double curvature;
    private final double from;
    private final double to;

    Circular(FatArc arc) {
        this.arc = arc;
        RealVector start = vector(arc.start());
        RealVector end = vector(arc.end());
        mid = vector(arc.mid());
        RealVector back = start.subtract(mid);
        RealVector ahead = end.subtract(mid);
        if (back.getNorm() == 0 || ahead.getNorm() == 0) {
            RealVector chord = end.subtract(start);
            tangent = chord.getNorm() == 0 ? chord : chord.unitVector();
            bend = chord.mapMultiply(0);
        } else {
            // Inversion about the mid point turns the circle into a line, parallel to the tangent there.
            tangent = inverted(ahead).subtract(inverted(back)).unitVector();
            RealVector onLine = inverted(back.getNorm() > ahead.getNorm() ? back : ahead);
            bend = onLine.combine(1, -onLine.dotProduct(tangent), tangent);
        }
        curvature = 2 * bend.getNorm();
        double first = lengthTo(back);
        double last = lengthTo(ahead);
        from = first > 0 ? first - circumference() : first;
        to = last < 0 ? last + circumference() : last;
    }

    /** False if the points are in line with the middle one outside the others. */
    boolean isFinite() {
        return Double.isFinite(to - from);
    }

    Point at(double fraction) {
        return atLength(from + fraction * (to - from));
    }

    double distanceTo(Point point) {
        double least = Math.min(point.distanceTo(arc.start()), point.distanceTo(arc.end()));
        double foot = lengthTo(vector(point).subtract(mid));
        for (double length : new double[] {foot, foot - circumference(), foot + circumference()}) {
            if (from <= length && length <= to) {
                least = Math.min(least, point.distanceTo(atLength(length)));
            }
        }
        return least;
    }

    private double circumference() {
        return 2 * Math.PI / curvature;
    }

    private double lengthTo(RealVector offset) {
        double along = offset.dotProduct(tangent);
        return curvature == 0 ? along : Math.atan2(curvature * along, 1 - 2 * offset.dotProduct(bend)) / curvature;
    }

    private Point atLength(double length) {
        double chord = length * SINC.value(curvature * length / 2);
        RealVector offset = tangent.combine(length * SINC.value(curvature * length), chord * chord, bend);
        return Point.of(mid.add(offset).toArray());
    }

    private static RealVector inverted(RealVector vector) {
        return vector.mapDivide(vector.dotProduct(vector));
    }

    private static RealVector vector(Point point) {
        return new ArrayRealVector(point.toArray(), false);
    }
}
