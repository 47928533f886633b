package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Overlap;
import org.fatarc.core.internal.numeric.Member;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The union of the polygons. Around an edge it looks like the pages of a book: with no page the edge is outside, with
 * one it is part of the outline, and with more it is inside, though perhaps along a crease.
 */
final class Overlaps {
    /** What is covered beside an edge in the plane of one polygon, seen along that polygon's axis. */
    private static final class Leaf {
        final int polygon;
        final Edge edge;
        boolean left;
        boolean right;

        Leaf(int polygon, Edge edge) {
            this.polygon = polygon;
            this.edge = edge;
        }

        int pages() {
            return left && right ? 2 : 1;
        }
    }

    private final List<Polygon> polygons;
    private final BoxTree tree;

    /** Connected polygons have one leader. */
    private final List<Member<Integer>> members;

    /** The border of the union within each plane. */
    private final List<Leaf> rims = new ArrayList<>();

    Overlaps(List<Polygon> polygons) {
        this.polygons = polygons;
        tree = PointBoxes.tree(polygons, Polygon::corners);
        members = Member.numbers(polygons.size());
    }

    /**
     * Adds the polygons' edges to others, with no weight of their own. An edge between two polygons of one plane
     * borders nothing and is removed instead, so a flat face costs no more than its outline from here on.
     */
    void addBorders(Map<Edge, Integer> edges, Watch watch) {
        Map<Edge, List<Integer>> owners = new LinkedHashMap<>();
        for (int number = 0; number < polygons.size(); number++) {
            watch.whileJoining();
            Polygon polygon = polygons.get(number);
            for (int i = 0; i < polygon.corners().size(); i++) {
                owners.computeIfAbsent(polygon.edge(i), edge -> new ArrayList<>(2))
                        .add(number);
            }
        }
        owners.forEach((edge, numbers) -> {
            watch.whileJoining();
            if (connect(edge, numbers).stream().allMatch(leaf -> leaf.pages() == 2)) {
                edges.remove(edge);
            } else {
                edges.putIfAbsent(edge, 0);
            }
        });
    }

    /**
     * The number of pages at a piece of the arrangement. No border crosses a piece, so its middle stands for all of it.
     * Every piece must be passed here once before the overlaps are listed.
     */
    int visit(Edge piece) {
        int pages = 0;
        for (Leaf leaf : connect(piece, holders(piece))) {
            pages += leaf.pages();
            if (leaf.pages() == 1) {
                rims.add(leaf);
            }
        }
        return pages;
    }

    private List<Integer> holders(Edge piece) {
        List<Integer> near = new ArrayList<>();
        tree.search(PointBoxes.of(piece.ends()), near::add);
        List<Integer> holders = new ArrayList<>(2);
        ExactPoint middle = null;
        for (int number : near) {
            Polygon polygon = polygons.get(number);
            if (polygon.corners().containsAll(piece.ends())) {
                holders.add(number);
            } else if (polygon.plane().side(piece.low()) == 0 && polygon.plane().side(piece.high()) == 0) {
                middle = middle == null ? ExactPoint.midway(piece.low(), piece.high()) : middle;
                if (polygon.surrounds(middle)) {
                    holders.add(number);
                }
            }
        }
        return holders;
    }

    boolean holds(ExactPoint point) {
        List<Polygon> near = new ArrayList<>();
        tree.search(PointBoxes.of(List.of(point)), number -> near.add(polygons.get(number)));
        return near.stream().anyMatch(polygon -> polygon.holds(point));
    }

    /** Joins polygons that lie along an edge, and sorts them by their planes. */
    private List<Leaf> connect(Edge edge, List<Integer> numbers) {
        List<Leaf> leaves = new ArrayList<>(2);
        for (int number : numbers) {
            members.get(numbers.get(0)).absorb(members.get(number));
            Leaf leaf = leafFor(number, edge, leaves);
            int axis = polygons.get(leaf.polygon).axis();
            for (ExactPoint corner : polygons.get(number).corners()) {
                int turn = Predicates.turn(edge.low(), edge.high(), corner, axis);
                leaf.left |= turn > 0;
                leaf.right |= turn < 0;
            }
        }
        return leaves;
    }

    private Leaf leafFor(int number, Edge edge, List<Leaf> leaves) {
        for (Leaf leaf : leaves) {
            if (polygons.get(leaf.polygon).isCoplanarWith(polygons.get(number))) {
                return leaf;
            }
        }
        Leaf leaf = new Leaf(number, edge);
        leaves.add(leaf);
        return leaf;
    }

    /** The connected parts, in the order of their least points. */
    List<Overlap> list(Watch watch) {
        rims.sort(Comparator.comparing((Leaf rim) -> rim.edge.low()).thenComparing(rim -> rim.edge.high()));
        Map<Integer, List<Leaf>> parts = new LinkedHashMap<>();
        for (Leaf rim : rims) {
            parts.computeIfAbsent(members.get(rim.polygon).leader(), leader -> new ArrayList<>())
                    .add(rim);
        }
        return parts.values().stream().map(part -> measure(part, watch)).toList();
    }

    /** By Stokes' theorem the area follows from the rims alone, so no place can count twice. */
    private Overlap measure(List<Leaf> part, Watch watch) {
        ExactPoint origin = part.get(0).edge.low();
        List<ExactPoint> corners = new ArrayList<>();
        double[] vectors = new double[9];
        double area = 0;
        for (Leaf rim : part) {
            watch.whileJoining();
            corners.addAll(rim.edge.ends());
            System.arraycopy(rim.edge.low().offsetFrom(origin), 0, vectors, 0, 3);
            System.arraycopy(rim.edge.high().offsetFrom(rim.edge.low()), 0, vectors, 3, 3);
            Vectors.cross(vectors, 0, 3, rim.left ? 0.5 : -0.5, vectors, 6);
            Polygon polygon = polygons.get(rim.polygon);
            area += Vectors.dot(polygon.plane().unitNormal(polygon.axis()), 0, vectors, 6);
        }
        return Overlap.of(Math.max(0, area), PointBoxes.enclosure(corners));
    }
}
