package org.fatarc.core.internal.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.SpinedArcs;
import org.fatarc.core.internal.join.Splices;
import org.fatarc.core.internal.numeric.Member;
import org.jspecify.annotations.Nullable;

/**
 * The faces between curves that meet only at ends, which are exactly equal there. Each side of a curve has a label, and
 * a face's outline keeps one label on its left. Half-edge 2i runs along edge i, and 2i + 1 against it.
 */
public final class PlanarMap {
    /** The label of what is no region, as beyond the box. */
    public static final int NOTHING = -1;

    private static final int NONE = -1;

    public record Edge(ArcCurve curve, int left, int right) {}

    private static final class Cycle {
        final int first;
        final List<FatArc> arcs;
        final double area;
        final List<Cycle> holes = new ArrayList<>(0);

        Cycle(int first, List<FatArc> arcs) {
            this.first = first;
            this.arcs = arcs;
            area = Outlines.area(arcs);
        }
    }

    private final List<Edge> edges;
    private final List<Unresolved> unresolved = new ArrayList<>();

    /** For each half-edge: another that leaves the same vertex, in a ring; and the next along its outline. */
    private final int[] sibling;

    private final int[] next;

    /** Connected edges have one leader. */
    private final List<Member<Integer>> members;

    private final Map<Integer, List<Cycle>> shells = new TreeMap<>();

    public PlanarMap(List<Edge> edges) {
        this.edges = edges;
        sibling = new int[2 * edges.size()];
        next = new int[sibling.length];
        members = Member.numbers(edges.size());
        Map<Point, Integer> vertices = new HashMap<>();
        for (int half = 0; half < sibling.length; half++) {
            Integer other = vertices.putIfAbsent(start(half), half);
            sibling[half] = other == null ? half : sibling[other];
            if (other != null) {
                sibling[other] = half;
                members.get(other / 2).absorb(members.get(half / 2));
            }
        }
        Arrays.setAll(next, this::successor);
        nest(cycles());
    }

    /** Where the order of the edges is in doubt, or an outline does not close. */
    public List<Unresolved> unresolved() {
        return unresolved;
    }

    /** The regions by rising label. The function may add to each what its label says. */
    public List<Region> regions(BiFunction<Region, Integer, Region> labelling) {
        List<Region> regions = new ArrayList<>();
        shells.forEach((label, cycles) -> cycles.forEach(shell -> regions.add(labelling.apply(region(shell), label))));
        return regions;
    }

    private static Region region(Cycle shell) {
        List<ArcCurve> outlines = new ArrayList<>(List.of(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, shell.arcs)));
        double area = shell.area;
        for (Cycle hole : shell.holes) {
            outlines.add(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, hole.arcs));
            area += hole.area;
        }
        return Region.of(Math.max(0, area), outlines);
    }

    private int root(int edge) {
        return members.get(edge).leader();
    }

    private Point start(int half) {
        return Splices.end(edges.get(half / 2).curve, half % 2);
    }

    private int label(int half) {
        return half % 2 == 0 ? edges.get(half / 2).left : edges.get(half / 2).right;
    }

    private List<FatArc> arcs(int half) {
        ArcCurve curve = edges.get(half / 2).curve;
        return (half % 2 == 0 ? curve : curve.reversed()).arcs();
    }

    /** Among the edges that go on with the same label, the first one clockwise from the way back. */
    private int successor(int half) {
        int back = half ^ 1;
        List<Integer> ways = new ArrayList<>(List.of(back));
        for (int way = sibling[back]; way != back; way = sibling[way]) {
            if (label(way) == label(half)) {
                ways.add(way);
            }
        }
        if (ways.size() == 1) {
            return label(back) == label(half) ? back : NONE;
        }
        if (ways.size() == 2) {
            return ways.get(1);
        }
        Fan fan = new Fan(ways.stream().map(this::arcs).toList());
        int way = ways.get(fan.next());
        if (!fan.isCertain && label(half) != NOTHING) {
            doubt(back);
        }
        return way;
    }

    private void doubt(int half) {
        Unresolved place = Unresolved.of(new Box(start(half), start(half)), Reason.UNDECIDABLE);
        if (unresolved.isEmpty() || !unresolved.get(unresolved.size() - 1).equals(place)) {
            unresolved.add(place);
        }
    }

    private List<Cycle> cycles() {
        List<Cycle> cycles = new ArrayList<>();
        boolean[] used = new boolean[next.length];
        for (int first = 0; first < next.length; first++) {
            List<List<FatArc>> pieces = new ArrayList<>();
            int last = NONE;
            for (int half = first; half != NONE && !used[half]; half = next[half]) {
                used[half] = true;
                pieces.add(arcs(half));
                last = half;
            }
            if (last != NONE && next[last] == first) {
                cycles.add(new Cycle(first, SpinedArcs.joined(pieces)));
            } else if (last != NONE && label(first) != NOTHING) {
                doubt(last ^ 1);
            }
        }
        return cycles;
    }

    /** A sliver's area may have either sign. But each connected set of edges has one outer side: the least in area. */
    private void nest(List<Cycle> cycles) {
        @Nullable Cycle[] outer = new Cycle[edges.size()];
        for (Cycle cycle : cycles) {
            Cycle known = outer[root(cycle.first / 2)];
            outer[root(cycle.first / 2)] = known == null || cycle.area < known.area ? cycle : known;
        }
        List<Cycle> holes = new ArrayList<>();
        for (Cycle cycle : cycles) {
            if (label(cycle.first) != NOTHING) {
                (cycle.equals(outer[root(cycle.first / 2)])
                                ? holes
                                : shells.computeIfAbsent(label(cycle.first), key -> new ArrayList<>(1)))
                        .add(cycle);
            }
        }
        holes.forEach(this::place);
    }

    private void place(Cycle hole) {
        List<Cycle> around = shells.getOrDefault(label(hole.first), List.of()).stream()
                .filter(shell -> root(shell.first / 2) != root(hole.first / 2))
                .toList();
        around.stream()
                .filter(shell -> around.size() == 1 || mostlyEncloses(shell, hole))
                .min(Comparator.comparingDouble(shell -> shell.area))
                .ifPresentOrElse(shell -> shell.holes.add(hole), () -> doubt(hole.first));
    }

    /** A hole may come closer to its shell than the bounds, but hardly at most of its points. */
    private static boolean mostlyEncloses(Cycle shell, Cycle hole) {
        int votes = 0;
        for (int i = 0; i < 5; i++) {
            votes += Outlines.enclose(
                            shell.arcs, hole.arcs.get(i * hole.arcs.size() / 5).mid())
                    ? 1
                    : -1;
        }
        return votes > 0 && shell.area > -hole.area;
    }
}
