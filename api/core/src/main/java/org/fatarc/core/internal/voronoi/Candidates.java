package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;

/** A tree of boxes, each with the sites that are not proven to be beaten all over it. */
final class Candidates implements Subdivision.Search<Candidates.Node> {
    private static final double SMALLEST = 0x1p-24;

    /** Sites that stay tied all along a curve would have it covered with ever smaller boxes. */
    private static final int MOST_IDLE_SPLITS = 12;

    /** Two sites that may share a border, and a box that holds all of it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Pair(int left, int right, double[] box) {}

    static final class Node {
        private final double[] box;
        private final int[] sites;
        private Expansion[] distances;
        private List<Node> halves = List.of();

        /** The splits since a site was last beaten, and those of them at which none was in the other half either. */
        private int stalled;

        private int idle;

        private Node(double[] box, int[] sites, Expansion[] distances) {
            this.box = box;
            this.sites = sites;
            this.distances = distances;
        }
    }

    private static final Expansion[] RELEASED = {};

    private final Metric metric;
    private final Node root;
    private final Map<Long, Pair> pairs = new HashMap<>();

    /** Why the tree is unfinished, if it is. */
    Optional<Reason> stop = Optional.empty();

    Candidates(Metric metric, double[] box, Job job) {
        this.metric = metric;
        root = node(box, IntStream.range(0, metric.count()).toArray());
        Subdivision.run(root, this, job);
    }

    private Node node(double[] box, int[] sites) {
        Expansion[] distances = new Expansion[sites.length];
        Expansion best = metric.about(sites[0], Boxes.middle(box, 0), Boxes.middle(box, 1));
        distances[0] = best;
        for (int i = 1; i < sites.length; i++) {
            distances[i] = metric.about(sites[i], Boxes.middle(box, 0), Boxes.middle(box, 1));
            best = distances[i].value() < best.value() ? distances[i] : best;
        }
        int[] kept = new int[sites.length];
        int count = 0;
        for (int i = 0; i < sites.length; i++) {
            if (distances[i].equals(best) || mayVanish(distances[i].minus(1, best), box)) {
                kept[count] = sites[i];
                distances[count++] = distances[i];
            }
        }
        return new Node(box, count == sites.length ? sites : Arrays.copyOf(kept, count), distances);
    }

    private static boolean mayVanish(Expansion difference, double[] box) {
        double rx = Boxes.width(box, 0) / 2 + 4 * UNIT;
        double ry = Boxes.width(box, 1) / 2 + 4 * UNIT;
        return !(Math.abs(difference.value()) > difference.swing(rx, ry));
    }

    @Override
    public boolean settle(Node node) {
        int count = node.sites.length;
        boolean leaf = count <= 3
                || node.stalled >= 2 * count - 4
                || node.idle >= MOST_IDLE_SPLITS
                || Boxes.diagonal(node.box) < SMALLEST;
        if (leaf) {
            addPairs(node);
        } else {
            split(node);
        }
        node.distances = RELEASED;
        return leaf;
    }

    private void addPairs(Node leaf) {
        for (int i = 0; i < leaf.sites.length; i++) {
            for (int j = i + 1; j < leaf.sites.length; j++) {
                if (mayVanish(leaf.distances[j].minus(1, leaf.distances[i]), leaf.box)) {
                    Pair fresh = new Pair(leaf.sites[i], leaf.sites[j], leaf.box.clone());
                    Pair known = pairs.putIfAbsent((long) fresh.left * metric.count() + fresh.right, fresh);
                    if (known != null) {
                        Boxes.include(known.box, leaf.box);
                    }
                }
            }
        }
    }

    private void split(Node node) {
        int axis = Boxes.width(node.box, 0) >= Boxes.width(node.box, 1) ? 0 : 1;
        double[] low = node.box.clone();
        double[] high = node.box.clone();
        low[2 * axis + 1] = Boxes.middle(node.box, axis);
        high[2 * axis] = low[2 * axis + 1];
        node.halves = List.of(node(low, node.sites), node(high, node.sites));
        boolean idle = node.halves.get(0).sites.length + node.halves.get(1).sites.length == 2 * node.sites.length;
        for (Node half : node.halves) {
            if (half.sites.length == node.sites.length) {
                half.stalled = node.stalled + 1;
                half.idle = node.idle + (idle ? 1 : 0);
            }
        }
    }

    @Override
    public Node half(Node node, int which) {
        return node.halves.get(which);
    }

    @Override
    public Optional<Reason> exhausted() {
        return Optional.empty();
    }

    @Override
    public void abandon(Node node, Reason reason) {
        stop = Optional.of(reason);
    }

    /** In a fixed order. */
    List<Pair> pairs() {
        return List.copyOf(new TreeMap<>(pairs).values());
    }

    /** Every site that may be the nearest somewhere in a box. */
    BitSet sitesIn(double[] box) {
        BitSet sites = new BitSet();
        collect(root, box, sites);
        return sites;
    }

    private static void collect(Node node, double[] box, BitSet sites) {
        if (!Boxes.meet(node.box, box, 0)) {
            return;
        }
        if (node.halves.isEmpty()) {
            for (int site : node.sites) {
                sites.set(site);
            }
        } else {
            collect(node.halves.get(0), box, sites);
            collect(node.halves.get(1), box, sites);
        }
    }
}
