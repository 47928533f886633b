package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Box;

/** The points, edges and polygons in which triangles were found to meet something. Equal points are one object. */
final class Contacts {
    /**
     * The weight of a contact between the borders of two triangles of one mesh. Where nothing else adds to it, it is
     * only a seam, as at a T-junction.
     */
    static final int SEAM = 1;

    /** The weight of any other contact, and the least that counts. */
    static final int MEETING = 2;

    final Map<ExactPoint, Integer> points = new LinkedHashMap<>();
    final Map<Edge, Integer> edges = new LinkedHashMap<>();
    final List<Polygon> polygons = new ArrayList<>();

    private final Map<ExactPoint, ExactPoint> known = new HashMap<>();

    /** The weight of two contacts along one edge. */
    static int together(int first, int second) {
        return Math.min(MEETING, first + second);
    }

    /** Adds a segment, or a point if its ends are equal. */
    void add(ExactPoint p, ExactPoint q, int weight) {
        if (p.equals(q)) {
            points.merge(intern(p), weight, Math::max);
        } else {
            edges.merge(Edge.of(intern(p), intern(q)), weight, Contacts::together);
        }
    }

    void add(Polygon polygon) {
        polygons.add(
                new Polygon(polygon.corners().stream().map(this::intern).toList(), polygon.plane(), polygon.axis()));
    }

    void addAll(Contacts other) {
        other.points.forEach((point, weight) -> add(point, point, weight));
        other.edges.forEach((edge, weight) -> add(edge.low(), edge.high(), weight));
        other.polygons.forEach(this::add);
    }

    /** The one object that stands for this point. Comparing it with itself needs no arithmetic. */
    ExactPoint intern(ExactPoint point) {
        return known.computeIfAbsent(point, first -> first);
    }

    boolean isEmpty() {
        return known.isEmpty();
    }

    /** A box around everything, if there is anything. */
    Box hull() {
        return PointBoxes.enclosure(known.keySet());
    }
}
