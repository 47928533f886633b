package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.ArcCurve.Kind;
import org.jspecify.annotations.Nullable;

/** Edges that meet only at their ends, chained into maximal polylines. These depend on the set of points alone. */
final class Network {
    /** A polyline with no straight angle. If it is closed, it ends with its first corner. */
    record Chain(Kind kind, List<ExactPoint> corners) {}

    private static final class Node {
        final ExactPoint point;
        final List<Link> links = new ArrayList<>(2);

        Node(ExactPoint point) {
            this.point = point;
        }

        /** Whether a curve runs on here. An outline does so even where another curve ends on it. */
        boolean letsPass(Kind kind) {
            int alike = 0;
            for (Link link : links) {
                alike += link.kind == kind ? 1 : 0;
            }
            return alike == 2 && (kind == Kind.OVERLAP || links.size() == 2);
        }
    }

    private static final class Link {
        final Kind kind;
        final Node low;
        final Node high;
        boolean used;

        Link(Kind kind, Node low, Node high) {
            this.kind = kind;
            this.low = low;
            this.high = high;
        }
    }

    private final Map<ExactPoint, Node> nodes = new HashMap<>();

    void add(Edge edge, Kind kind) {
        Link link = new Link(
                kind, nodes.computeIfAbsent(edge.low(), Node::new), nodes.computeIfAbsent(edge.high(), Node::new));
        link.low.links.add(link);
        link.high.links.add(link);
    }

    /** The points where three or more edges meet. */
    List<ExactPoint> junctions() {
        return nodes.values().stream()
                .filter(node -> node.links.size() > 2)
                .map(node -> node.point)
                .sorted()
                .toList();
    }

    /** Uses up the edges. A free loop starts at its least point, which is always a corner. */
    List<Chain> chains(Watch watch) {
        List<Node> rising = new ArrayList<>(nodes.values());
        rising.sort(Comparator.comparing(node -> node.point));
        List<Chain> chains = new ArrayList<>();
        for (boolean loops : new boolean[] {false, true}) {
            for (Node node : rising) {
                for (Link link : node.links) {
                    if (!link.used && (loops || !node.letsPass(link.kind))) {
                        chains.add(follow(node, link, watch));
                    }
                }
            }
        }
        chains.sort((a, b) -> compare(a.corners, b.corners));
        return chains;
    }

    private static Chain follow(Node start, Link first, Watch watch) {
        List<ExactPoint> corners = new ArrayList<>(List.of(start.point));
        Node node = start;
        for (Link link = first; link != null; link = onward(node, first.kind)) {
            watch.whileJoining();
            link.used = true;
            node = link.low == node ? link.high : link.low;
            int last = corners.size() - 1;
            if (last > 0 && Predicates.areCollinear(corners.get(last - 1), corners.get(last), node.point)) {
                corners.remove(last);
            }
            corners.add(node.point);
        }
        List<ExactPoint> backward = new ArrayList<>(corners);
        Collections.reverse(backward);
        return new Chain(first.kind, compare(corners, backward) <= 0 ? corners : backward);
    }

    private static @Nullable Link onward(Node node, Kind kind) {
        for (Link link : node.links) {
            if (!link.used && link.kind == kind) {
                return node.letsPass(kind) ? link : null;
            }
        }
        return null;
    }

    /** Two chains differ in their first two corners already, since they share no edge. */
    private static int compare(List<ExactPoint> a, List<ExactPoint> b) {
        int order = a.get(0).compareTo(b.get(0));
        return order != 0 ? order : a.get(1).compareTo(b.get(1));
    }
}
