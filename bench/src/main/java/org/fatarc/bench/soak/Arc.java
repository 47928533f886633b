package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.distance;
import static org.fatarc.bench.soak.Vectors.dot;
import static org.fatarc.bench.soak.Vectors.length;
import static org.fatarc.bench.soak.Vectors.minus;
import static org.fatarc.bench.soak.Vectors.plus;
import static org.fatarc.bench.soak.Vectors.scaled;

import org.fatarc.core.FatArc;

/** The circular arc through three points, in a chart. Its own frame, at the middle of its chord, suits flat arcs too. */
final class Arc {
    final double bound;
    private final double[] start;
    private final double[] end;
    private final double[] origin;
    private final double[] along;
    private final double[] across;
    private final double halfChord;
    private final double halfTurn;

    Arc(FatArc arc, Chart chart) {
        bound = arc.bound() / chart.unit();
        start = chart.local(arc.start());
        end = chart.local(arc.end());
        double[] chord = minus(end, start);
        halfChord = length(chord) / 2;
        origin = plus(start, 0.5, chord);
        along = halfChord == 0 ? chord : Vectors.unit(chord);
        double[] toMid = minus(chart.local(arc.mid()), start);
        double x = dot(toMid, along);
        double[] rise = plus(toMid, -x, along);
        rise = plus(rise, -dot(rise, along), along);
        double y = length(rise);
        across = y == 0 ? rise : scaled(1 / y, rise);
        halfTurn = y == 0 ? 0 : Math.atan2(y, x) + Math.atan2(y, 2 * halfChord - x);
    }

    /** The point from -1 at the start to 1 at the end. */
    double[] at(double t) {
        if (halfTurn == 0) {
            return plus(origin, t * halfChord, along);
        }
        double radius = halfChord / Math.sin(halfTurn);
        double height = 2 * radius * Math.sin(halfTurn * (1 + t) / 2) * Math.sin(halfTurn * (1 - t) / 2);
        return plus(plus(origin, radius * Math.sin(t * halfTurn), along), height, across);
    }

    /** The point that is level with a place along the chord, or the nearer end. */
    double[] beside(double[] place) {
        double share = Math.max(-1, Math.min(1, dot(minus(place, origin), along) / halfChord));
        return at(halfTurn == 0 ? share : Math.asin(share * Math.sin(halfTurn)) / halfTurn);
    }

    boolean holds(double[] place, double margin) {
        double reach = bound + margin;
        boolean far = halfTurn < 1.5 && distance(place, origin) > 1.01 * halfChord + reach;
        return !far && distanceTo(place) <= reach;
    }

    private double distanceTo(double[] place) {
        double[] offset = minus(place, origin);
        double x = dot(offset, along);
        double y = dot(offset, across);
        double sine = Math.sin(halfTurn);
        double cosine = Math.cos(halfTurn);
        if (halfChord == 0 || (Math.abs(x) - halfChord) * cosine > y * sine) {
            return Math.min(distance(place, start), distance(place, end));
        }
        // The power of the point, times the curvature so that it stays finite for a segment.
        double curvature = sine / halfChord;
        double power = curvature * (x * x + y * y - halfChord * halfChord) + 2 * y * cosine;
        double radial = power / (1 + Math.sqrt(Math.max(0, 1 + curvature * power)));
        return Math.hypot(radial, length(plus(plus(offset, -x, along), -y, across)));
    }
}
