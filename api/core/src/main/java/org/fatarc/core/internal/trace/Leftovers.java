package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;

/** Boxes of the frame that were not decided. Those that nearly touch and share a reason are merged, so the list stays short. */
public final class Leftovers {
    /** A box around one cluster. */
    public static final class Cluster {
        public final double[] box;
        public final Reason reason;

        private Cluster(double[] box, Reason reason) {
            this.box = box;
            this.reason = reason;
        }
    }

    private final List<Cluster> clusters = new ArrayList<>();
    private final double reach;

    public Leftovers(Precision precision) {
        reach = 2 * precision.speck;
    }

    public List<Cluster> clusters() {
        return clusters;
    }

    public void add(double[] box, Reason reason) {
        double[] merged = box.clone();
        int before;
        do {
            before = clusters.size();
            for (int i = before - 1; i >= 0; i--) {
                Cluster cluster = clusters.get(i);
                if (cluster.reason == reason && areNeighbours(cluster.box, merged)) {
                    Boxes.include(merged, clusters.remove(i).box);
                }
            }
        } while (clusters.size() < before);
        clusters.add(new Cluster(merged, reason));
    }

    private boolean areNeighbours(double[] a, double[] b) {
        return Boxes.meet(a, b, reach + 0.5 * Math.min(Boxes.diagonal(a), Boxes.diagonal(b)));
    }

    public void addAll(Leftovers other) {
        for (Cluster cluster : other.clusters) {
            add(cluster.box, cluster.reason);
        }
    }

    /** The same boxes, with those that touch an overlap taken into it: the rim of an overlap is always undecidable. */
    public Leftovers withRimsInOverlaps(Precision precision) {
        Leftovers fewer = new Leftovers(precision);
        for (Cluster cluster : clusters) {
            boolean rim = cluster.reason == Reason.UNDECIDABLE && touches(cluster.box, Reason.NOT_ISOLATED);
            fewer.add(cluster.box, rim ? Reason.NOT_ISOLATED : cluster.reason);
        }
        return fewer;
    }

    /** Whether a box is within a cluster's own size of it. */
    public boolean isNear(double[] box) {
        return clusters.stream().anyMatch(cluster -> Boxes.meet(cluster.box, box, reach + Boxes.diagonal(cluster.box)));
    }

    boolean touches(double[] box, Reason reason) {
        return clusters.stream().anyMatch(cluster -> cluster.reason == reason && Boxes.meet(cluster.box, box, reach));
    }

    /** The diagonal of the largest cluster that a box touches, or 0. */
    double extentAround(double[] box) {
        double extent = 0;
        for (Cluster cluster : clusters) {
            extent = Boxes.meet(cluster.box, box, reach) ? Math.max(extent, Boxes.diagonal(cluster.box)) : extent;
        }
        return extent;
    }
}
