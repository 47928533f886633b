package org.fatarc.core.internal.planar;

import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;

/** Measures closed chains of planar arcs: each is a polygon of chords, with a circular segment on every side. */
final class Outlines {
    private Outlines() {}

    /** Twice the signed area of a triangle. */
    private static double cross(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** Positive if the chain runs anticlockwise. */
    static double area(List<FatArc> arcs) {
        Point origin = arcs.get(0).start();
        double sum = 0;
        for (FatArc arc : arcs) {
            double turn = arc.turn();
            double length = arc.length();
            // For a flat arc, the turn less its sine cancels.
            double share = turn < 0.01
                    ? turn / 12 * (1 - turn * turn / 20)
                    : (turn - StrictMath.sin(turn)) / (2 * turn * turn);
            sum += cross(origin, arc.start(), arc.end()) / 2
                    + Math.copySign(share * length * length, cross(arc.start(), arc.mid(), arc.end()));
        }
        return sum;
    }

    static boolean enclose(List<FatArc> arcs, Point point) {
        boolean odd = false;
        for (FatArc arc : arcs) {
            Point a = arc.start();
            Point b = arc.end();
            // A point on a chord counts as moved up a little, and by less to the right.
            double side = cross(a, b, point);
            side = side != 0 ? side : b.x() != a.x() ? b.x() - a.x() : a.y() - b.y();
            odd ^= (a.y() > point.y()) != (b.y() > point.y()) && (side > 0) == (b.y() > a.y());
            odd ^= side * cross(a, b, arc.mid()) > 0 && angleAt(point, a, b) > angleAt(arc.mid(), a, b);
        }
        return odd;
    }

    /** Within a circular segment, its chord is seen under a wider angle than from its arc. */
    private static double angleAt(Point eye, Point a, Point b) {
        double dot = (a.x() - eye.x()) * (b.x() - eye.x()) + (a.y() - eye.y()) * (b.y() - eye.y());
        return StrictMath.atan2(Math.abs(cross(eye, a, b)), dot);
    }
}
