package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.internal.measure.Polygons.Spot;
import org.fatarc.core.internal.numeric.Vectors;

/** A face's loops as chains in its chart, with a point on each grid line and with chords close to the edges in space. */
final class LoopChords {
    /** A chord's sagitta is at most this share of its length, so that a hole below the deviation stays round. */
    private static final double ROUNDNESS = 0.06;

    /** The share of the deviation that is spent on leaving out knots. */
    private static final double THINNING = 0.25;

    private static final int MAX_PARTS = 64;
    private static final int MAX_DEPTH = 3;

    /** A point that is optional marks only a knot of its curve. */
    private record Stop(Spot spot, Point xyz, boolean optional) {}

    private final NurbsSurface surface;
    private final FaceAxis u;
    private final FaceAxis v;
    private final double deviation;

    LoopChords(NurbsSurface surface, FaceAxis u, FaceAxis v, double deviation) {
        this.surface = surface;
        this.u = u;
        this.v = v;
        this.deviation = deviation;
    }

    /** The chain ends where it starts. */
    List<Spot> of(List<NurbsCurve> loop) {
        List<Stop> stops = new ArrayList<>();
        for (Leg leg : Leg.of(loop, new double[][] {u.lines, v.lines})) {
            Stop start = stop(leg, 0, leg.from() > leg.curve().knots().start());
            stops.add(start);
            divide(leg, 0, 1, start, stop(leg, 1, false), 0, stops);
        }
        stops.add(stops.get(0));
        List<Spot> chain = new ArrayList<>(List.of(stops.get(0).spot));
        for (int from = 0, to = 1; to < stops.size(); to++) {
            if (!stops.get(to).optional) {
                thin(stops, from, to, chain);
                from = to;
            }
        }
        return chain;
    }

    private Stop stop(Leg leg, double fraction, boolean atKnot) {
        Point at = leg.at(fraction);
        Spot spot = Spot.near(u.toChart(at.x()), v.toChart(at.y()));
        Point xyz =
                surface.pointAt(FaceBox.clamped(surface.knotsU(), at.x()), FaceBox.clamped(surface.knotsV(), at.y()));
        return new Stop(spot, xyz, atKnot && spot.x() % 1 != 0 && spot.y() % 1 != 0);
    }

    /** Adds the points strictly between two. With n chords the sagitta falls by n squared. */
    private void divide(Leg leg, double from, double to, Stop start, Stop end, int depth, List<Stop> stops) {
        double sagitta = 0;
        for (int third = 1; third <= 2; third++) {
            sagitta = Math.max(sagitta, 1.125 * offset(stop(leg, from + (to - from) * third / 3, false), start, end));
        }
        double wanted = Math.sqrt(sagitta / ((1 - THINNING) * deviation));
        if (depth == 0 && sagitta > deviation / 1024) {
            wanted = Math.max(wanted, Math.min(6, sagitta / (ROUNDNESS * distance(start, end))));
        }
        int parts = (int) Math.min(MAX_PARTS, Math.ceil(wanted > 1 ? 1.05 * wanted : 1));
        Stop before = start;
        for (int part = 1; parts > 1 && part <= parts; part++) {
            double reached = from + (to - from) * part / parts;
            Stop after = part == parts ? end : stop(leg, reached, false);
            if (depth < MAX_DEPTH) {
                divide(leg, reached - (to - from) / parts, reached, before, after, depth + 1, stops);
            }
            if (part < parts) {
                stops.add(after);
            }
            before = after;
        }
    }

    /** Adds the points after the first, but for those that lie close to the chord. */
    private void thin(List<Stop> stops, int from, int to, List<Spot> chain) {
        Stop start = stops.get(from);
        Stop end = stops.get(to);
        double allowed = Math.min(THINNING * deviation, ROUNDNESS * distance(start, end));
        for (int i = from + 1; i < to; i++) {
            if (offset(stops.get(i), start, end) > allowed) {
                thin(stops, from, (from + to) / 2, chain);
                thin(stops, (from + to) / 2, to, chain);
                return;
            }
        }
        Polygons.extend(chain, end.spot);
    }

    private static double distance(Stop a, Stop b) {
        return a.xyz.distanceTo(b.xyz);
    }

    /** The distance from a chord's line, or from its start if it has no length. */
    private static double offset(Stop stop, Stop start, Stop end) {
        double[] way = Vectors.minus(stop.xyz.toArray(), start.xyz.toArray());
        return Vectors.length(
                distance(start, end) == 0
                        ? way
                        : Vectors.cross(way, Vectors.unit(Vectors.minus(end.xyz.toArray(), start.xyz.toArray()))));
    }
}
