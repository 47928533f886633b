package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds what two closed triangles have in common: nothing, a point, a segment or a convex polygon. For one thread. */
final class TrianglePairs {
    /**
     * A place where a triangle's border meets the other's plane, on the line from a corner to one that lies lower. One
     * of the two may be the place itself.
     */
    private record Gate(ExactPoint upper, int upperSide, ExactPoint lower, int lowerSide) {}

    /** The two triangles on an edge ask for the same cut. */
    private record Cut(Gate gate, int plane, boolean ofFirst) {}

    final Contacts contacts = new Contacts();

    private final boolean oneMesh;
    private final Map<Cut, ExactPoint> cuts = new HashMap<>();

    /** Within one mesh, triangles with no area and what neighbours merely share are left out. */
    TrianglePairs(boolean oneMesh) {
        this.oneMesh = oneMesh;
    }

    void meet(Triangle a, Triangle b) {
        int[] sidesOfA = b.sides(a);
        if (staysClear(a, sidesOfA, b)) {
            return;
        }
        int[] sidesOfB = a.sides(b);
        if (staysClear(b, sidesOfB, a)) {
            return;
        }
        if (!areZero(sidesOfA) && !areZero(sidesOfB)) {
            meetAcross(a, gates(a, sidesOfA), b, gates(b, sidesOfB));
            return;
        }
        int axisOfA = a.clearAxis();
        int axisOfB = b.clearAxis();
        if (axisOfA >= 0 && axisOfB >= 0) {
            meetInPlane(a, b, axisOfA);
        } else if (!oneMesh) {
            meetNeedle(axisOfA < 0 ? a : b, axisOfA < 0 ? b : a);
        }
    }

    /** Whether a triangle keeps to one side of the other's plane, but for corners that they share within one mesh. */
    private boolean staysClear(Triangle triangle, int[] sides, Triangle other) {
        int off = 3;
        for (int i = 0; i < 3 && oneMesh; i++) {
            off -= sides[i] == 0 && other.hasCorner(triangle.corner(i)) ? 1 : 0;
        }
        return off > 0 && Math.abs(sides[0] + sides[1] + sides[2]) == off;
    }

    private static boolean areZero(int[] sides) {
        return sides[0] == 0 && sides[1] == 0 && sides[2] == 0;
    }

    /** The two ends of a triangle's part of the line where the planes meet. They are equal if it only touches it. */
    private static Gate[] gates(Triangle triangle, int[] sides) {
        Gate[] gates = new Gate[2];
        int count = 0;
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            if (sides[i] == 0 || sides[i] * sides[next] < 0) {
                int partner = sides[next] != 0 ? next : (i + 2) % 3;
                int upper = sides[i] > sides[partner] ? i : partner;
                int lower = i + partner - upper;
                gates[count++] = new Gate(triangle.corner(upper), sides[upper], triangle.corner(lower), sides[lower]);
            }
        }
        gates[1] = gates[count - 1];
        return gates;
    }

    /**
     * Each triangle has an interval of the common line. Since both gates' lines run downward, the sign of the volume
     * that they span tells which gate comes first; so nothing is constructed unless it is an end of the answer.
     */
    private void meetAcross(Triangle a, Gate[] ofA, Triangle b, Gate[] ofB) {
        int[] order = new int[4];
        for (int i = 0; i < 4; i++) {
            order[i] = Predicates.side(ofA[i / 2].upper, ofA[i / 2].lower, ofB[i % 2].upper, ofB[i % 2].lower);
        }
        NavigableSet<ExactPoint> common = new TreeSet<>();
        for (int i = 0; i < 2; i++) {
            if (order[2 * i] * order[2 * i + 1] <= 0) {
                common.add(place(ofA[i], b, true));
            }
            if (order[i] * order[2 + i] < 0) {
                common.add(place(ofB[i], a, false));
            }
        }
        addSegment(common, a, b);
    }

    private ExactPoint place(Gate gate, Triangle plane, boolean ofFirst) {
        if (gate.upperSide == 0 || gate.lowerSide == 0) {
            return gate.upperSide == 0 ? gate.upper : gate.lower;
        }
        return cuts.computeIfAbsent(new Cut(gate, plane.number, ofFirst), cut -> plane.cut(gate.upper, gate.lower));
    }

    /** The corners of the common part are the corners of each that lie in the other, and the crossings of edges. */
    private void meetInPlane(Triangle a, Triangle b, int axis) {
        int[][] turnsOfA = turns(a, b, axis);
        int[][] turnsOfB = turns(b, a, axis);
        NavigableSet<ExactPoint> common = new TreeSet<>();
        for (int i = 0; i < 3; i++) {
            if (areUnmixed(turnsOfA[i])) {
                common.add(a.corner(i));
            }
            if (areUnmixed(turnsOfB[i])) {
                common.add(b.corner(i));
            }
            for (int j = 0; j < 3; j++) {
                if (turnsOfA[i][j] * turnsOfA[(i + 1) % 3][j] < 0 && turnsOfB[j][i] * turnsOfB[(j + 1) % 3][i] < 0) {
                    common.add(a.edge(i).cut(b.corner(j), b.corner(j + 1), axis));
                }
            }
        }
        if (common.size() > 2) {
            contacts.add(Polygon.of(new ArrayList<>(common), a, axis));
        } else {
            addSegment(common, a, b);
        }
    }

    /** For each corner of a triangle, its side of each edge of the other. */
    private static int[][] turns(Triangle triangle, Triangle other, int axis) {
        int[][] turns = {new int[3], new int[3], new int[3]};
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                turns[i][j] = Predicates.turn(other.corner(j), other.corner(j + 1), triangle.corner(i), axis);
            }
        }
        return turns;
    }

    private static boolean areUnmixed(int[] turns) {
        return turns[0] * turns[1] >= 0 && turns[1] * turns[2] >= 0 && turns[2] * turns[0] >= 0;
    }

    /** A triangle with no area is a segment or a point. The other may have none either. */
    private void meetNeedle(Triangle needle, Triangle other) {
        Edge span = needle.span();
        NavigableSet<ExactPoint> common = new TreeSet<>();
        for (int i = 0; i < 3; i++) {
            Edge edge = other.edge(i);
            span.crossing(edge).ifPresent(common::add);
            span.ends().stream().filter(edge::holds).forEach(common::add);
            edge.ends().stream().filter(span::holds).forEach(common::add);
        }
        int axis = other.clearAxis();
        if (axis >= 0) {
            boolean pierces = other.side(span.low()) * other.side(span.high()) < 0;
            List<ExactPoint> places = pierces ? List.of(other.cut(span.low(), span.high())) : span.ends();
            places.stream()
                    .filter(new Polygon(other.corners(), other, axis)::holds)
                    .forEach(common::add);
        }
        addSegment(common, needle, other);
    }

    private void addSegment(NavigableSet<ExactPoint> collinear, Triangle a, Triangle b) {
        if (collinear.isEmpty()) {
            return;
        }
        ExactPoint p = collinear.first();
        ExactPoint q = collinear.last();
        if (!oneMesh) {
            contacts.add(p, q, Contacts.MEETING);
        } else if (!(a.hasCorner(p) && b.hasCorner(p) && a.hasCorner(q) && b.hasCorner(q))) {
            contacts.add(p, q, a.borders(p, q) && b.borders(p, q) ? Contacts.SEAM : Contacts.MEETING);
        }
    }
}
