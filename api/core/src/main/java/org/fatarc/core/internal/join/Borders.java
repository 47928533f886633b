package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Precision;

/**
 * Gives one owner to a curve that runs along a knot line, a seam or a shared border, where each neighbour finds it. The
 * strands are cut at each other's ends; of those that then coincide, the first is kept and the rest become its twins.
 */
public final class Borders {
    private final double snap;

    /** How far apart two copies of a curve of contact may end: one may follow a border, and one the valley beside it. */
    private final double blur;

    private final List<Strand> kept = new ArrayList<>();

    /** The ends of the strands that hug a border, and the middles of those that are kept, by {@link Slant}. */
    private final NavigableMap<Double, List<double[]>> ends = new TreeMap<>();

    private final NavigableMap<Double, List<Strand>> owners = new TreeMap<>();

    private Borders(List<Strand> strands, double snap, double blur) {
        this.blur = blur;
        this.snap = snap;
        for (Strand strand : strands) {
            for (int side = 0; side < 2 && strand.hugsBorder; side++) {
                put(ends, Slant.of(strand.end(side)), strand.end(side));
            }
        }
    }

    /** The same edges in space, with those that hug a border cut where one of the others ends on them. */
    public static List<Edge> cutAtEnds(List<Edge> edges, List<Edge> others, double snap) {
        Borders borders =
                new Borders(others.stream().map(edge -> Strand.of(edge, 3)).toList(), snap, 2 * snap);
        return edges.stream()
                .flatMap(edge -> borders.cut(Strand.of(edge, 3)).stream())
                .map(part -> new Edge(part.path.segments(), part.hugsBorder, part.closed))
                .toList();
    }

    static List<Strand> withoutRepeats(List<Strand> strands, Precision precision) {
        double blur = Math.min(precision.tolerance / 8, 4 * Math.sqrt(precision.contact));
        Borders borders = new Borders(strands, precision.snap, Math.max(2 * precision.snap, blur));
        for (Strand strand : strands) {
            if (strand.hugsBorder) {
                borders.cut(strand).forEach(borders::add);
            } else {
                borders.kept.add(strand);
            }
        }
        return borders.kept;
    }

    private static <T> void put(NavigableMap<Double, List<T>> index, double key, T item) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(item);
    }

    private <T> List<T> between(NavigableMap<Double, List<T>> index, double low, double high) {
        List<T> items = new ArrayList<>();
        index.subMap(low - 2 * snap, true, high + 2 * snap, true).values().forEach(items::addAll);
        return items;
    }

    private List<Strand> cut(Strand strand) {
        if (!strand.hugsBorder) {
            return List.of(strand);
        }
        Path path = strand.path;
        double[] box = path.box();
        List<Double> cuts = new ArrayList<>();
        for (double[] end : between(ends, Slant.ofBox(box, 0), Slant.ofBox(box, 1))) {
            if (!isClose(end, strand.end(0))
                    && !isClose(end, strand.end(1))
                    && Boxes.meet(box, Boxes.around(end, 0), snap)) {
                double position = path.nearest(end);
                if (isClose(end, path.pointAt(position))) {
                    cuts.add(position);
                }
            }
        }
        if (cuts.isEmpty()) {
            return List.of(strand);
        }
        cuts.sort(null);
        List<Path> parts = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            parts.add(path.part(cuts.get(i - 1), cuts.get(i)));
        }
        Path head = path.part(0, cuts.get(0));
        Path tail = path.part(cuts.get(cuts.size() - 1), path.length());
        parts.addAll(strand.closed ? List.of(tail.then(head)) : List.of(head, tail));
        return parts.stream().map(part -> new Strand(part, true, false)).toList();
    }

    private void add(Strand strand) {
        if (!Nodes.isPoint(strand, snap)) {
            double key = 0.5 * (Slant.of(strand.end(0)) + Slant.of(strand.end(1)));
            double more = blurOf(strand) - 2 * snap;
            for (Strand owner : between(owners, key - more, key + more)) {
                if (strand.mayJoin(owner) && repeats(strand, owner)) {
                    double first = owner.path.nearest(strand.path.pointAt(strand.path.length() / 3));
                    double second = owner.path.nearest(strand.path.pointAt(strand.path.length() * 2 / 3));
                    owner.twins.add(first <= second ? strand.path : strand.path.reversed());
                    return;
                }
            }
            put(owners, key, strand);
        }
        kept.add(strand);
    }

    /** Only a guess: the arcs are measured against both afterwards. */
    private boolean repeats(Strand strand, Strand owner) {
        double apart = Math.min(blurOf(strand), blurOf(owner));
        boolean sameEnds = false;
        for (int side = 0; side < 2; side++) {
            sameEnds |= Vectors.distance(strand.end(0), owner.end(side)) <= apart
                    && Vectors.distance(strand.end(1), owner.end(1 - side)) <= apart;
        }
        for (double share = 0.23; sameEnds && share < 1; share += 0.29) {
            double position = share * strand.path.length();
            double[] point = strand.path.pointAt(position);
            double foot = owner.path.nearest(point);
            double doubt = boundAt(strand.path, position) + boundAt(owner.path, foot);
            sameEnds = Vectors.distance(owner.path.pointAt(foot), point) <= apart - snap + doubt;
        }
        return sameEnds;
    }

    private double blurOf(Strand strand) {
        return strand.isTangential() && strand.path.length() > 16 * blur ? blur : 2 * snap;
    }

    private static double boundAt(Path path, double position) {
        return path.segments().get(path.segmentAt(position)).step().bound();
    }

    private boolean isClose(double[] a, double[] b) {
        return Vectors.distance(a, b) <= snap;
    }
}
