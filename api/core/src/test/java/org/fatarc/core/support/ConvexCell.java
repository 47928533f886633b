package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A point, a segment or a convex polygon. Its corners are fractions of small integers, so things that differ do so by
 * far more than {@link #NOISE}.
 */
record ConvexCell(List<Vec> corners) {
    static final double NOISE = 1e-11;

    /** The hull of coplanar points, by gift wrapping. */
    static ConvexCell around(List<Vec> points) {
        Comparator<Vec> order =
                Comparator.comparing(Vec::x).thenComparing(Vec::y).thenComparing(Vec::z);
        List<Vec> sorted = points.stream().distinct().sorted(order).toList();
        Vec first = sorted.get(0);
        Vec last = sorted.get(sorted.size() - 1);
        Vec normal = sorted.stream()
                .map(point -> last.minus(first).cross(point.minus(first)))
                .max(Comparator.comparing(Vec::length))
                .orElseThrow();
        if (normal.length() < NOISE) {
            return new ConvexCell(first.equals(last) ? List.of(first) : List.of(first, last));
        }
        List<Vec> corners = new ArrayList<>();
        Vec at = first;
        do {
            corners.add(at);
            Vec next = at;
            for (Vec point : sorted) {
                double turn = next.minus(at).cross(point.minus(at)).dot(normal.unit());
                boolean farther = point.minus(at).length() > next.minus(at).length();
                next = turn < -NOISE || (turn < NOISE && farther) ? point : next;
            }
            at = next;
        } while (!at.equals(first));
        return new ConvexCell(corners);
    }

    int dimension() {
        return Math.min(2, corners.size() - 1);
    }

    Vec corner(int index) {
        return corners.get(index % corners.size());
    }

    Vec centre() {
        return corners.stream().reduce(Vec::plus).orElseThrow().times(1.0 / corners.size());
    }

    Vec normal() {
        return corner(1).minus(corner(0)).cross(corner(2).minus(corner(0))).unit();
    }

    List<ConvexCell> edges() {
        List<ConvexCell> edges = new ArrayList<>();
        for (int i = 0; i < (dimension() == 2 ? corners.size() : dimension()); i++) {
            edges.add(new ConvexCell(List.of(corner(i), corner(i + 1))));
        }
        return edges;
    }

    boolean planeHolds(Vec point) {
        return Math.abs(normal().dot(point.minus(corner(0)))) < NOISE;
    }

    boolean holds(Vec point) {
        if (dimension() < 2) {
            Vec along = corner(1).minus(corner(0));
            double share = dimension() == 0 ? 0 : along.dot(point.minus(corner(0))) / along.dot(along);
            return corner(0)
                            .plus(along.times(Math.max(0, Math.min(1, share))))
                            .minus(point)
                            .length()
                    < NOISE;
        }
        Vec normal = normal();
        for (int i = 0; i < corners.size(); i++) {
            if (corner(i + 1)
                            .minus(corner(i))
                            .unit()
                            .cross(point.minus(corner(i)))
                            .dot(normal)
                    < -NOISE) {
                return false;
            }
        }
        return planeHolds(point);
    }

    /** For two segments, the ends of the other that lie on this one, and their crossing. */
    List<Vec> stopsBy(ConvexCell other) {
        List<Vec> stops = new ArrayList<>(other.corners);
        Vec along = corner(1).minus(corner(0));
        Vec across = other.corner(1).minus(other.corner(0));
        Vec normal = along.cross(across);
        if (normal.length() > NOISE) {
            double share = other.corner(0).minus(corner(0)).cross(across).dot(normal) / normal.dot(normal);
            stops.add(corner(0).plus(along.times(share)));
        }
        return stops.stream().filter(stop -> holds(stop) && other.holds(stop)).toList();
    }
}
