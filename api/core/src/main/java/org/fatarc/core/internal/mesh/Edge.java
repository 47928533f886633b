package org.fatarc.core.internal.mesh;

import java.util.List;
import java.util.Optional;

/** A closed line segment, from the lesser of its ends to the greater. */
record Edge(ExactPoint low, ExactPoint high) {
    static Edge of(ExactPoint p, ExactPoint q) {
        return p.compareTo(q) <= 0 ? new Edge(p, q) : new Edge(q, p);
    }

    List<ExactPoint> ends() {
        return List.of(low, high);
    }

    boolean holds(ExactPoint point) {
        return point.equals(low) || point.equals(high) || passes(point);
    }

    /** Whether a point lies strictly between the ends. */
    boolean passes(ExactPoint point) {
        return low.compareTo(point) < 0 && point.compareTo(high) < 0 && Predicates.areCollinear(low, high, point);
    }

    /** The point at which two edges cross, strictly between the ends of both. */
    Optional<ExactPoint> crossing(Edge other) {
        if (low.equals(other.low) || low.equals(other.high) || high.equals(other.low) || high.equals(other.high)) {
            return Optional.empty();
        }
        int likeliest = Predicates.facingAxis(low, high, other.low, other.high);
        for (int i = 0; i < 3; i++) {
            int axis = (likeliest + i) % 3;
            int first = Predicates.turn(low, high, other.low, axis);
            int second = Predicates.turn(low, high, other.high, axis);
            if (first != 0 || second != 0) {
                boolean crosses = first * second < 0
                        && Predicates.turn(other.low, other.high, low, axis)
                                        * Predicates.turn(other.low, other.high, high, axis)
                                < 0
                        && Predicates.side(low, high, other.low, other.high) == 0;
                return crosses ? Optional.of(cut(other.low, other.high, axis)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The point of this edge that is seen on the line ab along an axis. Its ends must be seen on either side. */
    ExactPoint cut(ExactPoint a, ExactPoint b, int axis) {
        return ExactPoint.between(low, Predicates.area(a, b, low, axis), high, Predicates.area(a, b, high, axis));
    }
}
