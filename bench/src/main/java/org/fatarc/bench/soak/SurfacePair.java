package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.distance;
import static org.fatarc.bench.soak.Vectors.length;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fatarc.bench.soak.Piece.Seed;
import org.fatarc.bench.soak.Span.Spot;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;

/** The common points of two surfaces. Each pair of spans is a piece, so creases and tears are no special case. */
final class SurfacePair implements TrueSet {
    /** The middle of a cell of a grid, and a radius that about holds the cell. */
    private record Node(Spot spot, double radius) {}

    private final Chart chart;
    private final List<List<Span>> spans;
    private final List<List<Node>> nodes;
    private final List<Seed> planted;

    /** The planted seeds lie where the generator made the surfaces nearly touch. */
    SurfacePair(Chart chart, List<Span> first, List<Span> second, List<Seed> planted) {
        this.chart = chart;
        this.planted = planted;
        spans = List.of(first, second);
        nodes = List.of(nodesOf(first), nodesOf(second));
    }

    private static List<Node> nodesOf(List<Span> spans) {
        List<Node> nodes = new ArrayList<>();
        int least = (int) Math.ceil(7 / Math.sqrt(spans.size()));
        for (Span span : spans) {
            int countU = least + span.degree(0) / 2;
            int countV = least + span.degree(1) / 2;
            for (int j = 0; j < countV; j++) {
                for (int i = 0; i < countU; i++) {
                    Spot spot = span.atShares((i + 0.49) / countU, (j + 0.51) / countV);
                    double across = length(spot.alongU()) * span.width(0) / countU
                            + length(spot.alongV()) * span.width(1) / countV;
                    nodes.add(new Node(spot, across / 2));
                }
            }
        }
        return nodes;
    }

    @Override
    public Chart chart() {
        return chart;
    }

    /** Each node goes with the nearest of the other surface, if their cells may meet. */
    @Override
    public List<Seed> grid() {
        List<Seed> seeds = new ArrayList<>(planted);
        List<Node> first = nodes.get(0);
        List<Node> second = nodes.get(1);
        int[] forward = nearest(first, second);
        int[] backward = nearest(second, first);
        for (int i = 0; i < forward.length; i++) {
            addIfClose(seeds, first.get(i), second.get(forward[i]));
        }
        for (int j = 0; j < backward.length; j++) {
            if (forward[backward[j]] != j) {
                addIfClose(seeds, first.get(backward[j]), second.get(j));
            }
        }
        return seeds;
    }

    private static void addIfClose(List<Seed> seeds, Node a, Node b) {
        if (distance(a.spot.place(), b.spot.place()) <= a.radius + b.radius) {
            seeds.add(SpanPair.seed(a.spot, b.spot));
        }
    }

    /** For each node, the index of the nearest of the others. */
    private static int[] nearest(List<Node> nodes, List<Node> others) {
        double[] places = new double[3 * others.size()];
        for (int j = 0; j < others.size(); j++) {
            System.arraycopy(others.get(j).spot.place(), 0, places, 3 * j, 3);
        }
        int[] nearest = new int[nodes.size()];
        for (int i = 0; i < nearest.length; i++) {
            double[] place = nodes.get(i).spot.place();
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < places.length; k += 3) {
                double x = places[k] - place[0];
                double y = places[k + 1] - place[1];
                double z = places[k + 2] - place[2];
                double square = x * x + y * y + z * z;
                if (square < least) {
                    least = square;
                    nearest[i] = k / 3;
                }
            }
        }
        return nearest;
    }

    @Override
    public List<Seed> hints(FatArc arc, double t) {
        double[] unknowns = new double[4];
        for (Footprint print : arc.footprints()) {
            for (int axis = 0; axis < 2; axis++) {
                unknowns[2 * print.input() + axis] =
                        t * (t - 1) / 2 * print.start().get(axis)
                                + (1 - t * t) * print.mid().get(axis)
                                + t * (t + 1) / 2 * print.end().get(axis);
            }
        }
        List<Seed> seeds = new ArrayList<>();
        for (Span first : spans.get(0)) {
            if (first.holds(unknowns[0], unknowns[1])) {
                for (Span second : spans.get(1)) {
                    if (second.holds(unknowns[2], unknowns[3])) {
                        seeds.add(new Seed(new SpanPair(first, second), unknowns));
                    }
                }
            }
        }
        return seeds;
    }

    @Override
    public List<Seed> seedsNear(double[] place, double reach) {
        List<Spot> others = feet(1, place, reach);
        return feet(0, place, reach).stream()
                .flatMap(a -> others.stream().map(b -> SpanPair.seed(a, b)))
                .toList();
    }

    @Override
    public boolean touches(double[] place, double reach, double gap) {
        List<Spot> others = feet(1, place, reach);
        return feet(0, place, reach).stream()
                .anyMatch(a -> others.stream()
                        .anyMatch(b -> distance(b.span().foot(b, a.place()).place(), a.place()) <= gap));
    }

    /** A surface's points within a reach of a place: one for each span and sheet. */
    private List<Spot> feet(int input, double[] place, double reach) {
        List<Spot> feet = new ArrayList<>();
        nodes.get(input).stream()
                .filter(node -> distance(node.spot.place(), place) <= 4 * node.radius + reach)
                .sorted(Comparator.comparingDouble(node -> distance(node.spot.place(), place)))
                .map(node -> node.spot.span().foot(node.spot, place))
                .filter(foot -> distance(foot.place(), place) <= reach)
                .forEachOrdered(foot -> {
                    if (feet.stream().noneMatch(known -> areSame(known, foot))) {
                        feet.add(foot);
                    }
                });
        return feet;
    }

    private static boolean areSame(Spot a, Spot b) {
        Span span = a.span();
        return span.equals(b.span())
                && Math.abs(a.u() - b.u()) / span.width(0) + Math.abs(a.v() - b.v()) / span.width(1) < 1e-6;
    }
}
