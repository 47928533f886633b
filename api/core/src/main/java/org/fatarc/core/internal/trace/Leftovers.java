package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;

/** Boxes of the frame that were not decided. Those that nearly touch and share a reason are merged, so the list stays short. */
public final class Leftovers {
    /** A box around one cluster. */
    public static final class Cluster {
        public final double[] box;
        public final Reason reason;

        /** If there are any, they account for all that the cluster holds. */
        public final List<Residue> residues;

        private Cluster(double[] box, Reason reason, List<Residue> residues) {
            this.residues = residues;
            this.box = box;
            this.reason = reason;
        }
    }

    private final List<Cluster> clusters = new ArrayList<>();
    private final double reach;

    public Leftovers(Precision precision) {
        this(2 * precision.speck);
    }

    private Leftovers(double reach) {
        this.reach = reach;
    }

    public List<Cluster> clusters() {
        return clusters;
    }

    List<Cluster> largestFirst() {
        return clusters.stream()
                .sorted(Comparator.comparingDouble(cluster -> -Boxes.diagonal(cluster.box)))
                .toList();
    }

    public void add(double[] box, Reason reason) {
        add(box, reason, List.of());
    }

    void add(double[] box, Reason reason, List<Residue> residues) {
        List<Residue> all = residues;
        double[] merged = box.clone();
        int before;
        do {
            before = clusters.size();
            for (int i = before - 1; i >= 0; i--) {
                Cluster cluster = clusters.get(i);
                if (cluster.reason == reason && areNeighbours(cluster.box, merged)) {
                    Boxes.include(merged, clusters.remove(i).box);
                    all = all.isEmpty() || cluster.residues.isEmpty()
                            ? List.of()
                            : Stream.concat(cluster.residues.stream(), all.stream())
                                    .toList();
                }
            }
        } while (clusters.size() < before);
        clusters.add(new Cluster(merged, reason, all));
    }

    private boolean areNeighbours(double[] a, double[] b) {
        return Boxes.meet(a, b, reach + 0.5 * Math.min(Boxes.diagonal(a), Boxes.diagonal(b)));
    }

    public void add(Cluster cluster) {
        add(cluster.box, cluster.reason, cluster.residues);
    }

    public void addAll(Leftovers other) {
        other.clusters.forEach(this::add);
    }

    /** The same in fewer boxes: the crumbs around a singular point make one, and an overlap takes in its rim. */
    public Leftovers tidied() {
        Leftovers fewer = new Leftovers(256 * reach);
        for (Cluster cluster : clusters) {
            boolean rim = cluster.reason == Reason.UNDECIDABLE && touches(cluster.box, Reason.NOT_ISOLATED);
            fewer.add(cluster.box, rim ? Reason.NOT_ISOLATED : cluster.reason, rim ? List.of() : cluster.residues);
        }
        return fewer;
    }

    public boolean touches(double[] box, Reason reason) {
        for (Cluster cluster : clusters) {
            if (cluster.reason == reason && Boxes.meet(cluster.box, box, reach)) {
                return true;
            }
        }
        return false;
    }

    /** The diagonal of the largest cluster that a box comes near, or 0. */
    public double extentAround(double[] box) {
        double extent = 0;
        for (Cluster cluster : clusters) {
            double diagonal = Boxes.diagonal(cluster.box);
            extent = Boxes.meet(cluster.box, box, reach + diagonal / 2) ? Math.max(extent, diagonal) : extent;
        }
        return extent;
    }
}
