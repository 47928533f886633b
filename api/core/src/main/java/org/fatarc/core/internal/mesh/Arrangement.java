package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Cuts edges wherever they meet, into pieces that have nothing in common but ends. */
final class Arrangement {
    private final Map<Edge, NavigableSet<ExactPoint>> cuts = new HashMap<>();

    private Arrangement() {}

    /** Each piece once, with the weight of all the edges that run along it. */
    static Map<Edge, Integer> pieces(Map<Edge, Integer> weights, UnaryOperator<ExactPoint> intern, Watch watch) {
        Arrangement arrangement = new Arrangement();
        List<Edge> edges = new ArrayList<>(weights.keySet());
        BoxTree tree = PointBoxes.tree(edges, Edge::ends);
        tree.pairs(tree.root, tree, (i, j) -> {
            watch.whileJoining();
            arrangement.meet(edges.get(i), edges.get(j), intern);
        });
        Map<Edge, Integer> pieces = new LinkedHashMap<>();
        weights.forEach((edge, weight) -> {
            List<ExactPoint> stops = arrangement.stops(edge);
            for (int i = 1; i < stops.size(); i++) {
                pieces.merge(new Edge(stops.get(i - 1), stops.get(i)), weight, Contacts::together);
            }
        });
        return pieces;
    }

    private void meet(Edge first, Edge second, UnaryOperator<ExactPoint> intern) {
        cutAtEnds(first, second);
        cutAtEnds(second, first);
        first.crossing(second).map(intern).ifPresent(crossing -> {
            cut(first, crossing);
            cut(second, crossing);
        });
    }

    private void cutAtEnds(Edge edge, Edge other) {
        if (edge.passes(other.low())) {
            cut(edge, other.low());
        }
        if (edge.passes(other.high())) {
            cut(edge, other.high());
        }
    }

    private void cut(Edge edge, ExactPoint at) {
        cuts.computeIfAbsent(edge, uncut -> new TreeSet<>(uncut.ends())).add(at);
    }

    private List<ExactPoint> stops(Edge edge) {
        NavigableSet<ExactPoint> stops = cuts.get(edge);
        return stops == null ? edge.ends() : List.copyOf(stops);
    }
}
