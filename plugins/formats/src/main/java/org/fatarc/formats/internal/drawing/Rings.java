package org.fatarc.formats.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Region;

/** Arcs as chords, and regions as the rings of polygons. */
final class Rings {
    /** However coarse the tolerance, a small loop keeps its shape. */
    private static final double MOST_TURN = 0.4;

    private static final int MAX_CHORDS = 1_000_000;

    private Rings() {}

    /** The outer ring runs anticlockwise, and then come the holes, clockwise. No ring passes a vertex twice. */
    static List<List<Point>> of(Region region, double tolerance) {
        List<List<Point>> rings = new ArrayList<>();
        for (ArcCurve outline : region.outlines()) {
            loops(outline).forEach(loop -> rings.add(chords(loop, tolerance)));
        }
        rings.removeIf(ring -> ring.size() < 4);
        rings.sort(Comparator.comparingDouble(ring -> -doubleArea(ring)));
        return rings;
    }

    /** An outline is cut where it touches itself. A slit, which it runs along both ways, falls away. */
    private static List<List<FatArc>> loops(ArcCurve outline) {
        List<List<FatArc>> loops = new ArrayList<>();
        List<FatArc> path = new ArrayList<>();
        Map<Point, Integer> starts = new HashMap<>();
        for (FatArc arc : outline.arcs()) {
            starts.put(arc.start(), path.size());
            path.add(arc);
            Integer from = starts.get(arc.end());
            if (from != null) {
                List<FatArc> loop = path.subList(from, path.size());
                if (loop.size() != 2 || !loop.get(0).mid().equals(arc.mid())) {
                    loops.add(List.copyOf(loop));
                }
                loop.forEach(done -> starts.remove(done.start()));
                loop.clear();
            }
        }
        return loops;
    }

    private static double doubleArea(List<Point> ring) {
        Point first = ring.get(0);
        double sum = 0;
        for (int i = 2; i < ring.size(); i++) {
            Point from = ring.get(i - 1);
            Point to = ring.get(i);
            sum += (from.x() - first.x()) * (to.y() - first.y()) - (from.y() - first.y()) * (to.x() - first.x());
        }
        return sum;
    }

    static List<Point> chords(List<FatArc> arcs, double tolerance) {
        List<Point> points = new ArrayList<>(List.of(arcs.get(0).start()));
        for (FatArc arc : arcs) {
            // Two neighbours run along an arc in opposite senses, and must get the very same points.
            boolean backwards = Arrays.compare(arc.start().toArray(), arc.end().toArray()) > 0;
            List<Point> between = between(backwards ? arc.reversed() : arc, tolerance);
            if (backwards) {
                Collections.reverse(between);
            }
            points.addAll(between);
            points.add(arc.end());
        }
        return points;
    }

    /** A chord sags by at most an eighth of its arc's length times its turn. */
    private static List<Point> between(FatArc arc, double tolerance) {
        double pieces =
                Math.ceil(Math.max(arc.turn() / MOST_TURN, Math.sqrt(arc.length() * arc.turn() / (8 * tolerance))));
        if (pieces > MAX_CHORDS) {
            throw new InvalidInputException("an arc would need more than a million chords; choose a coarser tolerance");
        }
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < pieces; i++) {
            points.add(arc.pointAt(i / pieces));
        }
        return points;
    }
}
