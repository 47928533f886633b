package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * A convex part of a triangle, with an area.
 *
 * @param corners in order round the border
 * @param axis one along which the plane is not seen edge on
 */
record Polygon(List<ExactPoint> corners, Triangle plane, int axis) {
    /** From its corners in rising order: those to the right of the line from first to last, then the rest backward. */
    static Polygon of(List<ExactPoint> rising, Triangle plane, int axis) {
        ExactPoint first = rising.get(0);
        ExactPoint last = rising.get(rising.size() - 1);
        List<ExactPoint> corners = new ArrayList<>(rising.size());
        int turningPoint = 0;
        for (ExactPoint corner : rising) {
            corners.add(turningPoint, corner);
            turningPoint += Predicates.turn(first, last, corner, axis) > 0 ? 0 : 1;
        }
        return new Polygon(corners, plane, axis);
    }

    /** The edge from a corner to the next. */
    Edge edge(int index) {
        return Edge.of(corners.get(index), corners.get((index + 1) % corners.size()));
    }

    boolean holds(ExactPoint point) {
        return surrounds(point) && plane.side(point) == 0;
    }

    /** Whether a point is seen within the polygon, or on its border, along the axis. */
    boolean surrounds(ExactPoint point) {
        int seen = 0;
        ExactPoint previous = corners.get(corners.size() - 1);
        for (ExactPoint corner : corners) {
            int turn = Predicates.turn(previous, corner, point, axis);
            if (turn * seen < 0) {
                return false;
            }
            seen += turn;
            previous = corner;
        }
        return true;
    }

    boolean isCoplanarWith(Polygon other) {
        return other.plane.corners().stream().allMatch(corner -> plane.side(corner) == 0);
    }
}
