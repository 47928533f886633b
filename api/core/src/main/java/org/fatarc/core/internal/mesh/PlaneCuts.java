package org.fatarc.core.internal.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.fatarc.core.Plane;

/** Finds what closed triangles have in common with one plane. For one thread. */
final class PlaneCuts {
    final Contacts contacts = new Contacts();

    private final Plane plane;
    private final Map<Edge, ExactPoint> cuts = new HashMap<>();

    PlaneCuts(Plane plane) {
        this.plane = plane;
    }

    /** Whether the plane meets the box that starts at an index: its lowest corner is not above, nor its highest below. */
    boolean meets(double[] boxes, int at) {
        int x = plane.a() < 0 ? 1 : 0;
        int y = plane.b() < 0 ? 1 : 0;
        int z = plane.c() < 0 ? 1 : 0;
        return Predicates.side(plane, boxes[at + x], boxes[at + 2 + y], boxes[at + 4 + z]) <= 0
                && Predicates.side(plane, boxes[at + 1 - x], boxes[at + 3 - y], boxes[at + 5 - z]) >= 0;
    }

    void meet(Triangle triangle) {
        int[] sides = new int[3];
        for (int i = 0; i < 3; i++) {
            ExactPoint corner = triangle.corner(i);
            sides[i] = Predicates.side(plane, corner.x, corner.y, corner.z);
        }
        NavigableSet<ExactPoint> common = new TreeSet<>();
        for (int i = 0; i < 3; i++) {
            if (sides[i] == 0) {
                common.add(triangle.corner(i));
            } else if (sides[i] * sides[(i + 1) % 3] < 0) {
                common.add(cuts.computeIfAbsent(triangle.edge(i), this::cut));
            }
        }
        int axis = common.size() == 3 ? triangle.clearAxis() : -1;
        if (axis >= 0) {
            contacts.add(new Polygon(triangle.corners(), triangle, axis));
        } else if (!common.isEmpty()) {
            contacts.add(common.first(), common.last(), Contacts.MEETING);
        }
    }

    private ExactPoint cut(Edge edge) {
        return ExactPoint.between(
                edge.low(), Predicates.height(plane, edge.low()), edge.high(), Predicates.height(plane, edge.high()));
    }
}
