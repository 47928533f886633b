package org.fatarc.formats.internal.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.formats.internal.common.Splines;

/** Finds the vertices and edges that the faces of a body share. No surface is changed. */
final class Sewing {
    /** An edge runs as its first use does. A second use runs the other way. */
    static final class Edge {
        final int from;
        final int to;
        final List<Use> uses = new ArrayList<>();

        Edge(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    /** A border of a sheet as it lies on an edge, with the face on its left as seen from outside. */
    record Use(int sheet, Border border, Edge edge, boolean forward) {}

    /** Sheets that hang together. */
    record Shell(List<Integer> sheets, boolean closed) {}

    private record Ends(int from, int to) {}

    /** The widest gap that is sewn, as a fraction of the body's size. */
    private static final double WIDEST = 3e-4;

    final Corners corners;
    final List<Edge> edges = new ArrayList<>();

    /** By sheet and loop. A loop that is a point in space has no use. */
    final List<List<List<Use>>> loops = new ArrayList<>();

    private final double reach;
    private final Map<Ends, List<Edge>> byEnds = new HashMap<>();
    private double gap;

    /** Sews with the least reach that closes the body, or else with the least of all. */
    static Sewing of(Contents.Body body) {
        Sewing tightest = new Sewing(body.sheets(), 4 * body.tolerance());
        Sewing sewing = tightest;
        while (sewing.isOpen() && sewing.reach < WIDEST * body.size()) {
            sewing = new Sewing(body.sheets(), Math.min(8 * sewing.reach, WIDEST * body.size()));
        }
        return sewing.isOpen() ? tightest : sewing;
    }

    private Sewing(List<Sheet> sheets, double reach) {
        this.reach = reach;
        corners = new Corners(reach);
        sheets.forEach(sheet -> sheet.loops().forEach(loop -> loop.forEach(border -> corners.at(border.start()))));
        for (Sheet sheet : sheets) {
            List<List<Use>> ofSheet = new ArrayList<>();
            for (List<Border> loop : sheet.loops()) {
                List<Border> borders = new ArrayList<>();
                for (Border border : loop) {
                    if (!border.isWithin(reach)) {
                        borders.addAll(cutAtCorners(border));
                    }
                }
                if (sheet.reversed()) {
                    Collections.reverse(borders);
                    borders.replaceAll(border -> new Border(border.surface, Splines.reverse(border.flat)));
                }
                ofSheet.add(sew(loops.size(), borders));
            }
            loops.add(ofSheet);
        }
    }

    /** The widest gap seen between a border and the vertex or edge that stands for it. */
    double gap() {
        return gap;
    }

    private boolean isOpen() {
        return edges.stream().anyMatch(edge -> edge.uses.size() < 2);
    }

    /** A neighbour may have a vertex where this face has none, as at the end of its seam. */
    private List<Border> cutAtCorners(Border border) {
        int first = corners.at(border.start());
        int last = corners.at(border.end());
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (int vertex : corners.near(border.samples())) {
            if (vertex != first && vertex != last) {
                double t = border.nearest(corners.get(vertex));
                Vector3D foot = border.at(t);
                if (foot.distance(corners.get(vertex)) <= reach
                        && Math.min(foot.distance(border.start()), foot.distance(border.end())) > reach
                        && Sheet.canCut(border.flat.knots(), t)) {
                    cuts.add(t);
                }
            }
        }
        double[] at = cuts.add(border.flat.knots().start())
                .add(border.flat.knots().end())
                .build()
                .sorted()
                .distinct()
                .toArray();
        return at.length == 2
                ? List.of(border)
                : IntStream.range(1, at.length)
                        .mapToObj(i -> border.part(at[i - 1], at[i]))
                        .toList();
    }

    private List<Use> sew(int sheet, List<Border> borders) {
        List<Use> uses = new ArrayList<>();
        for (int i = 0; i < borders.size(); i++) {
            Border border = borders.get(i);
            int from = corners.at(border.start());
            int to = corners.at(borders.get((i + 1) % borders.size()).start());
            gap = Math.max(
                    gap,
                    Math.max(
                            corners.get(from).distance(border.start()),
                            corners.get(to).distance(border.end())));
            Edge edge = partner(border, from, to).orElseGet(() -> newEdge(from, to));
            Use use = new Use(sheet, border, edge, edge.uses.isEmpty());
            edge.uses.add(use);
            uses.add(use);
        }
        return uses;
    }

    private Edge newEdge(int from, int to) {
        Edge edge = new Edge(from, to);
        edges.add(edge);
        byEnds.computeIfAbsent(new Ends(from, to), key -> new ArrayList<>()).add(edge);
        return edge;
    }

    /** The free edge that runs back along a border. */
    private Optional<Edge> partner(Border border, int from, int to) {
        Knots knots = border.flat.knots();
        for (Edge edge : byEnds.getOrDefault(new Ends(to, from), List.of())) {
            Border other = edge.uses.get(0).border();
            double widest = edge.uses.size() == 1 ? 0 : Double.POSITIVE_INFINITY;
            double agreement = 0;
            for (int k = 1; k < 6 && widest <= reach; k++) {
                double t = knots.start() + (knots.end() - knots.start()) * k / 6;
                double foot = other.nearest(border.at(t));
                widest = Math.max(widest, other.at(foot).distance(border.at(t)));
                agreement += other.derivativeAt(foot).dotProduct(border.derivativeAt(t));
            }
            if (widest <= reach && agreement < 0) {
                gap = Math.max(gap, widest);
                return Optional.of(edge);
            }
        }
        return Optional.empty();
    }

    List<Shell> shells() {
        List<Shell> shells = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int seed = 0; seed < loops.size(); seed++) {
            if (!seen.add(seed)) {
                continue;
            }
            List<Integer> members = new ArrayList<>(List.of(seed));
            boolean closed = true;
            for (int next = 0; next < members.size(); next++) {
                for (Use use : loops.get(members.get(next)).stream()
                        .flatMap(List::stream)
                        .toList()) {
                    closed &= use.edge().uses.size() == 2;
                    for (Use neighbour : use.edge().uses) {
                        if (seen.add(neighbour.sheet())) {
                            members.add(neighbour.sheet());
                        }
                    }
                }
            }
            Collections.sort(members);
            shells.add(new Shell(members, closed));
        }
        return shells;
    }
}
